import { createRequire } from "node:module";
import { join } from "node:path";
import { dist, formula } from "./add-in.mjs";
import * as books from "./books.mjs";
import { experience, gompertzFactors, spotCurve } from "./data.mjs";
import { timesOf } from "./measure.mjs";
import { against, inLoops } from "./valuation.mjs";

const { annuitants, assured, curve, past, pensions, ROWS, terms } = books;
const [lighter, higher] = [await books.generationalTables(0.94), spotCurve(0.045, 150)];
const model = await formula("LEE_CARTER", past.deaths, past.exposures)();
const rateModel = [
  ["parameter", "index", "value"],
  ["kind", "", "vasicek"],
  ["speed", "", 0.15],
  ["mean", "", 0.035],
  ["sigma", "", 0.008],
  ["rate", 2024, 0.03],
];
const factors = [
  ["factor", "low", "base", "high"],
  ["mortality", 0.85, 1, 1.15],
  ["slope", -0.005, 0, 0.005],
  ["improvement", -0.005, 0, 0.01],
  ["interest", -0.01, 0, 0.01],
];
const bands = [[[65, 75, 85]], [[5, 10, 20]]];
const decompose = formula("DECOMPOSE", annuitants, curve, lighter, higher, pensions, ...bands);
const hedge = [annuitants, pensions, assured, terms, curve];
const [fewPensions, fewTerms] = [pensions, terms].map((book) => book.slice(0, ROWS / 10 + 1));
const smallHedge = [annuitants, fewPensions, assured, fewTerms, curve];

const onPensions = (name, target, ...values) =>
  inLoops(name, "pensions", target, () =>
    formula(name, ...(values.length > 0 ? values : [annuitants, curve, pensions])),
  );
const onBoth = (name, target, ...values) => inLoops(name, "both books", target, () => formula(name, ...values));
const onTenth = (name, ...values) => ({
  ...onBoth(name, undefined, ...values),
  name: `${name}, a tenth of the rows`,
  against: "the loop on both whole books",
});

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
  onPensions("ENTROPY_P", 3),
  onPensions("SENSITIVITIES", 5),
  onPensions("POLICY_VALUES", 4),
  onPensions("CASHFLOWS", 3),
  onPensions("VALUE_SUMMARY", undefined, annuitants, curve, pensions, "sex"),
  onPensions("CAPITAL"),
  onPensions("VARIANCE", 40),
  inLoops("DECOMPOSE with bands", "pensions", 12, () => decompose),
  against("MOVEMENT over a year", "DECOMPOSE", 2, () => [
    formula("MOVEMENT", annuitants, curve, pensions, lighter, higher, books.yearLater(pensions), 1, ...bands),
    decompose,
  ]),
  onBoth("LHR", 2.5, ...hedge),
  onBoth("HEDGE_DRIFT", 12, ...hedge),
  onPensions("RISK", 40, model, rateModel, pensions),
  onBoth("HEDGE_OPTIMAL", 40, model, pensions, terms, curve),
  onPensions("SOBOL", 25, factors, annuitants, curve, pensions),
  onPensions("IMPORTANCE", 25, factors, annuitants, curve, pensions),
  onTenth("HEDGE_RUNOFF", ...smallHedge),
  onTenth("HEDGE_BACKTEST", past.rates, ...smallHedge),
  onTenth("HEDGE_SIMULATE", ...smallHedge),
  onTenth("DECOMPOSE_HISTORY", past.rates, past.interest, fewPensions, 2004),
  {
    name: "DECOMPOSE_HISTORY, one annuity over 181 years",
    against: "a tenth as many changes",
    target: 12,
    measure: () => timesOf(history(181), history(19)),
  },
  {
    name: "SOBOL on the Gompertz annuity",
    against: "its 81,920 bare model runs",
    target: 1.5,
    measure: async () => timesOf(formula("SOBOL", gompertzFactors), await bareModelRuns(81_920)),
  },
  aimingAt("IMPORTANCE on the Gompertz annuity", 300, () => formula("IMPORTANCE", gompertzFactors)),
  aimingAt("LEE_CARTER, 35 ages by 51 years", 20, () => fit("LEE_CARTER", 55, 35, 51)),
  aimingAt("SMOOTH, 111 ages by 181 years", 1000, () => fit("SMOOTH", 0, 111, 181)),
];
