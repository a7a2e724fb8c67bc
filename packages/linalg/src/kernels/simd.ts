import { PRIVATE_BINARY, SHARED_BINARY } from "./binary.generated.js";
import type { Kernels } from "./kernels.js";

/** Bytes at the start of a workspace that the kernels keep for their results. */
export const RESERVED_BYTES = 64;

type Exports = Record<keyof Kernels, (...numbers: number[]) => number>;

let privateModule: WebAssembly.Module | undefined;
let sharedModule: WebAssembly.Module | undefined;

function compile(base64: string): WebAssembly.Module {
  return new WebAssembly.Module(Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)));
}

function isShared(buffer: ArrayBufferLike): boolean {
  return Object.prototype.toString.call(buffer) === "[object SharedArrayBuffer]";
}

function moduleFor({ buffer }: WebAssembly.Memory): WebAssembly.Module {
  if (!isShared(buffer)) {
    privateModule ??= compile(PRIVATE_BINARY);
    return privateModule;
  }
  sharedModule ??= compile(SHARED_BINARY);
  return sharedModule;
}

type View = Float64Array | Int32Array;

/** How many checked arrays a workspace remembers. A prime, so that regular offsets spread over the slots. */
const REMEMBERED = 509;

/**
 * Makes the function that gives an array's address, and refuses an array outside the memory. Reading `array.buffer`
 * is a call into the engine, too slow for every use of a kernel, so an array that has passed is remembered in the
 * slot of its offset.
 */
function addressesIn({ buffer }: WebAssembly.Memory): (array: View) => number {
  const passed = new Array<View | undefined>(REMEMBERED).fill(undefined);
  // A shared buffer arrives from another thread as a new object, so only its kind and size can be compared.
  const isOurs = (other: ArrayBufferLike): boolean =>
    other === buffer || (isShared(buffer) && isShared(other) && other.byteLength === buffer.byteLength);
  function admit(array: View, slot: number): void {
    if (!isOurs(array.buffer)) {
      throw new TypeError("the array is not in this workspace; allocate it with floats() or integers()");
    }
    passed[slot] = array;
  }
  return (array) => {
    const offset = array.byteOffset;
    const slot = (offset >>> 2) % REMEMBERED;
    if (passed[slot] !== array) admit(array, slot);
    return offset;
  };
}

/** Binds the WebAssembly kernels to a memory, in a workspace that starts at byte `origin`. */
export function simdKernels(memory: WebAssembly.Memory, origin: number): Kernels {
  const wasm = new WebAssembly.Instance(moduleFor(memory), { env: { memory } }).exports as Exports;
  const results = new Float64Array(memory.buffer, origin, 2);
  const at = addressesIn(memory);

  return {
    dot: (x, y) => wasm.dot(at(x), at(y), x.length),
    axpy: (alpha, x, y, length = x.length) => wasm.axpy(alpha, at(x), at(y), length),
    combine: (alpha, x, beta, y, out) => wasm.combine(alpha, at(x), beta, at(y), at(out), out.length),
    addProducts: (x, y, z, out) => wasm.addProducts(at(x), at(y), at(z), at(out), out.length),
    extremes(x, y) {
      if (x.length === 0) return [Infinity, -Infinity];
      wasm.extremes(at(x), y ? 1 : 0, at(y ?? x), x.length, origin);
      return [results[0], results[1]];
    },
    gather: (x, indices, out) => wasm.gather(at(x), at(indices), indices.length, at(out)),
    multiply: ({ begin, end, columns, values, width }, alpha, x, out, b) =>
      wasm.multiply(
        at(begin),
        at(end),
        at(columns),
        at(values),
        begin.length,
        width,
        alpha,
        at(x),
        b ? at(b) : 0,
        at(out),
      ),
    multiplyRows: ({ begin, end, columns, values, width }, rows, alpha, x, beta, b, out) =>
      wasm.multiplyRows(
        at(begin),
        at(end),
        at(columns),
        at(values),
        width,
        at(rows),
        rows.length,
        alpha,
        at(x),
        beta,
        at(b),
        at(out),
      ),
    multiplyLanes: ({ begin, end, columns, values }, alpha, x, out, b) =>
      wasm.multiplyLanes(
        at(begin),
        at(end),
        at(columns),
        at(values),
        begin.length,
        alpha,
        at(x),
        at(b),
        at(out),
      ),
    scatter: ({ rows, columns, values }, count, alpha, x, out) =>
      wasm.scatter(at(rows), at(columns), at(values), count, alpha, at(x), at(out)),
    substitute: ({ begin, end, columns, values }, backward, b, x) =>
      wasm.substitute(at(begin), at(end), at(columns), at(values), begin.length, +backward, at(b), at(x)),
    copyRows: ({ begin, end, columns, values }, rows, out) =>
      wasm.copyRows(
        at(begin),
        at(end),
        at(columns),
        at(values),
        at(rows),
        rows.length,
        at(out.begin),
        at(out.columns),
        at(out.values),
      ),
    chooseLargest: (first, x, [least, share], chosen, largest) =>
      wasm.chooseLargest(at(first), chosen.length, at(x), least, share, at(chosen), at(largest)),
    chooseInLanes: (first, x, share, sizes, chosen, largest) =>
      wasm.chooseInLanes(at(first), first.length - 1, at(x), share, at(sizes), at(chosen), at(largest)),
    subtractChosen: (first, chosen, x, taken) =>
      wasm.subtractChosen(at(first), chosen.length, at(chosen), at(x), at(taken)),
    findReaching: (points, box, floor, from) =>
      wasm.findReaching(at(points), (2 * points.length) / box.length, box.length / 2, at(box), floor, from),
    eliminate: (matrix, size, pivot) => wasm.eliminate(at(matrix), size, pivot),
    solveFactored: (factors, x) => wasm.solveFactored(at(factors), x.length, at(x)),
    rankOneUpdate: (matrix, alpha, { end, columns, values }, v, least) =>
      wasm.rankOneUpdate(at(matrix), v.length, alpha, at(columns), at(values), end[0], at(v), least),
  };
}
