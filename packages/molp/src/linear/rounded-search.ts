import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { BASIC, LOOSE } from "./basic-solution.js";
import { BasisGraph, type Exchange, keyAfter } from "./basis-graph.js";
import type { Doubt } from "./doubt.js";
import { efficientStart } from "./efficient-start.js";
import type { Findings } from "./findings.js";
import { hasFineDetail } from "./fine-detail.js";
import { IndifferenceRegion, opposite } from "./indifference-region.js";
import { packed } from "./keys.js";
import { type Move, movesOf, type Prices, pricesOf, reducedCost } from "./moves.js";
import { NearTies } from "./near-ties.js";
import { withRowsAsBounds } from "./presolve.js";
import type { Problem } from "./program.js";
import { scaledForm, unscaled } from "./scaled-form.js";
import { areSliversHarmless } from "./slivers.js";
import { HARMLESS } from "./tolerances.js";

/** An efficient basis: the index of its point, and positive weights that it is optimal for. */
interface Visit {
  readonly point: number;
  readonly weights: readonly number[];
}

/** The search in doubles, where numbers that agree up to their rounding tie. */
export function* searchRounded(problem: Problem, found: Findings, doubt: Doubt): Work {
  const bounded = yield* withRowsAsBounds(problem);
  const form = yield* scaledForm(bounded, problem.C, problem.signs);
  if (bounded.rounded.length > 0 && (yield* hasFineDetail(form, bounded.rounded)))
    doubt.raise("a rounded bound may make or break a tie");
  const start = yield* efficientStart(bounded, form, doubt);
  if (typeof start === "string") found.conclude(start);
  else yield* new RoundedBasisSearch(new BasisGraph(start.solution), found, doubt).from(start.weights);
}

/**
 * The multi-objective simplex method in doubles: a breadth-first search of the efficient bases. An edge is efficient
 * when its weighted reduced cost is 0 at some weights of the basis's {@link IndifferenceRegion}, and the basis at its far
 * end is then optimal for the same weights.
 */
class RoundedBasisSearch {
  readonly #bases = new Map<string, Visit>();
  readonly #ties = new NearTies();
  /** The most that rounding one bound, as the presolve does, has moved each objective. */
  readonly #shifts: number[];
  /** Whether a region of weights was flat, or an endless edge changed no objective. */
  #hasTies = false;
  readonly #slivers: number[][] = [];

  constructor(
    private readonly graph: BasisGraph,
    private readonly found: Findings,
    private readonly doubt: Doubt,
  ) {
    this.#shifts = graph.solution.form.rewards.map(() => 0);
  }

  /** Visits every efficient basis, from the present one. */
  *from(weights: readonly number[]): Work {
    const { graph, found } = this;
    const { solution } = graph;
    yield* graph.perturb();
    yield* this.#record(packed(graph.standing()), weights);
    for (let column = 0; column < solution.form.variables; column++) {
      if (solution.standing[column] !== LOOSE) continue;
      this.#hasTies = true;
      const edge = yield* solution.edge(column, 1);
      solution.trustEndless(edge);
      yield* found.addLine(unscaled(solution.form, edge.rates));
    }
    // A map's iterator also visits the entries added on the way.
    for (const [key, visit] of this.#bases) {
      yield* graph.load(key);
      const standing = graph.standing();
      for (const [exchange, tied] of yield* this.#exits(visit)) {
        const next = keyAfter(standing, exchange);
        if (!this.#bases.has(next)) yield* this.#record(next, tied);
        yield;
      }
    }
    yield* this.#judge(weights);
  }

  /** The efficient edges of the present basis, with weights at which they tie. Those without end are noted. */
  *#exits({ point, weights }: Visit): Work<[Exchange, readonly number[]][]> {
    const { graph, found } = this;
    const { solution } = graph;
    const [moves, region] = yield* this.#survey(yield* pricesOf(solution, solution.form.rewards));
    yield* region.dropDistantWalls();
    const exits: [Exchange, readonly number[]][] = [];
    for (const move of moves) {
      if (pauseDue(8 + 2 * weights.length)) yield;
      if (solution.standing[move.column] === LOOSE) continue;
      const isWall = region.walls.has(move);
      const tied = isWall ? yield* region.tie(move) : move.rates.every((rate) => rate === 0) && weights;
      if (!tied) continue;
      const edge = yield* solution.edge(move.column, move.sign);
      const exchange = yield* graph.farEnd(edge);
      if (exchange) {
        exits.push([exchange, tied]);
        continue;
      }
      solution.trustEndless(edge);
      if (isWall) yield* this.#ties.note([...region.walls, opposite(move)], tied);
      else this.#hasTies = true;
      // The bounds that an edge leaves tell it from the others at its vertex.
      const left = packed(
        edge.rates.map((rate, j) => (rate === 0 || solution.room(j, -rate) === Infinity ? 0 : 1)),
      );
      yield* found.addEdge(point, left, unscaled(solution.form, edge.rates));
    }
    for (const { nets, isTie } of region.slivers) {
      if ((!isTie || (yield* solution.hasFineDetail())) && found.charge(8 * nets.length))
        this.#slivers.push(nets);
    }
    return exits;
  }

  /** Adds a basis that is optimal for these weights, and its point if that is new. */
  *#record(key: string, weights: readonly number[]): Work {
    const { graph, found } = this;
    const { solution } = graph;
    if (!found.charge(2 * key.length + 8 * weights.length)) return;
    yield* graph.load(key);
    const vertex = yield* graph.vertex();
    const point = yield* found.addPoint(vertex.key, unscaled(solution.form, vertex.x));
    if (point === undefined) return;
    this.#bases.set(key, { point, weights });
    const prices = yield* pricesOf(solution, solution.form.rewards);
    yield* this.#noteShifts(prices);
    if (found.points[point].vertex) return;
    const [, region] = yield* this.#survey(prices);
    const shape = yield* region.shape(weights);
    if (shape === "wide") return yield* found.addVertex(point);
    this.#hasTies = true;
    if (shape === "thin") this.#ties.noteLoose();
    yield* this.#ties.note(region.walls, weights);
  }

  *#survey(prices: readonly Prices[]): Work<[Move[], IndifferenceRegion]> {
    const moves = yield* movesOf(this.graph.solution, prices);
    return [moves, yield* IndifferenceRegion.of(moves, prices.length, this.doubt)];
  }

  *#noteShifts(prices: readonly Prices[]): Work {
    const { solution } = this.graph;
    for (let j = 0; j < solution.form.variables; j++) {
      if (solution.standing[j] === BASIC || solution.x[j] === 0) continue;
      for (let o = 0; o < prices.length; o++) {
        const shift = Number.EPSILON * solution.x[j] * reducedCost(solution, j, prices[o]);
        this.#shifts[o] = Math.max(this.#shifts[o], Math.abs(shift));
      }
      if (pauseDue(4 * prices.length * (1 + solution.form.rows))) yield;
    }
  }

  /** Raises a doubt if the near ties and slivers met on the way can matter, now that the objectives' scales are known. */
  *#judge(start: readonly number[]): Work {
    const { found, doubt } = this;
    const { solution } = this.graph;
    const { form } = solution;
    const scales = found.scales.map((scale, o) => scale * Math.abs(form.rowScale[form.rows + o]));
    if (!this.#ties.areHarmless(scales)) doubt.raise("a near tie may hide that a point is dominated");
    const isLoose =
      this.#ties.areLoose || (this.#hasTies && found.isUnbounded && (yield* solution.hasFineDetail()));
    if (isLoose && (found.isUnbounded || scales.includes(0)))
      doubt.raise("a near tie has no scale to be held against");
    if (scales.some((scale, o) => scale > 0 && this.#shifts[o] > HARMLESS * scale)) {
      doubt.raise("a value is a small difference of bounds");
    }
    if (this.#slivers.length === 0) return;
    if (found.isUnbounded || !(yield* areSliversHarmless(this.#slivers, scales, start, solution))) {
      doubt.raise("a trade-off is too steep to tell from none");
    }
  }
}
