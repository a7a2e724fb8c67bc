import {
  benchmarkModel,
  createRandom,
  deepSeaTreasure,
  type Epsilon,
  type Front,
  type Model,
  ModelBuilder,
  paretoFrontAsync,
  randomModel,
  verifyFront,
} from "momdp";
import { ensure, type Task } from "../measurement.js";
import { slipperyMaze, twoQueues } from "./structured.js";

export interface FrontCase {
  model(): Model;
  readonly epsilon?: Epsilon;
}

/** 200 states, 3 actions, rewards of 0, 1 or 2 in 3 objectives, and equally likely successors. */
function tiedModel(successors: number): Model {
  const random = createRandom(0);
  const builder = new ModelBuilder(["a", "b", "c"]);
  const draws = (length: number, below: number): number[] =>
    Array.from({ length }, () => random.integer(below));
  for (let s = 0; s < 200; s++) builder.state(`s${s}`);
  for (let choice = 0; choice < 600; choice++) {
    const probabilities = new Array<number>(successors).fill(1 / successors);
    const [state, action] = [Math.floor(choice / 3), `a${choice % 3}`];
    builder.choice({ state, action, reward: draws(3, 3), successors: draws(successors, 200), probabilities });
  }
  return builder.build({ discount: 0.9 });
}

const sparse = (states: number) => (): Model =>
  randomModel({ states, actions: 4, objectives: 2, successors: 5 });
export const EXACT = [
  "dense-2",
  "dense-2-large",
  "dense-3",
  "dense-4",
  "finite",
  "finite-large",
  "sparse-exact",
] as const;

export const FRONTS: Readonly<Record<string, FrontCase>> = {
  ...Object.fromEntries(EXACT.map((name) => [name, { model: () => benchmarkModel(name) }])),
  "sparse-small": { model: sparse(1000), epsilon: 0.001 },
  sparse: { model: sparse(100_000), epsilon: 0.001 },
  grid: { model: () => benchmarkModel("grid"), epsilon: 0.01 },
  "ties-treasure": { model: () => deepSeaTreasure({ map: "convex", initial: {} }) },
  "ties-deterministic": { model: () => tiedModel(1) },
  "ties-random": { model: () => tiedModel(2) },
  "sparse-1%": { model: sparse(100_000), epsilon: "1%" },
  "million-1%": { model: sparse(1_000_000), epsilon: "1%" },
  maze: { model: () => slipperyMaze(317), epsilon: "0.1%" },
  "two-queues": { model: () => twoQueues(317), epsilon: "0.1%" },
};

export function frontTask({ model: build, epsilon }: FrontCase, workers?: number): Task<Front> {
  const model = build();
  return {
    run: () => paretoFrontAsync(model, { epsilon, workers }),
    check(front, thorough) {
      ensure(front.complete && front.error !== null, "the front is incomplete");
      ensure(
        typeof epsilon !== "number" || front.error.every((error) => error <= epsilon),
        "the error is too large",
      );
      const problems = thorough ? verifyFront(model, front, { limit: 1 }).problems : [];
      ensure(problems.length === 0, problems[0]?.message);
      return {
        points: front.points.length,
        values: front.points.map(({ value }) => value),
        error: front.error,
      };
    },
  };
}
