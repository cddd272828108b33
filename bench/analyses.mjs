import { createRequire } from "node:module";
import { join } from "node:path";
import { dist, formula } from "./add-in.mjs";
import { atTwoDates, experience, gompertzFactors, monthlyBlock, qTable, spotCurve } from "./data.mjs";
import { timesOf } from "./measure.mjs";

const [table, curve] = [qTable(), spotCurve(0.04)];
const ageBreaks = [[75, 85, 95]];
const termBreaks = [[10, 20, 30]];

function inValuations(name, target, policies, analysis) {
  const measure = () => timesOf(analysis, formula("PRESENT_VALUE", table, curve, policies));
  return { name, against: "one valuation", target, measure };
}

function onOneAndMany(name, target, analysisOf) {
  const block = monthlyBlock(5000);
  return [
    inValuations(`${name}, one annuity`, target, 65, analysisOf(65)),
    inValuations(`${name}, 5,000 policies`, target, block, analysisOf(block)),
  ];
}

function movementAgainstDecompose(name, blockOf) {
  function measure() {
    const [before, after] = atTwoDates(blockOf(100_000));
    const later = [qTable(0.9), spotCurve(0.03), after];
    return timesOf(
      formula("MOVEMENT", table, curve, before, ...later, 1, ageBreaks, termBreaks),
      formula("DECOMPOSE", table, curve, ...later, ageBreaks, termBreaks),
    );
  }
  return { name, against: "DECOMPOSE of one", target: 2, measure };
}

function history(years) {
  const { rates, interest } = experience(0, 111, years);
  return formula("DECOMPOSE_HISTORY", rates, interest, 65);
}

/** As many runs of the paper's model as SOBOL makes, at points drawn beforehand in the same way. */
async function bareModelRuns(runs) {
  const { gompertzValue } = createRequire(import.meta.url)(join(dist, "library", "index.cjs"));
  const [, ...draws] = await formula("FACTOR_SAMPLE", gompertzFactors, null, null, null, runs)();
  const [mu, c, alpha, delta] = [1, 2, 3, 4].map((column) => Float64Array.from(draws, (draw) => draw[column]));
  return () => {
    let sum = 0;
    for (let run = 0; run < runs; run++) sum += gompertzValue(mu[run], c[run] - alpha[run], delta[run]);
    return sum;
  };
}

/** A case with no baseline of its own is set against the time that it aims for. */
function aimingAt(name, milliseconds, runOf) {
  return { name, against: "its aim", target: 1, measure: async () => [...(await timesOf(runOf())), milliseconds] };
}

function fit(name, ...shape) {
  const { deaths, exposures } = experience(...shape);
  return formula(name, deaths, exposures);
}

export const analyses = [
  ...onOneAndMany("ENTROPY_P (the whole gradient)", 3, (policies) => formula("ENTROPY_P", table, curve, policies)),
  ...onOneAndMany("KEY_ENTROPY", 3, (policies) => formula("KEY_ENTROPY", table, curve, policies, ageBreaks)),
  ...onOneAndMany("KEY_DURATION", 3, (policies) => formula("KEY_DURATION", table, curve, policies, termBreaks)),
  ...onOneAndMany("DECOMPOSE with bands", 40, (policies) =>
    formula("DECOMPOSE", table, curve, qTable(0.9), spotCurve(0.03), policies, ageBreaks, termBreaks),
  ),
  movementAgainstDecompose("MOVEMENT, two blocks of 100,000 monthly policies", monthlyBlock),
  {
    name: "DECOMPOSE_HISTORY, 181 years",
    against: "a tenth as many changes",
    target: 12,
    measure: () => timesOf(history(181), history(19)),
  },
  {
    name: "SOBOL, 8,192 samples with errors",
    against: "its 81,920 bare model runs",
    target: 1.5,
    measure: async () => timesOf(formula("SOBOL", gompertzFactors), await bareModelRuns(81_920)),
  },
  aimingAt("IMPORTANCE", 300, () => formula("IMPORTANCE", gompertzFactors)),
  aimingAt("LEE_CARTER, 35 ages by 51 years", 20, () => fit("LEE_CARTER", 55, 35, 51)),
  aimingAt("SMOOTH, 111 ages by 181 years", 1000, () => fit("SMOOTH", 0, 111, 181)),
];
