const [PLUS, MINUS, POINT, ZERO, E] = [0x2b, 0x2d, 0x2e, 0x30, 0x65];
/** The powers of ten that doubles hold exactly. */
const POWERS = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
/** So many digits fit a double, and so many more are carried beside them. */
const [HEAD_DIGITS, TAIL_DIGITS] = [15, 4];
/** The correction to a quotient is far more accurate than this share. */
const DOUBT = 2 ** -30;

function highHalf(x: number): number {
  const spread = 134217729 * x;
  return spread - (spread - x);
}

/** What rounding takes from `a * b`, exactly (Dekker). */
function productError(a: number, b: number): number {
  const a1 = highHalf(a);
  const b1 = highHalf(b);
  return a1 * b1 - a * b + a1 * (b - b1) + (a - a1) * b1 + (a - a1) * (b - b1);
}

/** The double nearest to `(head * shift + tail) / power`, or NaN if the quotient lies too near the middle of two. */
function nearest(head: number, shift: number, tail: number, power: number): number {
  const top = head * shift;
  const rough = top / power;
  const rest =
    (top - rough * power - productError(rough, power) + (productError(head, shift) + tail)) / power;
  const doubt = DOUBT * Number.EPSILON * rough;
  const value = rough + (rest + doubt);
  return value === rough + (rest - doubt) ? value : NaN;
}

/**
 * The value of a plain decimal such as `-1.5e3`, `.5` or `2.`, and NaN for any other text. It equals that of
 * `Number`, which is several times as slow on the 17 digits that programs write.
 */
export function decimalOf(text: string, from = 0, end = text.length): number {
  const sign = text.charCodeAt(from);
  let at = sign === PLUS || sign === MINUS ? from + 1 : from;
  let head = 0;
  let tail = 0;
  let digits = 0;
  let point = -1;
  const first = at;
  for (; at < end; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit === POINT - ZERO && point < 0) point = at;
    else if (!(digit >= 0 && digit <= 9)) break;
    else if ((digits > 0 || digit > 0) && ++digits > HEAD_DIGITS) tail = 10 * tail + digit;
    else head = 10 * head + digit;
  }
  if (at - first <= (point < 0 ? 0 : 1)) return NaN;
  let decimals = point < 0 ? 0 : at - point - 1;
  if (at < end) {
    const exponent = text.slice(at + 1, end);
    if ((text.charCodeAt(at) | 32) !== E || !/^[+-]?\d+$/.test(exponent)) return NaN;
    decimals -= Number(exponent);
  }
  let size = NaN;
  if (decimals >= 0 && decimals < POWERS.length && digits <= HEAD_DIGITS + TAIL_DIGITS) {
    const power = POWERS[decimals];
    size = digits <= HEAD_DIGITS ? head / power : nearest(head, POWERS[digits - HEAD_DIGITS], tail, power);
  }
  return Number.isNaN(size) ? Number(text.slice(from, end)) : sign === MINUS ? -size : size;
}
