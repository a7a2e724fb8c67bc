// An endless episode is played until its policy has nothing new to meet. That is at a chosen node of each recurrent
// class, since totals earn nothing there. A long-run average is then measured over whole cycles from that node, which
// leaves hardly any bias (Meketon and Heidelberger, 1982), and none from a period.
import { actionName, type Model, PolicyError } from "@momdp/core";
import { option, quote, say, totalsOf } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import type { Episodes, Watcher } from "../criterion.js";
import { decider, type MarkovPolicy } from "../markov.js";
import { openChain, openClass } from "./policy-chain.js";

const DEFAULT_CUTOFF = 1e7;
/** Without a cutoff, an average is measured over at least so many steps. */
const DEFAULT_SPAN = 1000;

/** Marks the nodes at which an episode may end. Refuses a policy with an infinite total. */
function* endsOf(policy: MarkovPolicy, initial: Float64Array): Steps<Uint8Array> {
  const { model } = policy;
  const decide = decider(policy);
  const chain = yield* openChain({ ...model, initial }, decide, false);
  const { groups, havens } = chain.stays;
  const totals = totalsOf(model);
  for (const node of groups.members) {
    decide(node, (choice) => {
      const o = totals.find(
        (total) => choice >= 0 && model.rewards[choice * model.objectives.length + total] !== 0,
      );
      if (o === undefined) return;
      throw new PolicyError(
        say`the policy may come back to this choice forever, so its total of ${quote(model.objectives[o].name)} has no mean; use a policy that stops earning it, or give ${option("steps")}`,
        { state: model.states[node], action: actionName(model, choice) as string },
      );
    });
  }
  const ends = Uint8Array.from(havens.component, (haven) => +(haven >= 0));
  for (let haven = 0; haven < havens.count && totals.length < model.objectives.length; haven++) {
    if (groups.start[haven + 1] - groups.start[haven] === 1) continue;
    const { members, iteration } = yield* openClass(chain, haven);
    for (const node of members) ends[node] = +(node === members[iteration.root]);
  }
  return ends;
}

export function episodes({ objectives }: Model, cutoff: number | undefined): Episodes {
  const averaging = objectives.some(({ average }) => average);
  const span = !averaging ? 0 : cutoff === undefined ? DEFAULT_SPAN : Math.ceil(cutoff / 2);
  let [played, cut] = [0, 0];

  function watch(ends: Uint8Array): Watcher {
    let origin: { step: number; totals: readonly number[] } | undefined;
    return {
      isOver(step, node, totals) {
        if (!ends[node]) return false;
        origin ??= { step, totals: [...totals] };
        return step - origin.step >= span;
      },
      finish(step, totals, ending) {
        const since = ending === "over" && origin ? origin : { step: 0, totals: totals.map(() => 0) };
        played++;
        if (ending === "cut") cut++;
        return totals.map((total, o) => {
          if (!objectives[o].average) return total;
          return ending === "end state" ? 0 : (total - since.totals[o]) / (step - since.step);
        });
      },
    };
  }
  return {
    steps: cutoff ?? DEFAULT_CUTOFF,
    truncation: (largest) =>
      objectives.map(({ average, reach }, o) => {
        if (cut === 0 || (largest[o] === 0 && !reach)) return 0;
        return (cut / played) * (reach ? 1 : average ? 2 * largest[o] : Infinity);
      }),
    *watchers(policy, initial) {
      const ends = yield* endsOf(policy, initial);
      return () => watch(ends);
    },
  };
}
