/**
 * Seeded random families and classic benchmark models. Every function takes one object of options, which
 * may also hold any of core's `ModelOptions`.
 *
 * @packageDocumentation
 */

export { type DeepSeaTreasureOptions, deepSeaTreasure } from "./classic/deep-sea-treasure.js";
export { hivTherapy } from "./classic/hiv-therapy.js";
export { resourceGathering } from "./classic/resource-gathering.js";
export { type ServerQueueOptions, serverQueue } from "./classic/server-queue.js";
export { BENCHMARKS, type BenchmarkName, benchmarkModel } from "./random/benchmark.js";
export type { SeededOptions } from "./random/family.js";
export { type GridModelOptions, gridModel } from "./random/grid.js";
export { type RandomModelOptions, randomModel } from "./random/random-model.js";
