// Goes just past one limit after another, and reports what was said and what it cost.
import { readFileSync } from "node:fs";
import path from "node:path";
import { strToU8, zipSync } from "fflate";
import { parseFormula } from "../../src/workbook/formula/parse";
import { Chooser } from "../../src/tables/import/chooser";
import { openFile } from "../../src/tables/import/source-file";
import { tornadoSwings } from "../../src/core/importance";
import { LIMITS } from "../../src/core/limits";
import { indices } from "../../src/core/numerics/steps";
import { finish } from "../../src/core/numerics/work";
import { auditPlan } from "../../src/workbook/audit/audit-plan";
import { EXAMPLE_TABLES } from "../../src/workbook/examples/tables";
import { readRange } from "../../taskpane/workbook/read-range";
import { table } from "./cells";
import { call, seconds, send } from "./child";

const { functions } = JSON.parse(readFileSync(path.join(process.env.DIST, "functions.json"), "utf8"));
const example = Object.fromEntries(Object.entries(EXAMPLE_TABLES).map(([name, { grid }]) => [name, grid]));
const { annuitants, assured, deaths, exposures } = example;

/** A call, by the names of its arguments, that is yet to be made. */
function life(name, given) {
  const values = functions
    .find((one) => one.name === name)
    .parameters.map((parameter) => given[parameter.name] ?? null);
  return () => call(name, values);
}

const opening = (bytes) => () => openFile("table", bytes).read(new Chooser({}, true));
const basis = { mortality: annuitants, interest: 0.04 };
const hedge = {
  annuity_mortality: annuitants,
  annuities: 65,
  assurance_mortality: assured,
  assurances: 25,
  interest: 0.04,
};
const models = async () => ({
  model: await life("LEE_CARTER", { deaths, exposures })(),
  interest_model: await life("INTEREST_MODEL", example)(),
});

/** A small zip file that says that its one part is of some size. */
function zipClaiming(size) {
  const bytes = zipSync({ "xl/workbook.xml": strToU8("<workbook/>") });
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  view.setUint32(view.getUint32(bytes.length - 6, true) + 24, size, true);
  return bytes;
}

/** For each limit: given the first size past it, makes the input, and gives the step that must refuse it. */
const PAST = {
  rows: (rows) => life("PRESENT_VALUE", { ...basis, policies: [["age"], ...Array(rows).fill([65])] }),
  gridSteps: (steps) =>
    life("ANNUITY", { ...basis, mortality: table(["age", "mu"], steps, (step) => [step / 1000, 0.2]) }),
  stackedTables: (count) =>
    life("ANNUITY", { ...basis, mortality: table(["table", "age", "mu"], count, (index) => [index + 1, 95, 0.2]) }),
  parTerms: (terms) =>
    life("CURVE", {
      table: table(["term", "par"], terms, (term) => [(term + 1) / 12, 0.04]),
      kind: "par",
      compounding: 12,
    }),
  smoothedAges(span) {
    const history = (count) =>
      table(["age", ...indices(12).map((year) => 2000 + year)], span + 1, (age) => [age, ...Array(12).fill(count)]);
    return life("SMOOTH", { deaths: history(20), exposures: history(1000) });
  },
  spillCells(cells) {
    const side = indices(Math.ceil(Math.sqrt(cells)));
    return life("SURVIVAL", {
      mortality: 0.02,
      age: side.map((age) => [age / 100]),
      years: [side.map((years) => years / 100)],
    });
  },
  frequency: (frequency) => life("ANNUITY", { ...basis, timing: "advance", frequency }),
  mortalityFactor: (factor) =>
    life("PRESENT_VALUE", {
      ...basis,
      policies: [
        ["age", "mortality_factor"],
        [65, factor],
      ],
    }),
  premiumExpense: (share) =>
    life("PRESENT_VALUE", {
      ...basis,
      policies: [
        ["age", "premium", "premium_expense"],
        [65, 1, share],
      ],
    }),
  years: (term) => life("ANNUITY", { ...basis, term }),
  fileBytes: (bytes) => opening(new Uint8Array(bytes)),
  unzippedBytes: (bytes) => opening(zipClaiming(bytes)),
  fileCells: (cells) => opening(strToU8(`${"1,".repeat(4999)}1\n${"1,1\n".repeat(Math.ceil(cells / 5000))}`)),
  fileColumns: (columns) => opening(strToU8(`${Array(columns).fill(1)}\n`.repeat(3))),
  cellCharacters: (length) => opening(strToU8(`age,qx,note\n65,0.01,${"x".repeat(length)}\n66,0.02,\n`)),
  choices: (count) => () => new Chooser({}, true).pick("date", "Date", indices(count).map(String)),
  xmlDepth: (depth) => opening(strToU8("<a>".repeat(depth) + "</a>".repeat(depth))),
  xmlElements: (count) => opening(strToU8(`<a>${"<b/>".repeat(count)}</a>`)),
  formulaLength: (length) => () => parseFormula("=1".padEnd(length, "0")),
  formulaDepth: (depth) => () => parseFormula(`=${"(".repeat(depth)}1${")".repeat(depth)}`),
  readCells: (cells) => () =>
    readRange({ sheet: async (name) => name, used: async ({ area }) => area }, `Data!A1:CV${Math.ceil(cells / 100)}`),
  cashflowYears: () => life("CASHFLOWS", { mortality: 1e-6, interest: 1e-6, policies: 65 }),
  simulationRuns: (runs) => life("HEDGE_SIMULATE", { ...hedge, runs }),
  simulationDraws(draws) {
    const annuities = table(["age", "timing", "count"], Math.ceil(draws / LIMITS.simulationRuns / 100), () => [
      65,
      "advance",
      100,
    ]);
    return life("HEDGE_SIMULATE", { ...hedge, annuities, horizon: 10, runs: LIMITS.simulationRuns });
  },
  factors: (count) => () => finish(tornadoSwings(() => 0, Array(count).fill({ name: "x", low: 0, base: 0, high: 1 }))),
  factorSamples: (samples) => life("IMPORTANCE", { factors: example.gompertz_factors, samples }),
  bands: (count) =>
    life("KEY_ENTROPY", { ...basis, policies: 65, age_breaks: [indices(count).map((band) => 66 + band / 100)] }),
  scenarios: async (scenarios) => life("RISK", { ...(await models()), policies: 65, scenarios }),
  async scenarioCost() {
    const assurances = table(["age", "timing", "block"], 50, (block) => [30 + block, "arrears", block + 1]);
    const { model } = await models();
    return life("HEDGE_OPTIMAL", { model, annuities: 65, assurances, interest: 0.03, scenarios: LIMITS.scenarios });
  },
  projectionYears: async (years) => life("PROJECT", { ...(await models()), years }),
  async hedgeBlocks(count) {
    const assurances = table(["age", "timing", "block"], count, (block) => [
      60 + block / 2,
      "arrears",
      `block ${block}`,
    ]);
    return life("HEDGE_OPTIMAL", { ...(await models()), annuities: 70, assurances, interest: 0.04 });
  },
  modelRows: (rows) =>
    life("PROJECT", { model: table(["parameter", "index", "value"], rows, (row) => ["k", 1000 + row, 0]), years: 5 }),
  auditRows: (rows) => auditOfAges(Math.ceil(rows / 50)),
  auditProjections: auditOfAges,
};

/** An audit of every policy in a block of annuities, all of which have one id. */
function auditOfAges(count) {
  const grids = { mortality: annuitants, interest: [[0.04]], policies: table(["id", "age"], count, () => ["A", 65]) };
  const inputs = Object.fromEntries(Object.entries(grids).map(([text, values]) => [text, { values, text }]));
  return () => auditPlan({ name: "PRESENT_VALUE", inputs, pick: "A" }, () => [[0]]);
}

async function tryLimits() {
  for (const [limit, prepare] of Object.entries(PAST)) {
    await send({ starting: limit });
    const overstep = await prepare(LIMITS[limit] + 1);
    const start = seconds();
    try {
      await overstep();
      await send({ trial: limit, fault: "it was accepted" });
    } catch ({ name, code, message }) {
      const outcome = name === "Refusal" || code === "#VALUE!" ? { message } : { fault: message };
      await send({ trial: limit, ...outcome, seconds: seconds() - start, megabytes: process.memoryUsage.rss() / 1e6 });
    }
  }
}

tryLimits().then(() => process.disconnect());
