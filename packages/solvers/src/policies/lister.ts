import type { Model, Point } from "@momdp/core";
import { attempt, pauseDue, requireMemory } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { Walk } from "../pivoting/walk.js";
import { fingerprint } from "../process/fingerprint.js";
import { type Found, pointOf } from "../process/outward.js";
import {
  type BackendOptions,
  type OpenProcess,
  openProcess,
  openWorkspace,
  processBytes,
} from "../process/process.js";
import { Reach } from "../process/reach.js";
import { RowIndex } from "../process/row-index.js";
import type { Rule } from "../process/rule-record.js";
import { measure } from "../process/shape.js";
import { createOracle, oracleBytes } from "../scalar/create.js";
import { rulesOf, type Stream, type Survey, type TiedArcs, type Valued } from "./faces.js";
import { PreciseSurvey } from "./precise-survey.js";
import { WalkSurvey } from "./walk-survey.js";

/** An efficient policy, inside and out. */
export interface Listed<T extends Point = Point> extends Found {
  readonly point: T;
}

/** What the two solvers that list policies share: the surveys, and the values of the policies not met before. */
export class Lister {
  readonly #everywhere: boolean;
  readonly #rows: RowIndex;
  readonly #seen = new Set<string>();
  /** The nodes that the rule at hand reaches. */
  #reach: Reach;

  private constructor(
    readonly open: OpenProcess,
    everywhere: boolean,
  ) {
    this.#everywhere = everywhere;
    this.#rows = new RowIndex(open.process);
    this.#reach = new Reach(open.process, everywhere);
  }

  /** @param everywhere Whether every state counts as a start. */
  static *create(model: Model, { backend }: BackendOptions, everywhere: boolean): Steps<Lister> {
    const shape = measure(model);
    requireMemory(
      Walk.bytes(shape),
      `the advantages of ${shape.arcs} choices in ${shape.objectives} objectives`,
    );
    const bytes =
      processBytes(shape) + oracleBytes(shape) + WalkSurvey.bytes(shape) + PreciseSurvey.bytes(shape);
    return new Lister(yield* openProcess(model, shape, openWorkspace(bytes, { backend })), everywhere);
  }

  /** Lists by the quick survey. If that cannot prove its work, the safe one goes over weight space again. */
  *list<T>(by: (survey: Survey) => Stream<T>): Stream<T> {
    const { process, workspace } = this.open;
    const { oracle, bellman } = createOracle(process, workspace);
    const reachable = yield* new Reach(process, this.#everywhere).spread();
    const halt = yield* attempt(by(new WalkSurvey(this.open, reachable, oracle, this.#everywhere)));
    if (!halt) return;
    if (halt.stoppedBy !== "precision") throw halt;
    this.#reach = new Reach(process, this.#everywhere);
    yield* by(new PreciseSurvey(this.open, reachable, bellman, this.#everywhere));
  }

  /** The new policies that a set of arcs makes. */
  *policiesOf(survey: Survey, tied: TiedArcs): Stream<Listed & Valued> {
    for (const rule of rulesOf(tied, this.#reach)) yield rule && (yield* this.visit(survey, rule, tied));
  }

  /** A rule's point, unless an earlier rule agreed with it on the reached nodes. */
  *visit(survey: Survey, rule: Rule, tied?: TiedArcs): Steps<(Listed & Valued) | undefined> {
    const { nodes, count } = this.#reach;
    const key = fingerprint(count, (i) => this.#rows.rowOf(nodes[i], rule[nodes[i]]));
    if (pauseDue(20 * count)) yield;
    const valued = this.#seen.has(key) ? undefined : yield* survey.evaluate(rule, tied);
    if (valued === undefined) return undefined;
    this.#seen.add(key);
    return { ...valued, point: pointOf(this.open, valued) };
  }
}
