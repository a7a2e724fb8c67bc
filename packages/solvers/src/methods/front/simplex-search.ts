import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { sizesOf } from "@momdp/molp/internal";
import { criterionOfLayout } from "../../criteria/index.js";
import type { OpenLayout } from "../../layout/layout.js";
import { ReachedNodes } from "../../layout/reached-nodes.js";
import type { Shape } from "../../layout/shape.js";
import { CheckedSolver } from "../../seam/checked-solver.js";
import { withoutDominated } from "../dominated.js";
import type { Found } from "../points.js";
import { ParametricSimplex } from "../simplex/parametric-simplex.js";
import { DistinctValues } from "./distinct-values.js";

const LARGEST_TABLEAU_BYTES = 1.5e9;
/** The simplex is given up once it has made more pivots than this, plus so many for each vertex. */
const FREE_PIVOTS = 64;
const PIVOTS_PER_VERTEX = 16;
/** What a region costs besides its pivot, in multiplications. */
const REGION_WORK = 2e4;
/** The same for each of its rows that tie for all weights. */
const NULL_WORK = 200;

/**
 * Collects the vertices of a front from the regions of the parametric simplex, at about one pivot each. That is
 * the fast way while each region has a vertex of its own.
 */
export class SimplexSearch {
  readonly #opened: OpenLayout;
  readonly #vertices: DistinctValues;
  readonly #inLanes: boolean;
  #simplex: ParametricSimplex | undefined;

  /** The room it takes in a workspace, or 0 for a model that it should leave alone. */
  static bytes(shape: Shape): number {
    const bytes = ParametricSimplex.bytes(shape) + CheckedSolver.bytes(shape);
    return shape.objectives > 1 && bytes <= LARGEST_TABLEAU_BYTES ? bytes : 0;
  }

  /** @param batch How many queries linear support would put at once. */
  constructor(opened: OpenLayout, batch: number) {
    this.#inLanes = Math.min(batch, criterionOfLayout(opened.layout).lanes(opened.layout)) > 1;
    this.#opened = opened;
    this.#vertices = new DistinctValues(opened.layout);
  }

  get count(): number {
    return this.#vertices.points.length;
  }

  /** Returns the front. Gives up past the limit, or when pivots are spent on ties or on states never visited. */
  *work(limit: number): Work<Found[] | undefined> {
    const { layout, workspace } = this.#opened;
    const simplex = new ParametricSimplex(this.#opened, yield* new ReachedNodes(layout, false).spread());
    this.#simplex = simplex;
    // With two objectives, linear support takes two solves for a vertex, and in lanes those cost less than one backup.
    const mostNulls = layout.objectives === 2 && this.#inLanes ? layout.backupWork / NULL_WORK : Infinity;
    // One move can take very many pivots, so it is run step by step, with a look at the count after each.
    let move: Steps<Found | undefined> = simplex.begin(new CheckedSolver(layout, workspace));
    for (;;) {
      const step = move.next();
      if (simplex.tableau.pivots > FREE_PIVOTS + PIVOTS_PER_VERTEX * this.count || this.count > limit)
        return undefined;
      if (step.done) {
        if (!step.value) return yield* withoutDominated(this.#vertices.points, simplex.error.sizes);
        this.#vertices.add(step.value);
        if (simplex.region.nulls.length > mostNulls) return undefined;
        move = simplex.advance();
      }
      if (!step.done || pauseDue(REGION_WORK)) yield;
    }
  }

  /** After a stop, other points and then the vertices found, if those are accurate enough. */
  joinedTo(others: readonly Found[]): Found[] {
    const simplex = this.#simplex;
    if (!simplex?.error.holdsFor(sizesOf([simplex.error, ...others]))) return [...others];
    const known = new Set(others.map((other) => this.#vertices.equalTo(other)));
    return [...others, ...this.#vertices.points.filter((vertex) => !known.has(vertex))];
  }
}
