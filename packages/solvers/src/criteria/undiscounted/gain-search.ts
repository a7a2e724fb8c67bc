// The best gain of one haven, and of all that are like it.
import type { Steps } from "@momdp/linalg";
import { PreciseSum, preciseVector } from "@momdp/linalg/internal";
import { AverageIteration } from "./average-iteration.js";
import type { Accuracy, Estimate } from "./estimate.js";
import { bestGain, recurrentClass } from "./gains.js";
import { type Lumping, lump } from "./lumping.js";
import type { Dynamics, Process } from "./process.js";
import { addBlend, type Blend, roundingOf } from "./rewards.js";

/** Whether to keep the choices in havens; or to make them best, from the rules at hand or from nothing. */
export type StayMode = "keep" | "warm" | "cold";

export interface GainSearch {
  /** For each member, the place of its choice among all that are inside the haven. */
  readonly rule: Int32Array;
  /** The last entry of the values is the gain. Undefined if that is left unproven. */
  gain(
    blend: Blend,
    accuracy: Accuracy,
    mode: StayMode,
  ): Steps<Pick<Estimate, "values" | "errors"> | undefined>;
  /** Starts the next search from the model's choice for each member. */
  resume(choices: Int32Array): void;
  /** The values that prove the last best gain, and a member's entry there. Undefined if they are all 0. */
  bias(member: number): [Estimate, number] | undefined;
}

/** A haven of one node. */
export class Rest implements GainSearch {
  readonly rule = new Int32Array(1);

  constructor(
    private readonly dynamics: Dynamics,
    private readonly inside: Int32Array,
  ) {}

  *gain(blend: Blend, _: Accuracy, mode: StayMode): ReturnType<GainSearch["gain"]> {
    const { rule, inside } = this;
    const { rewards } = this.dynamics;
    const against = { ...blend, factors: blend.factors.map((factor) => -factor) };
    const [sum, values] = [new PreciseSum(), preciseVector(1)];
    for (let i = 0; i < inside.length && mode !== "keep"; i++)
      if (
        addBlend(addBlend(sum.clear(), blend, rewards, inside[i]), against, rewards, inside[rule[0]]).value >
        0
      )
        rule[0] = i;
    addBlend(sum.clear(), blend, rewards, inside[rule[0]]).store(values, 0);
    return { values, errors: Float64Array.of(roundingOf(blend) * sum.size) };
  }

  resume(): void {}

  bias(): undefined {
    return undefined;
  }
}

/** A haven of several nodes. */
export class Roaming implements GainSearch {
  readonly rule: Int32Array;
  readonly #iteration: AverageIteration;
  /** The last result, and the recurrent class of its rule. */
  #best: Estimate | undefined;
  #kept: AverageIteration | undefined;

  static *open(dynamics: Dynamics, process: Process): Steps<Roaming> {
    const lumping = process.choices > process.nodes ? yield* lump(process, dynamics) : undefined;
    return new Roaming(dynamics, lumping?.process ?? process, process, lumping);
  }

  /** @param source Only its nodes and choices are kept. */
  private constructor(
    private readonly dynamics: Dynamics,
    process: Process,
    { choiceStart, origin }: Process,
    private readonly lumping: Lumping | undefined,
    private readonly source = { choiceStart, origin },
  ) {
    this.#iteration = new AverageIteration(process);
    this.rule = choiceStart.slice(0, -1);
  }

  *gain(blend: Blend, accuracy: Accuracy, mode: StayMode): ReturnType<GainSearch["gain"]> {
    const iteration = this.#iteration;
    if (mode === "keep" && !iteration.isChain) {
      this.#kept ??= yield* recurrentClass(iteration);
      return yield* bestGain(this.dynamics, this.#kept, blend, accuracy, true);
    }
    this.#best = yield* bestGain(
      this.dynamics,
      iteration,
      blend,
      accuracy,
      mode !== "cold" && this.#best !== undefined,
    );
    this.#kept = undefined;
    const { lumping, rule, source } = this;
    for (let node = 0; node < rule.length && this.#best; node++) {
      const own = this.#best.rule[lumping ? lumping.nodeOf[node] : node];
      rule[node] = lumping ? lumping.choiceOf.indexOf(own, source.choiceStart[node]) : own;
    }
    return this.#best;
  }

  resume(choices: Int32Array): void {
    const { lumping, source } = this;
    const rule = this.#iteration.rule.slice();
    for (let node = 0; node < choices.length; node++) {
      const own = source.origin.indexOf(choices[node], source.choiceStart[node]);
      if (lumping) rule[lumping.nodeOf[node]] = lumping.choiceOf[own];
      else rule[node] = own;
    }
    this.#iteration.resume(rule);
  }

  bias(member: number): [Estimate, number] | undefined {
    return this.#best && [this.#best, this.lumping?.nodeOf[member] ?? member];
  }
}
