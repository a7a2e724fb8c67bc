import { createRandom } from "@momdp/core";
import {
  DenseInverse,
  DenseLU,
  multiplyTiled,
  Resolvent,
  SingularMatrixError,
  tileMatrix,
  Workspace,
} from "@momdp/linalg";
import { describe, expect, test, vi } from "vitest";

const range = (n) => Array.from({ length: n }, (_, i) => i);
const sum = (xs) => xs.reduce((a, b) => a + b, 0);
const distance = (x, y) => Math.max(...Array.from(x, (value, i) => Math.abs(value - y[i])));

/** Rows are lists of [column, value]. */
function pack(workspace, rows, width = rows.length) {
  const matrix = workspace.sparse(rows.length, width, rows.flat().length);
  rows.forEach((row, i) => {
    matrix.end[i] = matrix.begin[i] + row.length;
    row
      .toSorted((a, b) => a[0] - b[0])
      .forEach(([column, value], e) => {
        matrix.columns[matrix.begin[i] + e] = column;
        matrix.values[matrix.begin[i] + e] = value;
      });
  });
  return matrix;
}

function chain(size, targets, random) {
  return range(size).map((i) => {
    const weights = [...new Set(targets(i))].map((j) => [j, random.exponential()]);
    const total = sum(weights.map(([, weight]) => weight));
    return weights.map(([j, weight]) => [j, weight / total]);
  });
}

test("SIMD is the default, and the portable path takes over where WebAssembly is barred", () => {
  expect(new Workspace(100).backend).toBe("simd");
  expect(new Workspace(5e9).backend).toBe("portable");
  vi.stubGlobal("WebAssembly", undefined);
  expect(new Workspace(100).backend).toBe("portable");
  vi.unstubAllGlobals();
});

test("a plain array is refused, not misread", () => {
  const workspace = new Workspace(100);
  expect(() => workspace.kernels.dot(workspace.floats(2), new Float64Array(2))).toThrow(
    /not in this workspace/,
  );
});

test.each([false, true])("a foreign array is refused at the offset of an own one (shared: %s)", (shared) => {
  const workspace = new Workspace(100, { shared });
  const own = workspace.floats([1, 2]);
  const plain = new Float64Array(100).fill(3).subarray(own.byteOffset / 8, own.byteOffset / 8 + 2);
  for (const foreign of [plain, new Workspace(100).floats([3, 3])]) {
    expect(workspace.kernels.dot(own, own)).toBe(5);
    expect(() => workspace.kernels.dot(own, foreign)).toThrow(/not in this workspace/);
  }
  expect(workspace.kernels.dot(own.subarray(1), own.subarray(1))).toBe(4);
});

test("the portable kernels read a plain subarray rightly", () => {
  const plain = Float64Array.of(1, 2, 3).subarray(1);
  expect(new Workspace(100, { backend: "portable" }).kernels.dot(plain, plain)).toBe(13);
});

test("a share reads the arrays of its parent, after both were cloned", () => {
  const parent = new Workspace(1000, { shared: true });
  const [x, share] = structuredClone([parent.floats([1, 2, 3]), parent.share(200)]);
  const child = new Workspace(share);
  expect(child.kernels.dot(x, child.floats([1, 1, 2]))).toBe(9);
  expect(new Workspace(1000).share(200)).toBeUndefined();
});

describe.each(["simd", "portable"])("%s", (backend) => {
  const open = (bytes = 1e6) => new Workspace(bytes, { backend });

  test("a full workspace says so", () => {
    expect(() => open(80).floats(11)).toThrow(/80 bytes left, not 88/);
  });

  test.each(range(20))("vector kernels on %i entries", (length) => {
    const workspace = open();
    const { kernels } = workspace;
    const random = createRandom(length);
    const [a, b] = range(2).map(() => range(length).map(() => random.integer(19) - 9));
    const [x, y, out, guard] = [a, b, length, 2].map((from) => workspace.floats(from));
    expect(kernels.dot(x, y)).toBe(sum(a.map((value, i) => value * b[i])));
    const differences = a.map((value, i) => value - b[i]);
    expect(kernels.extremes(x, y)).toEqual([Math.min(...differences), Math.max(...differences)]);
    kernels.combine(2, x, 3, y, out);
    expect([...out]).toEqual(a.map((value, i) => 2 * value + 3 * b[i]));
    kernels.addProducts(x, y, x, out);
    kernels.axpy(-2, y, out);
    expect([...out]).toEqual(a.map((value, i) => value * b[i] + value - 2 * b[i]));
    expect([...guard]).toEqual([0, 0]);
  });

  test.each(range(10))(
    "each lane, and each listed row, gets what the plain kernels give (seed %i)",
    (seed) => {
      const workspace = open();
      const { kernels } = workspace;
      const random = createRandom(seed);
      const first = workspace.integers([0, 1, 4, 6, 11]);
      const matrix = pack(
        workspace,
        chain(11, () => range(2).map(() => random.integer(7)), random),
        7,
      );
      // Steps of a third of the margin make ties of every kind.
      const draw = (length, unit) =>
        workspace.floats(range(length).map(() => unit * (random.integer(9) - 6)));
      const [x, b, out, largest] = [
        draw(56, 1e-3),
        draw(88, 1 / 3),
        workspace.floats(88),
        workspace.floats(32),
      ];
      const [sizes, chosen] = [workspace.floats(range(8)), workspace.integers(32)];
      kernels.multiplyLanes(matrix, 0.9, x, out, b);
      kernels.chooseInLanes(first, out, 0.25, sizes, chosen, largest);
      for (const lane of range(8)) {
        const own = (lanes) => [...lanes].filter((_, i) => i % 8 === lane);
        const [q, best, rule] = [workspace.floats(11), workspace.floats(4), workspace.integers([0, 1, 4, 6])];
        const [ownX, ownB] = [x, b].map((lanes) => workspace.floats(own(lanes)));
        kernels.multiply(matrix, 0.9, ownX, q, ownB);
        kernels.chooseLargest(first, q, [0.25 * lane, 0], rule, best);
        expect([own(out), own(largest), own(chosen)]).toEqual([[...q], [...best], [...rule]]);
        expect(sizes[lane]).toBe(Math.max(...best.map(Math.abs)));
        const size = kernels.multiplyRows(matrix, rule, 0.9, ownX, 1, ownB, best);
        expect([...best]).toEqual([...rule].map((row) => q[row]));
        expect(size).toBe(Math.max(...best.map(Math.abs)));
      }
    },
  );

  test("products mix full, sparse and empty rows", () => {
    const workspace = open();
    const matrix = pack(workspace, [
      [
        [0, 1],
        [1, 2],
        [2, 3],
      ],
      [],
      [[2, 5]],
    ]);
    const out = workspace.floats(3);
    workspace.kernels.multiply(matrix, 2, workspace.floats([1, 10, 100]), out, workspace.floats([1, 2, 3]));
    expect([...out]).toEqual([643, 2, 1003]);
  });

  test.each([1, 3, 4, 9, 13])(
    "products of %i full rows, and the search for a point that reaches a box",
    (size) => {
      const workspace = open();
      const random = createRandom(size);
      const rows = range(size).map(() => range(size).map((j) => [j, random.integer(9) - 4]));
      const [x, out] = [workspace.floats(range(size).map((j) => j + 1)), workspace.floats(size)];
      workspace.kernels.multiply(pack(workspace, rows), 2, x, out, x);
      expect([...out]).toEqual(
        rows.map((row, i) => i + 1 + 2 * sum(row.map(([j, value]) => value * (j + 1)))),
      );

      const points = workspace.floats([
        ...range(size).map((i) => (i % 3 === 2 ? -4 : 1)),
        ...range(size).map(() => -1),
      ]);
      const box = workspace.floats([0, 3, 1, 0]);
      const found = range(size).map((from) => workspace.kernels.findReaching(points, box, 1, from));
      expect(found).toEqual(
        range(size).map((from) => range(size).find((i) => i >= from && i % 3 === 2) ?? -1),
      );
    },
  );

  test("a wide, scattered matrix is tiled, and multiplies alike", () => {
    const size = 400_000;
    const workspace = open(64 * size);
    const matrix = workspace.sparse(size, size, size);
    const [x, out] = [workspace.floats(size), workspace.floats(size)];
    for (let i = 0; i < size; i++)
      [matrix.end[i], matrix.columns[i], matrix.values[i], x[i]] = [i + 1, i, 3, i];
    expect(tileMatrix(workspace, matrix)).toBeUndefined();
    matrix.columns.reverse();
    const tiles = tileMatrix(workspace, matrix);
    multiplyTiled(workspace.kernels, matrix, tiles, 2, x, out, x);
    expect([tiles.count, out.every((value, i) => value === i + 6 * (size - 1 - i))]).toEqual([size, true]);
  });

  test("segments keep a choice that ties, and otherwise take the first best", () => {
    const workspace = open();
    const first = workspace.integers([0, 3, 6, 7]);
    const x = workspace.floats([5, 1, 4.95, 0, 2, 2.01, -3]);
    const [chosen, out] = [workspace.integers([2, 3, 6]), workspace.floats(3)];
    expect(workspace.kernels.chooseLargest(first, x, [0.04, 0.005], chosen, out)).toBe(1);
    expect([[...chosen], [...out]]).toEqual([
      [2, 4, 6],
      [5, 2.01, -3],
    ]);
    workspace.kernels.subtractChosen(first, chosen, x, out);
    expect([[...out], x[3], x[6]]).toEqual([[4.95, 2, -3], -2, 0]);
  });

  test.each([1, 2, 7, 33])("LU, the inverse and its updates solve %i equations", (size) => {
    const workspace = open();
    const random = createRandom(size);
    const draw = () => range(size).map(() => random.uniform() - 0.5);
    const rows = range(size).map(draw);
    if (size > 1) rows[0][0] = 0;
    const solution = draw();
    const image = () => rows.map((row) => sum(row.map((value, j) => value * solution[j])));

    const lu = new DenseLU(workspace, size);
    lu.matrix.set(rows.flat());
    lu.factor();
    const x = workspace.floats(image());
    lu.solve(x);
    expect(distance(x, solution)).toBeLessThan(1e-11);

    const inverse = new DenseInverse(workspace, size);
    inverse.matrix.set(rows.flat());
    inverse.invert();
    for (const row of range(5).map(() => random.integer(size))) {
      const change = draw().map((value, j) => (row % 2 || j === row ? value : 0));
      rows[row] = rows[row].map((value, j) => value + change[j]);
      inverse.addToRow(row, workspace.floats(change));
    }
    inverse.addSolution(image(), x.fill(0));
    expect(distance(x, solution)).toBeLessThan(1e-9);
  });

  test("a singular matrix is reported", () => {
    const lu = new DenseLU(open(), 2);
    lu.matrix.set([1, 2, 2, 4]);
    expect(() => lu.factor()).toThrow(SingularMatrixError);
  });

  const shuffled = (i) => (i * 773) % 2000;
  const neighbour = (step) => {
    const next = [];
    for (const i of range(2000)) next[shuffled(i)] = shuffled((i + step + 2000) % 2000);
    return next;
  };
  const [ahead, behind] = [neighbour(1), neighbour(-1)];
  const shapes = [
    ["a small chain", "dense", 20, 0.9999, (_, random) => range(3).map(() => random.integer(20))],
    [
      "a chain that mixes fast",
      "sweeps",
      2000,
      0.95,
      (_, random) => range(8).map(() => random.integer(2000)),
    ],
    ["a grid", "krylov", 1600, 0.99, (i) => [i - 40, i - 1, i + 1, i + 40].map((j) => (j + 1600) % 1600)],
    [
      "trees that lead into cycles",
      "sparse",
      2000,
      0.999,
      (i, random) => (i % 4 ? [random.integer(2000)] : [i, i >> 1]),
    ],
    ["one long cycle", "sparse", 2000, 0.9999, (i) => [ahead[i]]],
    ["a shuffled ring that mixes slowly", "sparse", 2000, 0.999999, (i) => [ahead[i], behind[i]]],
  ];
  test.each(shapes)("the resolvent solves %s by the method %s", (_, method, size, discount, targets) => {
    const random = createRandom(1);
    const rows = chain(size, (i) => targets(i, random), random);
    const entries = rows.flat().length;
    for (const transposed of [false, true]) {
      const workspace = open(Resolvent.bytes(size, entries) + 12 * entries + 24 * size + 200);
      const solution = range(size).map(() => random.uniform());
      const b = workspace.floats(solution);
      rows.forEach((row, i) => {
        for (const [j, p] of row) b[transposed ? j : i] -= discount * p * solution[transposed ? i : j];
      });
      const resolvent = new Resolvent(workspace, size, entries);
      resolvent.load(pack(workspace, rows), workspace.integers(range(size)), discount, transposed);
      const x = workspace.floats(size);
      const rough = resolvent.solve(b, x, 1e-3);
      expect(rough).toBeLessThanOrEqual(1e-3);
      if (!transposed) expect(distance(x, solution)).toBeLessThanOrEqual((rough + 1e-15) / (1 - discount));
      expect(resolvent.solve(b, x)).toBeLessThan(1e-13);
      expect(distance(x, solution)).toBeLessThan(1e-13 / (1 - discount));
      if (!transposed) expect(resolvent.method).toBe(method);
    }
  });
});
