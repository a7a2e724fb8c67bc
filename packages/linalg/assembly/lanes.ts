// Eight vectors at once. Entry `i` of all of them lies in one line of 64 bytes, so each index is loaded once for eight.

import { integerAt, real } from "./elements";

function line(array: usize, index: i32): usize {
  return array + ((<usize>index) << 6);
}

export function multiplyLanes(
  begin: usize,
  end: usize,
  columns: usize,
  values: usize,
  rows: i32,
  alpha: f64,
  x: usize,
  b: usize,
  out: usize,
): void {
  const factor = f64x2.splat(alpha);
  for (let i = 0; i < rows; i++, b += 64, out += 64) {
    let p = f64x2.splat(0);
    let q = p;
    let r = p;
    let s = p;
    for (let e = integerAt(begin, i), stop = integerAt(end, i); e < stop; e++) {
      const value = v128.load64_splat(real(values, e));
      const at = line(x, integerAt(columns, e));
      p = f64x2.add(p, f64x2.mul(value, v128.load(at)));
      q = f64x2.add(q, f64x2.mul(value, v128.load(at, 16)));
      r = f64x2.add(r, f64x2.mul(value, v128.load(at, 32)));
      s = f64x2.add(s, f64x2.mul(value, v128.load(at, 48)));
    }
    v128.store(out, f64x2.add(v128.load(b), f64x2.mul(factor, p)));
    v128.store(out, f64x2.add(v128.load(b, 16), f64x2.mul(factor, q)), 16);
    v128.store(out, f64x2.add(v128.load(b, 32), f64x2.mul(factor, r)), 32);
    v128.store(out, f64x2.add(v128.load(b, 48), f64x2.mul(factor, s)), 48);
  }
}

/** The lower halves of two masks of doubles, as one mask of four integers. */
function narrowed(low: v128, high: v128): v128 {
  return v128.shuffle<i32>(low, high, 0, 2, 4, 6);
}

export function chooseInLanes(
  first: usize,
  count: i32,
  x: usize,
  share: f64,
  sizes: usize,
  chosen: usize,
  largest: usize,
): void {
  const half = f64x2.splat(0.5);
  // Four lanes at a time, which fit the registers.
  for (let part: usize = 0; part < 64; part += 32) {
    const marginP = f64x2.mul(f64x2.splat(share), v128.load(sizes + part));
    const marginQ = f64x2.mul(f64x2.splat(share), v128.load(sizes + part, 16));
    let sizeP = f64x2.splat(0);
    let sizeQ = sizeP;
    for (let s = 0; s < count; s++) {
      const from = integerAt(first, s);
      const end = integerAt(first, s + 1);
      const head = line(x + part, from);
      const tail = line(x + part, end - 1);
      let p = v128.load(head);
      let q = v128.load(head, 16);
      for (let at = head + 64; at <= tail; at += 64) {
        p = f64x2.pmax(p, v128.load(at));
        q = f64x2.pmax(q, v128.load(at, 16));
      }
      v128.store(line(largest + part, s), p);
      v128.store(line(largest + part, s), q, 16);
      sizeP = f64x2.pmax(sizeP, f64x2.abs(p));
      sizeQ = f64x2.pmax(sizeQ, f64x2.abs(q));
      const floorP = f64x2.sub(p, f64x2.mul(half, marginP));
      const floorQ = f64x2.sub(q, f64x2.mul(half, marginQ));
      let pick = i32x4.splat(from);
      for (let at = tail, i = end - 1; at > head; at -= 64, i--) {
        const ties = inline.always(
          narrowed(f64x2.ge(v128.load(at), floorP), f64x2.ge(v128.load(at, 16), floorQ)),
        );
        pick = v128.bitselect(i32x4.splat(i), pick, ties);
      }
      const stays = inline.always(
        narrowed(
          f64x2.ge(v128.load(head), f64x2.sub(p, marginP)),
          f64x2.ge(v128.load(head, 16), f64x2.sub(q, marginQ)),
        ),
      );
      v128.store(chosen + ((<usize>s) << 5) + (part >> 1), v128.bitselect(i32x4.splat(from), pick, stays));
    }
    v128.store(sizes + part, sizeP);
    v128.store(sizes + part, sizeQ, 16);
  }
}
