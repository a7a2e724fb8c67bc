import { h, type VNode } from "vue";
import { CLASSICS, type Classic } from "./classics.js";
import { check, count, field, number, typedIn } from "./controls.js";
import type { Session } from "./session.js";

type TextSetting = "discount" | "steps" | "epsilon" | "initial" | "sheet" | "until" | "reach";

function textField({ settings }: Session, key: TextSetting, label: string, attributes: object): VNode {
  const onInput = (event: Event): void => {
    settings[key] = typedIn(event);
  };
  const plain = { type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: false };
  return field(label, h("input", { ...plain, ...attributes, value: settings[key], onInput }));
}

function sourceControls(session: Session): VNode[] {
  const { source } = session.state;
  const classic = typeof source === "string";
  const options = Object.entries(CLASSICS).map(([value, { title }]) => h("option", { value }, title));
  const select = h(
    "select",
    {
      "aria-label": "Model",
      value: classic ? source : "",
      onChange: (event: Event) => session.load(typedIn(event) as Classic),
    },
    [...options, !classic && h("option", { value: "" }, session.title)],
  );
  const onChange = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    if (input.files?.length) session.load([...input.files]);
    // Choosing the same file again, once mended, must count as a change.
    input.value = "";
  };
  const browse = (): void => document.getElementById("model-file")?.click();
  return [
    field("Model", select, true),
    h("button", { type: "button", onClick: browse }, "Open a file…"),
    h("input", { id: "model-file", type: "file", multiple: true, hidden: true, onChange }),
  ];
}

function moreSettings(session: Session): VNode {
  const { settings, state } = session;
  const listed = (key: "minimize" | "average", label: string, name: string, fixed: boolean): VNode =>
    check(
      `${label} ${name}`,
      { checked: fixed || settings[key].includes(name), disabled: fixed },
      (checked) => {
        settings[key] = [...settings[key].filter((other) => other !== name), ...(checked ? [name] : [])];
      },
    );
  const objectives = state.opened?.summary.objectives ?? [];
  const senses = objectives.map(({ name, fixed }) => listed("minimize", "Minimize", name, fixed));
  const averages = objectives
    .filter(({ fixedForm }) => fixedForm !== "reach")
    .map(({ name, fixedForm }) => listed("average", "Average", name, fixedForm === "average"));
  const file = typeof state.source !== "string";
  return h("details", { open: file }, [
    h("summary", "Senses, start and more"),
    h("div", { class: "line" }, [
      senses,
      averages,
      file &&
        check("Rescale probabilities to sum to 1", { checked: settings.normalize }, (checked) => {
          settings.normalize = checked;
        }),
    ]),
    h("div", { class: "fields" }, [
      textField(session, "initial", "Start in state", { placeholder: "as the model says" }),
      textField(session, "until", "End totals at", {
        placeholder: "cost=goal",
        title: "An objective and its states or labels; several with semicolons between",
      }),
      textField(session, "reach", "Add chances of", {
        placeholder: "success=goal",
        title: "A new objective and its states or labels; several with semicolons between",
      }),
      /\.xlsx$/i.test(session.title) &&
        textField(session, "sheet", "Worksheet", { placeholder: "found by its header" }),
    ]),
  ]);
}

function status({ state: { phase, progress, solved, opened, source } }: Session): string {
  if (phase === "reading") return "Reading the model…";
  if (phase === "stopping") return "Stopping…";
  if (phase === "solving") {
    const error = progress?.error?.map((bound) => number(bound, 2)).join(", ");
    const found = progress && `${count(progress.found, "point")} after ${progress.seconds.toFixed(1)} s`;
    return `Solving… ${found ?? ""}${error ? `, proven error ${error}` : ""}`;
  }
  const time =
    solved &&
    (solved.seconds < 1 ? `${Math.ceil(1000 * solved.seconds)} ms` : `${solved.seconds.toFixed(1)} s`);
  return [
    typeof source === "string" && CLASSICS[source].about,
    opened && `${count(opened.summary.states, "state")}, ${count(opened.summary.choices, "choice")}.`,
    solved && `${solved.complete ? "Solved in" : "Stopped after"} ${time}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** Picks the model, completes its settings, and starts and stops the solver. */
export function modelForm(session: Session): VNode {
  const { phase, opened, progress } = session.state;
  const { discount, steps } = opened?.summary ?? {};
  const busy = phase !== "idle";
  const needed = { "aria-invalid": opened?.ready === false };
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    if (busy) session.stop();
    else session.solve();
  };
  return h("form", { class: "card", "aria-label": "Model and settings", onSubmit }, [
    h("div", { class: "fields" }, [
      ...sourceControls(session),
      textField(session, "discount", "Discount", { ...needed, placeholder: discount ?? "" }),
      textField(session, "steps", "Steps", {
        ...needed,
        placeholder: steps === Infinity ? "infinite" : (steps ?? ""),
      }),
      textField(session, "epsilon", "Epsilon", {
        placeholder: "0, or 1%",
        title: "The allowed error: an amount or a share of the range, for all objectives or for each",
      }),
      // One button for both, so that the keyboard's focus stays on it.
      h("button", { class: ["primary", { stop: busy }] }, busy ? "Stop" : "Solve"),
    ]),
    busy &&
      h("progress", {
        "aria-label": "Progress",
        ...(progress?.fraction !== undefined && { value: progress.fraction }),
      }),
    h("p", { class: "muted", role: "status", "aria-busy": busy }, status(session)),
    moreSettings(session),
  ]);
}
