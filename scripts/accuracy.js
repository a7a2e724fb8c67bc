// Judges the built solvers against exact fractions, on the models of the seeds from FROM up to but not including TO.
// It prints a line for each disagreement and then the counts, and exits with 1 if there was a disagreement.
import { parseArgs } from "node:util";
import * as library from "../packages/momdp/dist/index.js";
import { modelOf } from "../packages/solvers/test/exact/models.js";
import { deterministicVerdictsOn, lineOf, verdictsOn } from "../packages/solvers/test/exact/trial.js";

const USAGE = `Usage: node scripts/accuracy.js FROM TO [--admissions] [--benign] [--undiscounted] [--deterministic]
       node scripts/accuracy.js --show SEED [--benign] [--undiscounted]

  --admissions    print a line for each admission too
  --deterministic judge the solvers that draw no lots, in place of the others
  --undiscounted  use models without a discount, with targets and averages
  --benign        use models that plain floating point gets right
  --show SEED     print the model as JSON`;

/** The table's columns, and what a verdict adds to each. */
const COLUMNS = {
  checks: () => 1,
  disagreements: ({ kind }) => kind === "disagreement",
  "admits precision": ({ kind }) => kind === "precision",
  "admits an error": ({ kind }) => kind === "error",
  "unlisted policies": ({ unlisted = 0 }) => unlisted,
  "lists cut": ({ cut = 0 }) => cut,
};

function run(from, to, { admissions, deterministic, ...kind }) {
  const counts = {};
  const started = performance.now();
  for (let seed = from; seed < to; seed++) {
    const { family, spec } = modelOf(seed, kind);
    for (const verdict of (deterministic ? deterministicVerdictsOn : verdictsOn)(library, spec, seed)) {
      for (const name of [verdict.solver, "all"]) {
        counts[name] ??= {};
        for (const [column, count] of Object.entries(COLUMNS))
          counts[name][column] = (counts[name][column] ?? 0) + count(verdict);
      }
      const printed = admissions ? verdict.kind !== "agreement" : verdict.kind === "disagreement";
      if (printed) console.log(`${lineOf(seed, verdict)}  (${family})`);
    }
  }
  const { all, ...bySolver } = counts;
  console.table({ ...Object.fromEntries(Object.entries(bySolver).sort()), all });
  console.log(`${to - from} models, ${((performance.now() - started) / (to - from)).toFixed(1)} ms each`);
  process.exitCode = all.disagreements > 0 ? 1 : 0;
}

const { values, positionals } = parseArgs({
  options: {
    show: { type: "string" },
    admissions: { type: "boolean" },
    deterministic: { type: "boolean" },
    benign: { type: "boolean" },
    undiscounted: { type: "boolean" },
  },
  allowPositionals: true,
});
const [from, to, shown] = [positionals[0], positionals[1], values.show].map(Number);
if (Number.isInteger(shown)) console.log(JSON.stringify(modelOf(shown, values).spec));
else if (Number.isInteger(from) && Number.isInteger(to) && from >= 0 && from < to) run(from, to, values);
else {
  console.error(USAGE);
  process.exitCode = 2;
}
