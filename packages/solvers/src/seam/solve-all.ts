import type { Work } from "@momdp/core";
import type { Answer, Query } from "../criteria/scalar-solver.js";
import { unproven } from "../criteria/unproven.js";
import type { Session } from "./session.js";

/** A query before it has been given its warm start. `near` lists the owners of likely warmStarts. */
export interface Request extends Omit<Query, "warmStarts" | "keep"> {
  readonly near?: readonly object[];
}

/** Takes an answer, with the policy's value function. Returns the owner to keep that under, if any. */
export type Receiver = (index: number, answer: Answer, values: Float64Array) => Work<object | undefined>;

/** Solves requests in batches, and hands the answers over in order. One that is not proven halts the search. */
export function* solveAll(session: Session, requests: readonly Request[], receive: Receiver): Work {
  const { pool, warmStarts, batch } = session;
  for (let from = 0; from < requests.length; from += batch) {
    const part = requests.slice(from, from + batch);
    const arrays = part.map(() => warmStarts.borrow());
    pool.begin(
      part.map(({ near = [], ...query }, i) => ({
        ...query,
        warmStarts: warmStarts.near(near),
        keep: arrays[i],
      })),
    );
    for (const [i, values] of arrays.entries()) {
      const answer = yield* pool.answer(i);
      if (answer.unproven) throw unproven();
      warmStarts.giveBack(values, yield* receive(from + i, answer, values));
    }
  }
}

/** The same for a receiver that needs no pause. */
export function solveEach(
  session: Session,
  requests: readonly Request[],
  receive: (...received: Parameters<Receiver>) => object | undefined,
): Work {
  return solveAll(session, requests, function* (...received) {
    const owner = receive(...received);
    yield;
    return owner;
  });
}
