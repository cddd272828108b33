import { qFromForce } from "../../../core/basis/mortality";
import { round, span, type ExampleTable } from "./table";

const LAST_AGE = 120;

/** A logistic force at the middle of a year of age, for a pensioner `setback` years younger than a typical man. */
export function typicalForce(age: number, setback = 0): number {
  const odds = 0.0095 * Math.exp(0.117 * (age + 0.5 - setback - 65));
  return 0.001 + odds / (1 + odds);
}

/** Yearly improvement: 1.8% up to age 70, fading to nothing at 110. */
export function typicalImprovement(age: number): number {
  return 0.018 * Math.min(1, Math.max(0, (110 - age) / 40));
}

function closedQ(age: number, force: number): number {
  return age === LAST_AGE ? 1 : round(qFromForce(force));
}

export const pensioners: ExampleTable = {
  title: "Pensioners",
  note: "Synthetic: a logistic law, with women three years younger.",
  grid: [
    ["age", "male qx", "female qx"],
    ...span(50, LAST_AGE).map((age) => [age, closedQ(age, typicalForce(age)), closedQ(age, typicalForce(age, 3))]),
  ],
};

export const assuredLives: ExampleTable = {
  title: "Assured lives",
  note: "Synthetic: 70% of the pensioners' law.",
  grid: [
    ["age", "male qx", "female qx"],
    ...span(18, LAST_AGE).map((age) => [
      age,
      ...[0, 3].map((setback) => closedQ(age, 0.7 * typicalForce(age, setback))),
    ]),
  ],
};

function improvedTable(title: string, note: string, years: number): ExampleTable {
  const force = (age: number): number => typicalForce(age, -1) * (1 - typicalImprovement(age)) ** years;
  return { title, note, grid: [["age", "qx"], ...span(50, LAST_AGE).map((age) => [age, closedQ(age, force(age))])] };
}

export const oldMortality = improvedTable("Old mortality", "Synthetic: a logistic law.", 0);

export const newMortality = improvedTable(
  "New mortality",
  "Synthetic: the old table after five years of improvement.",
  5,
);

export const improvementScale: ExampleTable = {
  title: "Improvement scale",
  note: "Synthetic: 1.8% a year up to age 70, fading to nothing at 110.",
  grid: [["age", "improvement"], ...span(20, LAST_AGE).map((age) => [age, round(typicalImprovement(age))])],
};

function spotCurve(title: string, short: number, long: number): ExampleTable {
  const spot = (term: number): number => long + ((short - long) * -Math.expm1(-term / 4)) / (term / 4);
  return {
    title,
    note: "Synthetic: annual effective spot rates on a Nelson-Siegel curve.",
    grid: [
      ["term", "spot"],
      ...[1, 2, 3, 5, 7, 10, 15, 20, 25, 30, 40, 50].map((term) => [term, round(spot(term), 5)]),
    ],
  };
}

export const oldCurve = spotCurve("Old yield curve", 0.03, 0.042);

export const newCurve = spotCurve("New yield curve", 0.028, 0.036);

/** Each cause's force at 65, its rise per year of age, and what ten years did to it. */
const CAUSES = [
  { name: "Cancer", force: 0.0052, slope: 0.062, change: 0.9 },
  { name: "Heart disease", force: 0.0028, slope: 0.105, change: 0.72 },
  { name: "Stroke", force: 0.0006, slope: 0.125, change: 0.75 },
  { name: "Respiratory", force: 0.0012, slope: 0.118, change: 0.93 },
  { name: "Other", force: 0.002, slope: 0.125, change: 1.08 },
];

function causeTable(title: string, isNew: boolean): ExampleTable {
  const row = (age: number): number[] =>
    CAUSES.map(({ force, slope, change }) => round(force * Math.exp(slope * (age + 2.5 - 65)) * (isNew ? change : 1)));
  return {
    title,
    note: "Synthetic: a Gompertz force of mortality for each cause.",
    grid: [["age", ...CAUSES.map(({ name }) => name)], ...span(60, 105, 5).map((age) => [age, ...row(age)])],
  };
}

export const oldCauses = causeTable("Old causes of death", false);

export const newCauses = causeTable("New causes of death", true);
