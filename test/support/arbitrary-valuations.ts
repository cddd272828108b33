import fc from "fast-check";
import { makePolicy } from "../../src/core/policy/policy";

const hundredths = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100);
const thousandths = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((value) => value / 1000);
const sometimes = (arbitrary, usual = 0) => fc.oneof(fc.constant(usual), arbitrary);

/** A short table from age 90, so that most policies meet its last age: open or closed, period or generational. */
export const arbitraryTable = fc
  .record({
    step: fc.constantFrom(1, 1, 0.5, 5),
    forces: fc.array(sometimes(thousandths(0.001, 1.5), 0.1), { minLength: 1, maxLength: 7 }),
    last: fc.oneof(fc.constant(Infinity), thousandths(0.6, 3)),
    years: fc.constantFrom(1, 1, 3),
  })
  .map(({ step, forces, last, years }) => {
    const column = [...forces, last];
    return {
      ages: column.map((_, index) => 90 + index * step),
      forces: Array.from({ length: years }, (_, year) => column.map((force) => force * 0.95 ** year)).flat(),
      argument: "mortality",
    };
  });

export const arbitraryCurve = fc
  .tuple(fc.constantFrom(0.5, 1, 2.3), fc.array(sometimes(thousandths(-0.03, 0.12)), { minLength: 1, maxLength: 5 }))
  .map(([step, forces]) => ({ terms: forces.map((_, index) => index * step), forces, argument: "interest" }));

/** An age on the table, often exactly its last. */
const ageOn = ({ ages }) => fc.oneof(fc.constantFrom(...ages), hundredths(ages[0], ages[ages.length - 1]));

const years = (most) => fc.oneof(fc.integer({ min: 1, max: most }), hundredths(0.25, most));

function policyOn(tables) {
  return fc
    .record({
      product: fc.constantFrom("annuity", "annuity", "annuity", "assurance", "endowment", "pure endowment"),
      age: ageOn(tables[0]),
      amount: fc.constantFrom(1, 2.5),
      count: fc.constantFrom(1, 3),
      timing: fc.constantFrom("continuous", "advance", "arrears"),
      frequency: fc.constantFrom(1, 2, 4),
      elapsed: sometimes(years(3)),
      deferral: sometimes(years(4)),
      term: sometimes(years(8), Infinity),
      escalation: sometimes(thousandths(-0.05, 0.1)),
      revaluation: sometimes(thousandths(0.01, 0.05)),
      guarantee: sometimes(years(6)),
      premium: sometimes(hundredths(0.1, 0.5)),
      premiumTerm: fc.option(years(5), { nil: undefined }),
      premiumFrequency: fc.constantFrom(1, 4),
      expense: sometimes(fc.constant(0.05)),
      lapse: sometimes(thousandths(0.01, 0.2)),
      reversion: sometimes(fc.constantFrom(0.5, 1)),
      spouseAge: ageOn(tables[1]),
    })
    .map((terms) => {
      const policy = { ...terms, spouseTable: 1 };
      if (policy.product !== "annuity") {
        policy.guarantee = policy.reversion = 0;
        if (policy.timing === "advance") policy.timing = "arrears";
        if (policy.product !== "assurance" && policy.term === Infinity) policy.term = 3;
      } else if (policy.timing !== "continuous") {
        policy.term = Math.ceil(policy.term * policy.frequency) / policy.frequency;
      }
      if (policy.timing === "continuous") policy.frequency = 1;
      return makePolicy(policy);
    });
}

/** A basis of two tables, and a policy on it with any combination of options. */
export const arbitraryValuation = fc
  .tuple(arbitraryTable, arbitraryTable, arbitraryCurve)
  .chain(([first, second, curve]) =>
    fc.record({ basis: fc.constant({ tables: [first, second], curve }), policy: policyOn([first, second]) }),
  );

/** Checks a property on a fixed seed. RUNS in the environment asks for a longer search. */
export function holds(arbitrary, check, runs = 200) {
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    { seed: 1, numRuns: Number(process.env.RUNS ?? runs) },
  );
}

export function expectNear(actual, expected, tolerance = 1e-11) {
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(tolerance * Math.max(1, Math.abs(expected)));
}
