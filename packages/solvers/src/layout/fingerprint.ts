// Zobrist hashing: each index has a random *mark*, and a set is named by the sum of its marks, which is quick to update.

const MODULUS = 2 ** 47;

function scramble(index: number, salt: number): number {
  let word = Math.imul(index + salt, 0x9e3779b1);
  word = Math.imul(word ^ (word >>> 15), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return (word ^ (word >>> 16)) >>> 0;
}

export function mark(index: number, salt = 1): number {
  return scramble(index, salt) * 2 ** 15 + (scramble(~index, salt) >>> 17);
}

/** Adds a mark to a sum. */
export function join(a: number, b: number): number {
  return a + b < MODULUS ? a + b : a + b - MODULUS;
}

/** The sum of a set, with these indices added to it. */
export function markAll(sum: number, indices: readonly number[]): number {
  let total = sum;
  for (const index of indices) total = join(total, mark(index));
  return total;
}

/** Undoes {@link join}. */
export function part(sum: number, b: number): number {
  return sum >= b ? sum - b : sum - b + MODULUS;
}

/** Names sets of indices below `size` by 94 bits, so that a clash among a billion sets is less likely than 1 in 10^10. */
export class SetNamer {
  /** Two marks for each index, made when first needed. */
  readonly #marks: Float64Array;

  constructor(size: number) {
    this.#marks = new Float64Array(2 * size);
  }

  name(count: number, index: (position: number) => number): string {
    const marks = this.#marks;
    let first = 0;
    let second = 0;
    for (let position = 0; position < count; position++) {
      const at = index(position);
      if (marks[2 * at] === 0) marks.set([mark(at), mark(at, 0x5bd1e995)], 2 * at);
      first = join(first, marks[2 * at]);
      second = join(second, marks[2 * at + 1]);
    }
    return `${first} ${second}`;
  }
}

/** Names a table of choices, in which one choice may serve many nodes. */
export function tableFingerprint(table: Int32Array): string {
  let first = 0;
  let second = 0;
  for (let node = 0; node < table.length; node++) {
    first = join(first, mark(node, scramble(table[node], 1)));
    second = join(second, mark(node, scramble(table[node], 0x5bd1e995)));
  }
  return `${first} ${second}`;
}
