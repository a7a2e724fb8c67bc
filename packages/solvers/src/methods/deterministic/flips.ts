// A *flip* changes a policy's choice at one node. To first order it moves the value by the node's visits times the
// choice's advantage, and the moves of several add up. So a few cheap flips can fill a budget almost exactly, which
// branching would take long to do. All this only proposes policies.
import { choicesAt, type Model } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { weightedSum } from "@momdp/molp";
import type { Constraint } from "@momdp/molp/internal";
import { criterionOf } from "../../criteria/index.js";
import { forEachOutcome } from "../../criteria/markov.js";
import { type BackendOptions, signsOf } from "../../layout/layout.js";
import type { Appraisal, Table } from "./column.js";

/** Constraints with their prices, and the weights that those make of the aim. */
interface Pricing {
  readonly constraints: readonly Constraint[];
  readonly prices: readonly number[];
  readonly weights: readonly number[];
}

interface Flip {
  readonly node: number;
  readonly choice: number;
  /** What it loses of the weighted sum, what it adds to each constraint, and the first for each priced unit of the second. */
  readonly loss: number;
  readonly moves: readonly number[];
  readonly rate: number;
}

const [MOST_FLIPS, MOST_AT_ONCE, MOST_SETS] = [64, 5, 300_000];

/** The flips that lose least for how far they move the constraints. */
function* cheapestFlips(
  model: Model,
  { column, values }: Appraisal,
  { constraints, prices, weights }: Pricing,
  options: BackendOptions,
): Steps<Flip[]> {
  const { objectives, rewards } = model;
  const [table, states, k, signs] = [column.solution, model.states.length, objectives.length, signsOf(model)];
  const { visits } = yield* criterionOf(model).occupancies(model, table, options);
  const effect = signs.map(() => 0);
  const cheapest = (all: Flip[]): Flip[] => all.sort((a, b) => a.rate - b.rate).slice(0, MOST_FLIPS);
  let [flips, dearest]: [Flip[], number] = [[], Infinity];
  for (let node = 0; node < table.length; node++) {
    const [state, step] = [node % states, Math.floor(node / states)];
    const [now, later] = [values[values.length - 1 - step], values[Math.max(0, values.length - 2 - step)]];
    for (const choice of visits[node] > 0 ? choicesAt(model, state, step) : []) {
      if (choice === table[node]) continue;
      for (let o = 0; o < k; o++) effect[o] = rewards[choice * k + o] - now[state * k + o];
      forEachOutcome(model, state, choice, (next, probability) => {
        for (let o = 0; o < k; o++) effect[o] += objectives[o].discount * probability * later[next * k + o];
      });
      for (let o = 0; o < k; o++) effect[o] *= signs[o] * visits[node] * objectives[o].discount ** step;
      const moves = constraints.map(({ normal }) => weightedSum(normal, effect));
      const loss = -weightedSum(weights, effect);
      const rate = loss / weightedSum(prices, moves.map(Math.abs));
      if (
        Number.isFinite(rate) &&
        rate < dearest &&
        flips.push({ node, choice, loss, moves, rate }) > 4 * MOST_FLIPS
      ) {
        flips = cheapest(flips);
        dearest = flips[MOST_FLIPS - 1].rate;
      }
      if (pauseDue(40 * k + 4 * k * (model.transitionStart[choice + 1] - model.transitionStart[choice])))
        yield;
    }
  }
  return cheapest(flips).sort((a, b) => a.loss - b.loss);
}

/**
 * The tables that some flips make of a policy, and that should meet the constraints at the least cost: what the flips
 * lose, and the price of what is left to spare. The most promising comes first.
 */
export function* flipped(
  model: Model,
  base: Appraisal,
  pricing: Pricing,
  count: number,
  options: BackendOptions,
): Steps<Table[]> {
  const flips = yield* cheapestFlips(model, base, pricing, options);
  const { constraints, prices } = pricing;
  const spare = constraints.map(({ normal, bound }) => weightedSum(normal, base.column.value) - bound);
  let best: { cost: number; set: Flip[] }[] = [];
  const set: Flip[] = [];
  let tried = 0;
  const extend = (from: number, more: number, loss: number): void => {
    const limit = best[count - 1]?.cost ?? Infinity;
    if (more === 0) {
      const cost = spare.every((amount) => amount >= 0) ? loss + weightedSum(prices, spare) : Infinity;
      if (cost < limit)
        best = [...best, { cost, set: [...set] }].sort((a, b) => a.cost - b.cost).slice(0, count);
    }
    for (
      let i = from;
      more > 0 && i < flips.length && loss + more * flips[i].loss < limit && ++tried < MOST_SETS;
      i++
    ) {
      const flip = flips[i];
      if (set.some(({ node }) => node === flip.node)) continue;
      for (let c = 0; c < spare.length; c++) spare[c] += flip.moves[c];
      set.push(flip);
      extend(i + 1, more - 1, loss + flip.loss);
      set.pop();
      for (let c = 0; c < spare.length; c++) spare[c] -= flip.moves[c];
    }
  };
  for (let size = 1; size <= MOST_AT_ONCE; size++) {
    extend(0, size, 0);
    yield;
  }
  return best.map(({ set: chosen }) => {
    const table = base.column.solution.slice();
    for (const { node, choice } of chosen) table[node] = choice;
    return table;
  });
}
