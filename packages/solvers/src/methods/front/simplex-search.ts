import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import type { OpenLayout } from "../../layout/layout.js";
import { ReachedNodes } from "../../layout/reached-nodes.js";
import type { Shape } from "../../layout/shape.js";
import { sizesOf } from "../../seam/anchors.js";
import { createSolver, solverBytes } from "../../seam/create.js";
import { withoutDominated } from "../dominated.js";
import type { Found } from "../points.js";
import { ParametricSimplex } from "../simplex/parametric-simplex.js";
import { DistinctValues } from "./distinct-values.js";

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
export class SimplexSearch {
  readonly #open: OpenLayout;
  readonly #vertices: DistinctValues;
  #walk: ParametricSimplex | undefined;

  /** The room it takes in a workspace, or 0 for a model that it should leave alone. */
  static bytes(shape: Shape): number {
    const bytes = ParametricSimplex.bytes(shape) + solverBytes(shape);
    return shape.objectives > 1 && bytes <= LARGEST_TABLEAU_BYTES ? bytes : 0;
  }

  constructor(open: OpenLayout) {
    this.#open = open;
    this.#vertices = new DistinctValues(open);
  }

  get count(): number {
    return this.#vertices.points.length;
  }

  /** Returns the front. Gives up past the limit, or when pivots are spent on ties or on states never visited. */
  *work(limit: number): Work<Found[] | undefined> {
    const { layout, workspace } = this.#open;
    const walk = new ParametricSimplex(this.#open, yield* new ReachedNodes(layout, false).spread());
    this.#walk = walk;
    for (
      let moving: ReturnType<ParametricSimplex["advance"]> = walk.begin(
        createSolver(layout, workspace).solver,
      );
      ;
    ) {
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
