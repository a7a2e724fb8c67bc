import { pauseDue } from "@momdp/core/internal";
import { type Kernels, largestSize, type Steps, type Workspace } from "@momdp/linalg";
import { pivotTies, sumRounding } from "@momdp/linalg/internal";
import { discountedAlgebra, discountedAlgebraBytes } from "../../criteria/discounted/pivots.js";
import { finiteAlgebra } from "../../criteria/finite/pivots.js";
import type { Algebra, Table } from "../../criteria/pivots.js";
import { planesOf } from "../../criteria/scalar-solver.js";
import { join, mark, part } from "../../layout/fingerprint.js";
import type { Layout } from "../../layout/layout.js";
import type { ReachedNodes } from "../../layout/reached-nodes.js";
import { RowIndex } from "../../layout/row-index.js";
import type { Rule } from "../../layout/rule-record.js";
import { room, type Shape } from "../../layout/shape.js";

const PIVOTS_PER_REFRESH = 64;
/** Values that have shrunk by this factor are swamped by the rounding of their past, and are computed anew. */
const SHRINKAGE = 8;

/**
 * The simplex tableau of the occupancy program, whose bases are the policies: a rule, its values, and the
 * advantage of every arc. A pivot switches one node's arc. Drift is tracked from the residuals, and the
 * tableau is refreshed before it could pass for a difference.
 */
export class Tableau implements Table {
  readonly layout: Layout;
  readonly rule: Rule;
  readonly offsets: Int32Array;
  readonly values: readonly Float64Array[];
  readonly advantages: readonly Float64Array[];
  readonly residuals: Float64Array;
  readonly valueResponse: Float64Array;
  readonly advantageResponse: Float64Array;

  /** The advantages in one array, by objective and then row. */
  readonly costs: Float64Array;
  readonly rows: RowIndex;
  /** The node of each row. */
  readonly nodeOf: Int32Array;
  /** The size up to which an advantage counts as zero, in each objective. */
  readonly noise: Float64Array;
  pivots = 0;
  /** The sum of the marks of the rule's rows. */
  key = 0;
  /** The nodes whose arc may have changed since the caller last emptied this. Undefined means any. */
  changed: number[] | undefined;

  readonly #kernels: Kernels;
  readonly #algebra: Algebra;
  readonly #tie: number;
  /** The rows of nodes that no policy reaches. */
  readonly #barred: number[] = [];
  /** An advantage too poor ever to enter. Barred rows and the rule's own carry it, so that no search stops at them. */
  readonly #poor: readonly number[];
  /** How far the values have moved since their size was measured. */
  readonly #moved: Float64Array;
  readonly #drift: Float64Array;
  /** As a share of the noise. A residual moves an advantage by about itself, and a value by up to `horizon` times that. */
  readonly #mostDrift: number;
  #sinceRefresh = 0;

  static bytes(shape: Shape): number {
    const own = room((shape.objectives + 1) * (shape.arcs + shape.nodes) + shape.nodes, 5);
    return own + (shape.steps === undefined ? discountedAlgebraBytes(shape) : 0);
  }

  /** @param reach The nodes that some policy reaches. */
  constructor(layout: Layout, workspace: Workspace, reach: ReachedNodes) {
    const { nodes, objectives, horizon } = layout;
    this.layout = layout;
    this.rows = new RowIndex(layout);
    this.offsets = this.rows.offsets;
    const rows = this.rows.count;
    this.rule = workspace.integers(nodes);
    this.values = planesOf(workspace.floats(objectives * nodes), objectives);
    this.costs = workspace.floats(objectives * rows);
    this.advantages = planesOf(this.costs, objectives);
    this.valueResponse = workspace.floats(nodes);
    this.advantageResponse = workspace.floats(rows);
    this.noise = new Float64Array(objectives);
    this.residuals = new Float64Array(objectives);
    this.nodeOf = this.rows.nodes();
    for (let row = 0; row < rows; row++) if (!reach.has(this.nodeOf[row])) this.#barred.push(row);
    this.#kernels = workspace.kernels;
    this.#tie = pivotTies(horizon).action;
    this.#drift = new Float64Array(objectives);
    this.#mostDrift = Math.min(1 / 8, pivotTies(horizon).value / this.#tie / horizon / 4);
    this.#moved = new Float64Array(objectives);
    this.#poor = layout.scales.map((scale) => -Math.min(1e300, 1e20 * scale * layout.horizon));
    this.#algebra = (layout.steps === undefined ? discountedAlgebra : finiteAlgebra)(layout, this, workspace);
  }

  /** The row of a node's arc. */
  rowOf(node: number, arc: number): number {
    return this.rows.rowOf(node, arc);
  }

  choiceOf(row: number): number {
    return this.rows.choiceOf(this.nodeOf[row], row);
  }

  /** How far an objective's advantages may be from the true advantages over its values as they stand. */
  residual(objective: number): number {
    const largest = this.noise[objective] / this.#tie;
    return this.residuals[objective] + this.#drift[objective] + sumRounding(this.layout.terms) * largest;
  }

  /** Starts afresh from a rule. */
  *assign(rule: Rule): Steps {
    this.rule.set(rule);
    this.changed = undefined;
    this.key = 0;
    for (let node = 0; node < rule.length; node++) {
      this.key = join(this.key, mark(this.rowOf(node, rule[node])));
      if (pauseDue(20)) yield;
    }
    yield* this.#refresh(true);
  }

  /** Goes to a rule by the cheaper way. Every rule is a basis, so the pivots can come in any order. */
  *moveTo(rule: Rule): Steps {
    const rows: number[] = [];
    for (let node = 0; node < rule.length; node++)
      if (rule[node] !== this.rule[node]) rows.push(this.rowOf(node, rule[node]));
    if (rows.length > this.#algebra.mostPivots) return yield* this.assign(rule);
    for (const row of rows) yield* this.pivot(row);
  }

  /** Brings a row into the rule. */
  *pivot(row: number): Steps {
    const node = this.nodeOf[row];
    const residual = yield* this.#algebra.respond(node);
    const verdict = this.#exchange(node, row, residual);
    this.pivots++;
    if (pauseDue(this.costs.length + this.layout.backupWork)) yield;
    if (verdict !== "fine") yield* this.#refresh(verdict === "shrunk");
  }

  #exchange(node: number, row: number, residual: number): "fine" | "drifted" | "shrunk" {
    const { valueResponse, advantageResponse, noise } = this;
    const kernels = this.#kernels;
    const laterStep = Math.floor(node / this.layout.states) + 1;
    for (let own = this.rows.first(node), end = this.rows.first(node + 1); own < end; own++)
      advantageResponse[own] -= 1;
    const oldChoice = this.rule[node];
    const oldRow = this.rowOf(node, oldChoice);
    let drifted = ++this.#sinceRefresh >= PIVOTS_PER_REFRESH;
    let shrunk = false;
    for (let o = 0; o < noise.length; o++) {
      const step = -this.advantages[o][row] / advantageResponse[row];
      kernels.axpy(step, valueResponse, this.values[o], laterStep * this.layout.states);
      kernels.axpy(step, advantageResponse, this.advantages[o], this.offsets[laterStep]);
      this.advantages[o][row] = this.#poor[o];
      this.advantages[o][oldRow] = -step;
      this.#moved[o] += Math.abs(step) * valueResponse[node];
      if (this.#tie * this.#moved[o] > noise[o] / 4) {
        const current = this.#noiseOf(o);
        shrunk ||= current * SHRINKAGE < noise[o];
        noise[o] = Math.max(noise[o], current);
        this.#moved[o] = 0;
      }
      this.#drift[o] += Math.abs(step) * (residual + Number.EPSILON * valueResponse[node]);
      drifted ||= this.#drift[o] > this.#mostDrift * noise[o];
    }
    this.key = join(part(this.key, mark(oldRow)), mark(row));
    this.changed?.push(node);
    this.rule[node] = this.choiceOf(row);
    this.#algebra.switched(node, oldChoice);
    return shrunk ? "shrunk" : drifted ? "drifted" : "fine";
  }

  #noiseOf(objective: number): number {
    return this.#tie * largestSize(this.#kernels, this.values[objective]);
  }

  *#refresh(cold: boolean): Steps {
    yield* this.#algebra.refresh(cold);
    const { rule, offsets } = this;
    const { states } = this.layout;
    for (const [o, advantage] of this.advantages.entries()) {
      const poor = this.#poor[o];
      for (const row of this.#barred) advantage[row] = poor;
      for (let node = 0; node < rule.length; node++)
        advantage[offsets[(node / states) | 0] + rule[node]] = poor;
      this.noise[o] = this.#noiseOf(o);
      if (pauseDue(advantage.length)) yield;
    }
    this.#drift.fill(0);
    this.#moved.fill(0);
    this.#sinceRefresh = 0;
  }
}
