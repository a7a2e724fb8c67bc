import { FormatError, InputError, OptionError } from "@momdp/core";
import { allocationFault, quote, startsWith } from "@momdp/core/internal";
import { Gunzip, unzipSync } from "fflate";
import { FILE_LIMITS, pastLimit } from "../limits.js";

/** The content of a file: its text, or its bytes, which may be gzipped. */
export type Input = string | Uint8Array | ArrayBuffer;

/** Deflate shrinks by at most this factor, so a small push keeps the size check ahead of the memory used. */
const BEST_RATIO = 1032;
const PUSH_BYTES = 1 << 15;
const DIRECTORY_ENTRY = 0x02014b50;

/** Files that people hand over by mistake, by their first bytes. */
const FOREIGN: readonly [string, string][] = [
  ["\xd0\xcf\x11\xe0", "an old .xls or a password-protected workbook; save it as a plain .xlsx"],
  ["\xfd7zXZ", "packed with xz; unpack it, or use gzip"],
  ["BZh91AY", "packed with bzip2; unpack it, or use gzip"],
  ["\x28\xb5\x2f\xfd", "packed with zstd; unpack it, or use gzip"],
  [
    "\x93NUMPY",
    "one NumPy array; save the probabilities and the rewards together, with numpy.savez(file, P=P, R=R)",
  ],
  ...["\x02", "\x03", "\x04", "\x05"].map((version): [string, string] => [
    `\x80${version}`,
    "a Python pickle, which is never opened; save arrays with numpy.savez, or a table as JSON",
  ]),
  ["MATLAB 5.0", "in MATLAB's format; load it with scipy.io.loadmat, and save the arrays with numpy.savez"],
  ["X\n\0\0\0", "R's binary format; write the lists with jsonlite::write_json(digits = NA)"],
  ["RDX", "R's binary format; write the lists with jsonlite::write_json(digits = NA)"],
  ["%PDF", "a PDF document; save the table as CSV or xlsx"],
  ["\xff\xfe\0\0", "in UTF-32; save it as UTF-8"],
  ["\0\0\xfe\xff", "in UTF-32; save it as UTF-8"],
];

export function isZip(bytes: Uint8Array): boolean {
  return startsWith(bytes, "PK\x03\x04");
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

function wordAt(bytes: Uint8Array, at: number): number {
  return (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)) >>> 0;
}

let crcTable: Int32Array | undefined;

/** fflate checks no sums, and a flipped bit could otherwise change a number unseen. */
function crc32(bytes: Uint8Array): number {
  crcTable ??= Int32Array.from({ length: 256 }, (_, byte) => {
    let word = byte;
    for (let bit = 0; bit < 8; bit++) word = (word >>> 1) ^ (word & 1 ? 0xedb88320 : 0);
    return word;
  });
  const table = crcTable;
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = table[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** Turns whatever goes wrong in `work` into one message, since fflate's own are not for users. */
function unpacking<T>(kind: string, work: () => T | undefined): T {
  try {
    const result = work();
    if (result !== undefined) return result;
  } catch (error) {
    const fault = allocationFault(`the unpacked ${kind}`, error);
    if (fault instanceof InputError) throw fault;
  }
  throw new FormatError(`the ${kind} is damaged or cut short; copy or save it again`);
}

function gunzip(packed: Uint8Array): Uint8Array | undefined {
  const claimed = wordAt(packed, packed.length - 4);
  if (claimed > BEST_RATIO * packed.length) return undefined;
  if (claimed > FILE_LIMITS.bytes) throw pastLimit("bytes", claimed);
  const parts: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((part) => {
    size += part.length;
    if (size > FILE_LIMITS.bytes) throw pastLimit("bytes", size);
    parts.push(part);
  });
  const members: { packedEnd: number; end: number }[] = [];
  stream.onmember = (packedEnd) => members.push({ packedEnd, end: size });
  for (let at = 0; at < packed.length; at += PUSH_BYTES) {
    stream.push(packed.subarray(at, at + PUSH_BYTES), at + PUSH_BYTES >= packed.length);
  }
  members.push({ packedEnd: packed.length, end: size });
  const whole = joinBytes(parts);
  const intact = members.every(
    ({ packedEnd, end }, m) =>
      crc32(whole.subarray(members[m - 1]?.end ?? 0, end)) === wordAt(packed, packedEnd - 8),
  );
  return intact ? whole : undefined;
}

const TAR_BLOCK = 512;

/** The one file in a tar archive, as Storm packs its exports. */
function untar(tar: Uint8Array): Uint8Array | undefined {
  const text = (from: number, length: number): string =>
    new TextDecoder().decode(tar.subarray(from, from + length)).split("\0")[0];
  const files: { name: string; bytes: Uint8Array }[] = [];
  for (let at = 0; tar[at] > 0 && files.length < 2; ) {
    const [name, type, size] = [text(at, 100), text(at + 156, 1), Number.parseInt(text(at + 124, 12), 8)];
    at += TAR_BLOCK;
    if (!(size >= 0 && at + size <= tar.length)) return undefined;
    // macOS adds a file of attributes to each.
    if (/^0?$/.test(type) && !/(?:^|\/)\._/.test(name))
      files.push({ name, bytes: tar.subarray(at, at + size) });
    at += TAR_BLOCK * Math.ceil(size / TAR_BLOCK);
  }
  if (files.length < 2) return files[0]?.bytes;
  throw new FormatError(
    `this tar file holds several files, such as ${files.map(({ name }) => quote(name)).join(" and ")}; unpack it`,
  );
}

/** The bytes of any input, unpacked. Text becomes UTF-8. */
export function bytesOf(input: Input): Uint8Array {
  if (typeof input === "string") return new TextEncoder().encode(input);
  const buffer = Object.prototype.toString.call(input) === "[object ArrayBuffer]";
  if (!buffer && !ArrayBuffer.isView(input)) {
    throw new OptionError(`expected the text or the bytes of a file, not ${quote(input)}`);
  }
  const given = ArrayBuffer.isView(input)
    ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
    : new Uint8Array(input);
  if (given.length > FILE_LIMITS.bytes) throw pastLimit("bytes", given.length);
  const plain = startsWith(given, "\x1f\x8b") ? unpacking("gzip file", () => gunzip(given)) : given;
  const bytes =
    startsWith(plain.subarray(257), "ustar") && plain[99] === 0
      ? unpacking("tar file", () => untar(plain))
      : plain;
  const foreign = FOREIGN.find(([signature]) => startsWith(bytes, signature));
  if (foreign) throw new FormatError(`the file is ${foreign[1]}`);
  return bytes;
}

/** The checksum that a zip file's directory, which is at its end, gives for a member. */
function listedCrc(zip: Uint8Array, name: string): number | undefined {
  const wanted = new TextEncoder().encode(name);
  for (let at = zip.length - 46; at >= 0; at--) {
    if (wordAt(zip, at) !== DIRECTORY_ENTRY || (wordAt(zip, at + 28) & 0xffff) !== wanted.length) continue;
    if (wanted.every((byte, i) => zip[at + 46 + i] === byte)) return wordAt(zip, at + 16);
  }
  return undefined;
}

/** The names of a zip file's members. */
export function zipNames(zip: Uint8Array): string[] {
  const names: string[] = [];
  return unpacking("zip file", () => unzipSync(zip, { filter: ({ name }) => names.push(name) < 0 }) && names);
}

/** One member of a zip file, or null if it has none of that name. Inflates no more than the declared size. */
export function zipMember(zip: Uint8Array, path: string, kind = "workbook"): Uint8Array | null {
  return unpacking(kind, () => {
    let found = false;
    const members = unzipSync(zip, {
      filter({ name, originalSize }) {
        const isSame =
          kind === "workbook"
            ? name.replaceAll("\\", "/").toLowerCase() === path.toLowerCase()
            : name === path;
        if (found || !isSame) return false;
        if (originalSize > FILE_LIMITS.bytes) throw pastLimit("bytes", originalSize);
        found = true;
        return true;
      },
    });
    const [member] = Object.entries(members);
    if (member === undefined) return null;
    return crc32(member[1]) === listedCrc(zip, member[0]) ? member[1] : undefined;
  });
}
