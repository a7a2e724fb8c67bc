import type { Workspace } from "@momdp/linalg";
import { criterionOfLayout } from "../criteria/index.js";
import { room, type Shape } from "../layout/shape.js";
import { sharesProducts } from "./products.js";

const BUDGET_BYTES = 192e6;

function capacityOf(shape: Shape): number {
  // Threads that share one solve need no arrays for a batch.
  const budget = sharesProducts(shape) ? BUDGET_BYTES / 3 : BUDGET_BYTES;
  const affordable = Math.floor(budget / (8 * shape.states * shape.objectives));
  return Math.max(4, Math.min(criterionOfLayout(shape).warmStarts, affordable));
}

/** The value functions of recent policies, to start later solves from. The oldest make room, within a fixed budget. */
export class WarmStarts<Policy> {
  /** How many arrays may be borrowed at once. */
  readonly mostBorrowed: number;
  readonly #workspace: Workspace;
  readonly #length: number;
  readonly #kept = new Map<Policy, Float64Array>();
  readonly #borrowed = new Set<Float64Array>();
  readonly #free: Float64Array[] = [];
  #unmade: number;
  #latest: Policy | undefined;

  static bytes(shape: Shape): number {
    return capacityOf(shape) * room(shape.states * shape.objectives, 1);
  }

  constructor(shape: Shape, workspace: Workspace) {
    this.#workspace = workspace;
    this.#length = shape.states * shape.objectives;
    this.#unmade = capacityOf(shape);
    this.mostBorrowed = Math.floor(this.#unmade / 2);
  }

  /** Arrays for the answers of a batch. Those of the last batch that were not kept are taken back. */
  borrow(count: number): Float64Array[] {
    this.#free.push(...this.#borrowed);
    this.#borrowed.clear();
    while (this.#borrowed.size < count) this.#borrowed.add(this.#free.pop() ?? this.#makeRoom());
    return [...this.#borrowed];
  }

  /** Keeps a borrowed array as the value function of a policy. */
  keep(policy: Policy, values: Float64Array): void {
    this.#borrowed.delete(values);
    this.#kept.set(policy, values);
    this.#latest = policy;
  }

  /** The value functions of those policies that still have one, or else the latest. Borrow first. */
  near(policies: readonly Policy[]): Float64Array[] {
    const found = policies.map((policy) => this.#kept.get(policy)).filter((values) => values !== undefined);
    const latest = this.#kept.get(this.#latest as Policy);
    return found.length > 0 || latest === undefined ? found : [latest];
  }

  #makeRoom(): Float64Array {
    if (this.#unmade-- > 0) return this.#workspace.floats(this.#length);
    const [[policy, oldest]] = this.#kept;
    this.#kept.delete(policy);
    return oldest;
  }
}
