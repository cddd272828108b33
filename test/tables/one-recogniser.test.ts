// A table means the same as cells and as a file: both give one answer, or the cells are refused and the file is too,
// or asks. Every figure is synthetic.
import fc from "fast-check";
import { discounter } from "../../src/core/basis/curve";
import { Refusal } from "../../src/core/refusal";
import { writeCsv } from "../../src/tables/formats/csv";
import { OpenChoice } from "../../src/tables/import/chooser";
import { readCurve } from "../../src/tables/interest/interest";
import { transpose } from "../../src/tables/layout/frame";
import { indexOfName } from "../../src/tables/layout/names";
import { readMortalityTables } from "../../src/tables/mortality/mortality";
import { imported, workbook } from "../support/importing";
import { printedTable, run } from "../support/life-table";

const RUNS = { seed: Number(process.env.SEED ?? 16), numRuns: Number(process.env.FUZZ_RUNS ?? 600) };
const oneOf = (...values) => fc.constantFrom(...values);

const SYMBOLS = { qx: "qx", px: "px", lx: "lx", mx: "mx", ex: "ex", Lx: "Lx", Tx: "Tx", dx: "dx" };
const LANGUAGES = [
  { ...SYMBOLS, age: "age", sex: "sex", sexes: ["male", "female"], over: "+" },
  { ...SYMBOLS, age: "x", sex: "Gender", sexes: ["M", "F"], over: " and over", qx: "q(x)", lx: "l(x)", ex: "e(x)" },
  {
    ...SYMBOLS,
    age: "Âge",
    sex: "Sexe",
    sexes: ["Hommes", "Femmes"],
    over: " ans et plus",
    qx: "Quotient de mortalité",
    lx: "Survivants",
    ex: "Espérance de vie",
  },
  {
    ...SYMBOLS,
    age: "Alter",
    sex: "Geschlecht",
    sexes: ["männlich", "weiblich"],
    over: " und älter",
    qx: "Sterbewahrscheinlichkeit",
    lx: "Überlebende",
    ex: "Lebenserwartung",
  },
  {
    ...SYMBOLS,
    age: "Edad",
    sex: "Sexo",
    sexes: ["Hombres", "Mujeres"],
    over: " y más",
    qx: "Probabilidad de muerte",
    lx: "Supervivientes",
    ex: "Esperanza de vida",
  },
  {
    ...SYMBOLS,
    age: "Età",
    sex: "Sesso",
    sexes: ["Maschi", "Femmine"],
    over: " e oltre",
    qx: "Probabilità di morte",
    lx: "Sopravviventi",
    ex: "Speranza di vita",
  },
  {
    ...SYMBOLS,
    age: "Idade",
    sex: "Sexo",
    sexes: ["Homens", "Mulheres"],
    over: " ou mais",
    qx: "Probabilidade de morte",
    lx: "Sobreviventes",
    ex: "Expectativa de vida",
  },
  {
    ...SYMBOLS,
    age: "Leeftijd",
    sex: "Geslacht",
    sexes: ["Mannen", "Vrouwen"],
    over: " jaar of ouder",
    qx: "Sterftekans",
    lx: "Levenden",
    ex: "Levensverwachting",
  },
];

const lifeTables = fc.record({
  words: oneOf(...LANGUAGES),
  ages: oneOf(run(80, 85), run(20, 25), run(94, 100), run(60, 85, 5), [0, 1, ...run(5, 100, 5)]),
  open: fc.boolean(),
  kinds: fc.shuffledSubarray(Object.keys(SYMBOLS), { minLength: 1 }),
  grouped: fc.boolean(),
  per: oneOf(1, 1, 1000, 100_000),
  unit: oneOf("heading", "title", "nowhere"),
  sexes: oneOf("one", "one", "before", "after", "above", "column", "blocks"),
  layout: oneOf("plain", "plain", "wrapped", "ages twice", "descending", "across"),
  title: fc.boolean(),
  format: oneOf("csv", "xlsx"),
  blank: oneOf(null, 0),
});

function lifeTableGrid({ words, ages, open, kinds, grouped, per, unit, sexes, layout, title }) {
  const tables = (sexes === "one" ? [1] : [1, 0.7]).map((level) => printedTable(ages, level, open));
  const isScaled = (kind) => kind === "qx" || kind === "mx";
  const headingOf = (kind) =>
    (kind === "qx" && grouped ? "nqx" : words[kind]) +
    (isScaled(kind) && per > 1 && unit === "heading" ? ` per ${per}` : "");
  const label = (row) => (row.open ? row.age + words.over : row.age);
  const figures = (row) => kinds.map((kind) => row[kind] * (isScaled(kind) ? per : 1));
  const named = (sex, kind) =>
    ({ before: `${sex} ${headingOf(kind)}`, after: `${headingOf(kind)}_${sex}` })[sexes] ?? headingOf(kind);
  let grid;
  if (sexes === "column") {
    const rows = tables.flatMap((table, at) => table.map((row) => [words.sexes[at], label(row), ...figures(row)]));
    grid = [[words.sex, words.age, ...kinds.map(headingOf)], ...rows];
  } else if (sexes === "blocks") {
    const rows = tables.flatMap((table, at) => [
      [words.sexes[at]],
      ...table.map((row) => [label(row), ...figures(row)]),
    ]);
    grid = [[words.age, ...kinds.map(headingOf)], ...rows];
  } else {
    const header = [words.age, ...tables.flatMap((_, at) => kinds.map((kind) => named(words.sexes[at], kind)))];
    const rows = tables[0].map((row, step) => [label(row), ...tables.flatMap((table) => figures(table[step]))]);
    const above =
      sexes === "above" ? [[null, ...words.sexes.flatMap((sex) => kinds.map((_, at) => (at ? null : sex)))]] : [];
    grid = [...above, header, ...(layout === "descending" ? rows.reverse() : rows)];
    const top = above.length + 1;
    const half = top + Math.ceil(rows.length / 2);
    if (layout === "ages twice") grid = grid.map((cells) => [...cells, cells[0]]);
    if (layout === "wrapped") {
      grid = grid
        .slice(0, half)
        .map((cells, row) => [...cells, null, ...(row < top ? cells : (grid[row - top + half] ?? []))]);
    }
    if (layout === "across" && sexes !== "above") grid = transpose(grid);
  }
  const titles = [
    ...(title ? [["A synthetic life table"]] : []),
    ...(per > 1 && unit === "title" ? [[`Rates per ${per}`]] : []),
  ];
  return rectangle([...titles, ...grid]);
}

function rectangle(rows) {
  const width = Math.max(...rows.map((cells) => cells.length));
  return rows.map((cells) => Array.from({ length: width }, (_, column) => cells[column] ?? null));
}

function outcome(read) {
  try {
    return { value: read() };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { refusal: error };
  }
}

/** The file's table. Which sex or column is no question of meaning, since cells keep them all. */
function fromFile(grid, format, picks = {}) {
  try {
    return imported(format === "csv" ? writeCsv(grid) : workbook({ Table: grid }), picks).grid;
  } catch (error) {
    const { key, options } = error instanceof OpenChoice ? error.choice : {};
    if (!options?.some(({ value }) => value === "all") || picks[key]) throw error;
    return fromFile(grid, format, { ...picks, [key]: "all" });
  }
}

/** Reads a grid both ways, and returns the answer if there is one. */
function agreed(grid, { format, blank }, read) {
  const cells = outcome(() => read(grid.map((row) => row.map((cell) => cell ?? blank))));
  const file = outcome(() => read(fromFile(grid, format)));
  const shown = ({ value, refusal }) =>
    JSON.parse(
      JSON.stringify(value ?? "refused or asked", (_, cell) => (typeof cell === "number" ? cell.toPrecision(9) : cell)),
    ) ?? refusal;
  expect({ answer: shown(file), why: String(file.refusal ?? cells.refusal) }).toEqual({
    answer: shown(cells),
    why: String(file.refusal ?? cells.refusal),
  });
  return cells.value;
}

test("a life table gives one answer as cells and as a file, and it is the table that was printed", () => {
  let answered = 0;
  const property = fc.property(lifeTables, (table) => {
    const read = (grid) => {
      const all = readMortalityTables(grid, "mortality");
      const names = all.map(({ name }) => name ?? "");
      return (all.length > 1 ? ["M", "F"].map((sex) => all[indexOfName(sex, names)]) : all).map((one) => ({
        ages: [...one.ages],
        forces: [...one.forces],
        stopsAt: one.stopsAt ?? null,
        count: all.length,
      }));
    };
    const answer = agreed(lifeTableGrid(table), table, read);
    if (!answer) return;
    answered++;
    // Years lived with nothing beside them pass for survivors, and rates below 1 in no stated unit for decimals.
    const mayMislead = table.kinds.includes("Lx") || (table.per > 1 && table.unit !== "heading");
    if (mayMislead) return;
    expect(answer).toHaveLength(table.sexes === "one" ? 1 : 2);
    answer.forEach(({ forces }, at) => {
      const printed = printedTable(table.ages, [1, 0.7][at], table.open);
      printed.slice(0, -1).forEach(({ mx }, step) => expect(forces[step] / mx).toBeCloseTo(1, 6));
    });
  });
  fc.assert(property, RUNS);
  expect(answered).toBeGreaterThan(RUNS.numRuns / 2);
});

const curves = fc.record({
  kinds: fc.shuffledSubarray(["spot", "forward", "delta", "discount", "Rate", "par", "segment", "continuous spot"], {
    minLength: 1,
    maxLength: 2,
  }),
  terms: oneOf(
    ["term", 1, 2, 5, 10],
    ["Maturity", 0, 5, 20, 30],
    ["months", 6, 12, 18, 60],
    ["weeks", 1, 4, 26, 52],
    ["Laufzeit", "6M", "1Y", "2Y", "5Y"],
  ),
  level: oneOf(-0.004, 0.001, 0.0025, 0.04, 0.25, 0.4),
  per: oneOf(1, 100),
  unit: oneOf("", "", " (%)", " bp"),
  index: fc.boolean(),
  layout: oneOf("plain", "plain", "wrapped", "across"),
  format: oneOf("csv", "xlsx"),
  blank: oneOf(null, 0),
});

test("a curve gives one answer as cells and as a file", () => {
  let answered = 0;
  const property = fc.property(curves, (curve) => {
    const {
      kinds,
      terms: [heading, ...terms],
      level,
      per,
      unit,
      index,
      layout,
    } = curve;
    const rate = (kind, at) => (kind === "discount" ? 0.97 ** (at + (terms[0] ? 1 : 0)) : per * level * (1 + at / 20));
    const header = [heading, ...kinds.map((kind) => (kind === "discount" ? kind : kind + unit))];
    const rows = terms.map((term, at) => [term, ...kinds.map((kind) => rate(kind, at))]);
    let grid = [header, ...rows];
    if (layout === "wrapped")
      grid = [
        [...header, ...header],
        [...rows[0], ...rows[2]],
        [...rows[1], ...rows[3]],
      ];
    else if (index) grid = grid.map((cells, row) => [...cells, row ? 0.03 : "RPI inflation"]);
    if (layout === "across") grid = transpose(grid);
    const read = (cells) => {
      const read = readCurve(cells, "interest");
      return [[0.3, 4, 7, 40].map(discounter(read)), (read.indices ?? []).map(({ name, forces }) => [name, forces[0]])];
    };
    if (agreed(grid, curve, read)) answered++;
  });
  fc.assert(property, RUNS);
  expect(answered).toBeGreaterThan(RUNS.numRuns / 4);
});
