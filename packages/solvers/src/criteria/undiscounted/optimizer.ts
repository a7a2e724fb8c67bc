import {
  componentsOf,
  type Endings,
  endComponents,
  freeChoices,
  groupBy,
  indicesWhere,
  totalsOf,
} from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { fromStart } from "../bellman.js";
import { solveWithBounds } from "./bounds.js";
import { type Accuracy, type Aim, type Estimate, errorsAt } from "./estimate.js";
import { type Blend, rewardsOf } from "./gains.js";
import { PolicyIteration } from "./policy-iteration.js";
import type { Dynamics, Process } from "./process.js";
import { collapse, expand, type Quotient, restrict } from "./quotient.js";
import { Stays } from "./stays.js";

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
  readonly iteration: PolicyIteration;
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
    { havens, viable, safe }: Omit<Endings, "loops">,
    everywhere: boolean,
  ): Steps<Optimizer> {
    const stays = new Stays(dynamics, base, havens);
    yield* stays.prepare();
    // Nodes come after those they lead to, so that one sweep solves whatever lies on no cycle.
    const { component, count } = yield* componentsOf(base);
    const order = groupBy(
      component.map((own, node) => (viable[node] ? count - 1 - own : -1)),
      count,
    ).members.reverse();
    const quotient = yield* collapse(base, havens, order, { usable: safe, stays: stays.entrances });
    const starts = indicesWhere(base.nodes, (node) => (everywhere ? viable[node] : dynamics.initial[node]));
    return new Optimizer(dynamics, quotient, stays, starts, everywhere);
  }

  private constructor(
    readonly dynamics: Dynamics,
    readonly quotient: Quotient,
    readonly stays: Stays,
    readonly starts: Int32Array,
    readonly everywhere: boolean,
  ) {
    this.#own = { iteration: new PolicyIteration(quotient.process) };
    this.tableOf = tabulator(quotient, stays.havens.inside, stays.groups.members);
    this.rule = this.#own.iteration.rule.slice();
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
    const { iteration } = stage;
    const rewards = rewardsOf(this.dynamics, iteration.process, this.#totals(blend));
    if (near) this.stays.resume(near.subarray(this.rule.length));
    if (!(yield* this.stays.fill(iteration.process, rewards, blend, accuracy, near ? "warm" : "cold")))
      return undefined;
    if (near && !coarser) iteration.follow(near.subarray(0, this.rule.length));
    else yield* iteration.begin(rewards.high);
    const best = this.#valued(
      stage,
      yield* solveWithBounds(iteration, rewards, { at: this.#atStarts(stage), ...accuracy }),
    );
    this.#chain = undefined;
    if (best) this.rule = coarser ? yield* expand(coarser.quotient, coarser.inside, best.rule) : best.rule;
    return best;
  }

  /** Bounds what `rule` earns of a blend. */
  *evaluate(blend: Blend, allowed: Aim["allowed"]): Steps<Valued | undefined> {
    const accuracy = { allowed };
    this.#chain ??= yield* this.#chainOfRule();
    const { iteration } = this.#chain;
    const rewards = rewardsOf(this.dynamics, iteration.process, this.#totals(blend));
    if (!(yield* this.stays.fill(iteration.process, rewards, blend, accuracy, "keep"))) return undefined;
    return this.#valued(
      this.#chain,
      yield* solveWithBounds(iteration, rewards, { at: this.#atStarts(this.#chain), ...accuracy }),
    );
  }

  *#chainOfRule(): Steps<Stage> {
    const { process, nodeOf } = this.quotient;
    if (this.#own.iteration.isChain) return this.#own;
    const from = new Uint8Array(process.nodes);
    for (const start of this.starts) from[nodeOf[start]] = 1;
    const chain = yield* restrict(process, this.rule, yield* process.reached(from, this.rule));
    const iteration = new PolicyIteration(chain.process);
    iteration.resemble(this.#own.iteration);
    return { iteration, nodeOf: chain.nodeOf };
  }

  #totals(blend: Blend): Blend {
    return {
      ...blend,
      factors: blend.factors.map((factor, o) => (this.dynamics.objectives[o].average ? 0 : factor)),
    };
  }

  /** A total of weight 0 can leave loops that cost nothing. No bound holds until they are merged too. */
  *#withFreeLoopsMerged({ factors }: Blend): Steps<Coarser | undefined> {
    const { dynamics, quotient } = this;
    const totals = totalsOf(dynamics);
    const counted = totals.filter((o) => factors[o] !== 0);
    const key = counted.join();
    if (counted.length === totals.length || this.#own.iteration.isChain) return undefined;
    if (this.#coarser.has(key)) return this.#coarser.get(key);
    const { process } = quotient;
    const free = freeChoices(dynamics, counted, new Uint8Array(quotient.source.choices).fill(1));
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
      merged && {
        quotient: merged,
        inside: loops.inside,
        nodeOf: merged.nodeOf,
        iteration: new PolicyIteration(merged.process),
      },
    );
    return this.#coarser.get(key);
  }

  #nodeOf({ nodeOf }: Stage): (node: number) => number {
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

  #valued(stage: Stage, estimate: Estimate | undefined): Valued | undefined {
    const at = this.#atStarts(stage);
    return (
      estimate && {
        ...estimate,
        nodeOf: this.#nodeOf(stage),
        value: at(estimate.values.high),
        error: errorsAt({ at }, estimate),
      }
    );
  }
}
