import { proxy, type Remote, wrap } from "comlink";
import type { Progress } from "momdp";
import { reactive, shallowReactive } from "vue";
import { CLASSICS } from "./classics.js";
import type { Engine } from "./engine.js";
import type {
  Chosen,
  Download,
  Failure,
  Fault,
  GoalOptions,
  Opened,
  Settings,
  Solved,
  Source,
} from "./protocol.js";

const blankSettings = (): Settings => ({
  discount: "",
  steps: "",
  epsilon: "",
  initial: "",
  sheet: "",
  until: "",
  reach: "",
  minimize: [],
  average: [],
  normalize: false,
});

interface State {
  source: Source;
  phase: "idle" | "reading" | "solving" | "stopping";
  faults: readonly Fault[];
  opened?: Opened;
  progress?: Progress;
  solved?: Solved;
  choosing: boolean;
  chosen?: Chosen | Failure;
}

/** All that the playground knows and does. Each run has its own worker, so an old run cannot answer a new one. */
export class Session {
  readonly settings = reactive(blankSettings());
  readonly state = shallowReactive<State>({ source: "hiv", phase: "idle", faults: [], choosing: false });
  #worker: Worker | undefined;
  #engine: Remote<Engine> | undefined;
  #goal: GoalOptions | undefined;

  get title(): string {
    const { source } = this.state;
    if (typeof source === "string") return CLASSICS[source].title;
    return (source.find(({ name }) => /\.tra(?:\.gz)?$/i.test(name)) ?? source[0]).name;
  }

  load(source: Source): void {
    Object.assign(this.settings, blankSettings());
    Object.assign(this.state, { source, opened: undefined });
    this.solve();
  }

  async solve(): Promise<void> {
    const { state } = this;
    this.close();
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    const engine = wrap<Engine>(worker);
    [this.#worker, this.#engine] = [worker, engine];
    worker.onerror = (event) => this.#crash(event.message || "its code could not be loaded");
    const cleared = { progress: undefined, solved: undefined, chosen: undefined, choosing: false };
    Object.assign(state, { phase: "reading", faults: [], ...cleared });
    const settings = {
      ...this.settings,
      minimize: [...this.settings.minimize],
      average: [...this.settings.average],
    };
    const opened = await this.#answer(engine.open(state.source, settings));
    if (opened === undefined) return;
    Object.assign(state, { opened, phase: opened.ready ? "solving" : "idle" });
    if (!opened.ready) return;
    const report = proxy((progress: Progress) => {
      if (engine === this.#engine) state.progress = progress;
    });
    const solved = await this.#answer(engine.solve(settings.epsilon, report));
    if (solved) Object.assign(state, { solved, phase: "idle" });
  }

  /** Keeps what has been found. Reading cannot pause and has found nothing, so it is simply ended. */
  stop(): void {
    if (this.state.phase === "reading") this.close();
    if (this.state.phase !== "solving") return;
    this.state.phase = "stopping";
    this.#engine?.stop();
  }

  async choose(goal: GoalOptions): Promise<void> {
    const engine = this.#engine;
    if (engine === undefined) return;
    this.#goal = goal;
    this.state.choosing = true;
    const chosen = await engine.choose(goal).catch((error) => this.#crash(String(error)));
    if (goal === this.#goal && engine === this.#engine)
      Object.assign(this.state, { chosen, choosing: false });
  }

  async download(what: Download, ending: string): Promise<void> {
    const blob = this.#engine && (await this.#answer(this.#engine.save(what, this.title)));
    if (blob === undefined) return;
    const stem = this.title
      .replace(/(?:\.\w+){1,2}$/, "")
      .replace(/[^\p{L}\p{N}]+/gu, "-")
      .toLowerCase();
    const link = Object.assign(document.createElement("a"), {
      href: URL.createObjectURL(blob),
      download: `${stem}-${ending}`,
    });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }

  close(): void {
    this.#worker?.terminate();
    this.#worker = this.#engine = undefined;
    this.state.phase = "idle";
  }

  /** The worker's answer, or undefined after showing why there is none. */
  async #answer<T extends object>(call: Promise<T | Failure>): Promise<T | undefined> {
    const engine = this.#engine;
    const answer = await call.catch((error) => this.#crash(String(error)));
    if (engine !== this.#engine || answer === undefined) return undefined;
    if (!("faults" in answer)) return answer;
    Object.assign(this.state, { faults: answer.faults, phase: "idle" });
    return undefined;
  }

  #crash(reason: string): undefined {
    Object.assign(this.state, {
      faults: [{ message: `the solver failed: ${reason}` }],
      phase: "idle",
      choosing: false,
    });
    return undefined;
  }
}
