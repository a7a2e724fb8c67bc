import { finish, LimitError, OptionError } from "@momdp/core";
import { quote, requireKnownOptions } from "@momdp/core/internal";
import {
  commonDimensions,
  type FlatPoints,
  orient,
  type Points,
  type PointsLike,
  pointsLike,
  readPoints,
  rowsOf,
  select,
  type Table,
} from "../points.js";
import { frontOf } from "../pruning/front.js";
import { efficientSums, overflow, readLimit, type SumOptions } from "./efficient-sums.js";

/** Options of {@link sumSet}. */
export interface SumSetOptions extends SumOptions {
  /** Return only the efficient sums, each once, without ever building the others. Default false. */
  readonly prune?: boolean;
  /** Also tell which points each sum is made of. Default false. */
  readonly origins?: boolean;
}

/** What {@link sumSet} returns. */
export interface SumSet<P extends Points = Points> {
  /** The sums, in the form of the first set. */
  readonly points: PointsLike<P>;
  /** If asked for: a row for each sum, with the position of its summand in each set. */
  readonly origins?: P extends FlatPoints ? FlatPoints<Int32Array> : number[][];
}

/** The sums of the sets so far, and for each its position in the sums before and in the set just added. */
interface PartialSums {
  readonly sums: Table;
  readonly before: (sum: number) => number;
  readonly added: (sum: number) => number;
}

function addAll(left: Table, right: Table): PartialSums {
  const { dimensions } = left;
  const data = new Float64Array(left.count * right.data.length);
  for (let i = 0, at = 0; i < left.data.length; i += dimensions) {
    for (let j = 0; j < right.data.length; j++, at++) {
      data[at] = left.data[i + (j % dimensions)] + right.data[j];
      if (!Number.isFinite(data[at])) throw overflow(j % dimensions);
    }
  }
  const size = right.count;
  const sums = { data, dimensions, count: left.count * size };
  return { sums, before: (sum) => Math.floor(sum / size), added: (sum) => sum % size };
}

function addEfficient(left: Table, right: Table, options: SumOptions): PartialSums {
  const front = finish(frontOf(orient(right, options.senses)));
  const { points, origins } = finish(efficientSums([[left, select(right, front)]], options));
  const sums = { ...points, count: origins.length / 3 };
  return { sums, before: (sum) => origins[3 * sum + 1], added: (sum) => front[origins[3 * sum + 2]] };
}

function traceOrigins(partials: readonly Omit<PartialSums, "sums">[], count: number): Int32Array {
  const origins = new Int32Array(count * partials.length);
  for (let sum = 0; sum < count; sum++) {
    for (let set = partials.length - 1, at = sum; set >= 0; at = partials[set--].before(at)) {
      origins[sum * partials.length + set] = partials[set].added(at);
    }
  }
  return origins;
}

/**
 * The Minkowski sum: every way to add one point of each set. Unpruned, it has an entry for each way, equal or
 * not, with the last set varying fastest. Pruned, it runs from the best in the first dimension to the worst.
 */
export function sumSet<P extends Points>(sets: readonly P[], options: SumSetOptions = {}): SumSet<P> {
  requireKnownOptions(options, ["senses", "limit", "prune", "origins"]);
  const { senses, prune = false, origins = false } = options;
  for (const [name, flag] of Object.entries({ prune, origins })) {
    if (typeof flag !== "boolean") throw new OptionError(`${name} must be true or false, not ${quote(flag)}`);
  }
  if (!Array.isArray(sets) || sets.length === 0)
    throw new OptionError("sets must be a list of one or more sets");
  const limit = readLimit(options);
  const tables = sets.map((set, s) => readPoints(set, `sets[${s}]`));
  const dimensions = commonDimensions(tables, "the sets") || (senses?.length ?? 1);
  const empty = tables.some((table) => table.count === 0);
  const ways = empty ? 0 : tables.reduce((product, table) => product * table.count, 1);
  if (!prune && ways > limit) {
    throw new LimitError(`the sum has ${ways} points, past the limit of ${limit}; set prune, or raise limit`);
  }

  const start = empty ? 0 : 1;
  // Zero reads the same in either sense, so orienting it only validates them.
  let sums = orient({ data: new Float64Array(start * dimensions), dimensions, count: start }, senses);
  const partials = tables.map((table) => {
    const set = { ...table, dimensions };
    const { sums: next, ...links } = prune ? addEfficient(sums, set, { senses, limit }) : addAll(sums, set);
    sums = next;
    return links;
  });
  const points = pointsLike(sets[0] as P, sums);
  if (!origins) return { points };
  const data = traceOrigins(partials, sums.count);
  const rows = Array.isArray(sets[0])
    ? rowsOf(data, sums.count, sets.length)
    : { data, dimensions: sets.length };
  return { points, origins: rows as SumSet<P>["origins"] };
}
