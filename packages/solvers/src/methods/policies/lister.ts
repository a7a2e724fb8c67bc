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
import { FrontSurvey } from "./front-survey.js";
import { PreciseSurvey } from "./precise-survey.js";
import { SimplexSurvey } from "./simplex-survey.js";

/** An efficient policy, with the point that the user gets for it. */
export interface Listed<T extends Point = Point> extends Found {
  readonly point: T;
}

/** Past this many regions, and so many for each policy, most rules differ only where they never go. */
const [FREE_REGIONS, REGIONS_PER_POLICY] = [32, 4];

/** What the two solvers that list policies share: the surveys, and the values of the policies not met before. */
export class Lister {
  readonly #everywhere: boolean;
  readonly #rows: RowIndex;
  readonly #namer: SetNamer;
  readonly #solver: CheckedSolver;
  #preciseSurvey: PreciseSurvey | undefined;
  readonly #seen = new Set<string>();
  /** Whether rounding has swallowed an entry of a listed value. Beside precise values, it would seem to beat them. */
  #blurred = false;
  /** The nodes that the rule at hand reaches. */
  #reached: ReachedNodes;

  private constructor(
    readonly open: OpenLayout,
    private readonly reachable: ReachedNodes,
    everywhere: boolean,
  ) {
    this.#solver = new CheckedSolver(open.layout, open.workspace);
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
    const open = yield* openLayout(
      yield* unfold(model, everywhere),
      shape,
      openWorkspace(bytes, { backend }),
    );
    return new Lister(open, yield* new ReachedNodes(open.layout, everywhere).spread(), everywhere);
  }

  /** Lists by the quick survey. If that cannot prove its work, the safe one goes over weight space again. */
  *list<T>(by: (survey: Survey) => Stream<T>): Stream<T> {
    const quick = new SimplexSurvey(this.open, this.reachable, this.#solver, this.#everywhere);
    if (!(yield* this.#proves(by(quick)))) yield* by(this.#precise);
  }

  /** Every policy that is efficient from the start. */
  *listFromStart(): Stream<Listed> {
    const lister = this;
    let [regions, last, tried]: [number, Rule | undefined, boolean] = [0, undefined, false];
    yield* this.list(function* by(survey): Stream<Listed> {
      for (const tied of survey.tiedChoices()) {
        if (tied === undefined) yield;
        else yield* lister.policiesOf(survey, tied);
        if (tried || lister.#blurred || tied === undefined || tied.rule === last) continue;
        last = tied.rule;
        tried = ++regions > FREE_REGIONS + REGIONS_PER_POLICY * lister.#seen.size;
        if (tried && (yield* lister.#proves(by(new FrontSurvey(lister.open.layout, lister.#precise)))))
          return;
      }
    });
  }

  get #precise(): PreciseSurvey {
    this.#preciseSurvey ??= new PreciseSurvey(
      this.open,
      this.reachable,
      this.#solver.equations,
      this.#everywhere,
    );
    return this.#preciseSurvey;
  }

  /** Runs a listing, and tells whether it came to its end, or halted for lack of precision. */
  *#proves<T>(listing: Stream<T>): Generator<T | undefined, boolean, undefined> {
    const halt = yield* attempt(listing);
    if (!halt) return true;
    if (halt.stoppedBy !== "precision") throw halt;
    this.#reached = new ReachedNodes(this.open.layout, this.#everywhere);
    return false;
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
    this.#blurred ||= valued.value.some((entry, o) => entry !== 0 && Math.abs(entry) <= valued.noise[o]);
    return { ...valued, point: pointOf(valued) };
  }
}
