const MODULUS = 2 ** 47;

function scramble(index: number, salt: number): number {
  let word = Math.imul(index + salt, 0x9e3779b1);
  word = Math.imul(word ^ (word >>> 15), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return (word ^ (word >>> 16)) >>> 0;
}

/** A number that stands for one index. Sums of them, taken with {@link join}, stand for sets. */
export function mark(index: number, salt = 1): number {
  return scramble(index, salt) * 2 ** 15 + (scramble(~index, salt) >>> 17);
}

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

/** Names a set of indices by 94 bits, so that a clash among a billion sets is less likely than 1 in 10^10. */
export function fingerprint(count: number, index: (position: number) => number): string {
  let first = 0;
  let second = 0;
  for (let position = 0; position < count; position++) {
    first = join(first, mark(index(position)));
    second = join(second, mark(index(position), 0x5bd1e995));
  }
  return `${first} ${second}`;
}

/** Names a whole rule. */
export function ruleFingerprint(rule: Int32Array, stageChoices: number, states: number): string {
  return fingerprint(rule.length, (node) => Math.floor(node / states) * stageChoices + rule[node]);
}
