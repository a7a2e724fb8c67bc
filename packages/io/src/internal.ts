// What the command needs to treat a model from another reader as a file's. It is no promise to users.

export { checkOf } from "./check.js";
export { beginReading, LanguageError, openModel } from "./read.js";
export type { Unstated } from "./reading.js";
export { writerOf } from "./write.js";
