import { FormatError } from "@momdp/core";
import { isRecord, quote } from "@momdp/core/internal";

/** The `format` of each kind of JSON file. A released version is read forever, and never changes its meaning. */
export const VERSIONS = { model: "momdp/1", result: "momdp-result/1", policy: "momdp-policy/1" } as const;

/** A result whose policies may be given as differences. It is written only on request. */
export const WITH_DIFFERENCES = "momdp-result/2";

type Kind = keyof typeof VERSIONS;

/** The kind of file that a value says it is. Refuses a kind that is not `wanted`, and a version that is not ours. */
export function kindOf(root: unknown, wanted: readonly Kind[]): Kind | undefined {
  const format = isRecord(root) && typeof root.format === "string" ? root.format : "";
  const match = /^momdp(?:-(result|policy))?\/([1-9][\d.]*)$/.exec(format);
  if (match === null) return undefined;
  const kind = (match[1] ?? "model") as Kind;
  const place = { path: ["format"] };
  if (!wanted.includes(kind)) {
    throw new FormatError(`this file holds a ${kind}; give a ${wanted.join(" or a ")} here`, place);
  }
  const versions: string[] = [VERSIONS[kind], ...(kind === "result" ? [WITH_DIFFERENCES] : [])];
  if (versions.includes(format)) return kind;
  const known = `this version of momdp reads ${versions.map(quote).join(" and ")}`;
  throw new FormatError(`${quote(format)} is a newer format, and ${known}; upgrade momdp`, place);
}
