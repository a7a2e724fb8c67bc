import { type Groups, groupBy, pauseDue, strongComponents } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { sumRounding } from "@momdp/linalg/internal";
import type { Process } from "../process.js";
import { type Block, Factors, LEAST_LEAK } from "./factors.js";
import { Krylov } from "./krylov.js";

/** A component of up to this many nodes is factored exactly. */
const ALWAYS_EXACT = 64;
/** The least fill that the factors of a larger one keep, at each level of effort. */
const LEAST_FILL = [Infinity, 3e-3, 2e-4, 1e-6, 1e-10, 0];
/** After a run of so many iterations, some fill pays. */
const LONG_RUN = 20;
/** A node that has so many times the usual number of predecessors is eliminated last, where it causes no fill. */
const HUB = 32;

/** The room that components of several nodes are solved in. */
interface System {
  readonly block: Block;
  readonly factors: Factors;
  readonly rows: Float64Array;
  krylov?: Krylov;
}

function systemFor({ nodes, choiceStart, transitionStart }: Process, most: number): System {
  let entries = 0;
  for (let node = 0; node < nodes; node++) {
    let longest = 0;
    for (let choice = choiceStart[node]; choice < choiceStart[node + 1]; choice++)
      longest = Math.max(longest, transitionStart[choice + 1] - transitionStart[choice]);
    entries += longest;
  }
  const block = {
    start: new Int32Array(nodes + 1),
    columns: new Int32Array(entries),
    values: new Float64Array(entries),
    leaks: new Float64Array(nodes),
  };
  return { block, factors: new Factors(nodes, entries + nodes, most), rows: new Float64Array(nodes) };
}

/**
 * The Markov chain of a rule, which ends at one node, the *root*. It solves `b + Σ p (x[next] - x[node]) = 0` with 0
 * at the root, for one strongly connected component after another: a single node outright, a small or narrow
 * component by exact factors, and any other by iteration.
 */
export class Chain {
  /** The level at which all factors are exact. */
  static readonly EXACT = LEAST_FILL.length - 1;
  /** The level of the factors. It rises when iteration is slow. */
  effort = 0;
  /** Whether to raise it, or else to give up. */
  persistent = true;
  /** The component of each node, and the nodes of each component. */
  component: Int32Array = new Int32Array(0);
  groups: Groups = groupBy(this.component, 0);
  /** The components that the chain never leaves, apart from the root. */
  closed: number[] = [];
  /** Whether the factors of the last solve were all exact. */
  exact = true;
  #damping = 0;
  #rule: Int32Array = new Int32Array(0);
  #root = 0;
  /** The row of each node in the block, which holds the components of several nodes one after another. */
  readonly #rowOf: Int32Array;
  #system: System | undefined;
  /** Marks the components whose factors are exact. Undefined until they are made. */
  #exact: Uint8Array | undefined;

  /** @param mostEntries What the factors may grow to. */
  constructor(
    private readonly process: Process,
    private readonly mostEntries = 2e7,
  ) {
    this.#rowOf = new Int32Array(process.nodes);
  }

  /**
   * With a positive damping, a solve only moves towards the solution: at each move, the guess stands in for the rest
   * of the run with this chance. That keeps values small, and iteration quick, where a run would take ages.
   */
  get damping(): number {
    return this.#damping;
  }

  set damping(chance: number) {
    if (chance !== this.#damping) this.#exact = undefined;
    this.#damping = chance;
  }

  /** Takes on a rule, which must stay as it is until the next load. With a root of -1 it can only be analysed. */
  *load(rule: Int32Array, root: number): Steps {
    const { transitionStart, successors } = this.process;
    const begin = rule.map((choice, node) => (node === root ? 0 : transitionStart[choice]));
    const end = rule.map((choice, node) => (node === root ? 0 : transitionStart[choice + 1]));
    const { component, count } = yield* strongComponents(begin, end, successors);
    const open = new Uint8Array(count);
    for (let node = 0; node < rule.length; node++) {
      const own = component[node];
      for (let e = begin[node]; e < end[node] && !open[own]; e++)
        if (component[successors[e]] !== own) open[own] = 1;
    }
    this.closed = [];
    for (let own = 0; own < count; own++) if (!open[own] && own !== component[root]) this.closed.push(own);
    [this.#rule, this.#root, this.component, this.groups] = [
      rule,
      root,
      component,
      groupBy(component, count),
    ];
    this.#exact = undefined;
  }

  /** Also marks every node from which the chain can get to a marked one. */
  spreadBack(marked: Uint8Array): Uint8Array {
    const { transitionStart, successors } = this.process;
    const { start, members } = this.groups;
    for (let own = 0; own + 1 < start.length; own++) {
      let found = 0;
      for (let m = start[own]; m < start[own + 1] && !found; m++) {
        const choice = this.#rule[members[m]];
        found = marked[members[m]];
        if (members[m] === this.#root) continue;
        for (let e = transitionStart[choice]; e < transitionStart[choice + 1]; e++)
          found |= marked[successors[e]];
      }
      for (let m = start[own]; m < start[own + 1] && found; m++) marked[members[m]] = 1;
    }
    return marked;
  }

  /**
   * Improves the guess `x`, until each node's residual over its chance to leave is within its `tolerance`, or rounding.
   * Returns false if no method gets there.
   */
  *solve(b: Float64Array, x: Float64Array, tolerance: Float64Array): Steps<boolean> {
    const { start, members } = this.groups;
    if (!this.#exact && !(yield* this.#factor())) return false;
    x[this.#root] = 0;
    for (let own = 0; own + 1 < start.length; own++) {
      const node = members[start[own]];
      if (start[own + 1] - start[own] > 1) {
        if (!(yield* this.#solveComponent(own, (member) => this.#inflow(member, b, x), x, tolerance, false)))
          return false;
      } else if (node !== this.#root) x[node] = this.#inflow(node, b, x);
      if (pauseDue(16 * (start[own + 1] - start[own]))) yield;
    }
    return x.every(Number.isFinite);
  }

  /** The expected steps in each node before the root, from some numbers of starts; roughly, or undefined. */
  *visits(starts: Float64Array): Steps<Float64Array | undefined> {
    const { transitionStart, successors, probabilities, leaving } = this.process;
    const { start, members } = this.groups;
    if (!this.#exact && !(yield* this.#factor())) return undefined;
    const [entered, visits, tolerance] = [starts.slice(), starts.map(() => 0), starts.map(() => 1e-30)];
    for (let own = start.length - 2; own >= 0; own--) {
      if (start[own + 1] - start[own] === 1) visits[members[start[own]]] = entered[members[start[own]]];
      else if (!(yield* this.#solveComponent(own, (node) => entered[node], visits, tolerance, true)))
        return undefined;
      for (let m = start[own]; m < start[own + 1] && members[m] !== this.#root; m++) {
        const choice = this.#rule[members[m]];
        visits[members[m]] /= leaving[choice];
        for (let e = transitionStart[choice]; e < transitionStart[choice + 1]; e++)
          entered[successors[e]] += probabilities[e] * visits[members[m]];
      }
      if (pauseDue(16 * (start[own + 1] - start[own]))) yield;
    }
    return visits;
  }

  /** With exact factors, the error of a solve as a share of the total of absolute rewards, given the most steps of a run. */
  errorShare(steps: number): number {
    const { nodes, terms } = this.process;
    return (
      Number.EPSILON * (nodes * (terms + 2) + (this.#system?.factors.roundings ?? 0)) + 2 * steps * LEAST_LEAK
    );
  }

  /** What a node earns itself and from other components, over its chance to leave. */
  #inflow(node: number, b: Float64Array, x: Float64Array): number {
    const { transitionStart, successors, probabilities, leaving } = this.process;
    const { component } = this;
    const choice = this.#rule[node];
    let sum = b[node];
    for (let e = transitionStart[choice]; e < transitionStart[choice + 1]; e++)
      if (component[successors[e]] !== component[node]) sum += probabilities[e] * x[successors[e]];
    return sum / leaving[choice];
  }

  *#solveComponent(
    own: number,
    rightSide: (node: number) => number,
    x: Float64Array,
    tolerance: Float64Array,
    transposed: boolean,
  ): Steps<boolean> {
    const { start, members } = this.groups;
    const nodes = members.subarray(start[own], start[own + 1]);
    const system = this.#systemOf();
    const { factors, block, rows } = system;
    const from = this.#rowOf[nodes[0]];
    const to = from + nodes.length;
    let solution = rows;
    let empty = true;
    for (let i = 0; i < nodes.length; i++) {
      const own = rightSide(nodes[i]);
      rows[from + i] = own + this.#damping * (x[nodes[i]] - own);
      if (rows[from + i] !== 0) empty = false;
    }
    while (!empty && !this.#exact?.[own]) {
      system.krylov ??= new Krylov(block, factors, sumRounding(this.process.terms));
      const { krylov } = system;
      krylov.b.set(rows.subarray(from, to), from);
      for (let i = 0; i < nodes.length; i++) {
        krylov.x[from + i] = x[nodes[i]];
        krylov.tolerance[from + i] = tolerance[nodes[i]];
      }
      if (yield* krylov.solve(from, to, transposed)) solution = krylov.x;
      if (solution !== rows) break;
      if (!this.persistent) return false;
      if (++this.effort >= LEAST_FILL.length || !(yield* this.#factor(false))) return this.#giveUp();
    }
    if (solution === rows && transposed) factors.solveTransposed(rows, from, to);
    else if (solution === rows) factors.solve(rows, from, to);
    for (let i = 0; i < nodes.length; i++) x[nodes[i]] = solution[from + i];
    return true;
  }

  #giveUp(): false {
    this.effort = 0;
    this.#exact = undefined;
    return false;
  }

  #systemOf(): System {
    this.#system ??= systemFor(this.process, this.mostEntries);
    return this.#system;
  }

  /** Factors every component of several nodes. Returns false if that outgrows memory. */
  *#factor(copy = true): Steps<boolean> {
    const { start, members } = this.groups;
    const exact = new Uint8Array(start.length).fill(1);
    this.#exact = exact;
    this.exact = true;
    if (start.length - 1 === members.length) return true;
    const { block, factors, krylov } = this.#systemOf();
    if (krylov && krylov.longestRun > LONG_RUN) this.effort = Math.max(this.effort, 1);
    factors.clear();
    for (let own = 0, row = 0; own + 1 < start.length; own++) {
      const size = start[own + 1] - start[own];
      if (size === 1) continue;
      if (copy) this.#copy(members.subarray(start[own], start[own + 1]), row, block);
      const whole = yield* factors.extend(
        block,
        row,
        row + size,
        size <= ALWAYS_EXACT ? 0 : LEAST_FILL[this.effort],
      );
      if (whole === undefined) return this.#giveUp();
      exact[own] = +whole;
      this.exact &&= whole;
      row += size;
    }
    return true;
  }

  /** Writes the rows of a component's nodes to the block, each divided by its chance to leave. */
  #copy(nodes: Int32Array, first: number, { start, columns, values, leaks }: Block): void {
    const { transitionStart, successors, probabilities, leaving } = this.process;
    const { component } = this;
    if (nodes.length > HUB) this.#putHubsLast(nodes);
    for (let i = 0; i < nodes.length; i++) this.#rowOf[nodes[i]] = first + i;
    for (let i = 0, entry = start[first]; i < nodes.length; i++) {
      const choice = this.#rule[nodes[i]];
      let leak = 0;
      for (let e = transitionStart[choice]; e < transitionStart[choice + 1]; e++) {
        if (component[successors[e]] !== component[nodes[i]]) leak += probabilities[e];
        else {
          columns[entry] = this.#rowOf[successors[e]];
          values[entry++] = ((1 - this.#damping) * probabilities[e]) / leaving[choice];
        }
      }
      leaks[first + i] = this.#damping + ((1 - this.#damping) * leak) / leaving[choice];
      start[first + i + 1] = entry;
    }
  }

  #putHubsLast(nodes: Int32Array): void {
    const { start } = this.process.incoming;
    const least = (HUB * this.process.successors.length) / this.process.nodes;
    const isHub = (node: number): boolean => start[node + 1] - start[node] > least;
    const hubs = nodes.filter(isHub);
    if (hubs.length === 0) return;
    nodes.set(nodes.filter((node) => !isHub(node)));
    nodes.set(hubs, nodes.length - hubs.length);
  }
}
