import { describeModel, InputError } from "@momdp/core";
import { readPrism } from "@momdp/prism";

export const read = (text, options) => readPrism(text, { discount: 1, ...options });

/** A model as `{ state: { action: next } }`. */
export function movesOf(model) {
  const moves = Object.fromEntries(model.states.map((state) => [state, {}]));
  for (const { state, action, next } of describeModel(model).choices) moves[state][action] = { ...next };
  return moves;
}

/** The input error that `work` must throw. */
export function failure(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error("nothing was thrown");
}

/** From 0, "safe" gets to the goal 1 half of the time, and else stays. "bold" gets there or to the pit 2. */
export const GAMBLE = `mdp
const double p = 0.8;
formula over = s > 0;
module player
  s : [0..2];
  [safe] s=0 -> 0.5 : (s'=1) + 0.5 : true;
  [bold] !over -> p : (s'=1) + 1-p : (s'=2);
endmodule
label "goal" = s=1;
rewards "cost"
  [safe] true : 3;
  [bold] true : 1;
endrewards
rewards "glory"
  s=1 : 2;
endrewards
`;
