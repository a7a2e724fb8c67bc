/**
 * A strict JSON parser over UTF-8 bytes. `JSON.parse` and the libraries need the file as one string, which
 * ends at 512 MB. This one can also start at any value, so a long list is built one entry at a time, and the
 * place of a problem is looked up afterwards and never stored.
 */

import { FormatError, type Place } from "@momdp/core";
import { claimHeap, quote } from "@momdp/core/internal";
import { FILE_LIMITS, pastLimit } from "../limits.js";

const [QUOTE, COMMA, COLON, BACKSLASH] = [0x22, 0x2c, 0x3a, 0x5c];
export const [OPEN_LIST, OPEN_OBJECT] = [0x5b, 0x7b];
const SHORT = 64;
const UNCLAIMED = 1 << 20;
const ENTRIES = "the entries of the JSON";
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** Python writes the last three. They pass here so that the model's check can name their state and action. */
const WORDS: Readonly<Record<string, unknown>> = {
  true: true,
  false: false,
  null: null,
  NaN: Number.NaN,
  Infinity: Number.POSITIVE_INFINITY,
  "-Infinity": Number.NEGATIVE_INFINITY,
};

const HINTS: readonly [RegExp, string][] = [
  [/^(\/[/*]|#)/, "JSON has no comments, so remove it"],
  [/^```/, "remove the Markdown code fence"],
  [/^['‘’“”]/, "put text in straight double quotes"],
  [/^\s/, "replace this character by a plain space"],
  [/^(True|False|None)/, "write true, false and null as JSON does"],
];

function isWordByte(byte: number): boolean {
  const letter = byte | 32;
  return (
    (byte >= 0x2b && byte <= 0x39 && byte !== COMMA && byte !== 0x2f) || (letter >= 0x61 && letter <= 0x7a)
  );
}

export class JsonParser {
  /** The offset of the next byte to read. */
  at = 0;
  /** Keys that an object had twice, by the offset of the second. */
  readonly repeats = new Map<number, string>();
  readonly #decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  #mark = { at: 0, line: 1, column: 1 };

  constructor(private readonly bytes: Uint8Array) {}

  /** The line and column of an offset. Takes linear time over any number of ascending offsets. */
  place(offset: number): Place {
    const { bytes } = this;
    let { at, line, column } = offset >= this.#mark.at ? this.#mark : { at: 0, line: 1, column: 1 };
    for (; at < offset; at++) {
      if (bytes[at] === 10 || (bytes[at] === 13 && bytes[at + 1] !== 10)) [line, column] = [line + 1, 1];
      else if ((bytes[at] & 0xc0) !== 0x80) column++;
    }
    this.#mark = { at, line, column };
    return { line, column };
  }

  /** Skips white space, and returns the next byte without taking it. */
  peek(): number | undefined {
    let byte = this.bytes[this.at];
    while (byte === 32 || byte === 10 || byte === 13 || byte === 9) byte = this.bytes[++this.at];
    return byte;
  }

  /** Reads one value. Without `keep` it only checks the syntax. */
  value(keep: boolean, depth = 1): unknown {
    const byte = this.peek();
    if (byte === QUOTE) return this.#text(keep);
    if (byte !== OPEN_LIST && byte !== OPEN_OBJECT) return this.#word(keep);
    if (depth > FILE_LIMITS.nesting) throw pastLimit("nesting", depth, this.place(this.at));
    if (!keep) return this.entries(false, () => this.value(false, depth + 1));
    if (byte === OPEN_OBJECT) return this.object(() => this.value(true, depth + 1));
    const list: unknown[] = [];
    this.entries(false, () => list.push(this.value(true, depth + 1)));
    return list;
  }

  /** Reads an object, whose values `read` takes. It has no prototype, so `__proto__` is a key like any other. */
  object(read: (key: string) => unknown): Record<string, unknown> {
    const object: Record<string, unknown> = Object.create(null);
    this.entries(true, (key, at) => {
      if (key in object) this.repeats.set(at, key as string);
      object[key] = read(key as string);
    });
    return object;
  }

  /** Walks a list or an object. `read` gets each index or key and the entry's offset, and must take the value. */
  entries(keepKeys: boolean, read: (key: string | number, at: number) => unknown): void {
    const open = this.bytes[this.at++];
    const close = open + 2;
    for (let index = 0, comma = -1; ; index++) {
      if (this.peek() === close) {
        if (index > 0) throw new FormatError("no entry follows this comma; remove it", this.place(comma));
        break;
      }
      const at = this.at;
      if (index >= FILE_LIMITS.entries) throw pastLimit("entries", index + 1, this.place(at));
      // A list or an object grows by moving to a larger place, so the claim grows with it.
      if ((index & 255) === 0) claimHeap(128 + index * (open === OPEN_OBJECT ? 48 : 8), ENTRIES);
      read(open === OPEN_OBJECT ? this.#key(keepKeys) : index, at);
      if (this.peek() === close) break;
      if (this.peek() !== COMMA) this.expected(`a comma or ${String.fromCharCode(close)}`);
      comma = this.at++;
    }
    this.at++;
  }

  /** The text between two offsets, unless it is too long to hold without a claim on memory. */
  shortText(from: number, end: number): string | undefined {
    return end - from > UNCLAIMED ? undefined : this.#decoder.decode(this.bytes.subarray(from, end));
  }

  expected(what: string): never {
    const rest = this.#decoder.decode(this.bytes.subarray(this.at, this.at + SHORT));
    const cure = HINTS.find(([pattern]) => pattern.test(rest))?.[1] ?? "correct the JSON here";
    const found = /^(?:"[^"\n]*"|[\w.+-]+|.)/su.exec(rest)?.[0].replace(/^"(.*)"$/, "$1");
    const reason =
      found === undefined
        ? `the JSON ends where ${what} should follow; the file may be cut short`
        : `expected ${what}, not ${quote(found)}; ${cure}`;
    throw new FormatError(reason, this.place(this.at));
  }

  #key(keep: boolean): string {
    if (this.peek() !== QUOTE) this.expected("a key in double quotes");
    const key = this.#text(keep);
    if (this.peek() !== COLON) this.expected("a colon");
    this.at++;
    return key;
  }

  #slice(from: number, end: number, ascii: boolean): string {
    if (end - from > FILE_LIMITS.line) throw pastLimit("line", end - from, this.place(from));
    const bytes = this.bytes.subarray(from, end);
    if (ascii && end - from <= SHORT) return String.fromCharCode.apply(null, bytes as unknown as number[]);
    claimHeap(bytes.length, ENTRIES);
    return this.#decoder.decode(bytes);
  }

  #text(keep: boolean): string {
    const { bytes, at: from } = this;
    let [at, bits, escaped] = [from + 1, 0, false];
    for (; bytes[at] !== QUOTE; at++) {
      if (!(bytes[at] >= 32)) {
        const open = at >= bytes.length || bytes[at] === 10 || bytes[at] === 13;
        const reason = open
          ? "this text has no closing quote on its line; add one"
          : "this text holds a tab or control character; write it as an escape, such as \\t";
        throw new FormatError(reason, this.place(from));
      }
      bits |= bytes[at];
      if (bytes[at] === BACKSLASH) [at, escaped] = [at + 1, true];
    }
    this.at = at + 1;
    if (!escaped) return keep ? this.#slice(from + 1, at, bits < 128) : "";
    const literal = this.#slice(from, at + 1, false);
    try {
      return JSON.parse(literal);
    } catch {
      throw new FormatError("this text has an unknown escape; write a backslash as \\\\", this.place(from));
    }
  }

  #word(keep: boolean): unknown {
    const from = this.at;
    while (isWordByte(this.bytes[this.at])) this.at++;
    // A number's spelling is checked when it is kept, which spares every number of a long list one reading.
    if (!keep && this.bytes[from] >= 0x30 && this.bytes[from] <= 0x39) return undefined;
    const word = this.#slice(from, this.at, true);
    if (NUMBER.test(word)) return Number(word);
    if (Object.hasOwn(WORDS, word)) return WORDS[word];
    this.at = from;
    return this.expected(/^[\d.+-]/.test(word) ? "a number such as 0.5 or 1e-3" : "a value");
  }
}
