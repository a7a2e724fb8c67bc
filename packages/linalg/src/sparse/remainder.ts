import type { SparseMatrix } from "../kernels/kernels.js";

/** A longer array that starts with the same entries. */
export function enlarged<T extends Int32Array | Float64Array>(array: T, least: number): T {
  const larger = new (array.constructor as new (length: number) => T)(Math.max(least, 2 * array.length));
  larger.set(array);
  return larger;
}

/**
 * The rows of `x = b + discount P x` that are still to be eliminated, without their diagonal entries. They lie in one
 * pool, and a row that outgrows its place moves to the end.
 */
export class Remainder {
  columns = new Int32Array(0);
  values = new Float64Array(0);
  /** Where each row begins, how many entries it has, and how many it has room for. */
  readonly start: Int32Array;
  readonly length: Int32Array;
  readonly #room: Int32Array;
  #used = 0;
  /** How many rows have an entry in each column now. */
  readonly uses: Int32Array;
  /** The rows that have, or once had, an entry in each column: a list of links from `firstUser`, which ends at 0. */
  readonly firstUser: Int32Array;
  readonly #lastUser: Int32Array;
  /** A link is a row, and after it the place of the next link. */
  links = new Int32Array(0);
  #linked = 0;

  constructor(width: number) {
    [this.start, this.length, this.#room, this.uses, this.firstUser, this.#lastUser] = Array.from(
      { length: 6 },
      () => new Int32Array(width),
    );
  }

  clear(): void {
    for (const array of [this.length, this.#room, this.uses, this.firstUser]) array.fill(0);
    [this.#used, this.#linked] = [0, 2];
  }

  read({ begin, end, columns, values }: SparseMatrix, row: number, discount: number): void {
    this.reserve(row, end[row] - begin[row]);
    for (let e = begin[row]; e < end[row]; e++)
      if (values[e] !== 0) this.insert(row, columns[e], discount * values[e]);
  }

  /** Makes room for more entries in a row. The arrays may be replaced. */
  reserve(row: number, more: number): void {
    const length = this.length[row];
    if (this.#linked + 2 * more > this.links.length)
      this.links = enlarged(this.links, this.#linked + 2 * more);
    if (length + more <= this.#room[row]) return;
    const room = length + more + (length >> 1);
    const to = this.#used;
    this.#used += room;
    if (this.#used > this.columns.length)
      [this.columns, this.values] = [enlarged(this.columns, this.#used), enlarged(this.values, this.#used)];
    const { columns, values } = this;
    for (let e = 0, from = this.start[row]; e < length; e++) {
      columns[to + e] = columns[from + e];
      values[to + e] = values[from + e];
    }
    this.start[row] = to;
    this.#room[row] = room;
  }

  /** Adds an entry for which there is room. */
  insert(row: number, column: number, value: number): void {
    if (row === column) return;
    const { links } = this;
    const at = this.start[row] + this.length[row]++;
    const link = this.#linked;
    this.columns[at] = column;
    this.values[at] = value;
    this.uses[column]++;
    links[link] = row;
    links[link + 1] = 0;
    if (this.firstUser[column] === 0) this.firstUser[column] = link;
    else links[this.#lastUser[column] + 1] = link;
    this.#lastUser[column] = link;
    this.#linked += 2;
  }
}
