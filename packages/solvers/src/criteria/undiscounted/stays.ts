import {
  type EndComponents,
  type Groups,
  groupBy,
  indicesWhere,
  membersOf,
  pauseDue,
} from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { PreciseSum, preciseVector } from "@momdp/linalg/internal";
import type { Accuracy, Estimate, Rewards } from "./estimate.js";
import { type GainSearch, Rest, Roaming, type StayMode } from "./gain-search.js";
import type { Dynamics, Process } from "./process.js";
import { addBlend, type Blend, modelRows, type RowWriter, roundingOf } from "./rewards.js";
import { Twins } from "./twins.js";

/** What staying in a haven forever earns: the chances that were settled on the way there, and the long-run averages. */
export class Stays {
  readonly groups: Groups;
  /** The model's choice for each member of the groups while its haven is stayed in; -1 in an end state. */
  readonly choices: Int32Array;
  /** The choices inside each haven. */
  readonly #inside: Groups;
  readonly #isAverage: readonly boolean[];
  /** Marks the havens whose choices differ in what they average. Those take a search. */
  readonly #varies: Uint8Array;
  /** Each search with the first haven that it serves, and the number of each haven's. */
  readonly #searches: { readonly search: GainSearch; readonly haven: number }[] = [];
  readonly #searchOf: Int32Array;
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
    this.#searchOf = new Int32Array(count);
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
    const { dynamics } = this;
    const twins = new Twins(dynamics, this.base, this.#place);
    for (let haven = 0; haven < this.havens.count; haven++) {
      if (!this.#varies[haven]) continue;
      const choices = membersOf(this.#inside, haven);
      const next = this.#searches.length;
      this.#searchOf[haven] =
        2 * choices.length > this.#inside.members.length ? next : twins.kindOf(choices, next);
      if (this.#searchOf[haven] === next) {
        const isOneNode = membersOf(this.groups, haven).length === 1;
        this.#searches.push({
          haven,
          search: isOneNode
            ? new Rest(dynamics, choices)
            : yield* Roaming.open(dynamics, yield* this.processOf(haven)),
        });
      }
      if (pauseDue(200 + 50 * choices.length)) yield;
    }
  }

  /** Starts the next searches from earlier `choices`. */
  resume(choices: Int32Array): void {
    for (const { haven, search } of this.#searches)
      search.resume(membersOf({ ...this.groups, members: choices }, haven));
  }

  /** The values that prove the last gain found for a node's haven, and its entry there. Undefined if they are all 0. */
  biasOf(node: number): [Estimate, number] | undefined {
    const haven = this.havens.component[node];
    return this.#varies[haven]
      ? this.#searches[this.#searchOf[haven]].search.bias(this.#place[node])
      : undefined;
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
    const averaged = {
      ...blend,
      factors: blend.factors.map((factor, o) => (this.#isAverage[o] ? factor : 0)),
    };
    const closer = { ...accuracy, allowed: (size: number) => accuracy.allowed(size) / 4 };
    const needed = new Uint8Array(this.#searches.length);
    if (mode !== "keep" || averaged.factors.some(Boolean))
      for (const choice of varying) needed[this.#searchOf[~origin[choice]]] = 1;
    const gains = { ...preciseVector(needed.length), doubt: new Float64Array(needed.length) };
    for (const [i, { search }] of this.#searches.entries()) {
      if (!needed[i]) continue;
      const gain = yield* search.gain(averaged, closer, mode);
      if (gain === undefined) return false;
      [gains.high[i], gains.low[i], gains.doubt[i]] = [gain.values.high, gain.values.low, gain.errors].map(
        (array) => array[array.length - 1],
      );
      if (pauseDue(2000)) yield;
    }
    this.#spread(origin, varying, gains, rewards, blend, mode !== "keep");
    return true;
  }

  /** Gives each haven the gain of its search, and if `moving` the choices too. */
  #spread(
    origin: Int32Array,
    varying: Int32Array,
    gains: Rewards,
    rewards: Rewards,
    blend: Blend,
    moving: boolean,
  ): void {
    const { groups, choices } = this;
    const { start, members } = this.#inside;
    const [sum, rounding] = [new PreciseSum(), roundingOf(blend)];
    for (let i = 0; i < varying.length; i++) {
      const haven = ~origin[varying[i]];
      const first = groups.start[haven];
      const own = this.#searchOf[haven];
      const { rule } = this.#searches[own].search;
      for (let node = 0; node < rule.length && moving; node++)
        choices[first + node] = members[start[haven] + rule[node]];
      addBlend(
        sum.clear().addEntry(1, gains, own),
        blend,
        this.dynamics.terminal,
        groups.members[first],
      ).store(rewards, varying[i]);
      rewards.doubt[varying[i]] = gains.doubt[own] + rounding * sum.size;
    }
  }
}
