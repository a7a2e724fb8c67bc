import { allocate } from "@momdp/core/internal";

/** The bits of a slot that hold a number, which are enough for `LIMITS.states`. */
const NUMBER = 2 ** 24 - 1;

/** Numbers packed states in the order in which they are added. It is an open-addressed table over one array of words. */
export class StateSet {
  /** The words of each state, one after another. It is replaced as it grows. */
  data: Int32Array;
  count = 0;
  /** 0, or one more than the number of a state, under some bits of its hash that spare most comparisons. */
  #slots = new Int32Array(64);

  constructor(readonly width: number) {
    this.data = new Int32Array(32 * width);
  }

  /** The number of a state, which is added if it is new. */
  add(state: Int32Array): number {
    const { data, width } = this;
    const slots = this.#slots;
    const last = slots.length - 1;
    const hash = this.#hash(state, 0);
    let slot = hash & last;
    for (; slots[slot] !== 0; slot = (slot + 1) & last) {
      if (((slots[slot] ^ hash) & ~NUMBER) !== 0) continue;
      const number = (slots[slot] & NUMBER) - 1;
      let w = 0;
      while (w < width && data[number * width + w] === state[w]) w++;
      if (w === width) return number;
    }
    for (let w = 0; w < width; w++) data[this.count * width + w] = state[w];
    slots[slot] = (hash & ~NUMBER) | ++this.count;
    if (2 * this.count === slots.length) this.#grow();
    return this.count - 1;
  }

  #hash(words: Int32Array, at: number): number {
    let hash = 0;
    for (let w = 0; w < this.width; w++) {
      hash = Math.imul(hash ^ words[at + w], 0x9e3779b1);
      hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
    }
    return hash ^ (hash >>> 13);
  }

  #grow(): void {
    const factor = this.count < 2 ** 19 ? 4 : 2;
    const data = allocate(Int32Array, factor * this.data.length, "the states");
    const slots = allocate(Int32Array, factor * this.#slots.length, "the states");
    data.set(this.data);
    for (let state = 0; state < this.count; state++) {
      const hash = this.#hash(data, state * this.width);
      let slot = hash & (slots.length - 1);
      while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = (hash & ~NUMBER) | (state + 1);
    }
    [this.data, this.#slots] = [data, slots];
  }
}
