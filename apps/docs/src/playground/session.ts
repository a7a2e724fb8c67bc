import { proxy, type Remote, wrap } from "comlink";
import type { Progress } from "momdp";
import { reactive, shallowReactive } from "vue";
import { CLASSICS } from "./classics.js";
import type { Engine } from "./engine.js";
import { fragmentOf, PREFIX, readFragment } from "./link.js";
import {
  blankSettings,
  type Chosen,
  type Constant,
  type Download,
  type Failure,
  type Fault,
  type GoalOptions,
  isWritten,
  LONGEST_TEXT,
  type Opened,
  type Outline,
  type Settings,
  type Solved,
  type Source,
} from "./protocol.js";

/** A text is checked once its author has paused for so many milliseconds, and explored for at most so many seconds. */
const [PAUSE_MS, CHECK_SECONDS] = [400, 2];

const EDITED = " (edited)";
/** The text that stands for a file has been through the options for reading it. */
const AS_TEXT = { sheet: "", ignore: "", done: "", layout: "", objectives: "" };

function startWorker(): { worker: Worker; engine: Remote<Engine> } {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  return { worker, engine: wrap<Engine>(worker) };
}

/** One small file in UTF-8 goes into the editor. */
async function asWritten(files: readonly File[]): Promise<Source> {
  const [file] = files;
  if (files.length > 1 || file.size > LONGEST_TEXT) return files;
  const text = await file.text();
  return /[\0\ufffd]/.test(text) ? files : { title: file.name, text };
}

interface State {
  source: Source;
  /** What the editor shows. */
  text: string;
  /** The open constants, if the model is in the PRISM language. */
  constants?: readonly Constant[];
  /** Whether the text has changed since it was solved. */
  edited: boolean;
  /** The link that was asked for, or why there is none. */
  link?: { url: string; copied: boolean } | string;
  /** What the faults are of, if not the model. */
  subject?: string;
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
  readonly state = shallowReactive<State>({
    source: "hiv",
    text: "",
    edited: false,
    phase: "idle",
    faults: [],
    choosing: false,
  });
  #worker: Worker | undefined;
  #engine: Remote<Engine> | undefined;
  #goal: GoalOptions | undefined;
  /** Checks the text as it is typed, beside any run. */
  #checker: ReturnType<typeof startWorker> | undefined;
  #pause: ReturnType<typeof setTimeout> | undefined;

  get title(): string {
    const { source } = this.state;
    if (typeof source === "string") return CLASSICS[source].title;
    if (isWritten(source)) return source.title;
    return (source.find(({ name }) => /\.tra(?:\.gz)?$/i.test(name)) ?? source[0]).name;
  }

  load(source: Source, settings: Partial<Settings> = {}): void {
    Object.assign(this.settings, blankSettings(), structuredClone(settings));
    const text = isWritten(source) ? source.text : "";
    Object.assign(this.state, { source, text, constants: undefined, opened: undefined });
    this.solve();
  }

  async loadFiles(files: readonly File[]): Promise<void> {
    this.forgetLink();
    this.load(await asWritten(files));
  }

  /** Opens the model that the address holds. Returns false if it holds none. */
  followLink(): boolean {
    const { hash } = location;
    if (!hash.startsWith(PREFIX)) return false;
    readFragment(hash).then((shared) => {
      if (typeof shared !== "string") return this.load(shared.source, shared.settings);
      this.close();
      Object.assign(this.state, { faults: [{ message: shared }], subject: "This link", solved: undefined });
    });
    return true;
  }

  async share(): Promise<void> {
    const { source, text } = this.state;
    const own = typeof source === "string" || isWritten(source) ? source : { title: this.title, text };
    const settings = { ...this.#typed(), ...(own !== source && AS_TEXT) };
    try {
      if (own !== source && text === "")
        throw new Error("This file cannot be put into a link. Send the file itself.");
      history.replaceState(history.state, "", await fragmentOf({ source: own, settings }));
      const copied = await navigator.clipboard?.writeText(location.href).then(
        () => true,
        () => false,
      );
      this.state.link = { url: location.href, copied: copied ?? false };
    } catch (error) {
      this.state.link = (error as Error).message;
    }
  }

  /** A link holds the model as it was, so it goes with the first change. */
  forgetLink(): void {
    this.state.link = undefined;
    if (location.hash.startsWith(PREFIX))
      history.replaceState(history.state, "", location.pathname + location.search);
  }

  edit(text: string): void {
    const { state } = this;
    const title = this.title.endsWith(EDITED) ? this.title : this.title + EDITED;
    if (typeof state.source !== "string" && !isWritten(state.source)) Object.assign(this.settings, AS_TEXT);
    Object.assign(state, { source: { title, text }, text, edited: true });
    this.forgetLink();
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => this.#check(), PAUSE_MS);
  }

  async #check(): Promise<void> {
    const { source } = this.state;
    this.#checker ??= startWorker();
    const answer = await this.#checker.engine
      .open(source, this.#typed(), CHECK_SECONDS)
      .catch(() => undefined);
    if (answer === undefined || source !== this.state.source || !this.state.edited) return;
    this.#outline(answer);
    Object.assign(this.state, { faults: "faults" in answer ? answer.faults : [], subject: undefined });
  }

  /** The form as plain data, which can go to a worker. */
  #typed(): Settings {
    return JSON.parse(JSON.stringify(this.settings));
  }

  #outline({ constants, text }: Outline): void {
    const { state } = this;
    state.constants = constants === null ? (state.constants ?? []) : constants;
    if (!isWritten(state.source)) state.text = text ?? "";
  }

  async solve(): Promise<void> {
    const { state } = this;
    this.close();
    const { worker, engine } = startWorker();
    [this.#worker, this.#engine] = [worker, engine];
    worker.onerror = (event) => this.#crash(event.message || "its code could not be loaded");
    const cleared = { progress: undefined, solved: undefined, chosen: undefined, choosing: false };
    Object.assign(state, { phase: "reading", faults: [], subject: undefined, edited: false, ...cleared });
    const settings = this.#typed();
    const opening = engine.open(state.source, settings);
    opening.then(
      (outline) => engine === this.#engine && this.#outline(outline),
      () => {},
    );
    const opened = await this.#answer<Opened>(opening);
    if (opened === undefined) return;
    Object.assign(state, { opened, phase: opened.ready ? "solving" : "idle" });
    if (!opened.ready) return;
    const report = proxy((progress: Progress) => {
      if (engine === this.#engine) state.progress = progress;
    });
    const solved = await this.#answer(engine.solve(settings.epsilon, report));
    if (solved) Object.assign(state, { solved, phase: "idle" });
    if (solved && opened.goal) this.choose(opened.goal);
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
    clearTimeout(this.#pause);
    for (const worker of [this.#worker, this.#checker?.worker]) worker?.terminate();
    this.#worker = this.#engine = this.#checker = undefined;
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
