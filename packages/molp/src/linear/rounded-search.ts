import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { BasisGraph, type Exchange, keyAfter } from "./basis-graph.js";
import { BASIC, LOOSE } from "./corner.js";
import type { Doubt } from "./doubt.js";
import { efficientStart } from "./efficient-start.js";
import type { Findings } from "./findings.js";
import { hasFineDetail } from "./fine-detail.js";
import { packed } from "./keys.js";
import { type Move, movesOf, type Prices, pricesOf, reducedCost } from "./moves.js";
import { NearTies } from "./near-ties.js";
import { withRowsAsBounds } from "./presolve.js";
import type { Problem } from "./program.js";
import { scaledForm, unscaled } from "./scaled-form.js";
import { areSliversHarmless } from "./slivers.js";
import { HARMLESS } from "./tolerances.js";
import { opposite, WeightRegion } from "./weight-region.js";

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
  if (typeof start === "string") found.status = start;
  else yield* new Walk(new BasisGraph(start.corner), found, doubt).from(start.weights);
}

class Walk {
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
    this.#shifts = graph.corner.form.gains.map(() => 0);
  }

  /** Visits every efficient basis, from the present one. */
  *from(weights: readonly number[]): Work {
    const { graph, found } = this;
    const { corner } = graph;
    yield* graph.perturb();
    yield* this.#record(packed(graph.standing()), weights);
    for (let column = 0; column < corner.form.variables; column++) {
      if (corner.standing[column] !== LOOSE) continue;
      this.#hasTies = true;
      const edge = yield* corner.edge(column, 1);
      corner.trustEndless(edge);
      yield* found.addLine(unscaled(corner.form, edge.rates));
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
    const { corner } = graph;
    const [moves, region] = yield* this.#survey(yield* pricesOf(corner, corner.form.gains));
    yield* region.dropDistantWalls();
    const exits: [Exchange, readonly number[]][] = [];
    for (const move of moves) {
      if (pauseDue(8 + 2 * weights.length)) yield;
      if (corner.standing[move.column] === LOOSE) continue;
      const isWall = region.walls.has(move);
      const tied = isWall ? yield* region.tie(move) : move.rates.every((rate) => rate === 0) && weights;
      if (!tied) continue;
      const edge = yield* corner.edge(move.column, move.sign);
      const exchange = yield* graph.farEnd(edge);
      if (exchange) {
        exits.push([exchange, tied]);
        continue;
      }
      corner.trustEndless(edge);
      if (isWall) yield* this.#ties.note([...region.walls, opposite(move)], tied);
      else this.#hasTies = true;
      // The bounds that an edge leaves tell it from the others at its vertex.
      const left = packed(
        edge.rates.map((rate, j) => (rate === 0 || corner.room(j, -rate) === Infinity ? 0 : 1)),
      );
      yield* found.addEdge(point, left, unscaled(corner.form, edge.rates));
    }
    for (const { nets, isTie } of region.slivers) {
      if ((!isTie || (yield* corner.hasFineDetail())) && found.charge(8 * nets.length))
        this.#slivers.push(nets);
    }
    return exits;
  }

  /** Adds a basis that is optimal for these weights, and its point if that is new. */
  *#record(key: string, weights: readonly number[]): Work {
    const { graph, found } = this;
    const { corner } = graph;
    if (!found.charge(2 * key.length + 8 * weights.length)) return;
    yield* graph.load(key);
    const vertex = yield* graph.vertex();
    const point = yield* found.addPoint(vertex.key, unscaled(corner.form, vertex.x));
    if (point === undefined) return;
    this.#bases.set(key, { point, weights });
    const prices = yield* pricesOf(corner, corner.form.gains);
    yield* this.#noteShifts(prices);
    if (found.points[point].vertex) return;
    const [, region] = yield* this.#survey(prices);
    const shape = yield* region.shape(weights);
    if (shape === "wide") return yield* found.addVertex(point);
    this.#hasTies = true;
    this.#ties.areLoose ||= shape === "thin";
    yield* this.#ties.note(region.walls, weights);
  }

  *#survey(prices: readonly Prices[]): Work<[Move[], WeightRegion]> {
    const moves = yield* movesOf(this.graph.corner, prices);
    return [moves, yield* WeightRegion.of(moves, prices.length, this.doubt)];
  }

  *#noteShifts(prices: readonly Prices[]): Work {
    const { corner } = this.graph;
    for (let j = 0; j < corner.form.variables; j++) {
      if (corner.standing[j] === BASIC || corner.x[j] === 0) continue;
      for (let o = 0; o < prices.length; o++) {
        const shift = Number.EPSILON * corner.x[j] * reducedCost(corner, j, prices[o]);
        this.#shifts[o] = Math.max(this.#shifts[o], Math.abs(shift));
      }
      if (pauseDue(4 * prices.length * (1 + corner.form.rows))) yield;
    }
  }

  /** Holds what was staked on the way against the scales of the objectives. */
  *#judge(start: readonly number[]): Work {
    const { found, doubt } = this;
    const { corner } = this.graph;
    const { form } = corner;
    const scales = found.scales.map((scale, o) => scale * Math.abs(form.rowScale[form.rows + o]));
    if (!this.#ties.areHarmless(scales)) doubt.raise("a near tie may hide that a point is dominated");
    const isLoose =
      this.#ties.areLoose || (this.#hasTies && found.isUnbounded && (yield* corner.hasFineDetail()));
    if (isLoose && (found.isUnbounded || scales.includes(0)))
      doubt.raise("a near tie has no scale to be held against");
    if (scales.some((scale, o) => scale > 0 && this.#shifts[o] > HARMLESS * scale)) {
      doubt.raise("a value is a small difference of bounds");
    }
    if (this.#slivers.length === 0) return;
    if (found.isUnbounded || !(yield* areSliversHarmless(this.#slivers, scales, start, corner))) {
      doubt.raise("a trade-off is too steep to tell from none");
    }
  }
}
