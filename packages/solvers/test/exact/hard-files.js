import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = new URL("../../../../test/cases/hard/", import.meta.url);

export const hardPath = (file) => fileURLToPath(new URL(file, root));

export const hardJson = (name) => JSON.parse(readFileSync(hardPath(`${name}.json`), "utf8"));

/** The names of the hard models whose fronts are on file. */
export const withKnownFront = readdirSync(root, { recursive: true })
  .filter((file) => file.endsWith(".expected.json"))
  .map((file) => file.replace(".expected.json", ""));
