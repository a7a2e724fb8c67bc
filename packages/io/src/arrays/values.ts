/** Nested lists and sparse matrices, walked by path. Every length is checked on the way. */

import { ModelError } from "@momdp/core";
import { claimHeap, isList, quote, requireWithinLimit } from "@momdp/core/internal";

/** Nested lists of numbers, as NumPy's `tolist()` gives them. The innermost may be typed arrays. */
export type NumberArray = ArrayLike<number | NumberArray>;

/** A matrix as SciPy keeps it: by rows (`indptr`, `indices`) or by entries (`row`, `col`). Repeated entries add up. */
export type SparseArray = {
  /** The entries. */
  readonly data: ArrayLike<number>;
  /** The numbers of rows and columns. Default: as the entries show. */
  readonly shape?: ArrayLike<number>;
} & (
  | {
      /** The first entry of each row, and then the number of entries. */
      readonly indptr: ArrayLike<number>;
      /** The column of each entry. */
      readonly indices: ArrayLike<number>;
    }
  | {
      /** The row of each entry. */
      readonly row: ArrayLike<number>;
      /** The column of each entry. */
      readonly col: ArrayLike<number>;
    }
);

export type Path = readonly (string | number)[];

const MOST_EMPTY = 1_000_000;

/** A row of a sparse matrix. */
export class SparseRow {
  constructor(
    readonly length: number,
    readonly columns: readonly number[],
    readonly values: readonly number[],
  ) {}

  at(column: number): number {
    return this.columns.reduce((sum, own, e) => (own === column ? sum + this.values[e] : sum), 0);
  }
}

/**
 * The rows of a sparse matrix.
 *
 * @param size Its numbers of rows and columns, as far as they are known.
 */
export function sparseRows(
  matrix: Readonly<Record<string, unknown>>,
  path: Path,
  size: readonly (number | undefined)[],
): SparseRow[] {
  const refuse = (reason: string, ...keys: Path): never => {
    throw new ModelError(reason, { path: [...path, ...keys] });
  };
  const byRows = matrix.indptr !== undefined;
  const known = ["data", "shape", "format", ...(byRows ? ["indptr", "indices"] : ["row", "col"])];
  const form = "give a sparse matrix as data with indptr and indices, or with row and col";
  const odd = Object.keys(matrix).find((key) => !known.includes(key));
  if (odd !== undefined) refuse(`unknown key ${quote(odd)}; ${form}`);
  if (![undefined, byRows ? "csr" : "coo"].includes(matrix.format as string))
    refuse(`it is ${quote(matrix.format)}; convert the matrix with tocsr()`, "format");
  const listOf = (key: string, length?: number): ArrayLike<number> => {
    const list = matrix[key];
    if (!isList(list)) return refuse(`it is ${quote(list)}; ${form}`, key);
    if (list.length !== (length ?? list.length)) refuse(`it has ${list.length} entries; give ${length}`, key);
    return list as ArrayLike<number>;
  };
  const indicesOf = (key: string, length: number | undefined, end: number): number[] =>
    Array.from(listOf(key, length), (index, i) =>
      Number.isInteger(index) && index >= 0 && index < end
        ? index
        : refuse(`it is ${quote(index)}; use an index from 0 to ${end - 1}`, key, i),
    );
  const data = listOf("data");
  const [height, width] = matrix.shape === undefined ? size : indicesOf("shape", 2, 2 ** 31);
  const columns = indicesOf(byRows ? "indices" : "col", data.length, width ?? 2 ** 31);
  const own = byRows
    ? indicesOf("indptr", height === undefined ? undefined : height + 1, data.length + 1)
    : indicesOf("row", data.length, height ?? 2 ** 31);
  const count = (indices: readonly number[]): number =>
    indices.reduce((most, index) => Math.max(most, index + 1), 0);
  const [rows, length] = [height ?? (byRows ? own.length - 1 : count(own)), width ?? count(columns)];
  requireWithinLimit("states", length, { path });
  // Rows and columns without an entry cost a file nothing, so a small one could claim any number.
  if (Math.max(rows, length) > data.length + (byRows ? rows : 0) + MOST_EMPTY)
    refuse(
      `it is ${rows} by ${length}, but has only ${data.length} entries; correct its shape or its indices`,
    );
  claimHeap(200 * rows, "the sparse matrix");
  if (byRows && (own[0] !== 0 || own.at(-1) !== data.length || own.some((first, i) => first > own[i + 1])))
    refuse(`it must ascend from 0 to ${data.length}, the number of entries`, "indptr");
  const entries = Array.from({ length: Math.max(rows, 0) }, (): number[] => []);
  for (let e = 0, row = 0; e < data.length; e++) {
    while (byRows && e >= own[row + 1]) row++;
    if ((e & 255) === 0) claimHeap(256 * 64, "the sparse matrix");
    entries[byRows ? row : own[e]].push(e);
  }
  return entries.map(
    (list) =>
      new SparseRow(
        length,
        list.map((e) => columns[e]),
        list.map((e) => data[e]),
      ),
  );
}

/** The lengths of the axes, on the way to the first finite number. `-Infinity` may stand for a whole list. */
export function shapeOf(array: unknown): number[] {
  if (array instanceof SparseRow) return [array.length];
  if (!isList(array)) return [];
  const isMissing = (entry: unknown): boolean =>
    entry === -Infinity || (Array.isArray(entry) && entry.length > 0 && entry.every(isMissing));
  let first = 0;
  while (first < array.length - 1 && isMissing(array[first])) first++;
  return [array.length, ...shapeOf(array[first])];
}

export class Axes {
  constructor(private readonly arrays: object) {}

  /** The list at `path`, which must have `length` entries if that is given. */
  list(path: Path, noun: string, length?: number): ArrayLike<number> {
    let value: unknown = this.arrays;
    for (const key of path) value = (value as Record<string, unknown> | null)?.[key];
    const isAxis = isList(value) || value instanceof SparseRow;
    const own = (value as ArrayLike<number>)?.length;
    if (isAxis && own === (length ?? (own || 1))) return value as ArrayLike<number>;
    const wanted = length === undefined ? `each ${noun}` : `each of the ${length} ${noun}s`;
    throw new ModelError(
      `it ${isAxis ? `has ${own} entries` : `is ${quote(value)}`}; give a list with an entry for ${wanted}, and check the layout`,
      { path },
    );
  }
}
