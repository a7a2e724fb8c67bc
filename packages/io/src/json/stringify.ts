import { isList } from "@momdp/core/internal";

const SLICE = 4096;

/** What JSON may hold unescaped, but a terminal would act on. */
const UNSAFE = /[\u007f-\u009f\p{Bidi_Control}\u2028\u2029]/gu;

/** `JSON.stringify`, with no control character left. */
export function json(value: unknown): string {
  return JSON.stringify(value).replace(UNSAFE, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function isPlain(value: unknown): boolean {
  return typeof value !== "object" || value === null;
}

/**
 * A value as JSON, in pieces of bounded length. The top level has one key a line, and its lists one object a line.
 *
 * @param omit Tells which values to leave out of their objects.
 */
export function* jsonPieces(
  given: unknown,
  omit?: (value: unknown) => boolean,
  depth = 0,
): Generator<string> {
  const value = (given as { toJSON?: () => unknown } | null | undefined)?.toJSON?.() ?? given;
  if (isPlain(value)) yield json([value]).slice(1, -1);
  else if (isList(value)) {
    const tall = depth === 1 && value.length > 0 && !isPlain(value[0]);
    yield "[";
    for (let from = 0; from < value.length; from += SLICE) {
      const length = Math.min(SLICE, value.length - from);
      const slice = Array.from({ length }, (_, i) => value[from + i]);
      if (slice.every(isPlain)) yield (from > 0 ? "," : "") + json(slice).slice(1, -1);
      else {
        for (const [i, entry] of slice.entries()) {
          yield (from + i > 0 ? "," : "") + (tall ? "\n    " : "");
          yield* jsonPieces(entry, omit, depth + 1);
        }
      }
    }
    yield tall ? "\n  ]" : "]";
  } else {
    let separator = "";
    yield "{";
    for (const key of Object.keys(value as object)) {
      const entry: unknown = Reflect.get(value as object, key);
      if (entry === undefined || typeof entry === "function" || omit?.(entry)) continue;
      yield depth === 0 ? `${separator}\n  ${json(key)}: ` : `${separator}${json(key)}:`;
      yield* jsonPieces(entry, omit, depth + 1);
      separator = ",";
    }
    yield depth === 0 ? "\n}\n" : "}";
  }
}
