import { integer, integerAt, real, realAt } from "./elements";
import { dot } from "./vectors";

export function gatheredDot(columns: usize, values: usize, count: i32, x: usize): f64 {
  let sum: f64 = 0;
  for (const end = integer(columns, count); columns < end; columns += 4, values += 8) {
    sum += load<f64>(values) * realAt(x, load<i32>(columns));
  }
  return sum;
}

function storeSums(sums: v128, alpha: f64, b: usize, out: usize, row: i32): void {
  const scaled = f64x2.mul(f64x2.splat(alpha), sums);
  v128.store(real(out, row), b ? f64x2.add(v128.load(real(b, row)), scaled) : scaled);
}

function totals(first: v128, second: v128): v128 {
  return f64x2.add(v128.shuffle<f64>(first, second, 0, 2), v128.shuffle<f64>(first, second, 1, 3));
}

/** Four full rows at once, so that each load of `x` serves four products. */
function multiplyFour(
  begin: usize,
  values: usize,
  row: i32,
  width: i32,
  alpha: f64,
  x: usize,
  b: usize,
  out: usize,
): void {
  const p = real(values, integerAt(begin, row));
  const q = real(values, integerAt(begin, row + 1));
  const r = real(values, integerAt(begin, row + 2));
  const s = real(values, integerAt(begin, row + 3));
  let sp = f64x2.splat(0);
  let sq = sp;
  let sr = sp;
  let ss = sp;
  const bytes = (<usize>width) << 3;
  let i: usize = 0;
  for (; i + 32 <= bytes; i += 32) {
    const low = v128.load(x + i);
    const high = v128.load(x + i, 16);
    sp = f64x2.add(sp, f64x2.add(f64x2.mul(v128.load(p + i), low), f64x2.mul(v128.load(p + i, 16), high)));
    sq = f64x2.add(sq, f64x2.add(f64x2.mul(v128.load(q + i), low), f64x2.mul(v128.load(q + i, 16), high)));
    sr = f64x2.add(sr, f64x2.add(f64x2.mul(v128.load(r + i), low), f64x2.mul(v128.load(r + i, 16), high)));
    ss = f64x2.add(ss, f64x2.add(f64x2.mul(v128.load(s + i), low), f64x2.mul(v128.load(s + i, 16), high)));
  }
  for (; i < bytes; i += 8) {
    const entry = v128.load64_zero(x + i);
    sp = f64x2.add(sp, f64x2.mul(v128.load64_zero(p + i), entry));
    sq = f64x2.add(sq, f64x2.mul(v128.load64_zero(q + i), entry));
    sr = f64x2.add(sr, f64x2.mul(v128.load64_zero(r + i), entry));
    ss = f64x2.add(ss, f64x2.mul(v128.load64_zero(s + i), entry));
  }
  inline.always(storeSums(inline.always(totals(sp, sq)), alpha, b, out, row));
  inline.always(storeSums(inline.always(totals(sr, ss)), alpha, b, out, row + 2));
}

function areFourFull(begin: usize, end: usize, row: i32, width: i32): bool {
  const counts = i32x4.sub(v128.load(integer(end, row)), v128.load(integer(begin, row)));
  return i32x4.all_true(i32x4.eq(counts, i32x4.splat(width)));
}

/** `b` is 0 when there is nothing to add. */
export function multiply(
  begin: usize,
  end: usize,
  columns: usize,
  values: usize,
  rows: i32,
  width: i32,
  alpha: f64,
  x: usize,
  b: usize,
  out: usize,
): void {
  for (let i = 0; i < rows; i++) {
    const from = integerAt(begin, i);
    const count = integerAt(end, i) - from;
    if (count === width && i + 4 <= rows && inline.always(areFourFull(begin, end, i, width))) {
      multiplyFour(begin, values, i, width, alpha, x, b, out);
      i += 3;
      continue;
    }
    const sum =
      count === width
        ? inline.always(dot(real(values, from), x, width))
        : inline.always(gatheredDot(integer(columns, from), real(values, from), count, x));
    store<f64>(real(out, i), b ? realAt(b, i) + alpha * sum : alpha * sum);
  }
}

export function multiplyRows(
  begin: usize,
  end: usize,
  columns: usize,
  values: usize,
  width: i32,
  rows: usize,
  count: i32,
  alpha: f64,
  x: usize,
  beta: f64,
  b: usize,
  out: usize,
): f64 {
  let size = f64x2.splat(0);
  for (let i = 0; i < count; i++) {
    const row = integerAt(rows, i);
    const from = integerAt(begin, row);
    const length = integerAt(end, row) - from;
    const sum =
      length === width
        ? inline.always(dot(real(values, from), x, width))
        : inline.always(gatheredDot(integer(columns, from), real(values, from), length, x));
    const entry = beta * realAt(b, row) + alpha * sum;
    store<f64>(real(out, i), entry);
    size = f64x2.pmax(size, f64x2.splat(abs(entry)));
  }
  return f64x2.extract_lane(size, 0);
}

export function substitute(
  begin: usize,
  end: usize,
  columns: usize,
  values: usize,
  rows: i32,
  backward: bool,
  b: usize,
  x: usize,
): void {
  const stride = backward ? -1 : 1;
  for (let left = rows, i = backward ? rows - 1 : 0; left > 0; left--, i += stride) {
    const from = integerAt(begin, i);
    const sum = inline.always(
      gatheredDot(integer(columns, from), real(values, from), integerAt(end, i) - from, x),
    );
    store<f64>(real(x, i), realAt(b, i) + sum);
  }
}

export function copyRows(
  begin: usize,
  end: usize,
  columns: usize,
  values: usize,
  rows: usize,
  count: i32,
  start: usize,
  toColumns: usize,
  toValues: usize,
): void {
  let next = 0;
  for (let i = 0; i < count; i++) {
    const row = integerAt(rows, i);
    for (let e = integerAt(begin, row), stop = integerAt(end, row); e < stop; e++, next++) {
      store<i32>(integer(toColumns, next), integerAt(columns, e));
      store<f64>(real(toValues, next), realAt(values, e));
    }
    store<i32>(integer(start, i + 1), next);
  }
}

export function scatter(
  rows: usize,
  columns: usize,
  values: usize,
  count: i32,
  alpha: f64,
  x: usize,
  out: usize,
): void {
  for (const end = integer(rows, count); rows < end; rows += 4, columns += 4, values += 8) {
    const target = real(out, load<i32>(rows));
    store<f64>(target, load<f64>(target) + alpha * load<f64>(values) * realAt(x, load<i32>(columns)));
  }
}
