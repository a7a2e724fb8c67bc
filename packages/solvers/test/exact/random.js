/** Seeded draws that do not change with the library: a Weyl sequence through MurmurHash3's finalizer. */
export function randomOf(seed) {
  const mix = (word) => {
    const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
    const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
    return (twice ^ (twice >>> 16)) >>> 0;
  };
  let state = mix(seed + 1);
  const uniform = () => {
    state = (state + 0x9e3779b9) | 0;
    return mix(state) / 2 ** 32;
  };
  /** A whole number from `low` to `high`, both included. */
  const between = (low, high) => low + Math.floor(uniform() * (high - low + 1));
  return {
    uniform,
    between,
    pick: (list) => list[between(0, list.length - 1)],
    oneIn: (count) => between(1, count) === 1,
  };
}
