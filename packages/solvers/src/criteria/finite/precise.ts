import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { type PreciseVector, preciseVector } from "@momdp/linalg/internal";
import type { Rule } from "../../layout/rule-record.js";
import { PreciseEquations, type Reward } from "../precise-equations.js";

/** Values follow by one pass backwards. After the nodes comes one more step, which holds the terminal rewards. */
export class FiniteEquations extends PreciseEquations {
  #rule: Rule = new Int32Array(0);

  values(): PreciseVector {
    return preciseVector(this.layout.nodes + this.layout.states);
  }

  reset(): void {}

  *follow(rule: Rule): Steps {
    this.#rule = rule;
    yield;
  }

  *evaluate(reward: Reward, values: PreciseVector): Steps<number> {
    const { nodes, objectives, terms } = this.layout;
    this.prepareSweep(reward, values);
    for (let node = nodes - 1; node >= 0; node--) {
      this.backUp(reward, values, node, this.#rule[node]).store(values, node);
      if (pauseDue(8 * (objectives + terms))) yield;
    }
    return 0;
  }

  prepareSweep(reward: Reward, values: PreciseVector): boolean {
    const { nodes, states, stages, terminal } = this.layout;
    for (let s = 0; s < states; s++) this.earn(reward, terminal, s, stages.length).store(values, nodes + s);
    return true;
  }
}
