import { type Cbd, cbdModel } from "../../core/models/cbd";
import { type LeeCarter, leeCarterModel } from "../../core/models/lee-carter";
import type { ModelKind, StochasticMortality, PeriodIndex } from "../../core/models/mortality-model";
import { refuse, show } from "../../core/refusal";
import type { Bounds } from "../cells/arguments";
import type { Grid, OptionalGrid } from "../cells/grid";
import { AGE, MODEL_HEADER, ModelTable } from "./model-table";

const MAKERS = "LIFE.LEE_CARTER or LIFE.CBD";
const LEE_CARTER = ["a", "b", "k", "drift", "sigma", "deviance"];
const CBD = [
  "k1",
  "k2",
  "drift1",
  "drift2",
  "sigma1",
  "sigma2",
  "correlation",
  "centre",
  "first_age",
  "last_age",
  "deviance",
];
const ANY_SIZE: Bounds = { least: -1e6, most: 1e6 };

interface ModelsByKind extends Record<ModelKind, StochasticMortality> {
  "lee-carter": LeeCarter;
  cbd: Cbd;
}

/** How one kind of model stands in cells. */
interface ModelLayout<Model> {
  /** Parameters that no other kind has. */
  readonly marks: readonly string[];
  read(table: ModelTable): Model;
  rows(model: Model): Grid;
}

const LAYOUTS: { [Kind in ModelKind]: ModelLayout<ModelsByKind[Kind]> } = {
  cbd: { marks: ["k1", "k2"], read: readCbd, rows: cbdRows },
  "lee-carter": { marks: ["a", "b", "k"], read: readLeeCarter, rows: leeCarterRows },
};

/** A model as cells: `parameter`, `index`, `value`. */
export function mortalityModelCells<Kind extends ModelKind>(model: ModelsByKind[Kind] & { kind: Kind }): Grid {
  const layout: ModelLayout<ModelsByKind[Kind]> = LAYOUTS[model.kind];
  return [MODEL_HEADER, ...layout.rows(model), ...singles({ deviance: model.deviance ?? "" })];
}

/** Reads a model of any kind. Its parameters tell which it is. */
export function readMortalityModel(grid: OptionalGrid, argument: string): StochasticMortality {
  const table = new ModelTable(grid, argument, MAKERS);
  if (table.has("speed"))
    refuse(argument, `it is a model of interest, not of mortality; pass the result of ${MAKERS}.`);
  const layout = Object.values(LAYOUTS).find(({ marks }) => marks.some((mark) => table.has(mark)));
  // With no mark at all, the simplest kind says what is missing.
  return (layout ?? LAYOUTS["lee-carter"]).read(table);
}

function series(name: string, points: readonly number[], values: readonly number[]): Grid {
  return points.map((point, at) => [name, point, values[at]]);
}

function singles(values: Record<string, number | "">): Grid {
  return Object.entries(values).map(([name, value]) => [name, "", value]);
}

function leeCarterRows({ ages, a, b, years, indices: [{ values, drift, sigma }] }: LeeCarter): Grid {
  return [
    ...series("a", ages, a),
    ...series("b", ages, b),
    ...series("k", years, values),
    ...singles({ drift, sigma }),
  ];
}

function cbdRows({ years, indices: [k1, k2], correlation, centre, firstAge, lastAge }: Cbd): Grid {
  return [
    ...series("k1", years, k1.values),
    ...series("k2", years, k2.values),
    ...singles({ drift1: k1.drift, drift2: k2.drift, sigma1: k1.sigma, sigma2: k2.sigma, correlation }),
    ...singles({ centre, first_age: firstAge, last_age: lastAge ?? "" }),
  ];
}

function readLeeCarter(table: ModelTable): LeeCarter {
  const { argument } = table;
  table.allowOnly(LEE_CARTER);
  const a = table.series("a", "age", { least: -50, most: 5, hint: "a is the logarithm of a force" });
  const b = table.series("b", "age", ANY_SIZE);
  checkSamePoints(argument, "age", { a: a.points, b: b.points });
  const { years, index } = readIndex(table, "");
  return leeCarterModel({ ages: a.points, a: a.values, b: b.values, years, indices: [index], argument });
}

function readCbd(table: ModelTable): Cbd {
  const { argument } = table;
  table.allowOnly(CBD);
  const [first, second] = [readIndex(table, "1"), readIndex(table, "2")];
  checkSamePoints(argument, "year", { k1: first.years, k2: second.years });
  return cbdModel({
    years: first.years,
    indices: [first.index, second.index],
    correlation: table.number("correlation", { least: -1, most: 1 }),
    centre: table.number("centre", AGE),
    firstAge: table.number("first_age", AGE),
    lastAge: table.has("last_age") ? table.number("last_age", AGE) : undefined,
    argument,
  });
}

function readIndex(table: ModelTable, suffix: string): { years: number[]; index: PeriodIndex } {
  const { points, values } = table.series(`k${suffix}`, "year", ANY_SIZE);
  const drift = table.number(`drift${suffix}`, ANY_SIZE);
  return { years: points, index: { values, drift, sigma: table.number(`sigma${suffix}`, { ...ANY_SIZE, least: 0 }) } };
}

function checkSamePoints(argument: string, noun: string, byName: Record<string, number[]>): void {
  const all = new Set(Object.values(byName).flat());
  for (const [name, points] of Object.entries(byName)) {
    const own = new Set(points);
    const lacking = [...all].find((point) => !own.has(point));
    if (lacking !== undefined) refuse(argument, `${name} has no row for the ${noun} ${show(lacking)}; add one.`);
  }
}
