// Puts every solver on trial for one seed. The library is an argument, so it may be the sources or a build.
import { judgeAssessment } from "./judges/assessment.js";
import { indexOf, judgeDecision } from "./judges/decisions.js";
import { fieldOf, judgeChoice, judgeDents } from "./judges/deterministic.js";
import {
  judgeAnalysis,
  judgeApproximateFront,
  judgeExactFront,
  judgeLinearProgramming,
  judgeVectorPolicyIteration,
} from "./judges/fronts.js";
import { judgeRefusal, standing } from "./judges/refusals.js";
import { judgeEvaluation, judgeOptimum, judgeWeighting } from "./judges/values.js";
import { judgeAcceptance, judgeRejection, mutations } from "./judges/verification.js";
import { isUndiscounted, oracleOf } from "./oracle.js";
import { drawGoal, drawPolicy, drawWeights } from "./questions.js";
import { randomOf } from "./random.js";

export const trialOf = (library, spec, backend) => ({
  library,
  spec,
  backend,
  model: library.defineModel(spec),
  oracle: oracleOf(spec),
});

const about = (solver, verdict, input) => ({ solver, input, ...verdict });

function* frontVerdicts(trial, random) {
  const { front, ...verdict } = judgeExactFront(trial);
  yield about("paretoFront", verdict);
  if (!front) return;
  yield about("analyzeFront", judgeAnalysis(trial, front));
  yield about("verifyFront", judgeAcceptance(trial, front));
  const mutation = random.pick(Object.keys(mutations));
  const points = mutations[mutation](trial, front.points, random);
  yield about("verifyFront, mutated", judgeRejection(trial, { ...front, points }), mutation);
}

function* otherVerdicts(trial, seed, random) {
  const { spec, oracle } = trial;
  if (seed % 2 === 0) yield about("paretoFront, 1%", judgeApproximateFront(trial));
  const endless = isUndiscounted(spec);
  const everywhere = !endless || spec.states.every((_, state) => standing(oracle, state) === "solvable");
  if (seed % 2 === 1 && !endless) yield about("linearProgramming", judgeLinearProgramming(trial));
  if (seed % 4 === 0 && !spec.steps && !endless)
    yield about("vectorPolicyIteration", judgeVectorPolicyIteration(trial));
  if (seed % 4 === 2 && everywhere) yield about("weightingFactor", judgeWeighting(trial, seed), { seed });

  const [solver, weights] = [
    spec.steps ? "backwardInduction" : "policyIteration",
    drawWeights(oracle, random),
  ];
  if (everywhere) yield about(solver, judgeOptimum(trial, solver, weights), { weights });
  const policy = drawPolicy(oracle, random);
  if (!endless || spec.states.every((_, state) => oracle.drift(state) < -1e-9))
    yield about("evaluatePolicy", judgeEvaluation(trial, policy), policy);
  if (oracle.evaluate(policy).from().gains.every(Number.isFinite))
    yield about("assessPolicy", judgeAssessment(trial, policy), policy);
  for (const goal of [drawGoal(trial, random), drawGoal(trial, random)]) {
    yield about("optimize", judgeDecision(trial, goal), goal);
  }
}

/**
 * The verdicts on a model, each with its `solver` and any `input` besides the model. The costlier solvers and the
 * backends take turns by seed. Each part has its own draws, so that a wrong front does not change what the other solvers are asked.
 */
export function verdictsOn(library, spec, seed) {
  const trial = trialOf(library, spec, seed % 8 < 4 ? undefined : "portable");
  const verdict = isUndiscounted(spec) ? standing(trial.oracle) : "solvable";
  if (verdict !== "solvable")
    return verdict === "doubtful" ? [] : [about("refusal", judgeRefusal(trial, verdict))];
  return [
    ...frontVerdicts(trial, randomOf(seed + 2 ** 29)),
    ...otherVerdicts(trial, seed, randomOf(seed + 2 ** 30)),
  ];
}

const MOST_POLICIES = 600;

/** The model with one start, and one successor for each choice. */
const withoutChance = (spec, random) => ({
  ...spec,
  initial: { [spec.states[0]]: 1 },
  choices: spec.choices.map((choice) => ({
    ...choice,
    next: { [random.pick(Object.keys(choice.next))]: 1 },
  })),
});

/** The verdicts on the solvers that draw no lots; none if the model is too large for brute force, or is refused. */
export function deterministicVerdictsOn(library, given, seed) {
  const spec = seed % 3 === 0 ? withoutChance(given, randomOf(seed)) : given;
  const trial = trialOf(library, spec, seed % 8 < 4 ? undefined : "portable");
  if (trial.oracle.count > MOST_POLICIES || (isUndiscounted(spec) && standing(trial.oracle) !== "solvable"))
    return [];
  const [field, random] = [fieldOf(trial), randomOf(seed + 2 ** 28)];
  const fronts = [{}, random.pick([{ epsilon: "5%" }, { limit: 3 }])];
  // Bounds that one policy meets exactly are the hardest, and it is often in a dent.
  const value = trial.oracle.flip(random.pick(field.all));
  const onValue = ({ bounds, ...goal }) => ({
    ...goal,
    ...(bounds && { bounds: bounds.map((own) => ({ ...own, bound: value[indexOf(trial, own.objective)] })) }),
  });
  const goals = [
    drawGoal(trial, random),
    onValue(drawGoal(trial, random)),
    { ...drawGoal(trial, random), epsilon: "5%" },
  ];
  return [
    ...fronts.map((options) => about("deterministicFront", judgeDents(trial, field, options), options)),
    ...goals
      .filter((goal) => !goal.compromise)
      .map((goal) => about("optimize, deterministic", judgeChoice(trial, field, goal), goal)),
  ];
}

/** The library with one solver whose results are partly replaced by what `spoil` makes of them. */
export const spoiled = (library, solver, spoil) => ({
  ...library,
  [solver](...given) {
    const result = library[solver](...given);
    return { ...result, ...spoil(result) };
  },
});

/** A verdict as one line. */
export function lineOf(seed, { solver, kind, message = kind, input }) {
  const given = JSON.stringify(input, (_, value) => (value === Infinity ? "Infinity" : value));
  return `seed ${seed}  ${solver}: ${message}${given ? `  given ${given}` : ""}`.replaceAll("\n", " ");
}
