import { LimitError, OptionError } from "@momdp/core";
import { allocationFault, claimHeap, textsOf, type Wording } from "@momdp/core/internal";
import { Gzip } from "fflate";
import { joinBytes } from "./unpack.js";

/** A file to be written. Nothing is produced until it is asked for, and it can be asked for again. */
export interface Output {
  /** The content in parts of about 64 kB: bytes for xlsx and gzip, otherwise text, to be stored as UTF-8. */
  readonly chunks: Iterable<string | Uint8Array>;
  /** What the format cannot hold, one line each. Empty when reading the file gives everything back. */
  readonly losses: readonly string[];
  /** The whole content as one string. Throws for xlsx and gzip, and past 500 million characters. */
  text(): string;
  /** The whole content as bytes. */
  bytes(): Uint8Array;
}

/** What a writer makes: small pieces of text, or parts of a binary file. Whatever can fail has failed by then. */
export type Draft = { readonly losses: readonly Wording[] } & (
  | { pieces(): Iterable<string> }
  | { parts(): Iterable<Uint8Array> }
);

const CHUNK_LENGTH = 1 << 16;
const LONGEST_STRING = 500_000_000;

/** Looks up each name as a format spells it. That is worked out on first use, so that writing begins at once. */
export function spelling(
  names: readonly string[],
  spell: (name: string) => string,
): (index: number) => string {
  claimHeap(8 * names.length, "the names");
  const spelt = new Array<string | undefined>(names.length);
  return (index) => {
    if (spelt[index] === undefined) claimHeap(32 + names[index].length, "the names");
    spelt[index] ??= spell(names[index]);
    return spelt[index];
  };
}

/** Joins pieces into chunks. A piece is never split, so neither is a character. */
export function* chunked(pieces: Iterable<string>): Generator<string> {
  let chunk = "";
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  if (chunk) yield chunk;
}

export function* encoded(chunks: Iterable<string | Uint8Array>): Generator<Uint8Array> {
  const encoder = new TextEncoder();
  for (const chunk of chunks) yield typeof chunk === "string" ? encoder.encode(chunk) : chunk;
}

function* gzipped(parts: Iterable<Uint8Array>): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const stream = new Gzip({ mtime: 0 }, (part) => ready.push(part));
  for (const part of parts) {
    stream.push(part);
    yield* ready.splice(0);
  }
  stream.push(new Uint8Array(), true);
  yield* ready;
}

export function outputOf(draft: Draft, gzip = false): Output {
  const plain = (): Iterable<string | Uint8Array> =>
    "parts" in draft ? draft.parts() : chunked(draft.pieces());
  const chunks = { [Symbol.iterator]: () => (gzip ? gzipped(encoded(plain())) : plain())[Symbol.iterator]() };
  return {
    chunks,
    losses: textsOf(draft.losses),
    bytes() {
      try {
        return joinBytes([...encoded(chunks)]);
      } catch (error) {
        throw allocationFault("the whole file", error);
      }
    },
    text() {
      let text = "";
      for (const chunk of chunks) {
        if (typeof chunk !== "string") throw new OptionError("this file is not text; use bytes() or chunks");
        if (text.length + chunk.length > LONGEST_STRING) {
          throw new LimitError(`the text is past the limit of ${LONGEST_STRING} characters; use chunks`);
        }
        claimHeap(chunk.length, "the characters of the file");
        text += chunk;
      }
      return text;
    },
  };
}
