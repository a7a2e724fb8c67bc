import { OptionError, type Sense, type Work } from "@momdp/core";
import { isList, isRecord, pauseDue, quote, unknownName } from "@momdp/core/internal";

/** How a row of `A x` compares with its entry of `b`. */
export type Relation = "=" | "<=" | ">=";

/** The feasible set of a linear program. */
export interface Constraints {
  /** One row for each constraint, with one entry for each variable. It may have no rows. */
  readonly A: readonly ArrayLike<number>[];
  /** The right-hand side of each constraint. */
  readonly b: ArrayLike<number>;
  /** The relation of each constraint. Default: all `"="`. */
  readonly relations?: readonly Relation[];
  /** The least value of every variable, or of each. It may be `-Infinity`. Default 0. */
  readonly lower?: number | ArrayLike<number>;
  /** The greatest value of every variable, or of each. Default `Infinity`. */
  readonly upper?: number | ArrayLike<number>;
}

/** Constraints that are valid, with every default spelt out. */
export interface FullConstraints extends Required<Constraints> {
  readonly lower: ArrayLike<number>;
  readonly upper: ArrayLike<number>;
}

/** A valid program whose objective `o` is to maximize `signs[o]` times `C[o]`. */
export interface Problem extends FullConstraints {
  readonly C: readonly ArrayLike<number>[];
  readonly signs: readonly number[];
}

type Path = readonly (string | number)[];

const RELATIONS = ["=", "<=", ">="];
/** Leaves room to multiply two entries without overflow. */
const LARGEST = 1e150;

/** Throws unless `program` is an object whose keys are those of {@link Constraints} and `own`. */
export function requireProgram(program: unknown, own: readonly string[]): void {
  if (!isRecord(program)) {
    throw new OptionError(`the program is ${quote(program)}; use an object with ${own[0]}, A and b`);
  }
  const keys = [...own, "A", "b", "relations", "lower", "upper"];
  for (const key of Object.keys(program)) {
    if (!keys.includes(key)) throw new OptionError(unknownName("key", key, keys));
  }
}

/** The length of a list that must not be empty. */
export function countOf(list: unknown, path: Path, each: string): number {
  if (isList(list) && list.length > 0) return list.length;
  const found = isList(list) ? "empty" : quote(list);
  throw new OptionError(`it is ${found}; give a list with one entry for each ${each}`, { path });
}

export function requireLength(list: unknown, length: number, path: Path, each: string): void {
  if (isList(list) && list.length === length) return;
  const found = isList(list) ? `its length is ${list.length}` : `it is ${quote(list)}`;
  throw new OptionError(`${found}; give a list of ${length}, one for each ${each}`, { path });
}

/** Throws unless `list` holds `length` numbers that are finite or equal to `infinity`. */
export function* requireNumbers(
  list: ArrayLike<number>,
  length: number,
  path: Path,
  each: string,
  infinity?: number,
): Work {
  requireLength(list, length, path, each);
  for (let i = 0; i < length; i++) {
    if (pauseDue(1)) yield;
    const entry = list[i];
    if (typeof entry === "number" && (Math.abs(entry) <= LARGEST || entry === infinity)) continue;
    const cure = Number.isFinite(entry) ? `keep its size below ${LARGEST}` : "use a finite number";
    const other = infinity === undefined ? "" : `, or ${infinity} for no bound`;
    throw new OptionError(`it is ${quote(entry)}; ${cure}${other}`, { path: [...path, i] });
  }
}

/** 1 for an objective that is maximized and -1 for one that is minimized. */
export function signOf(sense: Sense, path: Path): number {
  if (sense === "max" || sense === "min") return sense === "max" ? 1 : -1;
  throw new OptionError(unknownName("sense", sense, ["max", "min"]), { path });
}

function* readBounds(
  key: string,
  given: number | ArrayLike<number>,
  variables: number,
  infinity: number,
): Work<ArrayLike<number>> {
  const list = typeof given === "number" ? new Float64Array(variables).fill(given) : given;
  yield* requireNumbers(list, variables, [key], "variable", infinity);
  return list;
}

export function* readConstraints(constraints: Constraints, variables: number): Work<FullConstraints> {
  const { A, b, lower = 0, upper = Infinity } = constraints;
  if (!Array.isArray(A)) throw new OptionError(`it is ${quote(A)}; give a list of rows`, { path: ["A"] });
  for (const [i, row] of A.entries()) yield* requireNumbers(row, variables, ["A", i], "variable");
  yield* requireNumbers(b, A.length, ["b"], "row of A");
  const { relations = new Array<Relation>(A.length).fill("=") } = constraints;
  requireLength(relations, A.length, ["relations"], "row of A");
  for (const [i, relation] of relations.entries()) {
    if (pauseDue(4)) yield;
    if (RELATIONS.includes(relation)) continue;
    throw new OptionError(unknownName("relation", relation, RELATIONS), { path: ["relations", i] });
  }
  return {
    A,
    b,
    relations,
    lower: yield* readBounds("lower", lower, variables, -Infinity),
    upper: yield* readBounds("upper", upper, variables, Infinity),
  };
}
