import { createRandom } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { PolicyIteration, type Task } from "./policy-iteration.js";
import { route } from "./routes.js";

/** The root moves when a walk visits some node this many times as often. */
const RARE_ROOT = 32;
const MOST_WALKS = 8;
/** The time to the root only steers corrections, so this share of a step is close enough. */
const ROUGH_TIME = 1e-5;
const MOST_CORRECTIONS = 12;

/** What a random walk under the rule saw in its second half. */
interface Walk {
  readonly busiest: number;
  readonly visits: Int32Array;
  /** The mean advantage for each step, which estimates how far its class beats the present gain. */
  readonly lead: number;
}

/**
 * Policy iteration for the best long-run average, or *gain*, in an end component (Puterman, 1994, section 9.5). The
 * rule always has one recurrent class. Its values are totals on the way to the root, with each step charged the gain,
 * so periods do not matter. They are well conditioned only if the root is visited often, so it moves to where the
 * chain is.
 */
export class AverageIteration extends PolicyIteration {
  override readonly averages = true;
  /** The expected steps to the root, and whether they are those of the present rule. */
  readonly #times = new Float64Array(this.process.nodes);
  #timed = false;
  #random = createRandom(0);
  readonly #visits = new Int32Array(this.process.nodes);

  /** Starts from the choices that earn most at once. */
  override *begin(rewards: Float64Array): Steps {
    const { owner } = this.process;
    const rule = this.rule.slice();
    rewards.forEach((reward, choice) => {
      if (reward > rewards[rule[owner[choice]]]) rule[owner[choice]] = choice;
    });
    this.resume(rule);
    yield;
  }

  /** Starts from any rule. */
  resume(rule: ArrayLike<number>): void {
    if (!this.#timed || this.rule.some((choice, node) => choice !== rule[node])) this.follow(rule, -1);
  }

  /** Finds the root and loads the chain, for a rule that is not to change. */
  *anchor(): Steps {
    const zeros = new Float64Array(this.process.choices + 1);
    yield* this.prepare({ rewards: zeros, margins: zeros, values: zeros });
  }

  /** An improvement can close another class. If that is the best, all nodes are sent there. */
  protected override *mend(task: Task): Steps<boolean> {
    const { chain, rule, process } = this;
    const before = this.root;
    this.#timed = false;
    if (chain.closed.length > 0) {
      const { start, members } = chain.groups;
      let best = before < 0 ? undefined : yield* this.#walk(task, before, process.nodes);
      if (best && chain.closed.includes(chain.component[best.busiest])) best = undefined;
      const rival = best;
      for (const own of chain.closed) {
        const walk = yield* this.#walk(
          task,
          members[start[own]],
          start[own + 1] - start[own],
          chain.closed.length > 8,
        );
        if (!best || walk.lead > best.lead) best = walk;
      }
      if (best === rival) yield* super.mend(task);
      else yield* this.#sendTo((best as Walk).busiest);
    }
    for (let walks = 0; walks < MOST_WALKS; walks++) {
      const { busiest, visits } = yield* this.#walk(task, this.root, process.nodes);
      if (visits[busiest] <= RARE_ROOT * visits[this.root]) break;
      this.root = busiest;
    }
    if (this.root === before) return true;
    yield* chain.load(rule, this.root);
    const level = task.values[this.root];
    for (let node = 0; node < process.nodes; node++) task.values[node] -= level;
    return true;
  }

  /** Makes a node of a closed class the root, and gives short routes to the nodes that may not get there. */
  *#sendTo(root: number): Steps {
    const { chain, rule, process } = this;
    yield* chain.load(rule, -1);
    const strays = new Uint8Array(process.nodes).map(
      (_, node) => +(chain.component[node] !== chain.component[root]),
    );
    const closed = new Set(chain.closed);
    chain
      .spreadBack(strays.map((stray, node) => stray & +closed.has(chain.component[node])))
      .forEach((is, node) => {
        strays[node] = is;
      });
    if (strays.includes(1))
      yield* route(
        process,
        rule,
        strays.map((stray) => 1 - stray),
      );
    this.root = root;
  }

  /** The root's own equation then says how far the gain is off, since a cycle from it must earn nothing. */
  protected override *evaluate(task: Task, slack: number): Steps<boolean> {
    const { process, rule, root, chain } = this;
    const { rewards, margins, values } = task;
    const { nodes, leaving } = process;
    const times = this.#times;
    if (!this.#timed) {
      const tolerance = times.map((_, node) => ROUGH_TIME / leaving[rule[node]]);
      if (
        !(yield* chain.solve(
          times.map(() => 1),
          times,
          tolerance,
        ))
      )
        return false;
      this.#timed = true;
    }
    const own = rule[root];
    for (let round = 0; round < MOST_CORRECTIONS; round++) {
      if (!(yield* super.evaluate(task, slack))) return false;
      const miss = rewards[own] - values[nodes] + process.change(root, own, values);
      const terms =
        Math.abs(rewards[own]) + Math.abs(values[nodes]) + process.sizeOfChange(root, own, values);
      if (Math.abs(miss) <= (margins[own] + this.rounding * terms) / 4 + slack) break;
      const change = miss / (1 + process.change(root, own, times));
      values[nodes] += change;
      for (let node = 0; node < nodes; node++) values[node] -= change * times[node];
    }
    return true;
  }

  /** Walks for a few times as many moves as there are nodes to visit. */
  *#walk({ rewards, values }: Task, from: number, size: number, brief = false): Steps<Walk> {
    const { process, rule } = this;
    const { transitionStart, successors, probabilities, leaving } = process;
    const visits = brief ? this.#visits : this.#visits.fill(0);
    const moves = (brief ? 16 : 256) + 2 * size;
    let [node, busiest, earned, time] = [from, from, 0, 0];
    for (let move = 0; move < moves; move++) {
      const choice = rule[node];
      if (leaving[choice] === 0)
        return {
          busiest: node,
          visits: visits.fill(1, node, node + 1),
          lead: rewards[choice] - values[process.nodes],
        };
      if (2 * move >= moves) {
        if (++visits[node] > visits[busiest]) busiest = node;
        earned +=
          (rewards[choice] - values[process.nodes] + process.change(node, choice, values)) / leaving[choice];
        time += 1 / leaving[choice];
      } else busiest = node;
      let e = transitionStart[choice];
      for (
        let rest = this.#random.uniform() * leaving[choice] - probabilities[e];
        rest > 0 && e + 1 < transitionStart[choice + 1];
      )
        rest -= probabilities[++e];
      node = successors[e];
      if (pauseDue(40)) yield;
    }
    return { busiest, visits, lead: earned / time };
  }
}
