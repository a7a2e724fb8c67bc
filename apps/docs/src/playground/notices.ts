import { h, type VNode } from "vue";
import { count } from "./controls.js";
import type { Fault } from "./protocol.js";
import type { Session } from "./session.js";

const MOST_SHOWN = 200;

function notice(heading: string, faults: readonly Fault[], attributes: object): VNode {
  const items = faults
    .slice(0, MOST_SHOWN)
    .map(({ message, excerpt }) => h("li", [message, excerpt && h("code", excerpt)]));
  const rest = faults.length - items.length;
  return h("section", { class: "notice", ...attributes }, [
    h("h2", heading),
    h("ul", items),
    rest > 0 && h("p", `And ${rest} more; momdp check lists them all.`),
  ]);
}

/** What is wrong with the model or its settings, or else what was assumed about it. */
export function notices({ state: { faults, opened, subject, edited }, title }: Session): VNode | undefined {
  if (faults.length > 0) {
    return notice(`${subject ?? title}: ${count(faults.length, "problem")}`, faults, {
      class: "notice problems",
      role: "alert",
    });
  }
  if (edited || !opened?.warnings.length) return undefined;
  const warnings = opened.warnings.map((message) => ({ message }));
  return opened.ready
    ? notice(count(warnings.length, "warning"), warnings, {})
    : notice("Give a discount or steps above, then solve", warnings, { role: "alert" });
}
