// Every double is a whole number times a power of 2. These go from one form to the other.

const bytes = new DataView(new ArrayBuffer(8));

export const magnitude = (n: bigint): bigint => (n < 0n ? -n : n);

export const signOf = (n: bigint): number => (n > 0n ? 1 : n < 0n ? -1 : 0);

/** The number of bits, rounded up to a multiple of 4. */
export const bitsOf = (n: bigint): number => 4 * magnitude(n).toString(16).length;

/** The odd number and the exponent of a finite double that is not 0. */
function split(x: number): [odd: number, exponent: number] {
  bytes.setFloat64(0, x);
  const [high, low] = [bytes.getUint32(0), bytes.getUint32(4)];
  const field = (high >>> 20) & 0x7ff;
  const top = (high & 0xfffff) + (field > 0 ? 0x100000 : 0);
  const zeros = low === 0 ? 63 - Math.clz32(top & -top) : 31 - Math.clz32(low & -low);
  return [(Math.sign(x) * (top * 2 ** 32 + low)) / 2 ** zeros, Math.max(field, 1) - 1075 + zeros];
}

/** The least power of 2 that makes a double whole. It is `-Infinity` for 0 and for no bound. */
export function shiftOf(x: number): number {
  return x === 0 || !Number.isFinite(x) ? -Infinity : -split(x)[1];
}

/** `x` times 2 to the `shift`, which must make it whole. */
export function whole(x: number, shift: number): bigint {
  if (x === 0) return 0n;
  const [odd, exponent] = split(x);
  return BigInt(odd) << BigInt(exponent + shift);
}

/** The double for `top / bottom` divided by 2 to the `shift`. */
export function quotient(top: bigint, bottom: bigint, shift = 0): number {
  if (top === 0n) return 0;
  const extra = 72 + bitsOf(bottom) - bitsOf(top);
  const exponent = -extra - shift;
  // The power is applied in halves, since it can overflow where the result does not.
  return (
    Number((top << BigInt(extra)) / bottom) * 2 ** Math.floor(exponent / 2) * 2 ** Math.ceil(exponent / 2) + 0
  );
}
