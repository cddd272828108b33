import type { PlanValue } from "../builder/plan";
import { type Cells, type Columns, FIGURE, formula, type Layout, type Table } from "./layout";
import { CLOSES } from "./mortality-section";
import { type PaymentKey, paymentFormulas } from "./payment-formulas";
import { NEAR, type Stream, type Term } from "./stream";

type ClockKey = "year" | "from" | "to" | "age" | "date" | "tableRow" | "curveRow";
type BasisKey = "given" | "q" | "force" | "delta" | "p" | "alive" | "hazard" | "integral";
type GuaranteeKey = "sure" | "paidTo" | "paidHazard";
export type StepKey = ClockKey | BasisKey | GuaranteeKey | PaymentKey;

/** The cells that hold a stream's terms. Its money stops being counted at `end`. */
export type TermCells = Cells<Term | "improvement" | "level" | "end">;

const TIME = "0.0###";
const RATE = "0.00000000";

const COLUMNS: Required<Columns<StepKey>> = {
  year: ["Year"],
  from: ["From time", TIME],
  to: ["To time", TIME],
  age: ["Age", TIME],
  date: ["Next due date", TIME],
  tableRow: ["Row of mortality"],
  curveRow: ["Row of interest"],
  given: ["Force in the table", RATE],
  q: ["Improved q", RATE],
  force: ["Force μ", RATE],
  delta: ["Force δ", RATE],
  p: ["Survives the row", RATE],
  alive: ["Alive at its start", RATE],
  hazard: ["∫μ to its start", RATE],
  integral: ["∫δ to its start", RATE],
  sure: ["Guaranteed"],
  paidTo: ["Chance of payment", RATE],
  paidHazard: ["∫μ that counts", RATE],
  decay: ["(μ + δ) × length", RATE],
  years: ["Discounted years", RATE],
  benefit: ["Benefit", FIGURE],
  share: ["Share paid", RATE],
  paidAt: ["Mean time paid", TIME],
  paidIntegral: ["∫δ to payment", RATE],
  discount: ["Discount factor", RATE],
  value: ["Present value", FIGURE],
  claims: ["Claims per unit μ", FIGURE],
  entropyP: ["Value × entropy P", FIGURE],
  entropyC: ["Value × entropy C", FIGURE],
  durationP: ["Value × duration P", FIGURE],
  durationC: ["Value × duration C", FIGURE],
};

/** Adds a stream's rows. Each row ends where anything changes, so that both forces and the benefit are level within it. */
export function addTimeline(layout: Layout, stream: Stream, terms: TermCells, rows: number): Table<StepKey> {
  const keys = Object.keys(COLUMNS) as StepKey[];
  const blank = Object.fromEntries(keys.map((key) => [key, key])) as Cells<StepKey>;
  const used = rowFormulas(stream, terms, blank, blank);
  const columns = Object.fromEntries(keys.filter((key) => key in used).map((key) => [key, COLUMNS[key]]));
  const table = layout.table<StepKey>(`Year by year: ${stream.label}`, columns, rows);
  for (let index = 0; index < rows; index++) {
    const texts = rowFormulas(stream, terms, table.row(index, ""), index > 0 ? table.row(index - 1, "") : undefined);
    const cell = (text: string | number): PlanValue => (typeof text === "number" ? text : formula(text));
    table.set(index, Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, cell(text)])));
  }
  return table;
}

type Formulas = Partial<Record<StepKey, string | number>>;

function rowFormulas(stream: Stream, terms: TermCells, row: Cells<StepKey>, above?: Cells<StepKey>): Formulas {
  const isGuaranteed = stream.policy.guarantee > 0;
  return {
    ...clockFormulas(stream, terms, row, above),
    ...basisFormulas(stream, terms, row, above),
    ...(isGuaranteed && guaranteeFormulas(stream, terms, row, above)),
    ...paymentFormulas(stream, terms, row),
  };
}

function clockFormulas(
  { mortality, interest, policy }: Stream,
  terms: TermCells,
  row: Cells<StepKey>,
  above?: Cells<StepKey>,
): Formulas {
  const { age, deferral, frequency, guarantee, end } = terms;
  const ahead = (time: string): string => `IF(${row.from}<${time}-${NEAR},${time},${row.year})`;
  const cuts = [
    row.year,
    row.date,
    `INDEX(${mortality.table.column("until")},${row.tableRow})-${age}`,
    `INDEX(${interest.table.column("until")},${row.curveRow})`,
    ahead(end),
    ...(policy.guarantee > 0 ? [ahead(`${deferral}+${guarantee}`)] : []),
  ];
  return {
    year: `INT(${row.from}+${NEAR})+1`,
    from: above ? above.to : 0,
    to: `MIN(${cuts.join(",")})`,
    age: `${age}+${row.from}`,
    date: `${deferral}+MAX(0,INT((${row.from}-${deferral}+${NEAR})*${frequency})+1)/${frequency}`,
    tableRow: `MATCH(${row.age}+${NEAR},${mortality.table.column("age")},1)`,
    curveRow: `MATCH(${row.from}+${NEAR},${interest.table.column("term")},1)`,
  };
}

function basisFormulas(
  { mortality, interest, improving }: Stream,
  terms: TermCells,
  row: Cells<StepKey>,
  above?: Cells<StepKey>,
): Formulas {
  const given = `INDEX(${mortality.table.column("force")},${row.tableRow})`;
  const length = (cells: Cells<StepKey>): string => `(${cells.to}-${cells.from})`;
  const fall = `(1-${terms.improvement})^MIN(${row.year},${improving?.lastYear})*(1-${terms.level})`;
  const improved = {
    given,
    q: `IF(ISNUMBER(${row.given}),(1-EXP(-${row.given}))*${fall},1)`,
    force: `IF(${row.q}<1,-LN(1-${row.q}),${CLOSES})`,
  };
  return {
    ...(improving ? improved : { force: given }),
    delta: `INDEX(${interest.table.column("force")},${row.curveRow})`,
    p: `IF(ISNUMBER(${row.force}),EXP(-${row.force}*${length(row)}),0)`,
    alive: above ? `${above.alive}*${above.p}` : 1,
    ...(!improving && { hazard: above ? `${above.hazard}+N(${above.force})*${length(above)}` : 0 }),
    integral: above ? `${above.integral}+${above.delta}*${length(above)}` : 0,
  };
}

/** Within a guarantee, all that matters is whether the life reached its start. */
function guaranteeFormulas(
  { improving }: Stream,
  { deferral, guarantee }: TermCells,
  row: Cells<StepKey>,
  above?: Cells<StepKey>,
): Formulas {
  const held = (key: "paidTo" | "paidHazard", now: string): string =>
    above ? `IF(${row.sure}*${above.sure}=1,${above[key]},${now})` : now;
  return {
    sure: `IF(AND(${row.from}>${deferral}-${NEAR},${row.from}<${deferral}+${guarantee}-${NEAR}),1,0)`,
    paidTo: held("paidTo", row.alive),
    ...(!improving && { paidHazard: held("paidHazard", row.hazard) }),
  };
}
