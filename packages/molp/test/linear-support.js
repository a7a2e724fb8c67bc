import { createRandom } from "@momdp/core";
import fc from "fast-check";
import loadHighs from "highs";

const highs = await loadHighs();
const RUNS = Number(process.env.MOMDP_FUZZ ?? process.env.FUZZ ?? 1);
export const dot = (a, b) => a.reduce((sum, entry, i) => sum + entry * b[i], 0);
export const size = (a, b) => a.reduce((sum, entry, i) => sum + Math.abs(entry * b[i]), 0);
export const list = (length, entry) => Array.from({ length }, (_, i) => entry(i));
export const forSeeds = (runs, check) =>
  fc.assert(
    fc.property(fc.noShrink(fc.noBias(fc.nat())), (seed) => check(createRandom(seed))),
    { seed: 1, numRuns: runs * RUNS },
  );

export function byHighs({ c, sense, A, b, relations, lower, upper }) {
  const sum = (row) => row.map((entry, j) => `${entry < 0 ? "-" : "+"} ${Math.abs(entry)} x${j}`).join(" ");
  const bound = (value) => String(value).replace("Infinity", "inf");
  const text = (objective) =>
    [
      `${sense} obj: ${sum(objective)}`,
      "subject to",
      ...A.map((row, i) => `r${i}: ${sum(row)} ${relations[i]} ${b[i]}`),
      "bounds",
      ...c.map((_, j) => `${bound(lower[j])} <= x${j} <= ${bound(upper[j])}`),
      "end",
    ].join("\n");
  const answer = highs.solve(text(c), { presolve: "off" });
  if (answer.Status === "Optimal") {
    return { status: "optimal", value: answer.ObjectiveValue, duals: answer.Rows.map(({ Dual }) => Dual) };
  }
  return { status: highs.solve(text(c.map(() => 0))).Status === "Optimal" ? "unbounded" : "infeasible" };
}

/** Small whole numbers or tenths, so that ties abound, with redundant rows and every kind of bound. */
export function tiedProgram(random, rows = 6, variables = 8) {
  const [m, n] = [random.integer(rows + 1), 1 + random.integer(variables)];
  const unit = random.integer(2) ? 1 : 0.1;
  const small = () => (random.integer(3) ? (random.integer(7) - 3) * unit : 0);
  const A = list(m, () => list(n, small));
  if (m > 2 && random.integer(2)) A[2] = A[0].map((entry, j) => 0.3 * entry + 0.7 * A[1][j]);
  for (const row of A) for (const j of row.keys()) if (Math.abs(row[j]) < 1e-9) row[j] = 0;
  const inside = list(n, () => random.integer(3) * unit);
  const feasible = random.integer(4) > 0;
  return {
    c: list(n, small),
    sense: random.integer(2) ? "max" : "min",
    A,
    b: A.map((row) => (feasible ? Number(dot(row, inside).toFixed(12)) : small())),
    relations: list(m, () => ["=", "<=", ">="][random.integer(3)]),
    lower: inside.map((entry) => [0, 0, -1, entry, -Infinity][random.integer(5)]),
    upper: inside.map((entry) => [Infinity, Infinity, 3, entry][random.integer(4)]),
  };
}
