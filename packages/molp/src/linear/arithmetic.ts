const SPLITTER = 2 ** 27 + 1;

/** Sums of products that carry their rounding errors along, for twice the precision (Ogita, Rump and Oishi, 2005). */
export class PreciseSums {
  readonly #high: Float64Array;
  readonly #low: Float64Array;
  readonly #size: Float64Array;

  constructor(count: number) {
    this.#high = new Float64Array(count);
    this.#low = new Float64Array(count);
    this.#size = new Float64Array(count);
  }

  reset(i: number, value: number): void {
    this.#high[i] = value;
    this.#low[i] = 0;
    this.#size[i] = Math.abs(value);
  }

  add(i: number, a: number, b: number): void {
    const product = a * b;
    const aHigh = SPLITTER * a - (SPLITTER * a - a);
    const bHigh = SPLITTER * b - (SPLITTER * b - b);
    const aLow = a - aHigh;
    const bLow = b - bHigh;
    const lost = aLow * bLow - (product - aHigh * bHigh - aLow * bHigh - aHigh * bLow);
    const before = this.#high[i];
    const sum = before + product;
    const taken = sum - before;
    this.#high[i] = sum;
    this.#low[i] += before - (sum - taken) + (product - taken) + lost;
    this.#size[i] += Math.abs(product);
  }

  total(i: number): number {
    return this.#high[i] + this.#low[i];
  }

  /** The sum of the sizes of the terms. */
  size(i: number): number {
    return this.#size[i];
  }
}

/** The dot product, rounded once. */
export function preciseDot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  const sums = new PreciseSums(1);
  for (let i = 0; i < a.length; i++) if (b[i] !== 0) sums.add(0, a[i], b[i]);
  return sums.total(0);
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** The sum of the sizes of a dot product's terms. */
export function dotSize(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += Math.abs(a[i] * b[i]);
  return sum;
}

export function largestSize(numbers: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 0; i < numbers.length; i++) largest = Math.max(largest, Math.abs(numbers[i]));
  return largest;
}
