import { type BigIntStats, createReadStream, fstatSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import type { Readable } from "node:stream";
import { InputError, LimitError } from "@momdp/core";
import { allocationFault } from "@momdp/core/internal";
import { FILE_LIMITS } from "@momdp/io";
import { errorInFlags, type Spelling } from "../flags/wording.js";
import type { Terminal } from "../terminal/terminal.js";
import { named, systemFault } from "./faults.js";

/** A file that has been read. */
export interface Source {
  readonly path: string;
  readonly bytes: Uint8Array;
  /** Which file it is, under whatever name or link. Undefined for a pipe or a device. */
  readonly identity: string | undefined;
}

export function identityOf(stats: BigIntStats | undefined): string | undefined {
  return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
}

function requireSize(path: string, bytes: number): void {
  if (bytes <= FILE_LIMITS.bytes) return;
  throw new LimitError(`${named(path)} is past the limit of ${FILE_LIMITS.bytes} bytes; use a smaller model`);
}

async function drain(path: string, stream: Readable): Promise<Uint8Array> {
  const parts: Buffer[] = [];
  let size = 0;
  for await (const part of stream) {
    size += part.length;
    requireSize(path, size);
    parts.push(part);
  }
  return Buffer.concat(parts);
}

/** Reads a file, a named pipe, or standard input for "-". */
export async function readSource({ streams: { stdin } }: Terminal, path: string): Promise<Source> {
  try {
    if (path === "-") {
      if (stdin.readableEnded) throw new InputError('standard input holds one file; give "-" only once');
      const stats = stdin.fd === undefined ? undefined : fstatSync(stdin.fd, { bigint: true });
      return { path, bytes: await drain(path, stdin), identity: identityOf(stats) };
    }
    const stats = await stat(path, { bigint: true });
    requireSize(path, Number(stats.size));
    const bytes = await (stats.isFile() ? readFile(path) : drain(path, createReadStream(path)));
    return { path, bytes, identity: identityOf(stats) };
  } catch (error) {
    throw systemFault(`read ${named(path)}`, allocationFault(named(path), error));
  }
}

/** Runs a reader of `source`, and names the file in its error. */
export function within<T>(source: Source, read: () => T, spell?: Spelling): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new (error.constructor as typeof InputError)(
      `${named(source.path)}: ${errorInFlags(error, spell)}`,
    );
  }
}
