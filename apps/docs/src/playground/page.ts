import { mountReport, type ReportView } from "@momdp/plot";
import { defineComponent, h, onMounted, onUnmounted, ref, type VNode, watch } from "vue";
import { GoalForm, thresholds } from "./goal-form.js";
import { modelForm } from "./model-form.js";
import { notices } from "./notices.js";
import type { Download } from "./protocol.js";
import { Session } from "./session.js";

const DOWNLOADS: readonly [Download, string, string][] = [
  ["json", "Front as JSON", "front.json"],
  ["csv", "Front as CSV", "front.csv"],
  ["svg", "Plot as SVG", "front.svg"],
  ["html", "Report as HTML", "report.html"],
  ["decision", "Chosen policy", "decision.json"],
  ["model", "Model", "model.json"],
];

function downloads(session: Session): VNode {
  const { chosen, choosing } = session.state;
  const undecided = choosing || chosen === undefined || "faults" in chosen;
  const buttons = DOWNLOADS.map(([what, label, ending]) =>
    h(
      "button",
      { disabled: what === "decision" && undecided, onClick: () => session.download(what, ending) },
      label,
    ),
  );
  return h("section", { class: "line downloads", "aria-label": "Download" }, [
    h("h2", "Download"),
    ...buttons,
  ]);
}

/** Keeps the report in step with the front and the decision. */
function followReport(session: Session, parent: () => HTMLElement): void {
  const { state } = session;
  let view: ReportView | undefined;
  watch(
    () => state.solved,
    (solved, _, onCleanup) => {
      view = solved && mountReport(parent(), solved.packed);
      onCleanup(() => view?.remove());
    },
    { flush: "post" },
  );
  watch(
    () => state.chosen,
    (chosen) => chosen && "packed" in chosen && view?.showDecision(chosen.packed),
  );
}

export const Playground = defineComponent(() => {
  const session = new Session();
  const report = ref<HTMLElement>();
  const dropping = ref(false);
  followReport(session, () => report.value as HTMLElement);

  // The whole window takes a drop, since the browser would leave the page for a file that missed.
  const leaving = new AbortController();
  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    dropping.value = event.type === "dragover";
    const files = [...event.dataTransfer.files];
    if (event.type === "drop" && files.length > 0) session.loadFiles(files);
  }
  onMounted(() => {
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      window.addEventListener(type, onDrag, { signal: leaving.signal });
    }
    window.addEventListener("hashchange", () => session.followLink(), { signal: leaving.signal });
    if (!session.followLink()) session.solve();
  });
  onUnmounted(() => {
    leaving.abort();
    session.close();
  });

  return () => {
    const { solved, opened } = session.state;
    return h("main", { class: ["playground", { dropping: dropping.value }] }, [
      h("header", [
        h("h1", "Playground"),
        h(
          "p",
          { class: "muted" },
          "Pick a model, edit it, or drop a file in any format. Nothing leaves your browser.",
        ),
      ]),
      modelForm(session),
      notices(session),
      solved && solved.points > 0 && (opened?.goal ? thresholds(session) : h(GoalForm, { session })),
      h("div", { ref: report, key: "report" }),
      solved && downloads(session),
    ]);
  };
});
