import { priceAndGood } from "@momdp/core/internal";
import { neighboursOf } from "../geometry/neighbours.js";
import type { Packed } from "../report/packed.js";
import { type Group, isFlat, type Scene, signOf, type Value } from "../scene.js";
import { count, formatNumber, formatShare } from "../wording.js";
import { button, chooser, element, table } from "./dom.js";
import { type Column, isPlan, partings, planListing, ruleListing } from "./listings.js";
import { Pager } from "./pager.js";
import { policyPicture } from "./picture.js";

/** The policy of a point, or those of its lottery, the likeliest first. */
function columnsOf({ policies }: Packed, point: number, heading: string): Column[] {
  const own = policies.ofPoint[point];
  if (typeof own === "number") return [{ heading, policies, entry: own }];
  return [...own]
    .sort((a, b) => b[1] - a[1])
    .map(([entry, probability]) => ({ heading: `With chance ${formatShare(probability)}`, policies, entry }));
}

function valueTiles(scene: Scene, value: Value, weights: Value | null): HTMLElement[] {
  return scene.objectives.map((name, o) =>
    element(
      "div",
      {},
      element("dt", {}, name),
      element("dd", { title: String(value[o]) }, formatNumber(value[o])),
      element("dd", { class: "muted" }, scene.senses[o] === "min" ? "minimize" : "maximize"),
      weights !== null && element("dd", { class: "muted" }, `weight ${formatNumber(weights[o], 3)}`),
    ),
  );
}

function changeCell(scene: Scene, o: number, from: number, to: number): HTMLElement {
  if (isFlat([Math.min(from, to), Math.max(from, to)])) return element("td", { class: "muted" }, "same");
  const verdict = signOf(scene, o) * (to - from) > 0 ? "better" : "worse";
  return element(
    "td",
    { class: verdict, title: verdict },
    `${to > from ? "+" : ""}${formatNumber(to - from, scene.objectives.length > 3 ? 2 : 4)}`,
  );
}

/** What each other objective moves for one unit of the objective `good`, on the way from one value to another. */
function rateCells(good: number, from: Value, to: Value): HTMLElement[] {
  const isSame = (o: number): boolean => isFlat([Math.min(from[o], to[o]), Math.max(from[o], to[o])]);
  const rate = (o: number): string =>
    isSame(good) ? "" : isSame(o) ? "0" : formatNumber((to[o] - from[o]) / (to[good] - from[good]), 4);
  return from.flatMap((_, o) => (o === good ? [] : element("td", { class: "rate" }, rate(o))));
}

/** The panel that explains the picked point, or a decision. Its controls last, so that they keep the focus. */
export class Details {
  readonly root: HTMLElement;
  readonly #packed: Packed;
  readonly #heading = element("h2");
  readonly #values = element("dl", { class: "tiles" });
  readonly #note = element("div", { class: "note" });
  readonly #pictures = element("div");
  readonly #policy = new Pager("Policy");
  readonly #rule = element("span", { class: "muted" });
  readonly #neighbours = element("div", { class: "neighbours" });
  readonly #versus = element("h3");
  readonly #differences = new Pager("Differences");
  readonly #comparison: HTMLElement;
  /** The last decision that was shown, and the last before it that acts differently. */
  #decided: Column | undefined;
  #before: Column | undefined;

  constructor(packed: Packed, step: (by: number) => void) {
    this.#packed = packed;
    const steps = [button("‹", "Previous point", () => step(-1)), button("›", "Next point", () => step(1))];
    this.#comparison = element(
      "div",
      {},
      element("h3", {}, "Neighbours ", this.#rule),
      this.#neighbours,
      this.#versus,
      this.#differences.root,
    );
    this.#heading.setAttribute("aria-live", "polite");
    this.#values.setAttribute("aria-live", "polite");
    this.root = element(
      "section",
      { class: "details", "aria-label": "Details" },
      element("div", { class: "bar" }, this.#heading, ...steps),
      this.#values,
      element("h3", {}, "Policy ", element("span", { class: "muted" }, "where it can get to")),
      this.#note,
      this.#pictures,
      this.#policy.root,
      this.#comparison,
    );
  }

  /** `compare` hears which neighbour the point is being compared with. */
  showPoint(group: Group, point: number, compare: (other: number) => void): void {
    const { scene, weights } = this.#packed;
    const total = element("span", { class: "muted" }, ` of 0–${formatNumber(scene.values.length - 1, 15)}`);
    this.#heading.replaceChildren(`Point ${formatNumber(point, 15)}`, total);
    this.#values.replaceChildren(...valueTiles(scene, scene.values[point], weights[point]));
    this.#showPolicy(columnsOf(this.#packed, point, "Action"));
    this.showNeighbours(group, point, compare);
  }

  showNeighbours(group: Group, point: number, compare: (other: number) => void): void {
    const { scene } = this.#packed;
    const { objectives, values } = scene;
    const good = objectives.length === 2 ? priceAndGood(scene)[1] : 0;
    const { points, rule } = neighboursOf(scene, group, point);
    this.#comparison.hidden = points.length === 0;
    this.#rule.textContent = rule;
    const rows = points.map((other, index) => {
      const radio = element("input", {
        type: "radio",
        name: "neighbour",
        "aria-label": `Compare with point ${other}`,
      });
      const choose = (): void => {
        this.#showDifferences(point, other);
        compare(other);
      };
      radio.addEventListener("change", choose);
      radio.checked = index === 0;
      if (radio.checked) choose();
      const changes = values[other].map((to, o) => changeCell(scene, o, values[point][o], to));
      const cells = [...changes, ...rateCells(good, values[point], values[other])];
      return element("tr", {}, element("td", {}, element("label", {}, radio, `${other}`)), ...cells);
    });
    const rates = objectives.flatMap((name, o) => (o === good ? [] : `${name} per ${objectives[good]}`));
    this.#neighbours.replaceChildren(table("Neighbours", ["Point", ...objectives, ...rates], rows));
  }

  showDecision(decision: Packed): void {
    const { scene, feasible } = decision;
    this.#heading.textContent = feasible ? "Chosen policy" : "Nearest achievable";
    this.#values.replaceChildren(...valueTiles(scene, scene.values[0], null));
    this.#comparison.hidden = true;
    const columns = columnsOf(decision, 0, "Action");
    this.#showPolicy(columns);
    if (this.#decided && ruleListing([columns[0], this.#decided], true).length > 0)
      this.#before = this.#decided;
    this.#decided = columns[0];
    if (columns.length > 1 || this.#before === undefined) return;
    const both = [columns[0], { ...this.#before, heading: "Before" }];
    const changed = ruleListing(both, true).length;
    this.#note.textContent = `${count(changed, "row")} changed with the last switch of policy.`;
    this.#policy.show(ruleListing(both), "", true);
  }

  #showPolicy(columns: readonly Column[]): void {
    const plans = columns.some(isPlan);
    const draw = (shown: readonly Column[]): void =>
      this.#pictures.replaceChildren(
        ...shown.flatMap((own) => policyPicture(own, shown.length > 1 ? own.heading : "") ?? []),
      );
    const showOne = (index: number): void => {
      draw([columns[index]]);
      this.#policy.show(isPlan(columns[index]) ? planListing(columns[index]) : ruleListing([columns[index]]));
    };
    const headings = columns.map(({ heading }) => heading);
    this.#note.replaceChildren(
      columns.length > 1 ? "Draw one of these policies at the start, and follow it throughout. " : "",
      plans ? "The action depends on the history: begin at step 0 and follow the nodes." : "",
      plans && columns.length > 1 ? chooser("Show", headings, 0, showOne).label : "",
    );
    if (plans) showOne(0);
    else {
      draw(columns);
      this.#policy.show(ruleListing(columns), "There is nothing to decide.", columns.length > 1);
    }
  }

  #showDifferences(point: number, other: number): void {
    const both = [point, other].map((own) => {
      const [likeliest, ...rest] = columnsOf(this.#packed, own, "");
      return { ...likeliest, heading: `Point ${own}${rest.length > 0 ? ", likeliest policy" : ""}` };
    });
    const plans = both.filter(isPlan).length;
    this.#versus.textContent = `Where point ${other} ${plans === 2 ? "first " : ""}acts differently`;
    if (plans === 1) {
      const none = { head: [], length: 0, row: () => [], differs: () => false };
      this.#differences.show(
        none,
        "Only one of the two depends on the history, so their rows do not line up.",
      );
    } else
      this.#differences.show(
        plans ? partings(both[0], both[1]) : ruleListing(both, true),
        "Nowhere that both can get to.",
      );
  }
}
