import { createRandom } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { PolicyIteration, type Task, TRAPPED } from "./policy-iteration.js";
import { route } from "./routes.js";

const [FIRST_SWEEPS, FIRST_LEAK] = [16, 0.02];
/** The root moves when a walk visits some node this many times as often. */
const RARE_ROOT = 32;
const MOST_WALKS = 8;
/** The time to the root only steers corrections, so this share of a step is close enough. */
const ROUGH_TIME = 1e-2;
/** Times as long as this are no guess at those of the next rule. */
const STALE_TIME = 1e6;
const MOST_CORRECTIONS = 12;

/** What a random walk under the rule saw in its second half. */
interface Walk {
  readonly busiest: number;
  readonly visits: Int32Array;
  readonly time: number;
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
  /** The expected steps to the root, and the damping under which they are those of the present rule. */
  readonly #times = new Float64Array(this.process.nodes);
  #timed: number | undefined;
  #anchored = false;
  /** About how many steps a cycle from the root takes, and the task in which that was found. */
  #cycle = 1;
  #task: Task | undefined;
  readonly #random = createRandom(0);
  readonly #visits = new Int32Array(this.process.nodes);

  /** Starts from the choices that look best after a few sweeps of discounted value iteration. */
  override *begin(rewards: Float64Array): Steps {
    const { process } = this;
    const { nodes, choiceStart, leaving } = process;
    const [rule, values] = [this.rule.slice(), new Float64Array(nodes)];
    for (let sweep = 0; sweep < FIRST_SWEEPS && !this.isChain; sweep++) {
      for (let i = 0; i < nodes; i++) {
        const node = sweep % 2 === 0 ? i : nodes - 1 - i;
        let best = -Infinity;
        for (let choice = choiceStart[node]; choice < choiceStart[node + 1]; choice++) {
          const change =
            (rewards[choice] + process.change(node, choice, values) - FIRST_LEAK * values[node]) /
            (leaving[choice] + FIRST_LEAK);
          if (change <= best) continue;
          best = change;
          rule[node] = choice;
        }
        values[node] += best;
        if (pauseDue(4 * process.terms * (choiceStart[node + 1] - choiceStart[node]))) yield;
      }
    }
    this.resume(rule);
  }

  /** Starts from any rule. */
  resume(rule: ArrayLike<number>): void {
    if (!this.#anchored || this.rule.some((choice, node) => choice !== rule[node])) this.follow(rule, -1);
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
    this.#anchored = true;
    this.#timed = undefined;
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
    const shortest = this.#task === task ? this.#cycle : Infinity;
    this.#task = task;
    for (let walks = 0; walks < MOST_WALKS; walks++) {
      const { busiest, visits, time } = yield* this.#walk(task, this.root, process.nodes);
      this.#cycle = time / Math.max(1, visits[busiest]);
      if (visits[busiest] <= RARE_ROOT * visits[this.root]) break;
      this.root = busiest;
    }
    if (this.root === before) {
      // The root's bonus goes by the cycle. If it could grow again, two rules could each beat the other.
      this.#cycle = Math.min(this.#cycle, shortest);
      return true;
    }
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

  /** A trap that earns more than the root's class becomes the root, and all other nodes are sent there. */
  protected override *escape(task: Task, before: Float64Array): Steps<boolean> {
    const { process, chain } = this;
    if (this.#timed !== chain.damping && !(yield* this.#findTimes())) return false;
    const times = this.#times;
    const longest = times.reduce((a, b) => Math.max(a, b));
    if (longest * chain.damping < TRAPPED) return false;
    const { busiest, visits, lead } = yield* this.#walk(
      { ...task, values: before },
      times.indexOf(longest),
      process.nodes,
    );
    if (visits[this.root] > 0) return false;
    if (lead <= 0) return yield* this.leave(times, longest);
    const [kept, routed] = [this.rule.slice(), this.rule.slice()];
    yield* route(process, routed, new Uint8Array(process.nodes).fill(1, busiest, busiest + 1));
    this.follow(routed, busiest);
    this.propose(
      routed.map((choice, node) => (times[node] >= (1 - TRAPPED) * longest ? kept[node] : choice)),
    );
    return true;
  }

  /**
   * The root's own equation then says how far the gain is off, since a cycle from it must earn nothing. The
   * root gets a small bonus, so that a far class which only ties is not worth lingering in.
   */
  protected override *evaluate(task: Task, slack: number): Steps<boolean> {
    const { process, rule, root, chain } = this;
    const { rewards, margins, values } = task;
    const { nodes } = process;
    const own = rule[root];
    const bonus = this.isChain ? 0 : margins[own] * this.#cycle;
    for (let round = 0; round < (chain.damping > 0 ? 1 : MOST_CORRECTIONS); round++) {
      if (!(yield* super.evaluate(task, slack))) return false;
      const miss = bonus + rewards[own] - values[nodes] + process.change(root, own, values);
      const terms =
        Math.abs(rewards[own]) + Math.abs(values[nodes]) + process.sizeOfChange(root, own, values);
      if (Math.abs(miss) <= (margins[own] + this.rounding * terms) / 4 + slack) break;
      if (this.#timed !== chain.damping && !(yield* this.#findTimes())) return false;
      const times = this.#times;
      const change = miss / (1 + process.change(root, own, times));
      values[nodes] += change;
      for (let node = 0; node < nodes; node++) values[node] -= change * times[node];
    }
    return true;
  }

  *#findTimes(): Steps<boolean> {
    const { process, rule, chain } = this;
    const times = this.#times;
    if (chain.damping > 0 || !times.every((time) => time < STALE_TIME)) times.fill(0);
    const tolerance = times.map((_, node) => ROUGH_TIME / process.leaving[rule[node]]);
    const solved = yield* chain.solve(new Float64Array(times.length).fill(1), times, tolerance);
    this.#timed = solved ? chain.damping : undefined;
    return solved;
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
          time: 1,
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
    return { busiest, visits, time, lead: earned / time };
  }
}
