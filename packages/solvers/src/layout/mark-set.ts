/** A set of sums of marks, in an open-addressed table. A built-in set would put each on the heap. */
export class MarkSet {
  /** Holds each sum plus 1, so that 0 is an empty slot. */
  #slots = new Float64Array(1024);
  #size = 0;

  has(sum: number): boolean {
    return this.#slots[this.#find(sum + 1)] !== 0;
  }

  /** Returns false if it was there already. */
  add(sum: number): boolean {
    const at = this.#find(sum + 1);
    if (this.#slots[at] !== 0) return false;
    this.#slots[at] = sum + 1;
    if (2 * ++this.#size > this.#slots.length) this.#grow();
    return true;
  }

  /** Returns false if it was not there. */
  delete(sum: number): boolean {
    const slots = this.#slots;
    const mask = slots.length - 1;
    const at = this.#find(sum + 1);
    if (slots[at] === 0) return false;
    slots[at] = 0;
    this.#size--;
    // The entries that follow may have passed over this slot, so they are placed anew.
    for (let next = (at + 1) & mask; slots[next] !== 0; next = (next + 1) & mask) {
      const entry = slots[next];
      slots[next] = 0;
      slots[this.#find(entry)] = entry;
    }
    return true;
  }

  /** Marks are random, so their low bits serve as the hash. */
  #find(entry: number): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    let at = entry & mask;
    while (slots[at] !== 0 && slots[at] !== entry) at = (at + 1) & mask;
    return at;
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Float64Array(4 * old.length);
    for (let i = 0; i < old.length; i++) if (old[i] !== 0) this.#slots[this.#find(old[i])] = old[i];
  }
}
