import { seededRandom } from "../../../core/numerics/random";
import { typicalForce, typicalImprovement } from "./bases";
import { round, span, type ExampleTable } from "./table";

const AGES = span(25, 99);
const YEARS = span(1994, 2023);
const NOTE = "Synthetic: a trend with random noise. Real ones are at the Human Mortality Database, mortality.org.";

const random = seededRandom(1);

/** Close to a standard normal draw, with no wild values. */
function noise(): number {
  return span(1, 12).reduce((sum) => sum + random(), -6);
}

/** Years of improvement that each calendar year has reached: a random walk with drift. */
const progress: number[] = [];
for (const index of YEARS.keys()) progress.push(index === 0 ? 0 : progress[index - 1] + 1.1 + noise());

function force(age: number, index: number): number {
  return typicalForce(age, -4) * Math.exp(-typicalImprovement(age) * progress[index]);
}

function exposure(age: number, index: number): number {
  const hazard = span(AGES[0], age).reduce((sum, younger) => sum + force(younger, index), 0);
  return Math.round(250_000 * 1.005 ** index * Math.exp(force(age, index) / 2 - hazard));
}

function deathCount(age: number, index: number): number {
  const expected = exposure(age, index) * force(age, index);
  return Math.round(expected + Math.sqrt(expected) * noise());
}

function history(title: string, cell: (age: number, index: number) => number): ExampleTable {
  const rows = AGES.map((age) => [age, ...YEARS.map((_, index) => cell(age, index))]);
  return { title, note: NOTE, grid: [["age", ...YEARS], ...rows] };
}

export const deaths = history("Deaths", deathCount);

export const exposures = history("Exposures", exposure);

const rates: number[] = [];
for (const index of YEARS.keys()) {
  rates.push(index === 0 ? 0.075 : rates[index - 1] + 0.13 * (0.03 - rates[index - 1]) + 0.004 * noise());
}

export const interestHistory: ExampleTable = {
  title: "Interest history",
  note: "Synthetic: a long rate that reverts towards 3%. Central banks publish real ones.",
  grid: [["year", "i"], ...YEARS.map((year, index) => [year, round(rates[index], 4)])],
};
