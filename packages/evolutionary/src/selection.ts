import type { Random, Sense, Work } from "@momdp/core";
import { efficientSubsetWork } from "@momdp/sets";
import { nondominatedRanksWork } from "@momdp/sets/internal";
import type { Individual } from "./problem.js";
import { sorted } from "./sort.js";

/** An individual with its standing in the population. */
export interface Member<Genome> {
  readonly individual: Individual<Genome>;
  /** Its layer, from 0 for the best. */
  readonly rank: number;
  /** The size of the gap around it in its layer. */
  crowding: number;
}

/** Orders by violation, and then by each objective in turn. */
function compare<Genome>(a: Individual<Genome>, b: Individual<Genome>): number {
  if (a.violation !== b.violation) return a.violation - b.violation;
  for (let k = 0; k < a.value.length; k++) if (a.value[k] !== b.value[k]) return a.value[k] - b.value[k];
  return 0;
}

/**
 * Feasible individuals by dominance, then the others by violation (the constrained dominance of Deb and others).
 * Repeats of a value come last, or on a discrete problem copies of a few good ones would soon fill the population.
 */
function* layersOf<Genome>(
  all: readonly Individual<Genome>[],
  senses?: readonly Sense[],
): Work<Member<Genome>[][]> {
  const layers: Member<Genome>[][] = [];
  const place = (individual: Individual<Genome>, rank: number): void => {
    layers[rank] ??= [];
    layers[rank].push({ individual, rank, crowding: 0 });
  };
  const [feasible, infeasible, repeats]: Individual<Genome>[][] = [[], [], []];
  const ordered = yield* sorted(all, compare);
  for (const [i, individual] of ordered.entries()) {
    // The newest of equals stands for them, which lets genomes drift where the value is flat.
    if (i + 1 < ordered.length && compare(individual, ordered[i + 1]) === 0) repeats.push(individual);
    else (individual.violation === 0 ? feasible : infeasible).push(individual);
  }
  const values = feasible.map(({ value }) => value);
  const ranks = yield* nondominatedRanksWork(values, { senses });
  for (const [i, rank] of ranks.entries()) place(feasible[i], rank);
  for (const [i, individual] of infeasible.entries()) {
    place(individual, layers.length - (infeasible[i - 1]?.violation === individual.violation ? 1 : 0));
  }
  const last = layers.length;
  for (const individual of repeats) place(individual, last);
  return layers;
}

/** Adds to each member's crowding distance the gap between its neighbours in a layer sorted by objective `k`. */
function addGaps<Genome>(layer: readonly Member<Genome>[], k: number): void {
  const last = layer.length - 1;
  const at = (i: number): number => layer[i].individual.value[k];
  const range = at(last) - at(0);
  if (range === 0) return;
  layer[0].crowding = layer[last].crowding = Infinity;
  for (let i = 1; i < last; i++) layer[i].crowding += (at(i + 1) - at(i - 1)) / range;
}

/** The best `size` individuals: whole layers while they fit, then the least crowded of the next. */
export function* survivors<Genome>(
  all: readonly Individual<Genome>[],
  size: number,
  senses?: readonly Sense[],
): Work<Member<Genome>[]> {
  const kept: Member<Genome>[] = [];
  for (let layer of yield* layersOf(all, senses)) {
    const room = size - kept.length;
    if (room === 0) break;
    for (let k = 0; k < layer[0].individual.value.length; k++) {
      layer = yield* sorted(layer, (a, b) => a.individual.value[k] - b.individual.value[k]);
      addGaps(layer, k);
    }
    if (layer.length > room) {
      layer = yield* sorted(layer, (a, b) => (a.crowding === b.crowding ? 0 : b.crowding - a.crowding));
    }
    for (const member of layer.slice(0, room)) kept.push(member);
  }
  return kept;
}

function* frontOf<Genome>(
  all: readonly Individual<Genome>[],
  senses?: readonly Sense[],
): Work<Individual<Genome>[]> {
  const values = all.map(({ value }) => value);
  return (yield* efficientSubsetWork(values, { senses })).indices.map((i) => all[i]);
}

/** The non-dominated among the least violating. Past `limit` the least crowded are kept, and `cut` is true. */
export function* bestOf<Genome>(
  all: readonly Individual<Genome>[],
  limit: number,
  senses?: readonly Sense[],
): Work<{ points: Individual<Genome>[]; cut: boolean }> {
  const least = all.reduce((lowest, { violation }) => Math.min(lowest, violation), Infinity);
  const front = yield* frontOf(
    all.filter(({ violation }) => violation === least),
    senses,
  );
  if (front.length <= limit) return { points: front, cut: false };
  const spread = (yield* survivors(front, limit, senses)).map(({ individual }) => individual);
  return { points: yield* frontOf(spread, senses), cut: true };
}

/** The genome of the better of two members drawn at random. */
export function tournament<Genome>(members: readonly Member<Genome>[], random: Random): Genome {
  const a = members[random.integer(members.length)];
  const b = members[random.integer(members.length)];
  return (b.rank < a.rank || (b.rank === a.rank && b.crowding > a.crowding) ? b : a).individual.genome;
}
