// Helpers that were released, and so keep working, but are not meant for users. The packages of momdp take them
// from the internal entry point. The hidden tag keeps them out of the API reference.

import * as internal from "./internal.js";

/** @hidden @deprecated An internal helper of momdp. */
export const MODEL_OPTIONS: typeof internal.MODEL_OPTIONS = internal.MODEL_OPTIONS;
/** @hidden @deprecated An internal helper of momdp. */
export const isList: typeof internal.isList = internal.isList;
/** @hidden @deprecated An internal helper of momdp. */
export const isRecord: typeof internal.isRecord = internal.isRecord;
/** @hidden @deprecated An internal helper of momdp. */
export const problemAt: typeof internal.problemAt = internal.problemAt;
/** @hidden @deprecated An internal helper of momdp. */
export const quote: typeof internal.quote = internal.quote;
/** @hidden @deprecated An internal helper of momdp. */
export const requireKnownOptions: typeof internal.requireKnownOptions = internal.requireKnownOptions;
/** @hidden @deprecated An internal helper of momdp. */
export const requireModel: typeof internal.requireModel = internal.requireModel;
/** @hidden @deprecated An internal helper of momdp. */
export const requireRunOptions: typeof internal.requireRunOptions = internal.requireRunOptions;
/** @hidden @deprecated An internal helper of momdp. */
export const requireWholeNumber: typeof internal.requireWholeNumber = internal.requireWholeNumber;
/** @hidden @deprecated An internal helper of momdp. */
export const requireWithinLimit: typeof internal.requireWithinLimit = internal.requireWithinLimit;
/** @hidden @deprecated An internal helper of momdp. */
export const unknownName: typeof internal.unknownName = internal.unknownName;
