import type { Work } from "@momdp/core";
import { attempt, Halt } from "@momdp/core/internal";

const SHARE = 0.1;

/** Work that takes turns beside other work, and can be finished later. If it halts, that is reported only then. */
export class Background<T> {
  readonly #work: Work<T | Halt>;
  #step: ReturnType<Work<T | Halt>["next"]> | undefined;

  constructor(work: Work<T>) {
    this.#work = attempt(work);
  }

  /** Runs the main work. After `delayMs`, this work gets every turn until it `isReady`, and then a tenth of the time. */
  *beside<Result>(main: Work<Result>, delayMs: number, isReady: () => boolean): Work<Result> {
    for (let [last, owed] = [performance.now() + delayMs, 0]; ; yield) {
      const now = performance.now();
      if (now >= last && !this.#step?.done) {
        owed += SHARE * (now - last);
        last = now;
        if (owed > 0 || !isReady()) {
          this.#step = this.#work.next();
          owed -= Math.max(performance.now() - now, 1e-3);
          continue;
        }
      }
      const step = main.next();
      if (step.done) return step.value;
    }
  }

  /** Runs the main work in the turns that `isMainsTurn` gives it, until either work ends. */
  *race<Result>(main: Work<Result>, isMainsTurn: () => boolean): Work<Result | undefined> {
    for (; !this.#step?.done || this.#step.value instanceof Halt; yield) {
      const step = this.#step?.done || isMainsTurn() ? main.next() : undefined;
      if (step?.done) return step.value;
      if (!step) this.#step = this.#work.next();
    }
    return undefined;
  }

  /** Runs the rest of this work. */
  *finish(): Work<T> {
    const result = this.#step?.done ? this.#step.value : yield* this.#work;
    if (result instanceof Halt) throw result;
    return result;
  }
}
