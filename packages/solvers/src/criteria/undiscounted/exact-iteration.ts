// The last resort for a small process: policy iteration in whole numbers, which no length of a run can upset.
import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { PRECISE_ROUNDING, preciseVector } from "@momdp/linalg/internal";
import { quotient, shiftOf, whole } from "@momdp/molp/internal";
import type { Estimate, Rewards } from "./estimate.js";
import { Chain } from "./linear/chain.js";
import type { PolicyIteration } from "./policy-iteration.js";
import type { Process } from "./process.js";
import { route } from "./routes.js";

const MOST_NODES = 48;
const MOST_TRANSITIONS = 20_000;

export function isSmall({ nodes, successors }: Process): boolean {
  return nodes <= MOST_NODES && successors.length <= MOST_TRANSITIONS;
}

/** A choice's equation, `reward - time * gain + Σ chance (v[next] - v[node]) = 0`. The reward is as high as it may be. */
interface Equation {
  readonly reward: bigint;
  readonly doubt: bigint;
  readonly time: bigint;
  readonly moves: readonly (readonly [next: number, chance: bigint])[];
}

/** Values and their doubts over one denominator. The root's own are 0, so its place holds the gain. */
interface Solved {
  readonly values: bigint[];
  readonly doubts: bigint[];
  readonly denominator: bigint;
}

/** The equations, and the power of 2 by which their solutions are too large. */
function equationsOf(
  process: Process,
  { high, low, doubt }: Rewards,
): { equations: Equation[]; shift: number } {
  const { transitionStart, successors, probabilities, excess } = process;
  const parts = Array.from(high, (reward, choice) => [
    reward,
    low[choice],
    reward * excess[choice],
    doubt[choice],
  ]);
  const shift = parts.flat().reduce((most, part) => Math.max(most, shiftOf(part)), 0);
  const equations = parts.map((own, choice) => {
    const chances = Array.from(probabilities.subarray(transitionStart[choice], transitionStart[choice + 1]));
    const scale = Math.max(0, shiftOf(excess[choice]), ...chances.map(shiftOf));
    return {
      reward: own.reduce((sum, part) => sum + whole(part, shift + scale), 0n),
      doubt: whole(doubt[choice], shift + scale),
      time: whole(1, scale) + whole(excess[choice], scale),
      moves: chances.map(
        (chance, i) => [successors[transitionStart[choice] + i], whole(chance, scale)] as const,
      ),
    };
  });
  return { equations, shift };
}

/** Solves by Bareiss's (1968) elimination, with the root last. Every pivot is then positive. */
function* solve(chosen: readonly Equation[], root: number, averages: boolean): Steps<Solved> {
  const order = [...[...chosen.keys()].filter((node) => node !== root), root];
  const size = order.length;
  const rows = order.map((node, i) => {
    const { reward, doubt, time, moves } = chosen[node];
    const row = new Array<bigint>(size + 2).fill(0n);
    if (node === root && !averages) return row.fill(1n, i, i + 1);
    for (const [next, chance] of moves) {
      row[i] += chance;
      row[order.indexOf(next)] -= chance;
    }
    row.splice(size - 1, 3, averages ? time : 0n, reward, doubt);
    return row;
  });
  let denominator = 1n;
  for (const [k, pivot] of rows.entries()) {
    for (const row of rows.slice(k + 1)) {
      for (let j = k + 1; j < row.length; j++) row[j] = (pivot[k] * row[j] - row[k] * pivot[j]) / denominator;
      if (pauseDue(8 * (k + 4) ** 2 * (size - k))) yield;
    }
    denominator = pivot[k];
  }
  const [values, doubts] = [size, size + 1].map((column) => {
    const solution = new Array<bigint>(size);
    for (let i = size - 1; i >= 0; i--) {
      let sum = rows[i][column] * denominator;
      for (let j = i + 1; j < size; j++) sum -= rows[i][j] * solution[order[j]];
      solution[order[i]] = sum / rows[i][i];
    }
    return solution;
  });
  return { values, doubts, denominator };
}

export function* solveInWholeNumbers(
  iteration: PolicyIteration,
  rewards: Rewards,
): Steps<Estimate | undefined> {
  const { process, averages } = iteration;
  const { nodes, owner } = process;
  if (!isSmall(process)) return undefined;
  const { equations, shift } = equationsOf(process, rewards);
  const [chain, rule] = [new Chain(process), iteration.rule.slice()];
  for (let { root } = iteration; ; ) {
    yield* chain.load(rule, root);
    if (chain.closed.length > 0) {
      // Only an improvement in the gain can close a class.
      if (!averages) return undefined;
      root = chain.component.indexOf(chain.closed[0]);
      yield* route(
        process,
        rule,
        Uint8Array.from(chain.component, (own) => +(own === chain.closed[0])),
      );
    }
    const solved = yield* solve(
      Array.from(rule, (choice) => equations[choice]),
      root,
      averages,
    );
    const { values, denominator } = solved;
    const valueAt = (node: number): bigint => (node === root ? 0n : values[node]);
    const leads = new Array<bigint>(nodes).fill(0n);
    for (const [choice, { reward, time, moves }] of equations.entries()) {
      const node = owner[choice];
      const lead = moves.reduce(
        (sum, [next, chance]) => sum + chance * (valueAt(next) - valueAt(node)),
        reward * denominator - time * values[root],
      );
      if (lead * equations[rule[node]].time > leads[node] * time && (averages || moves.length > 0))
        [rule[node], leads[node]] = [choice, lead];
      if (pauseDue(200 * nodes * (1 + moves.length))) yield;
    }
    if (!leads.some(Boolean)) return { rule, root, ...rounded(solved, root, shift) };
  }
}

/** The rule earns its values less twice their doubts, at least. */
function rounded(
  { values: tops, doubts, denominator }: Solved,
  root: number,
  shift: number,
): Pick<Estimate, "values" | "errors"> {
  const [values, errors] = [preciseVector(tops.length + 1), new Float64Array(tops.length + 1)];
  tops.forEach((top, node) => {
    const at = node === root ? tops.length : node;
    const high = quotient(top, denominator, shift);
    const more = Math.max(0, shiftOf(high) - shift);
    values.high[at] = high;
    values.low[at] = quotient(
      (top << BigInt(more)) - whole(high, shift + more) * denominator,
      denominator,
      shift + more,
    );
    errors[at] = 3 * Math.abs(quotient(doubts[node], denominator, shift)) + PRECISE_ROUNDING * Math.abs(high);
  });
  return { values, errors };
}
