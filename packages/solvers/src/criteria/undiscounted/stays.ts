import {
  type EndComponents,
  type Groups,
  groupBy,
  indicesWhere,
  membersOf,
  pauseDue,
} from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { PRECISE_ROUNDING, PreciseSum } from "@momdp/linalg/internal";
import { AverageIteration } from "./average-iteration.js";
import type { Accuracy, Estimate, Rewards } from "./estimate.js";
import { bestGain, recurrentClass } from "./gains.js";
import type { Dynamics, Process } from "./process.js";
import { addBlend, type Blend, modelRows, type RowWriter, roundingOf } from "./rewards.js";
import { Twins } from "./twins.js";

/** Whether to keep the choices in havens; or to make them best, from the rules at hand or from nothing. */
export type StayMode = "keep" | "warm" | "cold";

/** The search for the gain of some havens that are all alike. */
interface Search {
  readonly iteration: AverageIteration;
  /** The first of them. */
  readonly haven: number;
  /** The last result, and the recurrent class of its rule. */
  best?: Estimate;
  kept?: AverageIteration;
}

/** What staying in a haven forever earns: the chances that were settled on the way there, and the long-run averages. */
export class Stays {
  readonly groups: Groups;
  /** The model's choice for each member of the groups while its haven is stayed in; -1 in an end state. */
  readonly choices: Int32Array;
  /** The choices inside each haven. */
  readonly #inside: Groups;
  readonly #isAverage: readonly boolean[];
  /** Marks the havens whose choices differ in what they average. Those of several nodes take a search. */
  readonly #varies: Uint8Array;
  readonly #searches = new Map<number, Search>();
  /** Each node's place in its haven. */
  readonly #place: Int32Array;

  constructor(
    private readonly dynamics: Dynamics,
    private readonly base: Process,
    readonly havens: EndComponents,
  ) {
    const { component, count, inside } = havens;
    const { rewards, objectives } = dynamics;
    const k = objectives.length;
    this.groups = groupBy(component, count);
    const { start, members } = this.groups;
    const listed = indicesWhere(base.choices, (choice) => inside[choice]);
    const { start: from, members: order } = groupBy(
      listed.map((choice) => component[base.owner[choice]]),
      count,
    );
    this.#inside = { start: from, members: order.map((i) => listed[i]) };
    this.#isAverage = objectives.map(({ average }) => !!average);
    this.#varies = new Uint8Array(count);
    this.#place = new Int32Array(base.nodes);
    this.choices = new Int32Array(members.length).fill(-1);
    for (let m = 0; m < members.length; m++)
      if (m > start[component[members[m]]]) this.#place[members[m]] = m - start[component[members[m]]];
    for (let i = 0; i < listed.length; i++) {
      const node = base.owner[listed[i]];
      const first = start[component[node]];
      if (this.choices[first + this.#place[node]] < 0) this.choices[first + this.#place[node]] = listed[i];
      for (let o = 0; o < k; o++)
        if (this.#isAverage[o] && rewards[listed[i] * k + o] !== rewards[this.choices[first] * k + o])
          this.#varies[component[node]] = 1;
    }
  }

  /** A node of each haven. */
  get entrances(): Int32Array {
    return this.groups.start.subarray(0, -1).map((first) => this.groups.members[first]);
  }

  /** A haven as a process of its own, whose nodes are its members. */
  processOf(haven: number): Steps<Process> {
    return this.base.derive(
      membersOf(this.groups, haven).length,
      this.#place,
      membersOf(this.#inside, haven),
    );
  }

  /** Sets up the searches. A model of independent parts has many havens that are alike, and those share one. */
  *prepare(): Steps {
    const twins = new Twins<Search>(this.dynamics, this.base, this.#place);
    for (let haven = 0; haven < this.havens.count; haven++) {
      if (!this.#varies[haven] || this.groups.start[haven + 1] - this.groups.start[haven] === 1) continue;
      const choices = membersOf(this.#inside, haven);
      const own: { value?: Search } =
        2 * choices.length > this.#inside.members.length ? {} : twins.of(choices);
      own.value ??= { haven, iteration: new AverageIteration(yield* this.processOf(haven)) };
      this.#searches.set(haven, own.value);
      if (pauseDue(200 + 50 * choices.length)) yield;
    }
  }

  /** Starts the next searches from earlier `choices`. */
  resume(choices: Int32Array): void {
    for (const { haven, iteration } of new Set(this.#searches.values())) {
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

  /** The rewards that no choice in a haven changes: the totals of moves, and all of staying where nothing varies. */
  get fixedRows(): RowWriter {
    const { rewards, terminal } = this.dynamics;
    const { start, members } = this.groups;
    const isAverage = this.#isAverage;
    const k = isAverage.length;
    const move = modelRows(
      this.dynamics,
      isAverage.map((is) => !is),
    );
    return (origin, table, at) => {
      if (origin >= 0) return move(origin, table, at);
      const first = start[~origin];
      const choice = this.#varies[~origin] ? -1 : this.choices[first];
      for (let o = 0; o < k; o++)
        table[at + o] =
          isAverage[o] && choice >= 0 ? rewards[choice * k + o] : terminal[members[first] * k + o];
    };
  }

  /** The choices of a process to stay, where what that earns varies. */
  varying({ origin }: Process): Int32Array {
    return this.#varies.includes(1)
      ? indicesWhere(origin.length, (choice) => origin[choice] < 0 && this.#varies[~origin[choice]])
      : new Int32Array(0);
  }

  /** Fills in the rewards of the `varying` choices. Returns false if a gain is left unproven. */
  *fill(
    { origin }: Process,
    varying: Int32Array,
    rewards: Rewards,
    blend: Blend,
    accuracy: Accuracy,
    mode: StayMode,
  ): Steps<boolean> {
    const { dynamics, groups } = this;
    const averaged = {
      ...blend,
      factors: blend.factors.map((factor, o) => (this.#isAverage[o] ? factor : 0)),
    };
    const earns = averaged.factors.some(Boolean);
    const closer = { ...accuracy, allowed: (size: number) => accuracy.allowed(size) / 4 };
    const gains = new Map<Search, Estimate | undefined>();
    const sum = new PreciseSum();
    for (const choice of varying) {
      const haven = ~origin[choice];
      const first = groups.start[haven];
      const search = this.#searches.get(haven);
      let doubt = 0;
      sum.clear();
      if (search && (earns || mode !== "keep")) {
        if (!gains.has(search)) gains.set(search, yield* this.#search(search, averaged, closer, mode));
        const gain = gains.get(search);
        if (gain === undefined) return false;
        const { start, members } = this.#inside;
        for (let node = 0; node < gain.rule.length && mode !== "keep"; node++)
          this.choices[first + node] = members[start[haven] + gain.rule[node]];
        sum.addEntry(1, gain.values, gain.rule.length);
        doubt = gain.errors[gain.rule.length] + PRECISE_ROUNDING * sum.size;
      } else if (earns) {
        if (mode !== "keep") this.#chooseIn(haven, averaged);
        addBlend(sum, averaged, dynamics.rewards, this.choices[first]);
      }
      addBlend(sum, blend, dynamics.terminal, groups.members[first]).store(rewards, choice);
      rewards.doubt[choice] = doubt + roundingOf(blend) * sum.size;
      if (pauseDue(200)) yield;
    }
    return true;
  }

  *#search(search: Search, blend: Blend, accuracy: Accuracy, mode: StayMode): Steps<Estimate | undefined> {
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
    return search.best;
  }

  /** Takes the best choice of a haven of one node. */
  #chooseIn(haven: number, blend: Blend): void {
    const { rewards } = this.dynamics;
    const member = this.groups.start[haven];
    const against = { ...blend, factors: blend.factors.map((factor) => -factor) };
    const lead = new PreciseSum();
    for (const choice of membersOf(this.#inside, haven)) {
      addBlend(addBlend(lead.clear(), blend, rewards, choice), against, rewards, this.choices[member]);
      if (lead.value > 0) this.choices[member] = choice;
    }
  }
}
