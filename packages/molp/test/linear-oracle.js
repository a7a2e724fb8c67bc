// Judges a solution against every basis of its program, in exact fractions. It shares no code with the solver.
// A vector of fractions is a list of BigInts whose last entry is the denominator, which is 0 for a direction.

const EXACT = 1e-9;
const abs = (n) => (n < 0n ? -n : n);
const dot = (a, b) => a.reduce((sum, entry, i) => sum + entry * b[i], 0n);

/** Doubles as whole numbers in the same ratios. */
function wholes(numbers) {
  let scale = 1;
  while (!numbers.every((number) => Number.isInteger(number * scale))) scale *= 16;
  return numbers.map((number) => BigInt(number * scale));
}

const ratio = (top, bottom) => Number((top << 600n) / bottom) / 2 ** 600;

function* subsets(items, count, from = 0) {
  if (count === 0) yield [];
  for (let i = from; count > 0 && i < items.length; i++) {
    for (const rest of subsets(items, count - 1, i + 1)) yield [items[i], ...rest];
  }
}

/** One step of elimination without fractions (Bareiss). */
function eliminated(rows, r, c, previous) {
  const own = rows[r];
  return rows.map((row) =>
    row === own ? row : row.map((entry, j) => (entry * own[c] - row[c] * own[j]) / previous),
  );
}

/** The vector that these rows send to 0, which are one fewer than its entries. Undefined if they are dependent. */
function nullVector(given) {
  let [rows, previous] = [given, 1n];
  const pivots = [];
  for (const r of given.keys()) {
    const c = rows[r].findIndex((entry) => entry !== 0n);
    if (c < 0) return undefined;
    [rows, previous] = [eliminated(rows, r, c, previous), rows[r][c]];
    pivots.push(c);
  }
  const free = given[0].findIndex((_, j) => !pivots.includes(j));
  return given[0].map((_, j) => (j === free ? previous : -rows[pivots.indexOf(j)][free]));
}

/** The largest `c x / unit` over `x >= 0` with `row x <= 0` for each row, and `cap x <= limit`. By Bland's rule. */
function largest(c, unit, rows, cap, limit) {
  const all = [...rows, cap];
  let table = [
    ...all.map((row, i) => [...row, ...all.map((_, s) => BigInt(s === i)), row === cap ? limit : 0n]),
    [...c, ...all.map(() => 0n), 0n],
  ];
  const basis = all.map((_, i) => c.length + i);
  for (let previous = 1n; ; ) {
    const column = table.at(-1).findIndex((gain) => gain > 0n);
    if (column < 0) return ratio(-table.at(-1).at(-1), previous * unit);
    const order = (a, b) => Number(table[a].at(-1) * table[b][column] - table[b].at(-1) * table[a][column]);
    const [r] = [...all.keys()]
      .filter((i) => table[i][column] > 0n)
      .sort((a, b) => order(a, b) || basis[a] - basis[b]);
    if (r === undefined) return Infinity;
    [table, previous, basis[r]] = [eliminated(table, r, column, previous), table[r][column], column];
  }
}

const distinct = (vectors) => {
  const isSame = (a, b) => {
    const j = a.findIndex((entry) => entry !== 0n);
    return a[j] * b[j] > 0n && a.every((entry, i) => entry * b[j] === b[i] * a[j]);
  };
  return vectors.filter((a, i) => !vectors.slice(0, i).some((b) => isSame(a, b)));
};

/** The vertices and extreme directions of a feasible set that holds no line, from every set of tight constraints. */
export function byBases({ A, b, relations, lower, upper }) {
  const unit = (j) => lower.map((_, i) => +(i === j));
  const sides = (row, least, most) => [
    ...(most < Infinity ? [wholes([...row, -most])] : []),
    ...(least > -Infinity ? [wholes([...row, -least]).map((entry) => -entry)] : []),
  ];
  const walls = [
    ...A.flatMap((row, i) =>
      sides(row, relations[i] === "<=" ? -Infinity : b[i], relations[i] === ">=" ? Infinity : b[i]),
    ),
    ...lower.flatMap((least, j) => sides(unit(j), least, upper[j])),
    [...lower.map(() => 0n), -1n],
  ];
  const candidates = [...subsets(walls, lower.length)].map(nullVector).filter(Boolean);
  return candidates
    .flatMap((v) => [v, v.map((entry) => -entry)])
    .filter((v) => walls.every((wall) => dot(wall, v) <= 0n));
}

/** The vertices of an occupancy program, from every policy. */
export function byPolicies({ A, b, variables }) {
  const slots = variables.map(({ state, step }) => `${state} ${step}`);
  const choices = [...new Set(slots)].map((slot) => [...slots.keys()].filter((j) => slots[j] === slot));
  const policies = choices.reduce(
    (partial, own) => partial.flatMap((columns) => own.map((j) => [...columns, j])),
    [[]],
  );
  return policies.map((columns) => {
    const v = nullVector(A.map((row, i) => wholes([...columns.map((j) => row[j]), -b[i]])));
    return [...slots.map((_, j) => v[columns.indexOf(j)] ?? 0n), v.at(-1)].map(abs);
  });
}

/** How far mixes of `others` can beat a value without any loss, summed over the objectives with these weights. */
function beaten(value, others, weights) {
  const leads = others.map((other) =>
    weights.map((_, o) => other[o] * value.at(-1) - value[o] * other.at(-1)),
  );
  const whole = wholes([...weights, 1]);
  return largest(
    leads.map((lead) => dot(lead, whole)),
    whole.at(-1),
    weights.map((_, o) => leads.map((lead) => -lead[o])),
    others.map((other) => other.at(-1) * value.at(-1)),
    1n,
  );
}

/** The least share of each scale by which a value must be lowered before a mix of `listed` reaches it. */
function missed(value, listed, scales) {
  const whole = wholes([...scales, 1]);
  const rows = listed.map((p) => [
    ...scales.map((_, o) => p[o] * value.at(-1) - value[o] * p.at(-1)),
    p.at(-1) * value.at(-1),
  ]);
  return largest([...scales.map(() => 0n), 1n], 1n, rows, [...whole.slice(0, -1), 0n], whole.at(-1));
}

/** What is wrong with a complete solution, given the vertices and directions of its program. Undefined if nothing. */
export function faultOf({ C, senses }, corners, solution) {
  const signed = (value) => value.map((entry, o) => (senses[o] === "min" ? -entry : entry));
  const flat = wholes([...C.flatMap((c, o) => c.map((entry) => (senses[o] === "min" ? -entry : entry))), 1]);
  const rows = C.map((c, o) => flat.slice(o * c.length, (o + 1) * c.length));
  const image = distinct(corners).map((v) => ({
    value: [...rows.map((c) => dot(c, v)), flat.at(-1) * v.at(-1)],
    sizes: rows.map((c) => dot(c.map(abs), v.map(abs))),
  }));
  const points = image.filter(({ value }) => value.at(-1) > 0n);
  const values = image.map(({ value }) => value);
  const ones = C.map(() => 1);
  const efficient = points.filter(({ value }) => beaten(value, values, ones) === 0);
  const status = efficient.length > 0 ? "efficient" : points.length > 0 ? "no-efficient-point" : "infeasible";
  if (solution.status !== status) return `the status is ${solution.status}, not ${status}`;
  if (status !== "efficient") return undefined;

  const scales = C.map((_, o) =>
    Math.max(...efficient.map(({ value, sizes }) => ratio(sizes[o], value.at(-1)))),
  );
  const shares = scales.map((scale) => (scale > 0 ? 1 / scale : 1));
  for (const point of solution.points) {
    const isNear = ({ value }) =>
      signed(point.value).every(
        (entry, o) => Math.abs(entry - ratio(value[o], value.at(-1))) <= (EXACT / 4) * scales[o],
      );
    if (efficient.some(isNear) || points.some((p) => isNear(p) && beaten(p.value, values, shares) <= EXACT))
      continue;
    return `${point.value} is dominated, or is the value of no basis`;
  }

  // An image that holds a line has no vertices, and its points must then do.
  const rays = values.filter((value) => value.at(-1) === 0n && value.some((entry) => entry > 0n));
  const counts = rays.map(() => 1n);
  const hasLine =
    largest(
      counts,
      1n,
      C.map((_, o) => rays.map((ray) => -ray[o])),
      counts,
      1n,
    ) > 0;
  const listed = [
    ...(hasLine ? solution.points.map(({ value }) => value) : solution.vertices).map((value) =>
      wholes([...signed(value), 1]),
    ),
    ...solution.unboundedEdges.map(({ change }) => wholes([...signed(change), 0])),
  ];
  for (const { value } of efficient) {
    const share = missed(value, listed, scales);
    if (share > EXACT) return `a vertex is missed by ${share} of the scales`;
  }
  return undefined;
}
