import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState, type Text } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { defineComponent, h, onMounted, onUnmounted, ref, watch } from "vue";
import { LANGUAGES, languageOf } from "./languages.js";
import type { Fault } from "./protocol.js";
import type { Session } from "./session.js";

const MOST_MARKED = 200;
const COLOURS = HighlightStyle.define([
  { tag: [tags.keyword, tags.propertyName], color: "var(--vp-c-brand-1)" },
  { tag: [tags.string, tags.labelName], color: "var(--vp-c-green-1)" },
  { tag: [tags.number, tags.bool], color: "var(--vp-c-yellow-1)" },
  { tag: tags.comment, color: "var(--vp-c-text-2)" },
]);

/** A mark runs from the fault's column to the end of its line. In a table a column counts cells, so there it is the line. */
function diagnosticsOf(faults: readonly Fault[], text: Text): Diagnostic[] {
  const isTable = languageOf(text.sliceString(0, 4000)) === "csv";
  return faults.slice(0, MOST_MARKED).flatMap(({ message, line, column = 1 }) => {
    if (line === undefined || line > text.lines) return [];
    const { from, to } = text.line(line);
    const start = isTable || from + column > to ? from : from + column - 1;
    return { from: start, to, severity: "error", message };
  });
}

/** The model's text, with its faults marked. Tab leaves it, so the keyboard is never trapped. */
export const Editor = defineComponent(
  ({ session }: { session: Session }) => {
    const { state } = session;
    const host = ref<HTMLElement>();
    const language = new Compartment();
    let view: EditorView | undefined;
    const solve = (): boolean => {
      session.solve();
      return true;
    };
    const stateFor = (text: string): EditorState =>
      EditorState.create({
        doc: text,
        extensions: [
          lintGutter(),
          lineNumbers(),
          history(),
          bracketMatching(),
          EditorView.lineWrapping,
          syntaxHighlighting(COLOURS),
          language.of(LANGUAGES[languageOf(text)]),
          placeholder(
            "This model is not shown as text. Type or paste another here: CSV, JSON or the PRISM language.",
          ),
          keymap.of([{ key: "Mod-Enter", run: solve }, ...defaultKeymap, ...historyKeymap]),
          EditorView.contentAttributes.of({ "aria-label": "Text of the model", tabindex: "0" }),
          EditorState.transactionExtender.of(({ docChanged, newDoc, startState }) => {
            const own = LANGUAGES[languageOf(newDoc.sliceString(0, 4000))];
            return docChanged && own !== language.get(startState)
              ? { effects: language.reconfigure(own) }
              : null;
          }),
          EditorView.updateListener.of(
            ({ docChanged, state: { doc } }) => docChanged && session.edit(doc.toString()),
          ),
        ],
      });
    const mark = (): void =>
      view?.dispatch(setDiagnostics(view.state, diagnosticsOf(state.faults, view.state.doc)));
    onMounted(() => {
      view = new EditorView({ state: stateFor(state.text), parent: host.value });
    });
    onUnmounted(() => view?.destroy());
    watch(
      () => state.text,
      (text) => text !== view?.state.doc.toString() && view?.setState(stateFor(text)),
    );
    watch(() => state.faults, mark, { flush: "post" });
    return () => h("div", { class: "editor" }, h("div", { class: "frame", ref: host }));
  },
  { props: ["session"] },
);
