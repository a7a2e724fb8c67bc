/**
 * Refusals of what memory cannot hold. A full JavaScript heap ends the process, and a full machine gets it killed,
 * so both are checked ahead. Only Node 20.16 and later tell their sizes; elsewhere those checks pass.
 */

import { LimitError } from "./errors.js";

interface V8 {
  getHeapStatistics(): { used_heap_size: number; heap_size_limit: number };
  setFlagsFromString(flags: string): void;
}

interface NodeProcess {
  getBuiltinModule?(name: "os"): { totalmem(): number };
  getBuiltinModule?(name: "v8"): V8;
  getBuiltinModule?(name: "vm"): { runInNewContext(code: "gc"): () => void };
  constrainedMemory?(): number | undefined;
  readonly execArgv?: readonly string[];
  readonly env?: { readonly NODE_OPTIONS?: string };
}

const MB = 2 ** 20;
/** The part of the heap that is kept for new objects. Node 24 keeps more, which matters only in a heap set small. */
const YOUNG_BYTES = 48 * MB;
/** With more than this share of the rest alive, the garbage collector soon gives up. */
const USABLE_SHARE = 0.8;
/** Garbage may fill the heap up to here before it is worth a collection to see what is alive. */
const CROWDED_SHARE = 0.85;
const SEARCH_SHARE = 0.6;
/** The engines' words for an array, a map or a text that is too large. A negative length is a fault of ours. */
const TOO_LARGE =
  /allocation failed|out of memory|maximum size exceeded|invalid (typed array|array buffer|array|string) length(?!: -)|string longer than/i;

const node = (globalThis as { process?: NodeProcess }).process;
let machineBytes: number | undefined;
let requestedBytes: number | undefined;
let claimedSinceLook = 0;

/** Refuses typed arrays that are larger than the machine's memory. `what` is a plural, such as "12 choices". */
export function requireMemory(bytes: number, what: string): void {
  if (bytes < MB) return;
  machineBytes ??= Math.min(
    node?.getBuiltinModule?.("os").totalmem() ?? Infinity,
    node?.constrainedMemory?.() || Infinity,
  );
  if (bytes <= machineBytes) return;
  const [needed, present] = [bytes, machineBytes].map((size) => Math.round(size / MB));
  throw new LimitError(`${what} need ${needed} MB, and this machine has ${present} MB of memory; use fewer`);
}

/**
 * Announces about `bytes` of objects, texts or plain lists, and refuses them if the heap has no room. It looks at
 * the heap once for each megabyte announced, so it is cheap in a loop, and what was not announced counts too.
 *
 * @param spare A further share of the heap to keep free, for work that goes on after the refusal.
 */
export function claimHeap(bytes: number, what: string, spare = 0): void {
  claimedSinceLook += bytes;
  if (claimedSinceLook >= MB) requireHeap(bytes, what, spare);
}

/** Node has no function for this. It gives one to contexts that are made while a flag is set. */
function collectGarbage(v8: V8): void {
  const exposed = "gc" in globalThis;
  if (!exposed) v8.setFlagsFromString("--expose-gc");
  node?.getBuiltinModule?.("vm").runInNewContext("gc")();
  if (!exposed) v8.setFlagsFromString("--no-expose-gc");
}

/** The room for lasting objects in a heap with this limit. The last `--max-old-space-size` counts, if there is one. */
function lastingBytes(limit: number): number {
  if (requestedBytes === undefined) {
    const flags = [node?.env?.NODE_OPTIONS, ...(node?.execArgv ?? [])].join(" ");
    requestedBytes =
      Number([...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1]) * MB || Infinity;
  }
  return Math.min(requestedBytes, limit - YOUNG_BYTES);
}

function requireHeap(bytes: number, what: string, spare: number): void {
  claimedSinceLook = 0;
  const v8 = node?.getBuiltinModule?.("v8");
  if (v8 === undefined) return;
  const size = lastingBytes(v8.getHeapStatistics().heap_size_limit);
  const fits = (share: number): boolean =>
    v8.getHeapStatistics().used_heap_size + bytes <= (share - spare) * size;
  if (fits(CROWDED_SHARE)) return;
  if (bytes < size) collectGarbage(v8);
  if (fits(USABLE_SHARE)) return;
  throw new LimitError(
    `${what} do not fit in the JavaScript heap of ${Math.round(size / MB)} MB; use fewer, or enlarge it with NODE_OPTIONS=--max-old-space-size=MEGABYTES`,
  );
}

/**
 * Watches a search from its start. The function tells whether it has filled so much of the room it found that it
 * must stop, to leave enough for its result.
 */
export function watchHeap(): () => boolean {
  let before: number | undefined;
  return () => {
    const v8 = node?.getBuiltinModule?.("v8");
    if (v8 === undefined) return false;
    const fills = (share: number): boolean => {
      const { used_heap_size: used, heap_size_limit: limit } = v8.getHeapStatistics();
      before ??= used;
      return used - before > share * (lastingBytes(limit) - before);
    };
    if (!fills(SEARCH_SHARE + CROWDED_SHARE - USABLE_SHARE)) return false;
    collectGarbage(v8);
    return fills(SEARCH_SHARE);
  };
}

/** Claims the heap for one more name in a list and a map that hold `count`. A map doubles at each power of 2. */
export function claimName(name: string, count: number, what: string): void {
  claimHeap(64 + name.length + ((count & (count - 1)) === 0 ? 32 * count : 0), what);
}

/** A failed allocation as a `LimitError`. Any other error is returned as it is. */
export function allocationFault(what: string, error: unknown): unknown {
  const native = error instanceof RangeError || (error instanceof Error && "code" in error);
  if (!native || !TOO_LARGE.test(error.message)) return error;
  return new LimitError(
    `there is not enough memory for ${what} (${error.message}); use a smaller model, or free some memory`,
  );
}

/** A typed array of zeros, or a `LimitError` that names `what` it was for. */
export function allocate<T>(
  Type: { new (length: number): T; readonly BYTES_PER_ELEMENT: number },
  length: number,
  what: string,
): T {
  requireMemory(length * Type.BYTES_PER_ELEMENT, what);
  try {
    return new Type(length);
  } catch (error) {
    throw allocationFault(what, error);
  }
}
