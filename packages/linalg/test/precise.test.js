import { createRandom } from "@momdp/core";
import { Resolvent, runSteps, Workspace } from "@momdp/linalg";
import { PRECISE_RESIDUAL, PreciseResolvent, PreciseSum, preciseVector } from "@momdp/linalg/internal";
import { expect, test } from "vitest";

const range = (n) => Array.from({ length: n }, (_, i) => i);

/** Rows are lists of [column, probability] with ascending columns. */
function solved(rows, discount, b, transposed) {
  const [size, entries] = [rows.length, rows.flat().length];
  const workspace = new Workspace(
    20 * entries + 1024 + Resolvent.bytes(size, entries) + PreciseResolvent.bytes(size),
  );
  const matrix = workspace.sparse(size, size, entries);
  for (const [i, row] of rows.entries()) matrix.end[i] = matrix.begin[i] + row.length;
  matrix.columns.set(rows.flat().map(([column]) => column));
  matrix.values.set(rows.flat().map(([, value]) => value));
  const resolvent = new PreciseResolvent(workspace, size, new Resolvent(workspace, size, entries));
  const x = preciseVector(size);
  runSteps(resolvent.load(matrix, Int32Array.from(rows.keys()), discount, transposed));
  expect(runSteps(resolvent.solve(preciseVector(Float64Array.from(b)), x))).toBeLessThanOrEqual(
    PRECISE_RESIDUAL,
  );
  return x.high;
}

const expectDigits = (actual, expected) => expect(Math.abs(actual / expected - 1)).toBeLessThan(1e-12);

test("a sum keeps what doubles lose", () => {
  expect(new PreciseSum().add(1 + 2 ** -30, 1 - 2 ** -30).add(-1, 1).value).toBe(-(2 ** -60));
});

// Each state moves on with a small chance, and otherwise ends. Only the last one earns, once.
test.each([20, 200])("values of very different sizes are each right, in %i states", (size) => {
  const rows = range(size).map((s) =>
    s < size - 2
      ? [
          [s + 1, 0.125],
          [size - 1, 0.875],
        ]
      : [[size - 1, 1]],
  );
  const discount = 1 - 2 ** -30;
  const values = solved(
    rows,
    discount,
    range(size).map((s) => +(s === size - 2)),
  );
  const visits = solved(
    rows,
    discount,
    range(size).map((s) => +(s === 0)),
    true,
  );
  for (const s of range(size - 1)) {
    expectDigits(values[s], (discount / 8) ** (size - 2 - s));
    expectDigits(visits[s], (discount / 8) ** s);
  }
  expect(values[size - 1]).toBe(0);
});

// Thirds do not sum to 1 in doubles. Taken as they stand, they would lose 1 part in 10 million here, or 1 in 10.
test.each([
  [30, 2 ** -50],
  [500, 2 ** -30],
  [500, 2 ** -50],
])("a constant reward earns exactly the horizon in %i states that leak %d", (size, leak) => {
  const random = createRandom(size);
  const rows = range(size).map(() =>
    range(3)
      .map((third) => [3 * random.integer(Math.floor(size / 3)) + third, 1 / 3])
      .sort(([a], [b]) => a - b),
  );
  for (const value of solved(rows, 1 - leak, range(size).fill(1))) expectDigits(value, 1 / leak);
  const visits = solved(
    rows,
    1 - leak,
    range(size).map((s) => +(s === 0)),
    true,
  );
  expectDigits(
    visits.reduce((sum, count) => sum + count),
    1 / leak,
  );
});
