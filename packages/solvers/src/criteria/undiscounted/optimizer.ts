import {
  type EndComponents,
  type Endings,
  endComponents,
  freeChoices,
  indicesWhere,
  totalsOf,
} from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { fromStart } from "../bellman.js";
import { type Accuracy, type Aim, type Estimate, errorsAt } from "./estimate.js";
import type { StayMode } from "./gain-search.js";
import { topologicalOrder } from "./order.js";
import type { Dynamics, Process } from "./process.js";
import { collapse, expand, type Quotient, restrict } from "./quotient.js";
import { type Blend, RewardTable } from "./rewards.js";
import { Stays } from "./stays.js";
import { TopologicalSolver } from "./topological.js";

/** Values on a process that is derived from the optimizer's quotient. */
export interface Valued extends Estimate {
  /** The node of that process for one of the model's, or -1. */
  nodeOf(node: number): number;
  /** The value and its error at the start: their means, or one for each state if every state is a start. */
  readonly value: Float64Array;
  readonly error: Float64Array;
}

/** A process to solve, with its node for each of the quotient's. */
interface Stage {
  readonly solver: TopologicalSolver;
  readonly table: RewardTable;
  /** Its choices to stay whose rewards are not in the table. */
  readonly varying: Int32Array;
  readonly nodeOf?: Int32Array;
}

/** The quotient with further loops merged, and the choices inside those. */
type Coarser = Stage & { readonly quotient: Quotient; readonly inside: Uint8Array };

const MOST_KEPT_QUOTIENTS = 8;

function tabulator(quotient: Quotient, inside: Uint8Array, members: Int32Array): Optimizer["tableOf"] {
  const { source, process, nodeOf } = quotient;
  return function* (solution) {
    const table = yield* expand(quotient, inside, solution);
    members.forEach((node, member) => {
      if (process.parent[solution[nodeOf[node]]] < 0) table[node] = solution[process.nodes + member];
    });
    return table.map((choice, node) =>
      source.choiceStart[node] < source.choiceStart[node + 1] ? choice : -1,
    );
  };
}

/**
 * Maximizes a blend of objectives among the policies whose totals are finite (Quatmann and Katoen, 2021). Within a
 * haven a policy moves for free, so each haven becomes one node, with one more choice: to stay, and earn its best
 * gain. What is left is a shortest path problem, in which every loop loses.
 */
export class Optimizer {
  /** The best rule of the quotient found last. The choices in havens are those of `stays`. */
  rule: Int32Array;
  /** The model's choice at each node under a solution. */
  readonly tableOf: (solution: Int32Array) => Steps<Int32Array>;
  readonly #own: Stage;
  /** By the totals that have a weight. */
  readonly #coarser = new Map<string, Coarser | undefined>();
  /** The chain of the rule, and whether it is the one of `rule` as it stands. */
  #chain: Stage | undefined;

  static *open(
    dynamics: Dynamics,
    base: Process,
    { loops, havens, viable, safe }: Endings,
    everywhere: boolean,
  ): Steps<Optimizer> {
    const stays = new Stays(dynamics, base, havens);
    yield* stays.prepare();
    const order = yield* topologicalOrder(base, viable, havens);
    const quotient = yield* collapse(base, havens, order, { usable: safe, stays: stays.entrances });
    const starts = indicesWhere(base.nodes, (node) => (everywhere ? viable[node] : dynamics.initial[node]));
    const solver = yield* TopologicalSolver.open(
      quotient.process,
      everywhere ? undefined : starts.map((start) => quotient.nodeOf[start]),
    );
    return new Optimizer(dynamics, quotient, stays, starts, everywhere, loops, solver);
  }

  private constructor(
    readonly dynamics: Dynamics,
    readonly quotient: Quotient,
    readonly stays: Stays,
    readonly starts: Int32Array,
    readonly everywhere: boolean,
    private readonly loops: EndComponents,
    solver: TopologicalSolver,
  ) {
    this.#own = this.#stage(solver);
    this.tableOf = tabulator(quotient, stays.havens.inside, stays.groups.members);
    this.rule = quotient.process.choiceStart.slice(0, -1);
  }

  /** The rule and the choices in havens, in one array. */
  get solution(): Int32Array {
    const solution = new Int32Array(this.rule.length + this.stays.choices.length);
    solution.set(this.rule);
    solution.set(this.stays.choices, this.rule.length);
    return solution;
  }

  /**
   * Makes `rule` best for a blend, and bounds the best value.
   *
   * @param near A solution to start from.
   */
  *maximize(blend: Blend, accuracy: Accuracy, near?: Int32Array): Steps<Valued | undefined> {
    const coarser = yield* this.#withFreeLoopsMerged(blend);
    const stage = coarser ?? this.#own;
    if (near) this.stays.resume(near.subarray(this.rule.length));
    const start = coarser ? undefined : near?.subarray(0, this.rule.length);
    const best = yield* this.#solve(stage, blend, accuracy, near ? "warm" : "cold", start);
    this.#chain = undefined;
    if (best)
      this.rule = coarser ? yield* expand(coarser.quotient, coarser.inside, best.rule) : best.rule.slice();
    return best;
  }

  /** Bounds what `rule` earns of a blend. */
  *evaluate(blend: Blend, allowed: Aim["allowed"]): Steps<Valued | undefined> {
    this.#chain ??= yield* this.#chainOfRule();
    return yield* this.#solve(this.#chain, blend, { allowed }, "keep");
  }

  *#solve(
    stage: Stage,
    blend: Blend,
    accuracy: Accuracy,
    mode: StayMode,
    near?: Int32Array,
  ): Steps<Valued | undefined> {
    const { solver } = stage;
    const rewards = stage.table.of(blend);
    if (!(yield* this.stays.fill(solver.process, stage.varying, rewards, blend, accuracy, mode)))
      return undefined;
    const at = this.#atStarts(stage);
    const estimate = yield* solver.solve(rewards, { at, ...accuracy }, near);
    return (
      estimate && {
        ...estimate,
        nodeOf: this.#nodeOf(stage),
        value: at(estimate.values.high),
        error: errorsAt({ at }, estimate),
      }
    );
  }

  *#chainOfRule(): Steps<Stage> {
    const { process, nodeOf } = this.quotient;
    if (this.#own.solver.isChain) return this.#own;
    const from = new Uint8Array(process.nodes);
    for (const start of this.starts) from[nodeOf[start]] = 1;
    return yield* this.#stageOf(yield* restrict(process, this.rule, yield* process.reached(from, this.rule)));
  }

  *#stageOf({ process, nodeOf }: Quotient): Steps<Stage> {
    const starts = this.everywhere ? undefined : this.starts.map(this.#nodeOf({ nodeOf }));
    return { nodeOf, ...this.#stage(yield* TopologicalSolver.open(process, starts, this.#own.solver)) };
  }

  #stage(solver: TopologicalSolver): Stage {
    const { dynamics, stays } = this;
    return {
      solver,
      table: new RewardTable(solver.process, dynamics.objectives.length, stays.fixedRows),
      varying: stays.varying(solver.process),
    };
  }

  /** A total of weight 0 can leave loops that cost nothing. No bound holds until they are merged too. */
  *#withFreeLoopsMerged({ factors }: Blend): Steps<Coarser | undefined> {
    const { dynamics, quotient } = this;
    const totals = totalsOf(dynamics);
    const counted = totals.filter((o) => factors[o] !== 0);
    const key = counted.join();
    if (counted.length === totals.length || this.loops === this.stays.havens) return undefined;
    if (this.#coarser.has(key)) return this.#coarser.get(key);
    const { process } = quotient;
    const free = freeChoices(dynamics, counted, this.loops.inside);
    const loops = yield* endComponents(
      process,
      Uint8Array.from(process.origin, (choice) => +(choice >= 0 && free[choice])),
    );
    const merged =
      loops.count > 0
        ? yield* collapse(
            process,
            loops,
            indicesWhere(process.nodes, (node) => node > 0),
          )
        : undefined;
    if (this.#coarser.size === MOST_KEPT_QUOTIENTS) this.#coarser.clear();
    this.#coarser.set(
      key,
      merged && { quotient: merged, inside: loops.inside, ...(yield* this.#stageOf(merged)) },
    );
    return this.#coarser.get(key);
  }

  #nodeOf({ nodeOf }: Pick<Stage, "nodeOf">): (node: number) => number {
    const own = this.quotient.nodeOf;
    return (node) => (nodeOf && own[node] >= 0 ? nodeOf[own[node]] : own[node]);
  }

  #atStarts(stage: Stage): Aim["at"] {
    const nodes = this.starts.map(this.#nodeOf(stage));
    const chances = Float64Array.from(this.starts, (start) => this.dynamics.initial[start]);
    return (values) => {
      const each = chances.map((_, i) => values[nodes[i]]);
      return this.everywhere ? each : Float64Array.of(fromStart(chances, each).mean);
    };
  }
}
