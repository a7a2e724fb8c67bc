// Helpers that were released, and so keep working, but are not meant for users. The packages of momdp take them
// from the internal entry point. The hidden tag keeps them out of the API reference.

import * as internal from "./internal.js";

/** @hidden @deprecated An internal helper of momdp. */
export type Tiles = internal.Tiles;
/** @hidden @deprecated An internal helper of momdp. */
export const addRow: typeof internal.addRow = internal.addRow;
/** @hidden @deprecated An internal helper of momdp. */
export const largestSize: typeof internal.largestSize = internal.largestSize;
/** @hidden @deprecated An internal helper of momdp. */
export const multiplyTiled: typeof internal.multiplyTiled = internal.multiplyTiled;
/** @hidden @deprecated An internal helper of momdp. */
export const tileBytes: typeof internal.tileBytes = internal.tileBytes;
/** @hidden @deprecated An internal helper of momdp. */
export const tileMatrix: typeof internal.tileMatrix = internal.tileMatrix;
/** @hidden @deprecated An internal helper of momdp. */
export const writeShifted: typeof internal.writeShifted = internal.writeShifted;
