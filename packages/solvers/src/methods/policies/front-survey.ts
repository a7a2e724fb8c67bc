import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { type Corner, Envelope, type Face } from "@momdp/molp";
import { smallestFacesAmong, unproven } from "@momdp/molp/internal";
import type { Layout } from "../../layout/layout.js";
import { ReachedNodes } from "../../layout/reached-nodes.js";
import type { Rule } from "../../layout/rule-record.js";
import type { Stream, Survey, TiedChoices, Valued } from "./faces.js";
import type { PreciseSurvey } from "./precise-survey.js";

/** A policy where it goes: the nodes that it reaches from the start, and its choice at each. */
interface Course {
  readonly nodes: Int32Array;
  readonly choices: Int32Array;
}

function keepsTo({ nodes, choices }: Course, { rule, alternatives }: TiedChoices): boolean {
  return nodes.every((node, i) => choices[i] === rule[node] || alternatives.get(node)?.includes(choices[i]));
}

/** The middle of the corners at which a point is best, if all weights are positive there. */
function middleOf(corners: readonly Face[], point: number): Face[] {
  const own = corners.filter(({ rows }) => rows.includes(point));
  const weights = own[0]?.weights.map(
    (_, o) => own.reduce((sum, face) => sum + face.weights[o], 0) / own.length,
  );
  return weights?.every((weight) => weight > 0) ? [{ weights, rows: [point] }] : [];
}

/**
 * The survey for models whose policies each reach few of the states. The other surveys visit a region for each rule,
 * though most rules then differ only where they never go. This one is optimistic linear support: it visits a region
 * for each value from the start.
 *
 * A corner is closed only when the policies around it take best choices there, at every node that they reach. What a
 * choice loses is convex in the weights, so they then do so throughout their regions, however rarely a node is reached.
 */
export class FrontSurvey implements Survey {
  readonly #reached: ReachedNodes;
  /** One for each point of the envelope. */
  readonly #courses: Course[] = [];

  constructor(
    private readonly layout: Layout,
    private readonly precise: PreciseSurvey,
  ) {
    this.#reached = new ReachedNodes(layout, false);
  }

  *tiedChoices(): Stream<TiedChoices> {
    const { scales } = this.layout;
    const first = yield* this.precise.choicesAt(scales.map((scale) => 1 / scale / scales.length));
    const envelope = new Envelope(scales, yield* this.#takeIn(first));
    const closed = new Map<Corner, Face>();
    for (let open = envelope.corners(), corner = open.pop(); corner; corner = open.pop()) {
      if (!corner.alive) continue;
      const tied = yield* this.precise.choicesAt(corner.weights);
      const best = yield* this.#keeping(tied);
      if (corner.points.every((point) => best.includes(point))) {
        closed.set(corner, { weights: corner.weights, rows: best });
        continue;
      }
      const created = yield* envelope.addInSteps(yield* this.#takeIn(tied), corner);
      if (created.length === 0) throw unproven();
      open = open.concat(created);
    }
    const corners = envelope.corners().map((corner) => closed.get(corner) as Face);
    // Rounding can tilt a face in favour of one point, so each is also listed from the middle of its own region.
    const middles = this.#courses.flatMap((_, point) => middleOf(corners, point));
    for (const { weights, rows } of [...middles, ...(yield* smallestFacesAmong(corners))]) {
      const tied = yield* this.precise.choicesAt(weights);
      if (!rows.every((point) => keepsTo(this.#courses[point], tied))) throw unproven();
      yield tied;
    }
  }

  evaluate(rule: Rule, tied?: TiedChoices): Steps<Valued | undefined> {
    return this.precise.evaluate(rule, tied);
  }

  /** The points whose policies keep to some choices. */
  *#keeping(tied: TiedChoices): Steps<number[]> {
    const points: number[] = [];
    for (const [point, course] of this.#courses.entries()) {
      if (keepsTo(course, tied)) points.push(point);
      if (pauseDue(10 * course.nodes.length)) yield;
    }
    return points;
  }

  /** Stores the course of the rule that some choices are built on, and returns its value. */
  *#takeIn(tied: TiedChoices): Steps<readonly number[]> {
    const { rule } = tied;
    const reached = this.#reached;
    const roots = reached.count;
    for (let i = 0; i < reached.count; i++) {
      reached.follow(reached.nodes[i], rule[reached.nodes[i]]);
      if (pauseDue(50)) yield;
    }
    const nodes = reached.nodes.slice(0, reached.count);
    reached.truncate(roots);
    this.#courses.push({ nodes, choices: nodes.map((node) => rule[node]) });
    return ((yield* this.evaluate(rule, { ...tied, alternatives: new Map() })) as Valued).value;
  }
}
