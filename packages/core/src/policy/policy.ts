// A mixture is a policy and holds policies, so the two are defined together.

import type { Model } from "../model/model.js";
import type { Random } from "../random.js";
import type { DeterministicPolicy } from "./deterministic.js";
import type { HistoryPolicy } from "./history.js";
import type { RandomizedPolicy } from "./randomized.js";
import { draw, type PolicyRun } from "./run.js";
import type { DecisionSpec, PlanSpec, RuleSpec } from "./spec.js";

/** Any policy. Tell them apart by `kind`. */
export type Policy = DeterministicPolicy | RandomizedPolicy | MixedPolicy | HistoryPolicy;

/** A lottery over policies, drawn once before the first step. */
export interface MixtureSpec {
  /** The policies and their probabilities. */
  readonly mixture: readonly { readonly probability: number; readonly policy: PolicySpec }[];
}

/** A deterministic policy that remembers which targets it has met. */
export interface MemorySpec {
  /**
   * What to do once the targets of exactly the objectives in `met` have been met, the present state included. The
   * entry with an empty `met` must be there, and also serves every case that has none of its own.
   */
  readonly memory: readonly { readonly met: readonly string[]; readonly policy: PolicySpec }[];
}

/**
 * A policy as users write it: one rule for every step, a list of rules by step, a function of state name and
 * step, a mixture, a plan, or rules by the targets met. The `toJSON` of every policy gives one of these.
 */
export type PolicySpec =
  | Policy
  | RuleSpec
  | readonly (readonly DecisionSpec[])[]
  | ((state: string, step: number) => DecisionSpec | undefined)
  | MixtureSpec
  | MemorySpec
  | PlanSpec;

/** A lottery over policies: one is drawn before the first step and followed throughout. */
export class MixedPolicy {
  /** Tells the kinds of policy apart. */
  readonly kind = "mixed";
  /** The policies and their probabilities, which are positive and sum to 1. */
  readonly mixture: readonly { readonly probability: number; readonly policy: Policy }[];

  /** For solvers; it checks nothing. {@link definePolicy} builds a policy from names. */
  constructor(mixture: MixedPolicy["mixture"]) {
    this.mixture = mixture;
  }

  /** The model the policy acts in. */
  get model(): Model {
    return this.mixture[0].policy.model;
  }

  /** Draws a policy and begins to carry it out. Pass `random` to make the draws repeatable. */
  start(state: unknown, random?: Random): PolicyRun {
    const chances = this.mixture.map(({ probability }) => probability);
    return this.mixture[draw(chances, 0, chances.length, random)].policy.start(state, random);
  }

  /** The policies by name, with their probabilities. */
  toJSON(): MixtureSpec {
    return {
      mixture: this.mixture.map(({ probability, policy }) => ({ probability, policy: policy.toJSON() })),
    };
  }
}
