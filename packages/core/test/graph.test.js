import { createRandom, finish } from "@momdp/core";
import { endComponents, Graph } from "@momdp/core/internal";
import { expect, test } from "vitest";

const range = (n) => Array.from({ length: n }, (_, i) => i);
const startsOf = (lists) => Int32Array.from([0, ...lists], (_, i) => lists.slice(0, i).flat().length);

test("end components are the largest sets of nodes that can keep to themselves, and all reach each other", () => {
  for (const seed of range(600)) {
    const random = createRandom(seed);
    const count = 1 + random.integer(7);
    const own = range(count).map((node) =>
      range(random.integer(4)).map(() => ({
        node,
        usable: random.integer(4) > 0,
        to: [...new Set(range(1 + random.integer(2)).map(() => random.integer(count)))],
      })),
    );
    const choices = own.flat();
    const rows = choices.map(({ to }) => to);
    const graph = new Graph({
      choiceStart: startsOf(own),
      transitionStart: startsOf(rows),
      successors: Int32Array.from(rows.flat()),
    });
    const { component, inside } = finish(
      endComponents(
        graph,
        Uint8Array.from(choices, ({ usable }) => usable),
      ),
    );

    const within = (set) =>
      choices.filter(
        ({ node, usable, to }) => usable && [node, ...to].every((member) => set.includes(member)),
      );
    const reaches = (set, from) => {
      const found = new Set([from]);
      for (const node of found)
        for (const choice of within(set))
          if (choice.node === node) for (const next of choice.to) found.add(next);
      return found.size === set.length;
    };
    const sets = range(2 ** count)
      .map((bits) => range(count).filter((node) => bits & (1 << node)))
      .filter((set) => within(set).length > 0 && set.every((node) => reaches(set, node)));
    const largest = range(count).map((node) => sets.findLast((set) => set.includes(node)) ?? []);
    expect(
      range(count).map((node) =>
        range(count).filter((other) => component[node] >= 0 && component[other] === component[node]),
      ),
      `seed ${seed}`,
    ).toEqual(largest);
    expect([...inside]).toEqual(choices.map((choice) => +within(largest[choice.node]).includes(choice)));
  }
});
