import { allocate } from "../memory.js";

/** Up to here an array grows fourfold. The part that is never written takes no memory, and copying does. */
const LARGEST_LEAP = 2 ** 23;

/** A typed array that grows as entries are appended. */
export class Column<T extends Int32Array | Float64Array> {
  data: T;
  length = 0;

  /** @param what Names the entries when there is no memory for them. */
  constructor(
    private readonly Type: { new (length: number): T; readonly BYTES_PER_ELEMENT: number },
    private readonly what: string,
  ) {
    this.data = new Type(16);
  }

  reserve(capacity: number): void {
    if (capacity <= this.data.length) return;
    const larger = allocate(this.Type, capacity, this.what);
    larger.set(this.data);
    this.data = larger;
  }

  push(value: number): void {
    if (this.length === this.data.length) this.reserve((this.length < LARGEST_LEAP ? 4 : 2) * this.length);
    this.data[this.length++] = value;
  }

  get entries(): T {
    return this.data.subarray(0, this.length) as T;
  }

  /** The entries, copied only when that frees a good part of the buffer. */
  finished(): T {
    const { entries } = this;
    if (this.length > 0.99 * this.data.length) return entries;
    const copy = allocate(this.Type, this.length, this.what);
    copy.set(entries);
    return copy;
  }
}
