import type { Model, Point } from "@momdp/core";
import { attempt, pauseDue, requireMemory, unfold } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { SetNamer } from "../../layout/fingerprint.js";
import {
  type BackendOptions,
  layoutBytes,
  type OpenLayout,
  openLayout,
  openWorkspace,
} from "../../layout/layout.js";
import { ReachedNodes } from "../../layout/reached-nodes.js";
import { RowIndex } from "../../layout/row-index.js";
import type { Rule } from "../../layout/rule-record.js";
import { measure } from "../../layout/shape.js";
import { CheckedSolver } from "../../seam/checked-solver.js";
import { type Found, pointOf } from "../points.js";
import { ParametricSimplex } from "../simplex/parametric-simplex.js";
import { rulesOf, type Stream, type Survey, type TiedChoices, type Valued } from "./faces.js";
import { PreciseSurvey } from "./precise-survey.js";
import { SimplexSurvey } from "./simplex-survey.js";

/** An efficient policy, with the point that the user gets for it. */
export interface Listed<T extends Point = Point> extends Found {
  readonly point: T;
}

/** What the two solvers that list policies share: the surveys, and the values of the policies not met before. */
export class Lister {
  readonly #everywhere: boolean;
  readonly #rows: RowIndex;
  readonly #namer: SetNamer;
  readonly #seen = new Set<string>();
  /** The nodes that the rule at hand reaches. */
  #reached: ReachedNodes;

  private constructor(
    readonly open: OpenLayout,
    everywhere: boolean,
  ) {
    this.#everywhere = everywhere;
    this.#rows = new RowIndex(open.layout);
    this.#namer = new SetNamer(this.#rows.count);
    this.#reached = new ReachedNodes(open.layout, everywhere);
  }

  /** @param everywhere Whether every state counts as a start. */
  static *create(model: Model, { backend }: BackendOptions, everywhere: boolean): Steps<Lister> {
    const shape = measure(model);
    requireMemory(
      ParametricSimplex.bytes(shape),
      `the advantages of ${shape.choices} choices in ${shape.objectives} objectives`,
    );
    const bytes =
      layoutBytes(shape) +
      CheckedSolver.bytes(shape) +
      SimplexSurvey.bytes(shape) +
      PreciseSurvey.bytes(shape);
    return new Lister(
      yield* openLayout(yield* unfold(model, everywhere), shape, openWorkspace(bytes, { backend })),
      everywhere,
    );
  }

  /** Lists by the quick survey. If that cannot prove its work, the safe one goes over weight space again. */
  *list<T>(by: (survey: Survey) => Stream<T>): Stream<T> {
    const { layout, workspace } = this.open;
    const solver = new CheckedSolver(layout, workspace);
    const reachable = yield* new ReachedNodes(layout, this.#everywhere).spread();
    const halt = yield* attempt(by(new SimplexSurvey(this.open, reachable, solver, this.#everywhere)));
    if (!halt) return;
    if (halt.stoppedBy !== "precision") throw halt;
    this.#reached = new ReachedNodes(layout, this.#everywhere);
    yield* by(new PreciseSurvey(this.open, reachable, solver.equations, this.#everywhere));
  }

  /** The new policies that a set of choices makes. */
  *policiesOf(survey: Survey, tied: TiedChoices): Stream<Listed & Valued> {
    for (const rule of rulesOf(tied, this.#reached)) yield rule && (yield* this.visit(survey, rule, tied));
  }

  /** A rule's point, unless an earlier rule agreed with it on the reached nodes. */
  *visit(survey: Survey, rule: Rule, tied?: TiedChoices): Steps<(Listed & Valued) | undefined> {
    const { nodes, count } = this.#reached;
    const key = this.#namer.name(count, (i) => this.#rows.rowOf(nodes[i], rule[nodes[i]]));
    if (pauseDue(20 * count)) yield;
    const valued = this.#seen.has(key) ? undefined : yield* survey.evaluate(rule, tied);
    if (valued === undefined) return undefined;
    this.#seen.add(key);
    return { ...valued, point: pointOf(valued) };
  }
}
