import type { Workspace } from "@momdp/linalg";
import { room, type Shape } from "../layout/shape.js";

const BUDGET_BYTES = 192e6;
const MOST_KEPT = 4096;

/** Value functions of recent answers, to start later solves from. The oldest make room, within a fixed budget. */
export class WarmStarts<Owner> {
  /** How many may be borrowed at once. */
  readonly mostBorrowed: number;
  readonly #workspace: Workspace;
  readonly #length: number;
  readonly #kept = new Map<Owner, Float64Array>();
  readonly #free: Float64Array[] = [];
  #unmade: number;
  #latest: Owner | undefined;

  /** Backward induction needs no warmStarts, so there the arrays only carry answers. */
  static #capacity({ states, objectives, steps }: Shape): number {
    const affordable = Math.floor(BUDGET_BYTES / (8 * states * objectives));
    return Math.max(4, Math.min(steps === undefined ? MOST_KEPT : 64, affordable));
  }

  static bytes(shape: Shape): number {
    return WarmStarts.#capacity(shape) * room(shape.states * shape.objectives, 1);
  }

  constructor(shape: Shape, workspace: Workspace) {
    this.#workspace = workspace;
    this.#length = shape.states * shape.objectives;
    this.#unmade = WarmStarts.#capacity(shape);
    this.mostBorrowed = Math.floor(this.#unmade / 2);
  }

  /** An array for an answer. Borrow all that a batch needs before asking for its warmStarts. */
  borrow(): Float64Array {
    const free = this.#free.pop();
    if (free) return free;
    if (this.#unmade > 0) {
      this.#unmade--;
      return this.#workspace.floats(this.#length);
    }
    const [[owner, oldest]] = this.#kept;
    this.#kept.delete(owner);
    return oldest;
  }

  /** Returns a borrowed array, with the owner of the value function in it, if there is one. */
  giveBack(array: Float64Array, owner?: Owner): void {
    if (owner === undefined) this.#free.push(array);
    else this.#kept.set(owner, array);
    this.#latest = owner ?? this.#latest;
  }

  /** The value functions of those owners that still have one, or else the latest. */
  near(owners: readonly Owner[]): Float64Array[] {
    const found = owners.map((owner) => this.#kept.get(owner)).filter((warmStart) => warmStart !== undefined);
    const latest = this.#kept.get(this.#latest as Owner);
    return found.length > 0 || latest === undefined ? found : [latest];
  }
}
