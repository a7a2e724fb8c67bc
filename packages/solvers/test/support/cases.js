import { readdirSync, readFileSync } from "node:fs";

const root = new URL("../../../../test/cases/", import.meta.url);
const read = (path) => JSON.parse(readFileSync(new URL(path, root), "utf8"));

/** The models of a folder with their known answers, as `{ name, spec, expected }`. */
export const casesIn = (folder) =>
  readdirSync(new URL(folder, root))
    .filter((file) => file.endsWith(".expected.json"))
    .map((file) => file.replace(".expected.json", ""))
    .map((name) => ({
      name,
      spec: read(`${folder}/${name}.json`),
      expected: read(`${folder}/${name}.expected.json`),
    }));

/** Those with a discount or steps. */
export const cases = ["small", "published"].flatMap(casesIn);

export const casesWith = (key) => cases.filter(({ expected }) => key in expected);

export const manualExample = (name) =>
  read("manual-examples.json").examples.find((example) => example.function === name);
