import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { ONE_SOLVE, preciseVector } from "@momdp/linalg/internal";
import { backUp } from "./acyclic.js";
import { Block, cyclicRanges } from "./blocks.js";
import { solveWithBounds } from "./bounds.js";
import { type Accuracy, type Aim, type Estimate, excessOf, type Rewards } from "./estimate.js";
import { PolicyIteration } from "./policy-iteration.js";
import type { Process } from "./process.js";

/** With a range of this share of the nodes, nothing is gained by setting the rest apart. */
const NEARLY_ALL = 0.8;

/**
 * Solves a process whose nodes come after those they lead to, one part at a time (Dai, Mausam, Weld and Goldsmith,
 * 2011): by one backup where there is no cycle, and by policy iteration in each block that has some. A block cannot
 * tell how much its errors matter to the start. If they prove too large, the process is solved as a whole.
 */
export class TopologicalSolver {
  /** Undefined if it is only solved as a whole. */
  #blocks: Block[] | undefined;
  /** The most blocks that one run passes through. */
  #depth = 1;
  #whole: PolicyIteration | undefined;
  #estimate: Estimate | undefined;
  /** The iteration whose difficulties are to be expected. */
  #hardest: PolicyIteration | undefined;

  /**
   * @param starts Undefined if every node counts as one.
   * @param like A solver of a process that this one is a part of.
   */
  static *open(
    process: Process,
    starts: Int32Array | undefined,
    like?: TopologicalSolver,
  ): Steps<TopologicalSolver> {
    const solver = new TopologicalSolver(process);
    const ranges = cyclicRanges(process);
    if (like) solver.#hardest = like.#hardest;
    if (ranges.some(({ from, to }) => !starts || to - from > NEARLY_ALL * process.nodes)) return solver;
    const nodeOf = new Int32Array(ranges.length > 0 ? process.nodes : 0);
    const blocks: Block[] = [];
    for (const range of ranges) {
      blocks.push(yield* Block.open(process, range, nodeOf));
      if (solver.#hardest && 8 * (range.to - range.from) > solver.#hardest.rule.length)
        blocks.at(-1)?.iteration.resemble(solver.#hardest);
    }
    solver.#blocks = blocks;
    if (starts && blocks.length > 0) solver.#depth = connect(process, blocks, starts);
    return solver;
  }

  private constructor(readonly process: Process) {}

  /** Whether there is nothing to choose. */
  get isChain(): boolean {
    return this.process.choices < this.process.nodes;
  }

  /**
   * The best rule and its proven values, which hold until the next solve.
   *
   * @param near A rule to start from.
   */
  *solve(rewards: Rewards, aim: Aim, near?: Int32Array): Steps<Estimate | undefined> {
    let start = near;
    let accuracy: Accuracy = aim;
    for (let attempt = 0; attempt < 2 && this.#blocks && !aim.checkable; attempt++) {
      const precisely = attempt > 0 || aim.allowed(1e100) < (ONE_SOLVE / 4) * 1e100;
      const estimate = yield* this.#byParts(this.#blocks, rewards, accuracy, precisely, start);
      if (estimate === undefined) break;
      if (excessOf(aim, estimate) <= 1) return estimate;
      const allowed = aim.allowed(
        aim.at(estimate.values.high).reduce((size, value) => Math.min(size, Math.abs(value)), Infinity),
      );
      [start, accuracy] = [estimate.rule.slice(), { allowed: () => allowed }];
    }
    if (this.#whole === undefined) {
      this.#whole = new PolicyIteration(this.process);
      if (this.#hardest) this.#whole.resemble(this.#hardest);
    }
    this.#hardest = this.#whole;
    if (start) this.#whole.follow(start);
    else yield* this.#whole.begin(rewards.high);
    return yield* solveWithBounds(this.#whole, rewards, aim);
  }

  *#byParts(
    blocks: readonly Block[],
    rewards: Rewards,
    { allowed }: Accuracy,
    precisely: boolean,
    near: Int32Array | undefined,
  ): Steps<Estimate | undefined> {
    const { process } = this;
    const { nodes } = process;
    this.#estimate ??= {
      rule: new Int32Array(nodes),
      root: 0,
      values: preciseVector(nodes + 1),
      errors: new Float64Array(nodes + 1),
    };
    const estimate = this.#estimate;
    const stride = Math.ceil((2 ** 14 * nodes) / (process.successors.length + nodes));
    const share = { allowed: (size: number) => allowed(size) / (1 + this.#depth) };
    let node = 1;
    for (const block of [...blocks, undefined]) {
      for (const end = block?.range.from ?? nodes; node < end; node += stride) {
        const count = Math.min(stride, end - node);
        backUp(process, rewards, estimate, node, node + count, precisely);
        if (pauseDue(((precisely ? 2 ** 19 : 2 ** 17) * count) / stride)) yield;
      }
      if (block === undefined) break;
      if (!(yield* block.solve(rewards, estimate, share, near))) return undefined;
      if (block.iteration.rule.length > (this.#hardest?.rule.length ?? 0)) this.#hardest = block.iteration;
      node = block.range.to;
    }
    return estimate;
  }
}

/** Finds the entries of each block. Returns the most blocks that one run passes through. */
function connect(
  { nodes, choiceStart, transitionStart, successors }: Process,
  blocks: readonly Block[],
  starts: Int32Array,
): number {
  const depths = new Int32Array(nodes);
  const entered = new Uint8Array(nodes);
  for (const start of starts) entered[start] = 1;
  let deepest = 0;
  for (let from = 1, next = 0; from < nodes; ) {
    const isBlock = from === blocks[next]?.range.from;
    const to = isBlock ? blocks[next++].range.to : from + 1;
    let depth = 0;
    for (let e = transitionStart[choiceStart[from]], end = transitionStart[choiceStart[to]]; e < end; e++) {
      if (successors[e] >= from) continue;
      entered[successors[e]] = 1;
      depth = Math.max(depth, depths[successors[e]]);
    }
    deepest = Math.max(deepest, depth + +isBlock);
    while (from < to) depths[from++] = depth + +isBlock;
  }
  for (const { range, entries } of blocks)
    for (let node = range.from; node < range.to; node++)
      if (entered[node]) entries.push(node - range.from + 1);
  return deepest;
}
