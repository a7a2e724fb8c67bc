// A model of several like parts has many nodes that differ only in which part is which. They have one value, so one
// of each class is enough: a bisimulation quotient (Larsen and Skou, 1991), found by refining colours (Blom and Orzan, 2005).
import { indicesWhere, pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import type { Dynamics, Process } from "./process.js";

export interface Lumping {
  /** One node of each class, with its choices. */
  readonly process: Process;
  /** The class of each of the source's nodes, and the choice there that matches each of its choices. */
  readonly nodeOf: Int32Array;
  readonly choiceOf: Int32Array;
}

/** With more classes than this share of the nodes, or more rounds, the search does not pay. */
const [MOST_CLASSES, MOST_ROUNDS] = [1 / 4, 64];
/** Matching longer rows, or more choices, would take too long. */
const MOST_MATCHED = 64;

export function mix(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/** Two words for each number. */
export function wordsOf(numbers: Float64Array): Int32Array {
  return new Int32Array(numbers.buffer, numbers.byteOffset, 2 * numbers.length);
}

class Colouring {
  /** A hash of all that is known to set a node apart, and the same for a choice. */
  readonly colours: Int32Array;
  readonly ofChoice: Int32Array;
  readonly nodeOf: Int32Array;
  /** The first node of each class. */
  readonly firsts: number[] = [];
  readonly #slots: Int32Array;

  constructor(
    private readonly process: Process,
    private readonly dynamics: Dynamics,
  ) {
    [this.colours, this.nodeOf] = [new Int32Array(process.nodes), new Int32Array(process.nodes)];
    this.ofChoice = new Int32Array(process.choices);
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * MOST_CLASSES * process.nodes + 2)));
    const [words, width] = [wordsOf(dynamics.rewards), 2 * dynamics.objectives.length];
    for (let choice = 0; choice < process.choices; choice++)
      for (let i = 0; i < width; i++)
        this.ofChoice[choice] = mix(this.ofChoice[choice] + words[process.origin[choice] * width + i] + 1);
  }

  /** Splits the classes by where the choices lead. Returns false if there are too many. */
  *refine(): Steps<boolean> {
    const { nodes, successors } = this.process;
    const stride = Math.ceil((2 ** 15 * nodes) / (successors.length + nodes));
    for (let from = 0; from < nodes; from += stride) {
      this.#recolour(from, Math.min(nodes, from + stride));
      if (pauseDue(2 ** 19)) yield;
    }
    const { colours, firsts, nodeOf } = this;
    const slots = this.#slots.fill(-1);
    firsts.length = 0;
    for (let node = 0; node < nodes && firsts.length <= MOST_CLASSES * nodes; node++) {
      let slot = colours[node] & (slots.length - 1);
      while (slots[slot] >= 0 && colours[firsts[slots[slot]]] !== colours[node])
        slot = (slot + 1) & (slots.length - 1);
      if (slots[slot] < 0) slots[slot] = firsts.push(node) - 1;
      nodeOf[node] = slots[slot];
    }
    return firsts.length <= MOST_CLASSES * nodes;
  }

  /** Sums do not depend on the order of their terms. */
  #recolour(from: number, to: number): void {
    const { choiceStart, transitionStart, successors, probabilities } = this.process;
    const { colours, ofChoice, nodeOf } = this;
    const words = wordsOf(probabilities);
    for (let node = from; node < to; node++) {
      let colour = nodeOf[node];
      for (let choice = choiceStart[node]; choice < choiceStart[node + 1]; choice++) {
        let sum = ofChoice[choice];
        for (let e = transitionStart[choice]; e < transitionStart[choice + 1]; e++)
          sum =
            (sum + mix(Math.imul(nodeOf[successors[e]] + 1, 0x9e3779b1) ^ words[2 * e] ^ words[2 * e + 1])) |
            0;
        ofChoice[choice] = mix(sum);
        colour = (colour + ofChoice[choice]) | 0;
      }
      colours[node] = mix(colour);
    }
  }

  /** Hashes only suggest. This pairs each choice with one of its class's first node that has exactly its numbers. */
  *match(): Steps<Int32Array | undefined> {
    const { nodes, choiceStart } = this.process;
    const twins = new Int32Array(this.process.choices);
    const taken = new Int32Array(MOST_MATCHED).fill(-1);
    for (let node = 0; node < nodes; node++) {
      const first = choiceStart[this.firsts[this.nodeOf[node]]];
      const count = choiceStart[this.firsts[this.nodeOf[node]] + 1] - first;
      if (count !== choiceStart[node + 1] - choiceStart[node] || count > MOST_MATCHED) return undefined;
      for (let choice = choiceStart[node]; choice < choiceStart[node + 1]; choice++) {
        let i = 0;
        while (i < count && (taken[i] === node || !this.#isLike(choice, first + i))) i++;
        if (i === count) return undefined;
        taken[i] = node;
        twins[choice] = i;
      }
      if (pauseDue(8 * count * (count + this.process.terms ** 2))) yield;
    }
    return twins;
  }

  #isLike(a: number, b: number): boolean {
    if (this.ofChoice[a] !== this.ofChoice[b]) return false;
    const { transitionStart: start, successors, probabilities, excess, origin } = this.process;
    const { nodeOf, dynamics } = this;
    const k = dynamics.objectives.length;
    if (start[a + 1] - start[a] !== start[b + 1] - start[b] || excess[a] !== excess[b]) return false;
    for (let o = 0; o < k; o++)
      if (dynamics.rewards[origin[a] * k + o] !== dynamics.rewards[origin[b] * k + o]) return false;
    for (let e = start[a]; e < start[a + 1]; e++) {
      let balance = 0;
      for (let f = start[a], g = start[b]; g < start[b + 1]; f++, g++) {
        if (probabilities[f] === probabilities[e] && nodeOf[successors[f]] === nodeOf[successors[e]])
          balance++;
        if (probabilities[g] === probabilities[e] && nodeOf[successors[g]] === nodeOf[successors[e]])
          balance--;
      }
      if (balance !== 0) return false;
    }
    return true;
  }
}

/** Undefined unless it makes the process much smaller. */
export function* lump(source: Process, dynamics: Dynamics): Steps<Lumping | undefined> {
  if (source.terms > MOST_MATCHED || source.nodes < 2 / MOST_CLASSES) return undefined;
  const colouring = new Colouring(source, dynamics);
  const { nodeOf, firsts } = colouring;
  for (let round = 0, before = 0; round < MOST_ROUNDS && (yield* colouring.refine()); round++) {
    const choiceOf = firsts.length === before ? yield* colouring.match() : undefined;
    before = firsts.length;
    if (choiceOf === undefined) continue;
    const listed = indicesWhere(
      source.choices,
      (choice) => firsts[nodeOf[source.owner[choice]]] === source.owner[choice],
    );
    const process = yield* source.derive(firsts.length, nodeOf, listed);
    for (let choice = 0; choice < choiceOf.length; choice++)
      choiceOf[choice] += process.choiceStart[nodeOf[source.owner[choice]]];
    return { process, nodeOf, choiceOf };
  }
  return undefined;
}
