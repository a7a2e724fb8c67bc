// Models with the shapes of real ones, and no discount.
import { createRandom, type Model, ModelBuilder } from "momdp";

const MOVES = [
  [-1, 0],
  [0, -1],
  [1, 0],
  [0, 1],
];

function builderOf(objectives: ConstructorParameters<typeof ModelBuilder>[0], side: number): ModelBuilder {
  const builder = new ModelBuilder(objectives);
  for (let state = 0; state < side * side; state++) builder.state(String(state));
  return builder;
}

/** From one corner to the other, past walls and pits. One move in five slips to a side. */
export function slipperyMaze(side: number): Model {
  const random = createRandom(0);
  const count = side * side;
  const cells = Array.from({ length: count }, (_, cell) => {
    const [draw, distance] = [random.uniform(), (cell % side) + Math.floor(cell / side)];
    if (distance < 3 || distance > 2 * side - 5) return "floor";
    return draw < 0.1 ? "wall" : draw < 0.12 ? "pit" : "floor";
  });
  const moved = (cell: number, move: number): number => {
    const [x, y] = [(cell % side) + MOVES[move % 4][0], Math.floor(cell / side) + MOVES[move % 4][1]];
    return Math.min(x, y) < 0 || Math.max(x, y) >= side || cells[y * side + x] === "wall"
      ? cell
      : y * side + x;
  };
  const builder = builderOf(
    [
      { name: "chance", reach: ["0"] },
      { name: "steps", sense: "min" },
    ],
    side,
  );
  for (let state = 1; state < count; state++) {
    for (let move = 0; move < 4 && cells[state] === "floor"; move++) {
      const successors = [move, move + 1, move + 3].map((way) => moved(state, way));
      builder.choice({
        state,
        action: "WNES"[move],
        reward: [1],
        successors,
        probabilities: [0.8, 0.1, 0.1],
      });
    }
  }
  return builder.build({ discount: 1, initial: { [count - 1]: 1 } });
}

/** One server picks which of two queues to serve. The objectives are their mean lengths. */
export function twoQueues(side: number): Model {
  const builder = builderOf(
    ["first", "second"].map((name) => ({ name, sense: "min", average: true })),
    side,
  );
  for (let state = 0; state < side * side; state++) {
    const lengths = [state % side, Math.floor(state / side)];
    const changed = (queue: number, by: number): number =>
      lengths[queue] + by < 0 || lengths[queue] + by >= side ? state : state + by * side ** queue;
    for (const queue of [0, 1]) {
      const successors = [changed(0, 1), changed(1, 1), changed(queue, -1), state];
      builder.choice({
        state,
        action: `serve ${queue}`,
        reward: lengths,
        successors,
        probabilities: [0.2, 0.2, 0.5, 0.1],
      });
    }
  }
  return builder.build({ initial: { 0: 1 } });
}
