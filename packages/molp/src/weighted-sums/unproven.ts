import { Halt } from "@momdp/core/internal";

/** What to throw when rounding leaves a result in doubt. */
export function unproven(): Halt {
  return new Halt("precision", "rounding leaves the result unproven");
}
