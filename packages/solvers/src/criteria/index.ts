import type { Model } from "@momdp/core";
import type { Timeline } from "../layout/nodes.js";
import type { Criterion, HorizonCriterion } from "./criterion.js";
import { discounted } from "./discounted/index.js";
import { finite } from "./finite/index.js";
import { undiscounted } from "./undiscounted/index.js";

export { propose } from "./undiscounted/certificate.js";

export function criterionOf(model: Pick<Model, "steps" | "discount">): Criterion {
  return model.steps === undefined && model.discount === 1 ? undiscounted : criterionOfLayout(model);
}

/** The criterion of a model that has a layout. */
export function criterionOfLayout({ steps }: Pick<Timeline, "steps">): HorizonCriterion {
  return steps === undefined ? discounted : finite;
}
