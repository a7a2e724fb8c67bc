/** A model and its settings in the fragment of a link, which a browser never sends to a server. */

import { CLASSICS, type Classic } from "./classics.js";
import { blankSettings, LONGEST_TEXT, type Settings, type Written } from "./protocol.js";

export interface Shared {
  readonly source: Classic | Written;
  readonly settings: Settings;
}

export const PREFIX = "#model=";
/** Characters after the prefix. Mail and chat programs cut longer links. */
const LONGEST_LINK = 32_000;
const LONGEST_TITLE = 80;

/** Undefined if there would be more than `most` bytes, which are then never made. */
async function piped(
  bytes: Uint8Array<ArrayBuffer>,
  stream: CompressionStream | DecompressionStream,
  most: number,
): Promise<Uint8Array | undefined> {
  const reader = new Blob([bytes]).stream().pipeThrough(stream).getReader();
  const parts: BlobPart[] = [];
  for (let size = 0, part = await reader.read(); !part.done; part = await reader.read()) {
    size += part.value.length;
    if (size > most) return void (await reader.cancel());
    parts.push(part.value);
  }
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}

/** @throws An error that says why, for a model that is too large. */
export async function fragmentOf({ source, settings }: Shared): Promise<string> {
  const filled = Object.entries(settings).filter(
    ([, value]) => value === true || Object.keys(value).length > 0,
  );
  const json = new TextEncoder().encode(
    JSON.stringify({ version: 1, source, settings: Object.fromEntries(filled) }),
  );
  const packed =
    json.length <= LONGEST_TEXT && (await piped(json, new CompressionStream("deflate"), 0.75 * LONGEST_LINK));
  if (!packed)
    throw new Error(
      `This model is too large for a link, which holds ${LONGEST_LINK.toLocaleString("en-US")} characters. Send it as a file.`,
    );
  return (
    PREFIX +
    btoa(String.fromCharCode(...packed))
      .replaceAll("+", "-")
      .replaceAll("/", "_")
      .replace(/=+$/, "")
  );
}

const isText = (value: unknown): value is string => typeof value === "string";

/** Takes nothing but text in the places that the form has. */
function sharedIn({
  version,
  source,
  settings: given,
}: Record<string, Record<string, unknown> | number | string>): Shared | undefined {
  const settings = blankSettings();
  for (const [key, value] of Object.entries(given)) {
    const blank = Object.hasOwn(settings, key) ? settings[key as keyof Settings] : undefined;
    const isAlike =
      value !== null && typeof value === typeof blank && Array.isArray(value) === Array.isArray(blank);
    if (!isAlike || (typeof value === "object" && !Object.values(value).every(isText))) return undefined;
    Object.assign(settings, { [key]: value });
  }
  if (version !== 1) return undefined;
  if (isText(source))
    return Object.hasOwn(CLASSICS, source) ? { source: source as Classic, settings } : undefined;
  const { title, text } = source as Record<string, unknown>;
  return isText(title) && isText(text)
    ? { source: { title: title.slice(0, LONGEST_TITLE), text }, settings }
    : undefined;
}

/** What a fragment holds, or else why it is not opened. */
export async function readFragment(fragment: string): Promise<Shared | string> {
  const code = fragment.slice(PREFIX.length);
  try {
    const bytes =
      code.length <= LONGEST_LINK &&
      Uint8Array.from(atob(code.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
    const json = bytes && (await piped(bytes, new DecompressionStream("deflate"), LONGEST_TEXT));
    if (!json) return "it is past the limit on the size of a link; ask for the model as a file";
    return (
      sharedIn(JSON.parse(new TextDecoder().decode(json))) ??
      "it holds no model of this playground; ask for the model as a file"
    );
  } catch {
    return "it is damaged or cut short; copy all of it, or ask for the model as a file";
  }
}
