import { OptionError, type Sense } from "@momdp/core";
import { isList, quote, unknownName } from "@momdp/core/internal";

/** Points as a list of coordinate lists. */
export type PointList = readonly ArrayLike<number>[];

/** Points in one array, which is the fast form. */
export interface FlatPoints<Data extends ArrayLike<number> = ArrayLike<number>> {
  /** The coordinates, at `point * dimensions + dimension`. A `Float64Array` is read without a copy. */
  readonly data: Data;
  /** The number of coordinates of each point. */
  readonly dimensions: number;
}

/** A finite set of points, in either form. Every coordinate must be finite. */
export type Points = PointList | FlatPoints;

/** Points that a function returns: in the same form as its argument `P`. */
export type PointsLike<P extends Points> = P extends FlatPoints ? FlatPoints<Float64Array> : number[][];

/** Positions that a function returns: a typed array for flat points, and a plain one for a list. */
export type IndicesLike<P extends Points> = P extends FlatPoints ? Int32Array : number[];

/** The option that every comparison of points takes. */
export interface SenseOptions {
  /** Whether each dimension is maximized or minimized. Default: all are maximized. */
  readonly senses?: readonly Sense[];
}

/** Validated points. An empty list has 0 dimensions, which agrees with any number. */
export interface Table extends FlatPoints<Float64Array> {
  readonly count: number;
}

function refuseCoordinate(name: string, point: number, dimension: number, value: unknown): never {
  throw new OptionError(`${name}[${point}][${dimension}] is ${quote(value)}; use a finite number`);
}

function readList(points: PointList, name: string): Table {
  const dimensions = points[0]?.length ?? 0;
  const data = new Float64Array(points.length * dimensions);
  for (let i = 0; i < points.length; i++) {
    const point = points[i];
    if (!(Array.isArray(point) || isList(point)) || point.length === 0) {
      throw new OptionError(`${name}[${i}] is ${quote(point)}; use a list of one or more numbers`);
    }
    if (point.length !== dimensions) {
      throw new OptionError(
        `${name}[${i}] has ${point.length} coordinates; give ${dimensions}, like the first`,
      );
    }
    for (let k = 0; k < dimensions; k++) {
      if (!Number.isFinite(point[k])) refuseCoordinate(name, i, k, point[k]);
      data[i * dimensions + k] = point[k];
    }
  }
  return { data, dimensions, count: points.length };
}

/** Validates points in either form. The result may share its data with the argument, so never write to it. */
export function readPoints(points: Points, name = "points"): Table {
  if (Array.isArray(points)) return readList(points, name);
  const { data, dimensions } = (points ?? {}) as FlatPoints;
  if (!isList(data)) {
    throw new OptionError(`${name} is ${quote(points)}; use a list of points, or { data, dimensions }`);
  }
  if (!Number.isInteger(dimensions) || dimensions < 1 || data.length % dimensions !== 0) {
    throw new OptionError(
      `${name}.dimensions is ${quote(dimensions)}; use a positive whole number that divides the ${data.length} entries of data`,
    );
  }
  for (let i = 0; i < data.length; i++) {
    if (!Number.isFinite(data[i]))
      refuseCoordinate(name, Math.floor(i / dimensions), i % dimensions, data[i]);
  }
  const doubles = data instanceof Float64Array ? data : Float64Array.from(data);
  return { data: doubles, dimensions, count: data.length / dimensions };
}

/** The number of dimensions that all the tables share. */
export function commonDimensions(tables: readonly Table[], name: string): number {
  const dimensions = tables.find((table) => table.dimensions > 0)?.dimensions ?? 0;
  const other = tables.find((table) => table.dimensions > 0 && table.dimensions !== dimensions);
  if (other === undefined) return dimensions;
  throw new OptionError(
    `${name} have ${dimensions} and ${other.dimensions} dimensions; give all the same number`,
  );
}

/** Negates the minimized dimensions, so that more is better in all. Doing it twice restores the points. */
export function orient(table: Table, senses: readonly Sense[] | undefined): Table {
  if (senses === undefined) return table;
  const { dimensions } = table;
  if (!Array.isArray(senses) || (dimensions > 0 && senses.length !== dimensions)) {
    throw new OptionError(`senses must list "max" or "min" for each of the ${dimensions} dimensions`);
  }
  for (const sense of senses) {
    if (sense !== "max" && sense !== "min")
      throw new OptionError(unknownName("sense", sense, ["max", "min"]));
  }
  if (!senses.includes("min")) return table;
  const data = table.data.slice();
  for (let k = 0; k < dimensions; k++) {
    if (senses[k] === "min") for (let i = k; i < data.length; i += dimensions) data[i] = 0 - data[i];
  }
  return { ...table, data };
}

/** Spells out an amount given once, or once for each dimension. */
export function readAmounts(name: string, amounts: number | ArrayLike<number>, dimensions: number): number[] {
  const list = isList(amounts) ? Array.from(amounts) : new Array<number>(dimensions).fill(amounts);
  if ((dimensions > 0 && list.length !== dimensions) || !list.every((x) => Number.isFinite(x) && x >= 0)) {
    throw new OptionError(
      `${name} must be a number, 0 or more, or one for each of the ${dimensions} dimensions`,
    );
  }
  return list;
}

/** The points at these positions. */
export function select({ data, dimensions }: Table, indices: Int32Array): Table {
  const chosen = new Float64Array(indices.length * dimensions);
  for (let i = 0, to = 0; i < indices.length; i++) {
    for (let k = 0, from = indices[i] * dimensions; k < dimensions; k++) chosen[to++] = data[from + k];
  }
  return { data: chosen, dimensions, count: indices.length };
}

/** The least and the greatest coordinate in one dimension. */
export function extent({ data, dimensions, count }: Table, dimension: number): [number, number] {
  let low = Infinity;
  let high = -Infinity;
  for (let i = dimension; i < count * dimensions; i += dimensions) {
    if (data[i] < low) low = data[i];
    if (data[i] > high) high = data[i];
  }
  return [low, high];
}

/** Cuts a flat array into `count` plain rows. */
export function rowsOf(data: ArrayLike<number>, count: number, width: number): number[][] {
  return Array.from({ length: count }, (_, i) => {
    const row: number[] = [];
    for (let k = 0; k < width; k++) row.push(data[i * width + k]);
    return row;
  });
}

/** A table in the form in which the user gave `model`. */
export function pointsLike<P extends Points>(model: P, { data, dimensions, count }: Table): PointsLike<P> {
  return (Array.isArray(model) ? rowsOf(data, count, dimensions) : { data, dimensions }) as PointsLike<P>;
}

/** Whole numbers in the form that goes with `model`. */
export function indicesLike<P extends Points>(model: P, indices: Int32Array): IndicesLike<P> {
  return (Array.isArray(model) ? Array.from(indices) : indices) as IndicesLike<P>;
}
