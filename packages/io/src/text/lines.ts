import { claimHeap } from "@momdp/core/internal";
import { FILE_LIMITS, pastLimit } from "../limits.js";

const BLOCK_BYTES = 1 << 16;
const [LF, CR] = [10, 13];

function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** The text in blocks of whole lines, each with the number of its first line. Every line ends in `\n`. */
export function* blocksOf(utf8: Uint8Array): Generator<{ text: string; line: number }> {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  for (let from = 0, line = 1; from < utf8.length; ) {
    let end = Math.min(from + BLOCK_BYTES, utf8.length - 1);
    while (end < utf8.length - 1 && utf8[end] !== LF && (utf8[end] !== CR || utf8[end + 1] === LF)) end++;
    const block = decoder.decode(utf8.subarray(from, Math.min(end + 1, from + FILE_LIMITS.line)));
    const plain = block.includes("\r") ? block.replace(/\r\n?/g, "\n") : block;
    if (end - from >= FILE_LIMITS.line)
      throw pastLimit("line", end - from + 1, { line: line + countLines(plain) });
    const text = plain.endsWith("\n") ? plain : `${plain}\n`;
    // Whatever a reader keeps of the lines grows with them.
    claimHeap(8 * text.length, "the lines of the file");
    yield { text, line };
    line += countLines(text);
    from = end + 1;
  }
}

/** Calls `visit` with each line, trimmed, until it returns true. Returns the number of the last line visited. */
export function eachLine(
  utf8: Uint8Array,
  visit: (text: string, line: number, untrimmed: string) => unknown,
): number {
  let last = 1;
  for (const block of blocksOf(utf8)) {
    const lines = block.text.split("\n");
    for (let i = 0; i < lines.length - 1; i++) {
      last = block.line + i;
      if (visit(lines[i].trim(), last, lines[i]) === true) return last;
    }
  }
  return last;
}

/** The start of the text, which is enough to tell its format. */
export function headOf(utf8: Uint8Array): string {
  return new TextDecoder().decode(utf8.subarray(0, BLOCK_BYTES)).replace(/\r\n?/g, "\n");
}
