import { packReport, plotReport, plotSvg } from "@momdp/plot";
import {
  type Decision,
  type Front,
  InputError,
  type Model,
  type Output,
  optimizeAsync,
  type Progress,
  paretoFrontAsync,
  writeModel,
  writeResult,
} from "momdp";
import { readEpsilon } from "./fields.js";
import { openSource } from "./opening.js";
import type {
  Chosen,
  Download,
  Failure,
  GoalOptions,
  Opened,
  Outline,
  Settings,
  Solved,
  Source,
} from "./protocol.js";

/** A slider cannot wait for the proof of the very best deterministic policy. */
const DETERMINISTIC_LIMITS = { epsilon: "0.01%", timeLimit: 5 } as const;

async function orFailure<T>(task: () => Promise<T>): Promise<T | Failure> {
  try {
    return await task();
  } catch (error) {
    if (error instanceof InputError) return { faults: error.problems.map(({ message }) => ({ message })) };
    throw error;
  }
}

function extentsOf({ objectives, points }: Front): [number, number][] {
  return objectives.map((_, o) => [
    points.reduce((low, { value }) => Math.min(low, value[o]), Infinity),
    points.reduce((high, { value }) => Math.max(high, value[o]), -Infinity),
  ]);
}

const blobOf = (output: Output, type: string): Blob => new Blob([...output.chunks] as BlobPart[], { type });

/** One run in a worker: a model is opened, solved once, and then asked for decisions and files. */
export class Engine {
  #model!: Model;
  #front!: Front;
  #decision!: Decision;
  readonly #solving = new AbortController();
  #choosing = new AbortController();

  /** @param timeLimit For exploring, where the model is only checked. */
  open(source: Source, settings: Settings, timeLimit?: number): Promise<(Opened | Failure) & Outline> {
    return orFailure(async () => {
      const opening = await openSource(source, settings, timeLimit);
      if ("faults" in opening) return opening;
      const { model, ...opened } = opening;
      if (model) this.#model = model;
      return opened;
    });
  }

  solve(epsilon: string, onProgress: (progress: Progress) => void): Promise<Solved | Failure> {
    return orFailure(async () => {
      const { signal } = this.#solving;
      const front = await paretoFrontAsync(this.#model, {
        epsilon: readEpsilon(epsilon),
        signal,
        onProgress,
      });
      this.#front = front;
      const { points, complete, seconds } = front;
      return {
        packed: packReport(front),
        points: points.length,
        complete,
        seconds,
        extents: extentsOf(front),
      };
    });
  }

  stop(): void {
    this.#solving.abort();
  }

  /** Undefined when a later goal has overtaken this one. */
  choose(goal: GoalOptions): Promise<Chosen | Failure | undefined> {
    this.#choosing.abort();
    this.#choosing = new AbortController();
    const { signal } = this.#choosing;
    return orFailure(async () => {
      const decision = await optimizeAsync(this.#model, {
        ...goal,
        ...(goal.deterministic && DETERMINISTIC_LIMITS),
        signal,
      });
      if (signal.aborted) return undefined;
      this.#decision = decision;
      const { lotteryValue, value, error, objectives } = decision;
      const o = objectives.indexOf(goal.objective as string);
      return {
        packed: packReport(decision),
        feasible: decision.feasible,
        complete: decision.complete,
        hint: decision.hint,
        withoutLottery:
          lotteryValue && error ? { loss: Math.abs(lotteryValue[o] - value[o]), error: error[o] } : undefined,
        prices: decision.shadowPrices ?? [],
      };
    });
  }

  save(what: Download, title: string): Promise<Blob | Failure> {
    return orFailure(async () => {
      const [model, front, json] = [this.#model, this.#front, "application/json"];
      if (what === "model") return blobOf(writeModel(model, "json"), json);
      if (what === "decision") return blobOf(writeResult(model, this.#decision), json);
      if (what === "json") return blobOf(writeResult(model, front), json);
      if (what === "csv") return blobOf(writeResult(model, front, { format: "csv" }), "text/csv");
      return what === "svg"
        ? new Blob([plotSvg(front, { title })], { type: "image/svg+xml" })
        : new Blob([plotReport(front, { title })], { type: "text/html" });
    });
  }
}
