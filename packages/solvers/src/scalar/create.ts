import { Resolvent, type Workspace } from "@momdp/linalg";
import { PreciseResolvent } from "@momdp/linalg/internal";
import { PreciseBellman } from "../precise/bellman.js";
import type { Process } from "../process/process.js";
import type { Shape } from "../process/shape.js";
import { CheckedOracle } from "./checked.js";
import { DiscountedOracle } from "./discounted.js";
import { FiniteOracle } from "./finite.js";
import type { Oracle } from "./oracle.js";

export function oracleBytes(shape: Shape): number {
  const { steps, states, ruleEntries } = shape;
  if (steps !== undefined) return FiniteOracle.bytes(shape);
  return (
    DiscountedOracle.bytes(shape) + Resolvent.bytes(states, ruleEntries) + PreciseResolvent.bytes(states)
  );
}

/** An oracle, and the precise equations behind it. They share their room, so use one at a time. */
export function createOracle(
  process: Process,
  workspace: Workspace,
): { oracle: Oracle; bellman: PreciseBellman } {
  const { steps, states, ruleEntries } = process;
  const resolvent = steps === undefined ? new Resolvent(workspace, states, ruleEntries) : undefined;
  const bellman = new PreciseBellman(
    process,
    resolvent && new PreciseResolvent(workspace, states, resolvent),
  );
  const quick = resolvent
    ? new DiscountedOracle(process, workspace, resolvent)
    : new FiniteOracle(process, workspace);
  return { oracle: new CheckedOracle(process, quick, bellman), bellman };
}
