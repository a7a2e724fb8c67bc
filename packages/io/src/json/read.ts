import { fromNested, type Model, type ModelSpec, type NestedModel, type Problem } from "@momdp/core";
import { defineWithShortcut, isRecord } from "@momdp/core/internal";
import { lookAlikes, type Reading } from "../reading.js";
import { JsonDocument } from "./document.js";
import { PlainChoices } from "./plain-choices.js";
import { kindOf } from "./version.js";

function readSpec(document: JsonDocument, reading: Reading): Model {
  const { root } = document;
  kindOf(root, ["model"]);
  const spec = isRecord(root) ? { ...root, ...reading.standIns(root) } : root;
  const model = defineWithShortcut(spec as ModelSpec, reading.options, (states) => {
    const choices = new PlainChoices(states);
    return (position) => choices.read(document.entryText(position) ?? "");
  });
  const twins = lookAlikes("action", model.actions);
  if (twins) reading.warnings.push(twins);
  return model;
}

function readLists(root: unknown, reading: Reading): Model {
  const finite = isRecord(root) && Array.isArray(root.R) && root.R.length > 1;
  const { discount = reading.standIns({ steps: finite ? 1 : Infinity }).discount } = reading.options;
  return fromNested(root as NestedModel, { ...reading.options, discount });
}

/** Reads momdp's own JSON, or R's lists as jsonlite writes them. */
export function readJson(
  utf8: Uint8Array,
  reading: Reading,
  lists: boolean,
): { model: Model; format: "json" | "r" } {
  const document = new JsonDocument(utf8, "choices");
  const { root } = document;
  const nested = lists || (isRecord(root) && ("P" in root || "R" in root) && !("choices" in root));
  const isOwn = ({ path = [] }: Problem): boolean => Reflect.get(reading.options, path[0]) === undefined;
  const model = document.read(() => (nested ? readLists(root, reading) : readSpec(document, reading)), isOwn);
  return { model, format: nested ? "r" : "json" };
}
