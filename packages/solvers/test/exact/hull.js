// The convex hull of some exact points and of all that they dominate.
import { dot, range } from "./fractions.js";

function determinant([first, ...rest], columns) {
  if (rest.length === 0) return first[columns[0]];
  return columns.reduce((sum, column, i) => {
    if (first[column] === 0n) return sum;
    const term = first[column] * determinant(rest, columns.toSpliced(i, 1));
    return i % 2 ? sum - term : sum + term;
  }, 0n);
}

/**
 * Optimistic linear support (Roijers, Whiteson and Oliehoek, 2015) on a beneath-beyond hull. `best(weights, near)`
 * returns a candidate whose `exact` point is best for the weights; `near` is one that is best so far. The hull is
 * whole once nothing lies above any facet. Returns the `vertices`, and the `facets`, each with a `form` that is 0 on
 * it and negative below, and with the vertices `on` it. A form's coefficients are a corner of weight space.
 */
export function hullOf(k, best) {
  const columns = range(k + 1);
  const downward = range(k).map((o) => ({ exact: columns.map((c) => (c === o ? -1n : 0n)) }));
  const generators = [...downward, best(range(k).map(() => 1n))];
  const inside = columns.map((c) => generators.reduce((sum, { exact }) => sum + exact[c], 0n));
  const facetOf = (corners) => {
    const rows = corners.map((corner) => generators[corner].exact);
    const form = columns.map((c) => (c % 2 ? -1n : 1n) * determinant(rows, columns.toSpliced(c, 1)));
    return { corners, form: dot(form, inside) < 0n ? form : form.map((entry) => -entry) };
  };

  const facets = new Set(range(k).map((o) => facetOf(columns.toSpliced(o, 1))));
  // A set's iterator skips what is deleted and visits what is added.
  for (const { form, corners } of facets) {
    const found = best(form.slice(0, k), generators[corners.at(-1)]);
    if (dot(form, found.exact) <= 0n) continue;
    const rim = new Map();
    for (const facet of facets) {
      if (dot(facet.form, found.exact) <= 0n) continue;
      facets.delete(facet);
      for (const ridge of range(k).map((i) => facet.corners.toSpliced(i, 1))) {
        if (!rim.delete(String(ridge))) rim.set(String(ridge), ridge);
      }
    }
    generators.push(found);
    for (const ridge of rim.values()) facets.add(facetOf([...ridge, generators.length - 1]));
  }

  const points = [...new Set([...facets].flatMap(({ corners }) => corners))]
    .filter((i) => i >= k)
    .map((i) => generators[i]);
  const planes = [...facets].map(({ form }) => ({
    form,
    on: points.filter(({ exact }) => dot(form, exact) === 0n),
  }));
  // A point is a vertex unless another lies on every facet that it lies on.
  const vertices = points.filter((point) => {
    const own = planes.filter(({ on }) => on.includes(point));
    return own[0].on.every((other) => other === point || !own.every(({ on }) => on.includes(other)));
  });
  return {
    vertices,
    facets: planes.map(({ form, on }) => ({ form, on: on.filter((point) => vertices.includes(point)) })),
  };
}

/** Weights for which whatever lies on all these facets is best. It is efficient if they are all positive. */
export const weightsOf = (k, facets) =>
  range(k).map((o) => facets.reduce((sum, { form }) => sum + form[o], 0n));

/** The largest faces that are best for positive `weights`, each with its `vertices`. Together they are the front. */
export function efficientFaces(k, { vertices, facets }) {
  const keyOf = (face) => String(face.map((vertex) => vertices.indexOf(vertex)));
  const pending = new Map(facets.map(({ on }) => [keyOf(on), on]));
  const faces = [];
  for (const face of pending.values()) {
    const weights = weightsOf(
      k,
      facets.filter(({ on }) => face.every((vertex) => on.includes(vertex))),
    );
    if (!weights.includes(0n)) faces.push({ vertices: face, weights });
    else {
      const parts = facets.map(({ on }) => face.filter((vertex) => on.includes(vertex)));
      for (const part of parts) if (part.length > 0) pending.set(keyOf(part), part);
    }
  }
  const within = (a, b) => a !== b && a.vertices.every((vertex) => b.vertices.includes(vertex));
  return faces.filter((face) => !faces.some((other) => within(face, other)));
}
