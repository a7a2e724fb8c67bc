import { type EndComponents, type Groups, groupBy, membersOf } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { PreciseSum } from "@momdp/linalg/internal";
import { AverageIteration } from "./average-iteration.js";
import type { Accuracy, Estimate, Rewards } from "./estimate.js";
import { addBlend, type Blend, bestGain, recurrentClass, storeReward } from "./gains.js";
import type { Dynamics, Process } from "./process.js";

/** A haven whose gain takes a search. */
interface Search {
  readonly iteration: AverageIteration;
  /** The last result, and the recurrent class of its rule. */
  best?: Estimate;
  kept?: AverageIteration;
}

/** What staying in a haven forever earns: the chances that were settled on the way there, and the long-run averages. */
export class Stays {
  readonly groups: Groups;
  /** The model's choice for each member of the groups while its haven is stayed in; -1 in an end state. */
  readonly choices: Int32Array;
  readonly #averages: number[];
  readonly #searches = new Map<number, Search>();
  /** Each node's place in its haven. */
  readonly #place: Int32Array;

  constructor(
    private readonly dynamics: Dynamics,
    private readonly base: Process,
    readonly havens: EndComponents,
  ) {
    this.groups = groupBy(havens.component, havens.count);
    const { start, members } = this.groups;
    this.choices = members.map((node) => this.#choicesAt(node)[0] ?? -1);
    this.#averages = [...dynamics.objectives.keys()].filter((o) => dynamics.objectives[o].average);
    this.#place = new Int32Array(base.nodes);
    for (let m = 0; m < members.length; m++)
      this.#place[members[m]] = m - start[havens.component[members[m]]];
  }

  /** A node of each haven. */
  get entrances(): Int32Array {
    return this.groups.start.subarray(0, -1).map((first) => this.groups.members[first]);
  }

  /** A haven as a process of its own, whose nodes are its members. */
  processOf(haven: number): Steps<Process> {
    const members = membersOf(this.groups, haven);
    return this.base.derive(
      members.length,
      this.#place,
      Int32Array.from(Array.from(members).flatMap((node) => this.#choicesAt(node))),
    );
  }

  /** Sets up a search for each haven of several nodes in which the choices differ in what they average. */
  *prepare(): Steps {
    const { rewards, objectives } = this.dynamics;
    const { component, inside } = this.havens;
    const k = objectives.length;
    for (let choice = 0; choice < inside.length && this.#averages.length > 0; choice++) {
      const haven = component[this.base.owner[choice]];
      if (
        !inside[choice] ||
        this.#searches.has(haven) ||
        this.groups.start[haven + 1] - this.groups.start[haven] === 1
      )
        continue;
      const first = this.choices[this.groups.start[haven]];
      if (this.#averages.some((o) => rewards[choice * k + o] !== rewards[first * k + o]))
        this.#searches.set(haven, { iteration: new AverageIteration(yield* this.processOf(haven)) });
    }
  }

  /** Starts the next searches from earlier `choices`. */
  resume(choices: Int32Array): void {
    for (const [haven, { iteration }] of this.#searches) {
      const { origin, choiceStart } = iteration.process;
      const first = this.groups.start[haven];
      iteration.resume(
        iteration.rule.map((_, node) => origin.indexOf(choices[first + node], choiceStart[node])),
      );
    }
  }

  /** The values that prove the last gain found for a haven, by its members. Undefined if they are all 0. */
  biasOf(haven: number): Estimate | undefined {
    return this.#searches.get(haven)?.best;
  }

  /**
   * Fills in the reward of each choice of a process to stay. Returns false if a gain is left unproven.
   *
   * @param mode Whether to keep the `choices`; or to make them best, from the rules at hand or from nothing.
   */
  *fill(
    { origin }: Process,
    rewards: Rewards,
    blend: Blend,
    accuracy: Accuracy,
    mode: "keep" | "warm" | "cold",
  ): Steps<boolean> {
    const { dynamics, groups } = this;
    const averaged = {
      ...blend,
      factors: blend.factors.map((factor, o) => (dynamics.objectives[o].average ? factor : 0)),
    };
    const earns = averaged.factors.some(Boolean);
    const sum = new PreciseSum();
    for (let choice = 0; choice < origin.length; choice++) {
      if (origin[choice] >= 0) continue;
      const first = groups.start[~origin[choice]];
      const search = this.#searches.get(~origin[choice]);
      sum.clear();
      if (search && (earns || mode !== "keep")) {
        const gain = yield* this.#search(
          search,
          first,
          averaged,
          { ...accuracy, allowed: (size) => accuracy.allowed(size) / 4 },
          mode,
        );
        if (gain === undefined) return false;
        sum.addEntry(1, gain.values, gain.rule.length);
        rewards.doubt[choice] = gain.errors[gain.rule.length];
      } else if (earns && this.choices[first] >= 0) {
        if (mode !== "keep") this.#chooseAt(first, averaged);
        addBlend(sum, averaged, dynamics.rewards, this.choices[first]);
      }
      storeReward(addBlend(sum, blend, dynamics.terminal, groups.members[first]), rewards, choice);
    }
    return true;
  }

  *#search(
    search: Search,
    first: number,
    blend: Blend,
    accuracy: Accuracy,
    mode: string,
  ): Steps<Estimate | undefined> {
    const { iteration } = search;
    if (mode === "keep" && !iteration.isChain) {
      search.kept ??= yield* recurrentClass(iteration);
      return yield* bestGain(this.dynamics, search.kept, blend, accuracy, true);
    }
    search.best = yield* bestGain(
      this.dynamics,
      iteration,
      blend,
      accuracy,
      mode !== "cold" && search.best !== undefined,
    );
    search.kept = undefined;
    this.choices.set(search.best?.rule.map((choice) => iteration.process.origin[choice]) ?? [], first);
    return search.best;
  }

  /** Takes the best choice of one member. */
  #chooseAt(member: number, blend: Blend): void {
    const { rewards } = this.dynamics;
    const against = { ...blend, factors: blend.factors.map((factor) => -factor) };
    const lead = new PreciseSum();
    for (const choice of this.#choicesAt(this.groups.members[member])) {
      addBlend(addBlend(lead.clear(), blend, rewards, choice), against, rewards, this.choices[member]);
      if (lead.value > 0) this.choices[member] = choice;
    }
  }

  #choicesAt(node: number): number[] {
    const choices: number[] = [];
    for (let choice = this.base.choiceStart[node]; choice < this.base.choiceStart[node + 1]; choice++)
      if (this.havens.inside[choice]) choices.push(choice);
    return choices;
  }
}
