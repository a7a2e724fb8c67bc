import { defineModel, definePolicy, describeModel } from "@momdp/core";
import { deepSeaTreasure, hivTherapy, randomModel } from "@momdp/models";
import { packReport, plotReport } from "@momdp/plot";
import { optimize, paretoFront, vectorBackwardInduction } from "@momdp/solvers";
import { expect, it } from "vitest";
import { partings, planListing, ruleListing } from "../src/viewer/listings.js";

const rowsOf = (listing) => Array.from({ length: listing.length }, (_, i) => listing.row(i));

function columnsOf(result) {
  const { policies } = JSON.parse(packReport(result));
  return policies.ofPoint.map((entry) => ({ heading: "", policies, entry }));
}

/** Spells runs of steps out, as `[state, step, ...actions]`. */
function slotsOf(listing) {
  if (listing.head[1] !== "Steps")
    return rowsOf(listing).map(([state, ...actions]) => [state, undefined, ...actions]);
  return rowsOf(listing).flatMap(([state, steps, ...actions]) => {
    const [from, to = from] = steps.split("–").map(Number);
    return Array.from({ length: to - from + 1 }, (_, i) => [state, from + i, ...actions]);
  });
}

/** The decisions that a policy comes to, as `[state, step, action]`, by following it. */
function visitsOf(policy) {
  const { choices, states, steps, initial } = describeModel(policy.model);
  const all = [...choices];
  const found = new Map();
  const visit = (state, step) => {
    const action = (steps === undefined || step < steps) && policy.action(state, step);
    if (!action || found.has(`${[state, step]}`)) return;
    found.set(`${[state, step]}`, [state, step, action]);
    const { next } = all.find(
      (own) => own.state === state && own.action === action && (own.step ?? step) === step,
    );
    for (const other of Object.keys(next)) visit(other, steps && step + 1);
  };
  for (const state of initial ? Object.keys(initial) : states) visit(state, steps && 0);
  return found;
}

it.each([
  ["finite", hivTherapy()],
  ["paths", deepSeaTreasure()],
  ["three objectives", randomModel({ states: 12, actions: 3, objectives: 3 })],
  ["data by step", randomModel({ states: 6, actions: 3, objectives: 2, steps: 5, successors: 1 })],
])("lists each action and difference where a policy can get to, and no other: %s", (_, model) => {
  const { points, ...rest } = paretoFront(model);
  points.reverse();
  const columns = columnsOf({ ...rest, points });
  const visits = points.map(({ policy }) => visitsOf(policy));
  visits.forEach((own, i) => {
    expect(slotsOf(ruleListing([columns[i]])).sort()).toEqual([...own.values()].sort());
    const j = (7 * i + 1) % points.length;
    const both = [...own].flatMap(([key, visit]) =>
      visits[j].has(key) ? [[...visit, visits[j].get(key)[2]]] : [],
    );
    expect(slotsOf(ruleListing([columns[i], columns[j]], true)).sort()).toEqual(
      both.filter(([, , ours, theirs]) => ours !== theirs).sort(),
    );
  });
});

it("shows no combination therapy in the policy that never gives it", () => {
  expect(rowsOf(ruleListing([columnsOf(paretoFront(hivTherapy()))[0]]))).toEqual([
    ["A", "0–19", "monotherapy"],
    ["B", "1–19", "monotherapy"],
    ["C", "1–19", "monotherapy"],
  ]);
});

it("says what a policy that remembers does after a target", () => {
  const move = (state, action, to) => ({ state, action, reward: [], next: { [to]: 1 } });
  const model = defineModel({
    objectives: ["west", "east"].map((name) => ({ name, reach: [name] })),
    states: ["hub", "west", "east", "island"],
    initial: { hub: 1 },
    choices: [
      ...["west", "east"].flatMap((side) => [move("hub", side, side), move(side, "back", "hub")]),
      move("island", "swim", "hub"),
    ],
  });
  const rows = rowsOf(ruleListing(columnsOf(paretoFront(model))));
  expect(rows).toEqual([
    ["hub", "west; after west: east"],
    ["west", "back"],
  ]);
});

it("lists history-dependent policies node for node, and where two of them part", () => {
  const result = vectorBackwardInduction(randomModel({ states: 2, actions: 2, objectives: 2, steps: 4 }));
  const columns = columnsOf(result);
  const actionAfter = ({ start, nodes }, [first, ...rest]) =>
    rest.reduce((node, state) => nodes[node.next[state]], nodes[start[first]]).action;
  result.points.forEach(({ policy, state }, i) => {
    const plan = policy.toJSON();
    const rows = rowsOf(planListing(columns[i]));
    const follow = (number, node) => {
      const [, step, at, action, links] = rows[number - 1];
      expect([Number(step), at, action]).toEqual([node.step, node.state, node.action]);
      const next = links ? links.split(", ").map((link) => link.split(/\s→\s/)) : [];
      expect(next.map(([name]) => name)).toEqual(Object.keys(node.next));
      for (const [name, to] of next) follow(Number(to), plan.nodes[node.next[name]]);
    };
    follow(1, plan.nodes[plan.start[state]]);

    if (result.points[i + 1]?.state !== state) return;
    const other = result.points[i + 1].policy.toJSON();
    const parted = rowsOf(partings(columns[i], columns[i + 1]));
    expect(parted.length).toBeGreaterThan(0);
    for (const [, history, ours, theirs] of parted) {
      expect([ours, theirs]).toEqual([plan, other].map((own) => actionAfter(own, history.split(" → "))));
      expect(ours).not.toBe(theirs);
    }
  });
});

it("keeps the probabilities of lotteries and of randomized policies", () => {
  const model = hivTherapy();
  const decision = optimize(model, { objective: "life-years", bounds: ["cost<=62000"] });
  const [lottery] = JSON.parse(packReport(decision)).policies.ofPoint;
  expect(lottery.map(([, probability]) => probability)).toEqual(
    decision.mixture.map((part) => part.probability),
  );

  const policy = definePolicy(model, (state) =>
    state === "dead" ? null : { monotherapy: 0.25, combination: 0.75 },
  );
  const [column] = columnsOf({ ...paretoFront(model), points: [{ value: [1, 2], policy }] });
  expect(ruleListing([column]).row(0)).toEqual(["A", "0–19", "monotherapy 25%, combination 75%"]);
});

it("stores policies in a small part of the room that they take written out", () => {
  const front = paretoFront(randomModel({ states: 60, actions: 3, objectives: 3 }));
  const stored = JSON.stringify(JSON.parse(packReport(front)).policies).length;
  expect(stored).toBeLessThan(JSON.stringify(front.points.map(({ policy }) => policy)).length / 6);
});

it("refuses a report of a result that has lost its policies", () => {
  const plain = JSON.parse(JSON.stringify(paretoFront(hivTherapy())));
  expect(() => plotReport(plain)).toThrow(/points\[0\]\.policy: .*readResult/);
});
