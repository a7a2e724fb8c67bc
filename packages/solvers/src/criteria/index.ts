import type { Timeline } from "../layout/nodes.js";
import type { Criterion } from "./criterion.js";
import { discounted } from "./discounted/index.js";
import { finite } from "./finite/index.js";

/** The criterion of a model, or of its layout. */
export function criterionOf({ steps }: Pick<Timeline, "steps">): Criterion {
  return steps === undefined ? discounted : finite;
}
