import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { Walk } from "../pivoting/walk.js";
import { withoutDominated } from "../process/dominated.js";
import type { Found } from "../process/outward.js";
import type { OpenProcess } from "../process/process.js";
import { Reach } from "../process/reach.js";
import type { Shape } from "../process/shape.js";
import { sizesOf } from "../scalar/anchors.js";
import { createOracle, oracleBytes } from "../scalar/create.js";
import { ValueSet } from "./value-set.js";

const LARGEST_TABLEAU_BYTES = 1.5e9;
/** The walk is given up once it has made more pivots than this, plus so many for each vertex. */
const FREE_PIVOTS = 64;
const PIVOTS_PER_VERTEX = 16;
/** What a cell costs besides its pivot, in multiplications. */
const CELL_WORK = 2e4;

/**
 * Finds the vertices by walking from cell to cell, at about one pivot each. That is the fast way while cells and
 * vertices go together.
 */
export class WalkSearch {
  readonly #open: OpenProcess;
  readonly #vertices: ValueSet;
  #walk: Walk | undefined;

  /** The room it takes in a workspace, or 0 for a model that it should leave alone. */
  static bytes(shape: Shape): number {
    const bytes = Walk.bytes(shape) + oracleBytes(shape);
    return shape.objectives > 1 && bytes <= LARGEST_TABLEAU_BYTES ? bytes : 0;
  }

  constructor(open: OpenProcess) {
    this.#open = open;
    this.#vertices = new ValueSet(open);
  }

  get count(): number {
    return this.#vertices.points.length;
  }

  /** Returns the front. Gives up past the limit, or when pivots are spent on ties or on states never visited. */
  *work(limit: number): Work<Found[] | undefined> {
    const { process, workspace } = this.#open;
    const walk = new Walk(this.#open, yield* new Reach(process, false).spread());
    this.#walk = walk;
    for (let moving: ReturnType<Walk["advance"]> = walk.begin(createOracle(process, workspace).oracle); ; ) {
      const step = moving.next();
      if (walk.tableau.pivots > FREE_PIVOTS + PIVOTS_PER_VERTEX * this.count || this.count > limit)
        return undefined;
      if (step.done && step.value === undefined)
        return yield* withoutDominated(this.#vertices.points, walk.sizes);
      if (step.done) {
        this.#vertices.add(step.value as Found);
        moving = walk.advance();
      }
      if (!step.done || pauseDue(CELL_WORK)) yield;
    }
  }

  /** After a stop, other points and then the vertices found, if those are accurate enough. */
  joinedTo(others: readonly Found[]): Found[] {
    const walk = this.#walk;
    if (!walk?.isAccurateFor(sizesOf([walk, ...others]))) return [...others];
    const known = new Set(others.map((other) => this.#vertices.equalTo(other)));
    return [...others, ...this.#vertices.points.filter((vertex) => !known.has(vertex))];
  }
}
