import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { sumRounding } from "@momdp/linalg/internal";
import { Chain } from "./linear/chain.js";
import type { Process } from "./process.js";
import { route } from "./routes.js";

/** One problem for policy iteration. */
export interface Task {
  /** By choice: its reward, and the advantage up to which it is not taken. */
  readonly rewards: Float64Array;
  readonly margins: Float64Array;
  /** A guess that becomes the value of each node. One more entry follows, for the gain. */
  readonly values: Float64Array;
  /** If given, the run fails as soon as a rule never ends, or this says so of its values. */
  readonly isHopeless?: () => boolean;
  /** Whether it also fails when a later rule is much harder to evaluate than the first. */
  readonly hasty?: boolean;
}

/** A rule that will change again is evaluated only to this share of the largest advantage taken. */
const ROUGH = 0.01;
/** Sweeps between two evaluations: so many while each still changes the rule. */
const MOST_SWEEPS = 24;
/** After so many rounds whose improvements the error of the values could explain, more would go round in circles. */
const MOST_DOUBTS = 24;
const DOUBTFUL = 1e3;
/** A rule that takes more moves than this is evaluated with damping, which is lowered whenever the rule stands. */
const LONGEST_RUN = 1e11;
/** A node is in a trap if it lies this share as deep as the deepest. */
export const TRAPPED = 0.05;
const [DAMPING, LEAST_DAMPING, MOST_DAMPINGS] = [1e-6, 1e-10, 6];

/**
 * Howard's policy iteration in doubles, for the best total on the way to node 0: a stochastic shortest path problem
 * (Bertsekas and Tsitsiklis, 1991). It starts from a rule that gets there, and changes a choice only for a clear
 * advantage, so every later rule does too. It proves nothing itself; `refinement.ts` does.
 */
export class PolicyIteration {
  readonly rule: Int32Array;
  readonly chain: Chain;
  /** Whether each step is charged the gain, as in a long-run average. */
  readonly averages: boolean = false;
  /** The node whose value is 0. */
  root = 0;
  /** About how many times an error in each equation adds up in the value. */
  amplification: number;
  /** Values from which the next run may start. */
  guess: Float64Array | undefined;
  /** The share of its terms by which rounding can move an advantage. */
  readonly rounding: number;
  /** The last rule that was known to get to the root. */
  protected readonly proper: Int32Array;
  #loaded = false;
  /** The largest advantage that the last sweep took: over the chance to leave, and as a multiple of its margin. */
  #largest = 0;
  #clearest = 0;

  constructor(readonly process: Process) {
    this.rule = process.choiceStart.slice(0, -1);
    this.amplification = Math.max(100, 4 * process.nodes);
    this.proper = this.rule.slice();
    this.chain = new Chain(process);
    this.rounding = 4 * sumRounding(process.terms);
  }

  /** Whether there is nothing to choose. */
  get isChain(): boolean {
    return this.process.choices <= this.process.nodes - +!this.averages;
  }

  /** Expects the same difficulties as another iteration has met. */
  resemble({ chain, amplification }: PolicyIteration): void {
    this.chain.effort = chain.effort;
    this.amplification = amplification;
  }

  /** Starts from a rule that gets to the root. */
  follow(rule: ArrayLike<number>, root = this.root): void {
    if (root === this.root && this.#is(rule)) return;
    this.rule.set(rule);
    this.proper.set(rule);
    this.root = root;
    this.#loaded = false;
  }

  /** Starts from a rule that promises much of some rewards. */
  *begin(rewards: Float64Array): Steps {
    const rule = this.rule.slice();
    if (!this.isChain)
      this.guess = yield* route(this.process, rule, new Uint8Array(rule.length).fill(1, 0, 1), rewards);
    this.follow(rule);
  }

  /** Makes the rule best up to the margins, and finds its values. Returns false if it fails. */
  *run(task: Task): Steps<boolean> {
    const { chain } = this;
    const strict = this.isChain || task.isHopeless !== undefined;
    let slack = strict ? 0 : ROUGH * this.#largestResidual(task);
    const earlier = new Int32Array(this.rule.length);
    chain.damping = 0;
    for (let round = 0, doubts = 0, dampings = strict ? 0 : MOST_DAMPINGS; ; round++) {
      if (!(yield* this.prepare(task))) return false;
      const guess = dampings > 0 && chain.damping === 0 ? task.values.slice() : undefined;
      chain.persistent = guess === undefined && !(task.hasty && round > 0);
      const solved = yield* this.evaluate(task, slack);
      if (guess && !(solved && this.#isTame(task, guess))) {
        task.values.set(guess);
        chain.damping = DAMPING;
        chain.persistent = true;
        dampings--;
        if (!(yield* this.evaluate(task, slack))) return false;
        if (yield* this.escape(task, guess)) {
          task.values.set(guess);
          chain.damping = 0;
        }
        continue;
      }
      if (!solved || task.isHopeless?.()) return false;
      const exact = chain.damping === 0 && (slack === 0 || chain.exact);
      if (this.isChain || (doubts > MOST_DOUBTS && exact)) return true;
      const changed = doubts <= MOST_DOUBTS && (yield* this.#sweep(task, 0));
      if (!changed && exact) return true;
      if (!changed) chain.damping = chain.damping > LEAST_DAMPING ? chain.damping * 1e-3 : 0;
      if (slack === 0 && this.#clearest < DOUBTFUL) doubts++;
      for (let sweep = 1; changed && sweep < MOST_SWEEPS; sweep++) {
        slack = Math.min(slack, ROUGH * this.#largest);
        if (!(yield* this.#sweep(task, sweep))) break;
      }
      slack = changed && this.#clearest >= DOUBTFUL ? slack / 2 : 0;
      // A rule that comes back shows a circle. Comparing with that of each round 2^k finds any (Brent, 1980).
      if (changed && (this.#is(this.proper) || (round > 0 && this.#is(earlier)))) doubts++;
      else if ((round & (round - 1)) === 0) earlier.set(this.rule);
      if (doubts > MOST_DOUBTS) slack = 0;
    }
  }

  #is(rule: ArrayLike<number>): boolean {
    return this.rule.every((choice, node) => choice === rule[node]);
  }

  /** A rule on the way may trap the chain for ages. Its values are then so large that they hide all differences. */
  #isTame({ rewards, values }: Task, guess: Float64Array): boolean {
    const { rule, process } = this;
    let [earned, moved] = [Math.abs(guess[process.nodes]), 0];
    for (let node = 0; node < rule.length; node++) {
      if (node === this.root) continue;
      earned = Math.max(
        earned,
        Math.abs(rewards[rule[node]]) / process.leaving[rule[node]],
        Math.abs(guess[node]),
      );
      moved = Math.max(moved, Math.abs(values[node]));
    }
    return moved <= LONGEST_RUN * earned;
  }

  /**
   * Sweeps would take a trap apart only from its rim. So the nodes whose damped values have fallen furthest below
   * those `before` get short routes out. Returns whether that changes the rule.
   */
  protected *escape({ values }: Task, before: Float64Array): Steps<boolean> {
    const falls = before.subarray(0, -1).map((value, node) => value - values[node]);
    const deepest = falls.reduce((a, b) => Math.max(a, b));
    return falls.every((fall) => -fall < deepest) && (yield* this.leave(falls, deepest));
  }

  /** Gives short routes to the nodes that are deep in a trap. */
  protected *leave(depths: Float64Array, deepest: number): Steps<boolean> {
    const rule = this.rule.slice();
    yield* route(
      this.process,
      rule,
      Uint8Array.from(depths, (depth) => +(depth <= TRAPPED * deepest)),
    );
    const changed = rule.some((choice, node) => choice !== this.rule[node]);
    this.propose(rule);
    return changed;
  }

  /** Changes the rule to one that may not get to the root. */
  protected propose(rule: Int32Array): void {
    this.rule.set(rule);
    this.#loaded = false;
  }

  /** Loads the rule into the chain, unless it is there. */
  protected *prepare(task: Task): Steps<boolean> {
    if (this.#loaded) return true;
    yield* this.chain.load(this.rule, this.root);
    this.#loaded = yield* this.mend(task);
    if (this.#loaded) this.proper.set(this.rule);
    return this.#loaded;
  }

  /** Rounding or rough values can close a loop. The nodes that it traps go back to their last choices. */
  protected *mend({ isHopeless }: Task): Steps<boolean> {
    const { chain, rule, root } = this;
    if (chain.closed.length === 0) return true;
    if (isHopeless && !this.averages) return false;
    const arrives = chain.spreadBack(new Uint8Array(rule.length).fill(1, root, root + 1));
    for (let node = 0; node < rule.length; node++) if (!arrives[node]) rule[node] = this.proper[node];
    yield* chain.load(rule, root);
    return true;
  }

  /** Solves the rule's equations, up to the margins and `slack`. */
  protected *evaluate({ rewards, margins, values }: Task, slack: number): Steps<boolean> {
    const { nodes, leaving } = this.process;
    const [earned, tolerance] = [new Float64Array(nodes), new Float64Array(nodes)];
    for (let node = 0; node < nodes; node++) {
      if (node === this.root) continue;
      earned[node] = rewards[this.rule[node]] - values[nodes];
      tolerance[node] = margins[this.rule[node]] / leaving[this.rule[node]] / 4 + slack;
    }
    return yield* this.chain.solve(earned, values, tolerance);
  }

  #largestResidual({ rewards, values }: Task): number {
    const { process, rule } = this;
    let largest = 0;
    for (let node = 0; node < rule.length; node++)
      if (node !== this.root)
        largest = Math.max(largest, Math.abs(rewards[rule[node]] + process.change(node, rule[node], values)));
    return largest;
  }

  /**
   * Improves the rule node by node, forwards and backwards in turn. Once it has changed, each value is raised in
   * place, which carries news along a whole chain of nodes. Returns whether it has.
   */
  *#sweep(task: Task, sweep: number): Steps<boolean> {
    const { nodes, successors } = this.process;
    const stride = Math.ceil((2 ** 16 * nodes) / (successors.length + nodes));
    this.#largest = 0;
    if (sweep === 0) this.#clearest = 0;
    for (let done = 0; done < nodes; done += stride) {
      const count = Math.min(stride, nodes - done);
      if (sweep % 2 === 0) this.#improve(task, done, count, 1, sweep > 0);
      else this.#improve(task, nodes - 1 - done, count, -1, true);
      if (pauseDue((2 ** 18 * count) / stride)) yield;
    }
    if (this.#largest > 0) this.#loaded = false;
    return this.#largest > 0;
  }

  #improve(task: Task, first: number, count: number, step: number, raising: boolean): void {
    const { rewards, margins, values } = task;
    const { rule, root } = this;
    const { nodes, choiceStart, transitionStart, successors, probabilities, leaving } = this.process;
    const gain = values[nodes];
    for (let node = first, left = count; left > 0; node += step, left--) {
      const own = rule[node];
      const end = choiceStart[node + 1];
      if (choiceStart[node] === end) continue;
      if ((raising || this.#largest > 0) && node !== root && leaving[own] > 0) {
        let sum = rewards[own] - gain;
        for (let e = transitionStart[own], last = transitionStart[own + 1]; e < last; e++)
          sum += probabilities[e] * values[successors[e]];
        values[node] = sum / leaving[own];
      }
      for (let choice = choiceStart[node]; choice < end; choice++) {
        if (choice === own) continue;
        let advantage = rewards[choice] - gain - leaving[choice] * values[node];
        for (let e = transitionStart[choice], last = transitionStart[choice + 1]; e < last; e++)
          advantage += probabilities[e] * values[successors[e]];
        if (advantage > margins[choice]) this.#consider(task, node, choice, advantage);
      }
    }
  }

  /** Takes a choice if its advantage is clear. */
  #consider({ rewards, margins, values }: Task, node: number, choice: number, advantage: number): void {
    const { process, rule } = this;
    const { leaving } = process;
    const gain = values[process.nodes];
    const terms = Math.abs(rewards[choice]) + Math.abs(gain) + process.sizeOfChange(node, choice, values);
    const margin = margins[choice] + this.rounding * terms;
    // The value of the root, and of a node that stays put, is not raised. There the present choice may lead too.
    const isFixed = node === this.root || leaving[rule[node]] === 0;
    const lead = isFixed
      ? Math.max(0, rewards[rule[node]] - gain + process.change(node, rule[node], values))
      : 0;
    if (advantage <= lead + margin || (leaving[choice] === 0 && !this.averages)) return;
    rule[node] = choice;
    this.#largest = Math.max(this.#largest, advantage / (leaving[choice] || 1));
    this.#clearest = Math.max(this.#clearest, advantage / margin);
    if (node !== this.root && leaving[choice] > 0) values[node] += advantage / leaving[choice];
  }
}
