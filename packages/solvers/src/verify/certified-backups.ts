// Without a discount, backups prove nothing by how little they change. Values are proven by inequalities instead. If
//
//     r + P u <= u              for every choice that keeps all totals finite, with r its reward in the totals, and
//     t + a + P h - h <= u      for every choice in a haven, with t its terminal reward and a that in the averages,
//
// then no policy earns more than u (Puterman, 1994, sections 7.2 and 9.1). That holds for any u and h, so whoever
// proposes them need not be trusted. Only the check below is, with the havens that it finds itself.
import type { Model, Work } from "@momdp/core";
import { attempt, type Endings, endingsOf, Graph, Halt, pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import {
  PRECISE_ROUNDING,
  PreciseSum,
  type PreciseVector,
  preciseVector,
  ROUNDING,
  rowExcess,
} from "@momdp/linalg/internal";
import {
  type Backups,
  type Bounds,
  type Enough,
  fromStart,
  only,
  rowsOf,
  weightedPrecisely,
} from "./backups.js";

/** A function of the states, `values + margins`. For a chain, `-values + margins` is one for the opposite rewards. */
export interface Potential {
  readonly values: PreciseVector;
  readonly margins: Float64Array;
}

/** The u and the h of the inequalities, and a table of choices that comes close. */
export interface Certificate {
  readonly upper: Potential;
  readonly bias: Potential;
  choices(): Steps<Int32Array>;
}

/** The error that is allowed in a value of some size. */
type Accuracy = (size: number) => number;

/**
 * Prepares to propose certificates for a model, whose totals some policy keeps finite. They are for the sum of the
 * objectives times `factors`, and about as tight as `accuracy` asks.
 */
export type Proposer = (
  model: Model,
) => Steps<(factors: readonly number[], accuracy: Accuracy) => Steps<Certificate | undefined>>;

/** Proofs are first tried to these shares of the width that will do, which is quicker. */
const ROUGH = [1 / 32, 1e-3];
const UNKNOWN: Bounds = { low: -Infinity, high: Infinity, share: 0 };

/** The model in which each state has only its choice of a table. */
function chainOf(model: Model, table: Int32Array): Model {
  const { transitionStart: first, objectives } = model;
  const kept = table.filter((choice) => choice >= 0);
  const choiceStart = new Int32Array(table.length + 1);
  const transitionStart = new Int32Array(kept.length + 1);
  for (let state = 0; state < table.length; state++)
    choiceStart[state + 1] = choiceStart[state] + +(table[state] >= 0);
  for (let c = 0; c < kept.length; c++)
    transitionStart[c + 1] = transitionStart[c] + first[kept[c] + 1] - first[kept[c]];
  const entries = new Int32Array(transitionStart[kept.length]);
  for (let c = 0, e = 0; c < kept.length; c++)
    for (let own = first[kept[c]]; own < first[kept[c] + 1]; own++) entries[e++] = own;
  const k = objectives.length;
  return {
    ...model,
    choiceStart,
    transitionStart,
    choiceAction: kept.map((choice) => model.choiceAction[choice]),
    choiceStep: kept.map(() => -1),
    successors: entries.map((e) => model.successors[e]),
    probabilities: new Float64Array(entries.length).map((_, i) => model.probabilities[entries[i]]),
    rewards: new Float64Array(kept.length * k).map(
      (_, i) => model.rewards[kept[Math.floor(i / k)] * k + (i % k)],
    ),
  };
}

/** Checks certificates for one model. */
class Checker {
  readonly #sum = new PreciseSum();
  #propose: ((factors: readonly number[], accuracy: Accuracy) => Steps<Certificate | undefined>) | undefined;

  static *open(model: Model, proposer: Proposer): Steps<Checker> {
    const graph = new Graph(model);
    return new Checker(model, yield* endingsOf(model, graph, yield* graph.reached(model.initial)), proposer);
  }

  private constructor(
    readonly model: Model,
    private readonly endings: Endings,
    private readonly proposer: Proposer,
  ) {}

  /** Whether some policy keeps every total finite. */
  get isViable(): boolean {
    return this.model.initial.every((chance, state) => chance === 0 || this.endings.viable[state]);
  }

  *propose(factors: readonly number[], accuracy: Accuracy): Steps<Certificate | undefined> {
    this.#propose ??= yield* this.proposer(this.model);
    const certificate = yield* attempt(this.#propose(factors, accuracy));
    return certificate instanceof Halt ? undefined : certificate;
  }

  /** The most that a policy earns of `sign` times the factors, if the certificate proves a bound; or else Infinity. */
  *bound({ upper, bias }: Certificate, factors: readonly number[], sign: 1 | -1): Steps<number> {
    const { model } = this;
    const { choiceStart, objectives, terminal, rewards } = model;
    const { havens, viable, safe } = this.endings;
    const [totals, averages] = [false, true].map((kind) =>
      factors.map((factor, o) => (!!objectives[o].average === kind ? sign * factor : 0)),
    );
    const [u, h] = [upper, bias].map(({ values, margins }) => ({
      values,
      margins: preciseVector(margins),
      sign,
    }));
    const rows = rowsOf(model);
    const sum = this.#sum;
    const holds = (state: number, choice: number, { values, margins }: typeof u): boolean => {
      const [first, end] = choice < 0 ? [0, 0] : [rows.begin[choice], rows.end[choice]];
      // The probabilities count as summing to 1, so what is earned is scaled as they are.
      if (choice >= 0) sum.low += sum.high * rowExcess(rows, choice);
      for (let e = first; e < end; e++) {
        sum.addDifference(sign * rows.values[e], values, rows.columns[e], state);
        sum.addDifference(rows.values[e], margins, rows.columns[e], state);
      }
      return sum.value + (PRECISE_ROUNDING / 4) * (1 + end - first) * sum.size <= 0;
    };
    const stays = (state: number, choice: number): boolean => {
      weightedPrecisely(sum, rewards, choice, averages)
        .addEntry(-sign, u.values, state)
        .addEntry(-1, u.margins, state);
      for (const [o, factor] of totals.entries()) sum.add(factor, terminal[state * totals.length + o]);
      return holds(state, choice, h);
    };
    for (let state = 0; state < viable.length; state++) {
      if (!viable[state]) continue;
      if (choiceStart[state] === choiceStart[state + 1] && !stays(state, -1)) return Infinity;
      for (let choice = choiceStart[state]; choice < choiceStart[state + 1]; choice++) {
        weightedPrecisely(sum, rewards, choice, totals);
        if (safe[choice] && !holds(state, choice, u)) return Infinity;
        if (havens.inside[choice] && !stays(state, choice)) return Infinity;
        if (pauseDue(40 * (totals.length + rows.end[choice] - rows.begin[choice]))) yield;
      }
    }
    return fromStart(
      model,
      upper.margins.map((margin, state) => (viable[state] ? sign * upper.values.high[state] + margin : 0)),
    );
  }
}

/** Bounds over an infinite horizon without a discount. */
export class CertifiedBackups implements Backups {
  #checker: Checker | undefined;
  /** The checker of the last policy's chain. */
  #chain: { readonly choices: Int32Array; readonly checker: Checker } | undefined;

  /** @param share The share of the scale that the closest proofs may lose. */
  constructor(
    private readonly model: Model,
    private readonly proposer: Proposer,
    private readonly share: number,
  ) {}

  earned(choices: Int32Array, objective: number, enough: Enough): Work<Bounds> {
    return this.#earned(choices, only(this.model, objective), enough);
  }

  *best(factors: readonly number[], enough: Enough): Work<Bounds> {
    this.#checker ??= yield* Checker.open(this.model, this.proposer);
    let bounds = UNKNOWN;
    for (const accuracy of this.#checker.isViable ? this.#accuracies(enough) : []) {
      const certificate = yield* this.#checker.propose(factors, accuracy);
      if (certificate === undefined) continue;
      bounds = { low: -Infinity, high: yield* this.#checker.bound(certificate, factors, 1), share: ROUNDING };
      if (enough(bounds)) break;
      const { high } = bounds;
      const earned = yield* this.#earned(
        yield* certificate.choices(),
        factors,
        Object.assign(({ low }: Bounds) => enough({ low, high, share: ROUNDING }), { width: enough.width }),
      );
      if (!earned.endless) bounds = { ...bounds, low: earned.low };
      if (enough(bounds)) break;
    }
    return bounds;
  }

  #accuracies({ width = 0 }: Enough): Accuracy[] {
    const rough = width > 0 ? ROUGH.map((share) => () => share * width) : [];
    return [...rough, (size) => this.share * Math.max(size, width)];
  }

  *#earned(choices: Int32Array, factors: readonly number[], enough: Enough): Work<Bounds> {
    if (this.#chain?.choices !== choices)
      this.#chain = { choices, checker: yield* Checker.open(chainOf(this.model, choices), this.proposer) };
    const { checker } = this.#chain;
    if (!checker.isViable) return { ...UNKNOWN, endless: true };
    let bounds = UNKNOWN;
    for (const accuracy of this.#accuracies(enough)) {
      const certificate = yield* checker.propose(factors, accuracy);
      if (certificate === undefined) continue;
      const [high, low] = [
        yield* checker.bound(certificate, factors, 1),
        -(yield* checker.bound(certificate, factors, -1)),
      ];
      bounds = { low, high, share: ROUNDING };
      if (enough(bounds)) break;
    }
    return bounds;
  }
}
