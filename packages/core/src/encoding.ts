const SNIFFED_BYTES = 400;

export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return Array.from(signature).every((character, i) => bytes[i] === character.charCodeAt(0));
}

/** The encoding that the bytes themselves show, by a byte-order mark or by the zeros of UTF-16. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, "\xef\xbb\xbf")) return "utf-8";
  if (startsWith(bytes, "\xff\xfe")) return "utf-16le";
  if (startsWith(bytes, "\xfe\xff")) return "utf-16be";
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const [even, odd] = [0, 1].map((parity) => head.filter((byte, i) => byte === 0 && i % 2 === parity).length);
  if (Math.max(even, odd) < head.length / 4 || Math.min(even, odd) >= head.length / 16) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}
