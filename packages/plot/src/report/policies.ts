import type {
  DeterministicPolicy,
  HistoryPolicy,
  Model,
  PlanNode,
  Policy,
  RandomizedPolicy,
} from "@momdp/core";
import { squaredDistance } from "../geometry/neighbours.js";
import { type Scene, scorer } from "../scene.js";
import { formatShare } from "../wording.js";
import type { PackedPlan, PackedPolicies, PackedRule } from "./packed.js";

type Markov = DeterministicPolicy | RandomizedPolicy;

/** How many of the points before one are searched for the nearest, whose policy is likely to be the most alike. */
const WINDOW = 512;

/** Numbers things in the order in which they first appear. */
class Catalogue<T> {
  readonly items: T[] = [];
  readonly #numbers = new Map<string, number>();

  number(item: T): number {
    const key = String(item);
    if (!this.#numbers.has(key)) this.#numbers.set(key, this.items.push(item) - 1);
    return this.#numbers.get(key) as number;
  }
}

class Packer {
  readonly labels = new Catalogue<string>();
  readonly nodes = new Catalogue<number[]>();
  readonly entries: (PackedRule | PackedPlan)[] = [];
  readonly #rules = new Map<number, Markov>();
  readonly #actionLabels = new Map<Model, number[]>();
  #last: { entry: number; table: Int32Array } | undefined;

  /** Adds the policies of a lottery, and gives their entries and probabilities. */
  add(policy: Policy, base: number, probability = 1): [number, number][] {
    if (policy.kind === "mixed") {
      const parts: [number, number][] = [];
      for (const part of policy.mixture) {
        parts.push(...this.add(part.policy, parts.at(-1)?.[0] ?? base, probability * part.probability));
      }
      return parts;
    }
    const entry = policy.kind === "history" ? this.#plan(policy) : this.#rule(policy, base);
    return [[this.entries.push(entry) - 1, probability]];
  }

  #labeller(model: Model): (choice: number) => number {
    const labels = this.#actionLabels.get(model) ?? model.actions.map((name) => this.labels.number(name));
    this.#actionLabels.set(model, labels);
    return (choice) => (choice < 0 ? -1 : labels[model.choiceAction[choice]]);
  }

  #table(policy: Markov): Int32Array {
    const label = this.#labeller(policy.model);
    if (policy.kind === "deterministic") {
      const [first, ...others] = policy.rules();
      return first.choices.map((choice, slot) => {
        if (others.every(({ choices }) => choices[slot] === choice)) return label(choice);
        const words = (own: number): string => this.labels.items[label(own)];
        const cases = others
          .filter(({ choices }) => choices[slot] !== choice)
          .map(({ met, choices }) => `after ${met.join(" and ")}: ${words(choices[slot])}`);
        return this.labels.number([words(choice), ...cases].join("; "));
      });
    }
    const { start, choices, probabilities } = policy.lotteries();
    return start.subarray(1).map((end, slot) => {
      const own = Array.from(choices.subarray(start[slot], end), label);
      if (own.length <= 1) return own[0] ?? -1;
      const shares = own.map(
        (action, i) => `${this.labels.items[action]} ${formatShare(probabilities[start[slot] + i])}`,
      );
      return this.labels.number(shares.join(", "));
    });
  }

  /** Tables are built again when needed, because all of them at once may not fit in memory. */
  #rule(policy: Markov, base: number): PackedRule {
    const earlier = this.#rules.get(base);
    const before = earlier && (this.#last?.entry === base ? this.#last.table : this.#table(earlier));
    const table = this.#table(policy);
    const changes: number[] = [];
    for (let slot = 0, previous = 0; slot < table.length; slot++) {
      if (table[slot] === (before ? before[slot] : -1)) continue;
      changes.push(slot - previous, table[slot]);
      previous = slot;
    }
    this.#last = { entry: this.entries.length, table };
    this.#rules.set(this.entries.length, policy);
    return { base: earlier ? base : -1, changes };
  }

  #plan(policy: HistoryPolicy): PackedPlan {
    const label = this.#labeller(policy.model);
    const layers = policy.layers();
    const numbers = new Map<PlanNode, number>();
    const numberOf = (node: PlanNode): number => numbers.get(node) as number;
    for (const node of layers.flat().reverse()) {
      numbers.set(node, this.nodes.number([node.state, label(node.choice), ...node.next.map(numberOf)]));
    }
    return { roots: layers[0].map(numberOf) };
  }
}

export function packPolicies(scene: Scene, policies: readonly Policy[]): PackedPolicies {
  const packer = new Packer();
  const parts: [number, number][][] = [];
  for (const { members } of scene.groups) {
    const score = scorer(scene, members);
    const scores = members.map((point) => score(scene.values[point]));
    members.forEach((point, rank) => {
      let [base, least] = [-1, Infinity];
      for (let other = rank - 1; other >= Math.max(0, rank - WINDOW); other--) {
        const distance = squaredDistance(scores[rank], scores[other]);
        if (distance < least) [base, least] = [parts[members[other]][0][0], distance];
      }
      parts[point] = packer.add(policies[point], base);
    });
  }
  const model = policies.at(0)?.model;
  return {
    states: model?.states ?? [],
    steps: model?.steps,
    labels: packer.labels.items,
    nodes: packer.nodes.items,
    entries: packer.entries,
    ofPoint: parts.map((own) => (own.length === 1 ? own[0][0] : own)),
  };
}
