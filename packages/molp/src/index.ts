/**
 * Multi-objective linear programming, small linear programs, and the geometry of weight space.
 *
 * @packageDocumentation
 */
export * from "./linear/index.js";
export { type Corner, Envelope } from "./weight-space/envelope.js";
export type { Face } from "./weight-space/faces.js";
export { WeightRegion } from "./weight-space/region.js";
export { envelopeVertices, type Vertex, weightedSum } from "./weight-space/vertices.js";
