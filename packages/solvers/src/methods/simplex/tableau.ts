import { pauseDue } from "@momdp/core/internal";
import type { Kernels, Steps, Workspace } from "@momdp/linalg";
import { largestSize } from "@momdp/linalg/internal";
import { planesOf } from "../../criteria/bellman.js";
import { criterionOfLayout } from "../../criteria/index.js";
import type { Pivots, Table } from "../../criteria/pivots.js";
import { join, mark, part } from "../../layout/fingerprint.js";
import type { Layout } from "../../layout/layout.js";
import type { ReachedNodes } from "../../layout/reached-nodes.js";
import { RowIndex } from "../../layout/row-index.js";
import { type Rule, type RuleRecord, RuleRecorder, replay } from "../../layout/rule-record.js";
import { room, type Shape } from "../../layout/shape.js";
import { Drift } from "./drift.js";

/**
 * The simplex tableau of the occupancy program (Puterman, 1994, section 6.9). Its bases are the rules, its prices
 * their values, and its reduced costs the advantages. Every rule is a feasible basis, so a pivot needs no ratio
 * test: it switches one node's choice.
 */
export class Tableau {
  readonly rule: Rule;
  readonly rows: RowIndex;
  /** The node of each row. */
  readonly nodeOf: Int32Array;
  readonly values: readonly Float64Array[];
  readonly advantages: readonly Float64Array[];
  /** The advantages in one array, by objective and then row. */
  readonly costs: Float64Array;
  readonly drift: Drift;
  pivots = 0;
  /** The sum of the marks of the rule's rows. */
  key = 0;

  readonly #layout: Layout;
  readonly #kernels: Kernels;
  readonly #table: Table;
  readonly #algebra: Pivots;
  /** The rows of nodes that no policy reaches. */
  readonly #barred: number[] = [];
  /** An advantage too poor ever to enter. Barred rows and the rule's own carry it, so that no search stops at them. */
  readonly #poor: readonly number[];
  readonly #recorder = new RuleRecorder();
  /** The nodes whose choice may have changed since the last record. Undefined means any. */
  #changed: number[] | undefined;

  static bytes(shape: Shape): number {
    return (
      room((shape.objectives + 1) * (shape.choices + shape.nodes) + shape.nodes, 5) +
      criterionOfLayout(shape).pivotBytes(shape)
    );
  }

  /** @param reachable The nodes that some policy reaches. */
  constructor(layout: Layout, workspace: Workspace, reachable: ReachedNodes) {
    const { nodes, objectives, horizon, scales } = layout;
    this.rows = new RowIndex(layout);
    const { count, offsets } = this.rows;
    this.rule = workspace.integers(nodes);
    this.nodeOf = this.rows.nodes();
    this.values = planesOf(workspace.floats(objectives * nodes), objectives);
    this.costs = workspace.floats(objectives * count);
    this.advantages = planesOf(this.costs, objectives);
    this.drift = new Drift(layout, (o) => largestSize(workspace.kernels, this.values[o]));
    const { rule, values, advantages } = this;
    this.#table = {
      rule,
      offsets,
      values,
      advantages,
      valueResponse: workspace.floats(nodes),
      advantageResponse: workspace.floats(count),
    };
    this.#layout = layout;
    this.#kernels = workspace.kernels;
    this.#algebra = criterionOfLayout(layout).pivots(layout, this.#table, workspace);
    for (let row = 0; row < count; row++) if (!reachable.has(this.nodeOf[row])) this.#barred.push(row);
    this.#poor = scales.map((scale) => -Math.min(1e300, 1e20 * scale * horizon));
  }

  /** Stores the present rule. */
  record(): RuleRecord {
    const record = this.#recorder.record(this.rule, undefined, this.#changed);
    this.#changed = [];
    return record;
  }

  /** A stored rule. If it is the present one, this is the tableau's own array. */
  recall(record: RuleRecord): Rule {
    return record === this.#recorder.last && this.#changed?.length === 0 ? this.rule : replay(record);
  }

  /** Starts afresh from a rule. */
  *assign(rule: Rule): Steps {
    this.rule.set(rule);
    this.#changed = undefined;
    this.key = 0;
    for (let node = 0; node < rule.length; node++) {
      this.key = join(this.key, mark(this.rows.rowOf(node, rule[node])));
      if (pauseDue(20)) yield;
    }
    yield* this.#refresh(true);
  }

  /** Goes to a rule by the cheaper way. The pivots can come in any order. */
  *moveTo(rule: Rule): Steps {
    const rows: number[] = [];
    for (let node = 0; node < rule.length; node++)
      if (rule[node] !== this.rule[node]) rows.push(this.rows.rowOf(node, rule[node]));
    if (rows.length > this.#algebra.mostPivots) return yield* this.assign(rule);
    for (const row of rows) yield* this.pivot(row);
  }

  /** Brings a row into the rule. */
  *pivot(row: number): Steps {
    this.#exchange(row, yield* this.#algebra.respond(this.nodeOf[row]));
    if (pauseDue(this.costs.length + this.#layout.backupWork)) yield;
    const { due } = this.drift;
    if (due) yield* this.#refresh(due === "cold");
  }

  /** Switching a node acts like extra reward there: as much as brings the entering row's advantage to 0. */
  #exchange(row: number, residual: number): void {
    const { rule, rows, values, advantages } = this;
    const { valueResponse, advantageResponse } = this.#table;
    const node = this.nodeOf[row];
    const oldChoice = rule[node];
    const oldRow = rows.rowOf(node, oldChoice);
    // Later steps are not affected.
    const steps = Math.floor(node / this.#layout.states) + 1;
    for (let own = rows.first(node), end = rows.first(node + 1); own < end; own++)
      advantageResponse[own] -= 1;
    for (let o = 0; o < values.length; o++) {
      const extra = -advantages[o][row] / advantageResponse[row];
      this.#kernels.axpy(extra, valueResponse, values[o], steps * this.#layout.states);
      this.#kernels.axpy(extra, advantageResponse, advantages[o], rows.offsets[steps]);
      advantages[o][row] = this.#poor[o];
      advantages[o][oldRow] = -extra;
      this.drift.update(o, extra, valueResponse[node], residual);
    }
    rule[node] = rows.choiceOf(node, row);
    this.key = join(part(this.key, mark(oldRow)), mark(row));
    this.pivots++;
    this.#changed?.push(node);
    this.#algebra.switched(node, oldChoice);
  }

  *#refresh(cold: boolean): Steps {
    this.drift.restart(yield* this.#algebra.refresh(cold));
    const { rule, rows } = this;
    for (const [o, advantage] of this.advantages.entries()) {
      const poor = this.#poor[o];
      for (const row of this.#barred) advantage[row] = poor;
      for (let node = 0; node < rule.length; node++) advantage[rows.rowOf(node, rule[node])] = poor;
      if (pauseDue(advantage.length)) yield;
    }
  }
}
