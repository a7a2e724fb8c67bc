import { allocate, requireMemory } from "@momdp/core/internal";

const BLOCK_BITS = 12;
const BLOCK_MASK = (1 << BLOCK_BITS) - 1;
const ROWS = "the rows of the file";

/** Rows of numbers, kept off the heap in blocks, so that growing never copies. */
export class Records {
  length = 0;
  readonly #blocks: Float64Array[] = [];

  constructor(private readonly width: number) {}

  /** Appends a row of zeros and returns its index. */
  add(): number {
    if ((this.length & BLOCK_MASK) === 0) {
      requireMemory(8 * this.width * this.length, ROWS);
      this.#blocks.push(allocate(Float64Array, this.width << BLOCK_BITS, ROWS));
    }
    return this.length++;
  }

  get(row: number, field: number): number {
    return this.#blocks[row >> BLOCK_BITS][(row & BLOCK_MASK) * this.width + field];
  }

  set(row: number, field: number, value: number): void {
    this.#blocks[row >> BLOCK_BITS][(row & BLOCK_MASK) * this.width + field] = value;
  }
}

/** The expected reward of a choice. Exact when all its transitions earn the same, so that round trips are too. */
export function expectation(
  probabilities: ArrayLike<number>,
  reward: (transition: number) => number,
): number {
  let [sum, total] = [0, 0];
  let common: number | undefined;
  for (let e = 0; e < probabilities.length; e++) {
    if (!(probabilities[e] > 0 && probabilities[e] < Infinity)) continue;
    const value = reward(e);
    common = common === undefined || common === value ? value : NaN;
    sum += probabilities[e] * value;
    total += probabilities[e];
  }
  return Number.isNaN(common) ? sum / total : (common ?? 0);
}
