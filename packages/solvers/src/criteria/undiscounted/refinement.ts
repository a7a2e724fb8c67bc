// How an undiscounted value is proven. A small change between sweeps bounds nothing here, and neither does a small
// residual, since no horizon limits how often it adds up. So the proof is a second solve.
//
// Let h be the values found, and a = r + P h - h each choice's advantage, in double-double arithmetic. Any policy earns
// h plus its total of a (Ng, Harada and Russell, 1999). Now find d with  a + P d - d <= 0  for every choice, and with
// |a| in place of a for the rule's own. Then no policy earns more than h + d, and the rule earns at least h - d. Such a d
// is the best value for these rewards plus a small bonus, which leaves room to check the inequalities in doubles.
//
// The advantages are also the rewards of the next round, whose solution corrects h. So each round gains about as many
// digits as a solve in doubles has. For a long-run average, h and d have one more entry, the gain, which each step is charged.
import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { PRECISE_ROUNDING, PreciseSum, type PreciseVector, preciseVector } from "@momdp/linalg/internal";
import type { Estimate, Rewards } from "./estimate.js";
import type { PolicyIteration } from "./policy-iteration.js";

const MOST_PROOF_EVALUATIONS = 100;

/** Values in twice the precision, and the advantages over them. */
export class Refinement {
  readonly values: PreciseVector;
  /** The rule for which the last proof's errors add up most. It may be as good as the one found. */
  rival: Pick<Estimate, "rule" | "root"> | undefined;
  /** By choice: its advantage, and how far rounding may have moved that. */
  readonly #advantages: Float64Array;
  readonly #noise: Float64Array;
  readonly #sum = new PreciseSum();

  constructor(
    private readonly iteration: PolicyIteration,
    private readonly rewards: Rewards,
  ) {
    this.values = preciseVector(iteration.process.nodes + 1);
    this.#advantages = rewards.high.slice();
    this.#noise = new Float64Array(rewards.high.length);
  }

  estimate(errors: Float64Array): Estimate {
    const { high, low } = this.values;
    const { rule, root } = this.iteration;
    return { rule: rule.slice(), root, values: { high: high.slice(), low: low.slice() }, errors };
  }

  /** Corrects the rule and the values by one solve in doubles. Each move pays the slack, so the rule does not dawdle. */
  *improve(slack: number): Steps<boolean> {
    const { iteration, values } = this;
    const { averages, isChain, process } = iteration;
    const correction = new Float64Array(values.high.length);
    correction.set(iteration.guess ?? []);
    iteration.guess = undefined;
    const [rewards, margins] = [this.#advantages, this.#margins(slack)];
    for (let choice = 0; choice < rewards.length && !averages && !isChain; choice++)
      if (process.origin[choice] >= 0) rewards[choice] -= 2 * slack * process.leaving[choice];
    if (!(yield* iteration.run({ rewards, margins, values: correction }))) return false;
    for (let node = 0; node < correction.length; node++)
      this.#sum.clear().addEntry(1, values, node).add(1, correction[node]).store(values, node);
    this.#clearZeros();
    yield* this.#findAdvantages();
    return true;
  }

  /** Finds errors that hold, or gives up. It leaves the rule as it was. */
  *prove(
    slack: number,
    isTooWide: (errors: Float64Array) => boolean,
    hasty: boolean,
  ): Steps<Float64Array | undefined> {
    const { iteration } = this;
    const { process, rule, root, rounding } = iteration;
    const own = rule.slice();
    const margins = this.#margins(slack);
    const needed = this.#needs(margins);
    const [rewards, errors] = [new Float64Array(process.choices), new Float64Array(process.nodes + 1)];
    let evaluations = 0;
    const isHopeless = (): boolean => isTooWide(errors) || ++evaluations > MOST_PROOF_EVALUATIONS;
    let proven = false;
    for (let attempt = 0; attempt < 3 && !proven; attempt++) {
      for (let choice = 0; choice < rewards.length; choice++)
        rewards[choice] = needed[choice] + 2 * margins[choice];
      if (!(yield* iteration.run({ rewards, margins, values: errors, isHopeless, hasty }))) break;
      proven = this.#holds(needed, errors);
      if (pauseDue(8 * process.successors.length)) yield;
      for (let choice = 0; choice < margins.length && !proven; choice++)
        margins[choice] += 4 ** attempt * 2 * rounding * this.#termsOf(choice, needed, errors);
    }
    if (proven) this.rival = { rule: rule.slice(), root: iteration.root };
    iteration.follow(own, root);
    return proven ? errors : undefined;
  }

  /** What the errors must cover at each choice. It also widens the margins to suit the size of that. */
  #needs(margins: Float64Array): Float64Array {
    const { rule, averages, process } = this.iteration;
    const { owner, leaving } = process;
    const needed = this.#advantages.slice();
    for (let choice = 0; choice < needed.length; choice++) {
      const ruled = rule[owner[choice]];
      const miss = Math.abs(this.#advantages[ruled]);
      needed[choice] =
        (ruled === choice ? miss : needed[choice]) + this.#noise[choice] + this.rewards.doubt[choice];
      margins[choice] += (miss / 4) * (averages ? 1 : leaving[choice] / leaving[ruled]);
    }
    return needed;
  }

  #termsOf(choice: number, needed: Float64Array, errors: Float64Array): number {
    const { process } = this.iteration;
    return (
      Math.abs(needed[choice]) +
      Math.abs(errors[process.nodes]) +
      process.sizeOfChange(process.owner[choice], choice, errors)
    );
  }

  /** Checks every inequality, with room for its rounding. */
  #holds(needed: Float64Array, errors: Float64Array): boolean {
    const { process, rounding } = this.iteration;
    for (let choice = 0; choice < needed.length; choice++) {
      const excess =
        needed[choice] - errors[process.nodes] + process.change(process.owner[choice], choice, errors);
      if (!(excess + (rounding / 4) * this.#termsOf(choice, needed, errors) <= 0)) return false;
    }
    return true;
  }

  #margins(slack: number): Float64Array {
    const { averages, process } = this.iteration;
    const margins = this.#noise.slice();
    for (let choice = 0; choice < margins.length; choice++)
      margins[choice] += slack * (averages ? 1 : process.leaving[choice]);
    return margins;
  }

  /** Corrections only approach 0, so the values of nodes from which the rule never earns are set outright. */
  #clearZeros(): void {
    const { rule, root, chain, averages, process } = this.iteration;
    const { high, low } = this.values;
    const earns = new Uint8Array(rule.length);
    for (let node = 0; node < rule.length; node++)
      earns[node] = +(node !== root && this.rewards.high[rule[node]] !== 0);
    if (earns.indexOf(0) === earns.lastIndexOf(0) && !averages) return;
    chain.spreadBack(earns);
    if (averages) {
      const after = process.successors.subarray(
        process.transitionStart[rule[root]],
        process.transitionStart[rule[root] + 1],
      );
      if (this.rewards.high[rule[root]] !== 0 || after.some((node) => earns[node])) return;
      high[rule.length] = low[rule.length] = 0;
    }
    for (let node = 0; node < rule.length; node++) if (!earns[node]) high[node] = low[node] = 0;
  }

  *#findAdvantages(): Steps {
    const { nodes, choices, successors } = this.iteration.process;
    const stride = Math.ceil((2 ** 14 * choices) / (successors.length + choices));
    for (let from = 0; from < choices; from += stride) {
      for (let choice = from; choice < Math.min(choices, from + stride); choice++)
        this.#findAdvantage(choice, nodes);
      if (pauseDue((2 ** 19 * Math.min(stride, choices - from)) / stride)) yield;
    }
  }

  #findAdvantage(choice: number, gain: number): void {
    const { owner, transitionStart, successors, probabilities, excess } = this.iteration.process;
    const { values } = this;
    const sum = this.#sum.clear().addEntry(1, this.rewards, choice).addEntry(-1, values, gain);
    // Dividing the probabilities by their sum is the same as multiplying all else by it.
    sum.low += sum.high * excess[choice];
    for (let e = transitionStart[choice]; e < transitionStart[choice + 1]; e++)
      sum.addDifference(probabilities[e], values, successors[e], owner[choice]);
    const terms = 1 + transitionStart[choice + 1] - transitionStart[choice];
    this.#advantages[choice] = sum.value;
    this.#noise[choice] = PRECISE_ROUNDING * terms * sum.size + Number.EPSILON * Math.abs(sum.value);
  }
}
