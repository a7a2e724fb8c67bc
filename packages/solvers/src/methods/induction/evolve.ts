import { LimitError, type Random, type Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { integerOperators, nsga2Search } from "@momdp/evolutionary";
import { efficientSubsetWork } from "@momdp/sets";
import { type Backup, type BackupTask, emptyLinks, sumBackup, WORK_PER_SET } from "./backup.js";
import type { Settings } from "./options.js";
import { bestRow, efficientRows, takeRows, thinRows } from "./rows.js";
import { spreadWeights } from "./weighted.js";

/** A set keeps this many of the values seen for each member of the population, besides the best for each weight. */
const ARCHIVE = 4;
/** Genomes last for one backup only, so they get this much even when the sets have used the budget up. */
const LEAST_BYTES = 2 ** 28;

/** A choice, and then a row of the set of each state that any choice can lead to. */
type Genome = number[];

/** The genomes of one backup and what they earn. */
class Genomes {
  /** The rows that each gene after the first chooses among. */
  readonly #sets: Float64Array[] = [];
  /** For each choice, the gene of each successor. */
  readonly #genes: number[][] = [];
  readonly #rewards: Float64Array[] = [];

  private constructor(private readonly task: BackupTask) {}

  static *of(task: BackupTask): Work<Genomes> {
    const { encoding, step, choices, setOf } = task;
    const genomes = new Genomes(task);
    const geneOf = new Map<number, number>();
    for (const { index, successors } of choices) {
      for (const state of successors) {
        if (!geneOf.has(state)) geneOf.set(state, genomes.#sets.push(setOf(state).rows));
        if (pauseDue(WORK_PER_SET + encoding.width)) yield;
      }
      genomes.#genes.push(Array.from(successors, (state) => geneOf.get(state) as number));
      genomes.#rewards.push(encoding.reward(index, step));
    }
    return genomes;
  }

  /** About the bytes that a genome and its value take. */
  get bytes(): number {
    return 200 + 8 * this.#sets.length + 16 * this.task.encoding.objectives;
  }

  bounds(): [number, number][] {
    const sizes = [this.#genes.length, ...this.#sets.map((rows) => rows.length / this.task.encoding.width)];
    return sizes.map((size) => [0, size - 1]);
  }

  /** The number of distinct policies: genes of states that a genome's choice cannot lead to are ignored. */
  count(): number {
    const bounds = this.bounds();
    return this.#genes.reduce(
      (sum, genes) => sum + genes.reduce((ways, g) => ways * (bounds[g][1] + 1), 1),
      0,
    );
  }

  /** The first `length` numbers of the row that a genome earns, if its choice is replaced by `choice`. */
  earn(genome: Genome, length: number, choice = genome[0]): number[] {
    const { encoding, choices } = this.task;
    const { probabilities } = choices[choice];
    const genes = this.#genes[choice];
    const row: number[] = [];
    for (let c = 0; c < length; c++) row.push(this.#rewards[choice][c]);
    for (let s = 0; s < genes.length; s++) {
      const rows = this.#sets[genes[s] - 1];
      const at = genome[genes[s]] * encoding.width;
      for (let c = 0; c < length; c++) row[c] += probabilities[s] * rows[at + c];
    }
    return row;
  }

  /** The rows of `count` genomes, of which `pick` gives each one's genes and choice. */
  *rows(count: number, pick: (i: number) => readonly [Genome, number]): Work<Float64Array> {
    const { width } = this.task.encoding;
    const rows = new Float64Array(count * width);
    for (let i = 0; i < count; i++) {
      const [genome, choice] = pick(i);
      rows.set(this.earn(genome, width, choice), i * width);
      if (pauseDue(this.#genes[choice].length * width)) yield;
    }
    return rows;
  }

  /** The best genome for a weighted sum, which separates over the successors. */
  *best(weights: readonly number[]): Work<Genome> {
    const genome = [0];
    for (const rows of this.#sets) {
      genome.push(bestRow(rows, weights));
      if (pauseDue(rows.length)) yield;
    }
    genome[0] = bestRow(yield* this.rows(this.#genes.length, (choice) => [genome, choice]), weights);
    return genome;
  }

  link(genome: Genome): number[] {
    return [this.task.choices[genome[0]].index, ...this.#genes[genome[0]].map((gene) => genome[gene])];
  }
}

/**
 * Searches a backup with NSGA-II (Deb et al., 2002). Every genome is a policy, so its value is achievable, but no
 * error is proven. Part of the first population is optimal for weighted sums, so evolution starts from the convex
 * hull and has only the gaps to fill. Every genome it tries is a candidate for the set.
 */
export function* evolveBackup(task: BackupTask, settings: Settings, random: Random): ReturnType<Backup> {
  const { objectives, zeros } = task.encoding;
  const error = new Array<number>(objectives).fill(Infinity);
  const genomes = yield* Genomes.of(task);
  if (genomes.count() <= settings.population)
    return { ...(yield* sumBackup(task, { allowed: zeros, most: Infinity })), error };
  const archive = yield* evolve(task, genomes, settings, random);
  return { ...(yield* select(task, genomes, archive, settings.population)), error };
}

/** Runs NSGA-II, and returns the efficient genomes among all that it tried. */
function* evolve(task: BackupTask, genomes: Genomes, settings: Settings, random: Random): Work<Genome[]> {
  const { objectives } = task.encoding;
  const { population, generations } = settings;
  // Half of the memory is for parents and children, and half for the archive.
  const affordable = Math.max(task.bytes, LEAST_BYTES) / genomes.bytes / 2;
  const requireRoom = (count: number): void => {
    if (2 * count > affordable) throw new LimitError("the genomes are past the memory budget");
  };
  requireRoom(population);
  let archive: Genome[] = [];
  let keys: number[][] = [];
  let room = Math.min(64 * population, affordable);
  function* pruneArchive(): Work {
    const { points, indices } = yield* efficientSubsetWork(keys);
    [archive, keys] = [indices.map((i) => archive[i]), points];
    requireRoom(archive.length);
    room = Math.max(room, 2 * archive.length);
  }
  const evaluate = (genome: Genome): number[] => {
    archive.push(genome);
    return keys[keys.push(genomes.earn(genome, objectives)) - 1];
  };
  const initial: Genome[] = [];
  for (const weights of spreadWeights(objectives, population >> 1))
    initial.push(yield* genomes.best(weights));
  const options = { population, generations, initial, seed: random.integer(2 ** 32) };
  for (const _ of nsga2Search({ operators: integerOperators(genomes.bounds()), evaluate }, options).work()) {
    yield;
    if (archive.length >= room) yield* pruneArchive();
  }
  yield* pruneArchive();
  return archive;
}

/** The rows and links of an even spread of the archive, and of its best genome for each of some weights. */
function* select(task: BackupTask, genomes: Genomes, archive: Genome[], population: number) {
  const { objectives, width, zeros } = task.encoding;
  const all = yield* genomes.rows(archive.length, (i) => [archive[i], archive[i][0]]);
  const efficient = yield* efficientRows(all, objectives);
  const rows = takeRows(all, width, efficient);
  const spread =
    efficient.length > ARCHIVE * population
      ? (yield* thinRows(rows, zeros, ARCHIVE * population)).kept
      : efficient.keys();
  const chosen = new Set(spread);
  for (const weights of spreadWeights(objectives, population >> 1)) {
    chosen.add(bestRow(rows, weights));
    if (pauseDue(rows.length)) yield;
  }
  const kept = Int32Array.from(chosen).sort();
  const links = emptyLinks(task.choices, kept.length);
  for (const [i, row] of kept.entries()) {
    links.data.set(genomes.link(archive[efficient[row]]), i * links.width);
    if (pauseDue(links.width)) yield;
  }
  return { rows: takeRows(rows, width, kept), links };
}
