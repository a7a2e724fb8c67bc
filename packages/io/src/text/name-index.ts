import { allocate } from "@momdp/core/internal";

const NAMES = "the names";
/** A slot holds a name's number plus 1, and three words of its key. */
const SLOT = 4;
const LONGEST_IN_SLOT = 12;

/**
 * Numbers names as they are added. A large file looks up millions in no order, and a `Map` of strings then misses the
 * cache several times for each. Here a short ASCII name is its own key, and costs one miss. The key of another is its
 * hash, and the name itself is compared too.
 */
export class NameIndex {
  readonly names: string[] = [];
  #slots = new Int32Array(16 * SLOT);
  readonly #key = new Int32Array(SLOT);
  /** Unknown to the file's author, who could otherwise make all names collide. */
  readonly #seed = (Math.random() * 2 ** 31) | 0;

  /** Gives a new name the next number, and returns that. */
  add(name: string): number {
    if (2 * SLOT * this.names.length >= this.#slots.length) {
      const old = this.#slots;
      this.#slots = allocate(Int32Array, 2 * old.length, NAMES);
      for (let at = 0; at < old.length; at += SLOT) if (old[at] > 0) this.#place(old, at);
    }
    this.#encode(name, 0, name.length);
    this.#key[0] = this.names.push(name);
    this.#place(this.#key, 0);
    return this.names.length - 1;
  }

  /** The number of a name, which may be a part of a longer text; or -1. */
  find(text: string, from = 0, end = text.length): number {
    const isWhole = this.#encode(text, from, end);
    const slots = this.#slots;
    const key = this.#key;
    for (let at = this.#home(key, 0); slots[at] > 0; at = (at + SLOT) & (slots.length - 1)) {
      if (slots[at + 1] !== key[1] || slots[at + 2] !== key[2] || slots[at + 3] !== key[3]) continue;
      if (isWhole || text.startsWith(this.names[slots[at] - 1], from)) return slots[at] - 1;
    }
    return -1;
  }

  /** Sets the key, and tells whether it holds the whole name. */
  #encode(text: string, from: number, end: number): boolean {
    const key = this.#key;
    key[1] = key[2] = key[3] = 0;
    let i = 0;
    for (; i < end - from && i < LONGEST_IN_SLOT; i++) {
      const code = text.charCodeAt(from + i);
      if (code === 0 || code > 127) break;
      key[1 + (i >> 2)] |= code << (8 * (i & 3));
    }
    if (i === end - from) return true;
    let hash = mix(mix(mix(this.#seed, key[1]), key[2]), key[3]);
    for (; i < end - from; i++) hash = mix(hash, text.charCodeAt(from + i));
    key[1] = hash;
    key[2] = 0;
    key[3] = from - end;
    return false;
  }

  #home(source: Int32Array, at: number): number {
    const hash = mix(mix(mix(this.#seed, source[at + 1]), source[at + 2]), source[at + 3]);
    return Math.imul(hash, SLOT) & (this.#slots.length - 1);
  }

  #place(source: Int32Array, from: number): void {
    const slots = this.#slots;
    let at = this.#home(source, from);
    while (slots[at] > 0) at = (at + SLOT) & (slots.length - 1);
    for (let i = 0; i < SLOT; i++) slots[at + i] = source[from + i];
  }
}

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}
