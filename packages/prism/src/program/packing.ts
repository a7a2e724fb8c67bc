import { claimHeap, pauseDue, type Steps } from "@momdp/core/internal";
import { StateSet } from "../explore/state-set.js";
import type { Variable } from "./program.js";

/** Keeps a state in a few 32-bit words. Each variable has as many bits as its range needs, within one word. */
export class Packing {
  readonly words: number;
  readonly word: Int32Array;
  readonly shift: Int32Array;
  /** The bits of each variable, before shifting. */
  readonly mask: Int32Array;
  readonly low: Int32Array;

  constructor(private readonly variables: readonly Variable[]) {
    [this.word, this.shift, this.mask] = [0, 1, 2].map(() => new Int32Array(variables.length));
    this.low = Int32Array.from(variables, ({ low }) => low);
    let [word, used] = [0, 0];
    for (const [v, { low, high }] of variables.entries()) {
      const bits = 32 - Math.clz32(high - low);
      if (used + bits > 32) [word, used] = [word + 1, 0];
      [this.word[v], this.shift[v], this.mask[v]] = [word, used, 2 ** bits - 1];
      used += bits;
    }
    this.words = word + 1;
  }

  pack(values: Int32Array, state: Int32Array): void {
    state.fill(0);
    for (let v = 0; v < this.low.length; v++)
      state[this.word[v]] |= (values[v] - this.low[v]) << this.shift[v];
  }

  unpack(states: Int32Array, at: number, values: Int32Array): void {
    const { word, shift, mask, low } = this;
    for (let v = 0; v < low.length; v++) values[v] = ((states[at + word[v]] >>> shift[v]) & mask[v]) + low[v];
  }

  /** As in `x=1,ok=true`, for a run of variables. */
  nameOf(values: Int32Array, from = 0, to = this.variables.length): string {
    const parts = this.variables.slice(from, to).map(({ name, term }, i) => {
      const value = values[from + i];
      return `${from + i > 0 ? "," : ""}${name}=${term.type === "bool" ? value > 0 : value}`;
    });
    return parts.join("");
  }

  /**
   * The name of every state. Each is the sum of two halves that many states share. Engines join long strings only
   * when their characters are read, so a name costs a few bytes until then.
   */
  *names({ data, width, count }: StateSet): Steps<string[]> {
    const { variables, words } = this;
    const values = new Int32Array(variables.length);
    const [first, second] = [
      [0, variables.length >> 1],
      [variables.length >> 1, variables.length],
    ].map(([from, to]) => {
      const [bits, key, seen, texts] = [
        new Int32Array(words),
        new Int32Array(words),
        new StateSet(words),
        [] as string[],
      ];
      for (let v = from; v < to; v++) bits[this.word[v]] |= this.mask[v] << this.shift[v];
      return (at: number): string => {
        for (let w = 0; w < words; w++) key[w] = data[at + w] & bits[w];
        const index = seen.add(key);
        if (index === texts.length) {
          this.unpack(data, at, values);
          texts.push(this.nameOf(values, from, to));
          claimHeap(32 + texts[index].length, "the names of the states");
        }
        return texts[index];
      };
    });
    claimHeap(8 * count, "the names of the states");
    const names = new Array<string>(count);
    for (let state = 0; state < count; state++) {
      names[state] = first(state * width) + second(state * width);
      claimHeap(48, "the names of the states");
      if (pauseDue(100 + 10 * variables.length)) yield;
    }
    return names;
  }
}
