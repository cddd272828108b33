// Calls every built function with mutations of its own example, and reports each fault.
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { interpret } from "../../src/workbook/formula/interpret";
import { parseFormula } from "../../src/workbook/formula/parse";
import { seededRandom } from "../../src/core/numerics/random";
import { EXAMPLE_TABLES } from "../../src/workbook/examples/tables";
import { call, CellError, seconds, send, settings } from "./child";
import { mutator } from "./mutate";

const readBuilt = (file) => JSON.parse(readFileSync(path.join(process.env.DIST, file), "utf8"));

// Excel restarts an add-in that blocks for this long.
const LONGEST_BLOCK_SECONDS = 5;
// Long work that pauses is no hang; it is cancelled after this.
const PATIENCE_SECONDS = 0.3;
const SMALL_SAMPLES = { samples: 16, trajectories: 4, runs: 20, scenarios: 200 };

const LEAK = /\b(NaN|undefined|null|Infinity)\b|\[object|has a fault|function \w*\(/;

function faultOfError(error) {
  if (!(error instanceof CellError) || error.code !== "#VALUE!") return `threw ${error?.stack ?? error}`;
  const isSentence = /[.?]\)?$/.test(error.message) && error.message.length < 1000;
  return isSentence && !LEAK.test(error.message) ? undefined : `said: ${error.message.slice(0, 300)}`;
}

function faultOfCell(cell) {
  if (cell instanceof CellError) return faultOfError(cell);
  const isFit = Number.isFinite(cell) || typeof cell === "boolean" || (typeof cell === "string" && !LEAK.test(cell));
  return isFit ? undefined : `gave the cell ${String(cell).slice(0, 300)}`;
}

function faultOfResult(grid) {
  const isRow = (row) => Array.isArray(row) && row.length > 0 && row.length === grid[0].length;
  if (!Array.isArray(grid) || grid.length === 0 || !grid.every(isRow)) return "gave no rectangle";
  for (const row of grid) for (const cell of row) if (faultOfCell(cell)) return faultOfCell(cell);
}

async function attempt(name, grids) {
  const start = seconds();
  let pause = start;
  let block = 0;
  const invocation = {
    onProgress() {
      block = Math.max(block, seconds() - pause);
      pause = seconds();
      if (pause - start > PATIENCE_SECONDS) invocation.onCanceled();
    },
  };
  const before = JSON.stringify(grids);
  const { result, error } = await call(name, grids, invocation).then(
    (result) => ({ result }),
    (error) => ({ error }),
  );
  block = Math.max(block, seconds() - pause);
  let fault = error ? faultOfError(error) : faultOfResult(result);
  if (block > LONGEST_BLOCK_SECONDS) fault ??= `blocked for ${block.toFixed(1)} s`;
  if (JSON.stringify(grids) !== before) fault ??= "changed its arguments";
  return { answered: !error, fault };
}

/** Each function with its example's arguments worked out. */
async function examples() {
  const { functions } = readBuilt("functions.json");
  const help = readBuilt("reference.json");
  const filled = (name, grids) =>
    functions.find((one) => one.name === name).parameters.map((_, at) => grids[at] ?? null);
  const scope = {
    resolve: (name) => EXAMPLE_TABLES[name].grid,
    call: (name, grids) => call(name, filled(name, grids)),
  };
  const found = [];
  for (const { name, parameters } of functions) {
    const given = parseFormula(help.find((one) => one.name === name).example).parameters;
    const grids = await Promise.all(parameters.map((_, at) => (given[at] ? interpret(given[at], scope) : null)));
    const small = grids.map((grid, at) => {
      const count = name === "RISK" ? undefined : SMALL_SAMPLES[parameters[at].name];
      return count ? [[count]] : grid;
    });
    found.push({ name, parameters, grids: small });
  }
  return found;
}

/** The examples' arguments by name, with tables that only a function makes. */
async function knownArguments(all) {
  const known = new Map();
  const add = (name, grid) => grid && known.set(name, [...(known.get(name) ?? []), grid]);
  for (const { parameters, grids } of all) parameters.forEach(({ name }, at) => add(name, grids[at]));
  const made = {
    mortality: ["IMPROVE", "COHORT", "MAKEHAM", "SUBDIVIDE", "LIFE_TABLE"],
    interest: ["CURVE"],
    model: ["CBD"],
  };
  for (const [argument, names] of Object.entries(made)) {
    for (const { name, grids } of all.filter(({ name }) => names.includes(name)))
      add(argument, await call(name, grids));
  }
  return known;
}

const brief = (grid) => {
  const text = JSON.stringify(grid);
  return text.length > 160 ? `${grid.length} by ${grid[0].length} ${text.slice(0, 90)} ... ${text.slice(-50)}` : text;
};

async function fuzz({ seed, trials, only, keep }) {
  const all = await examples();
  const known = await knownArguments(all);
  for (const { name, parameters, grids } of all.filter(({ name }) => !only || only.split(",").includes(name))) {
    // A stream for each function, so that one can be run again alone.
    const { below, pick, mutate } = mutator(
      seededRandom([...name].reduce((sum, letter) => sum + letter.charCodeAt(0), 7919 * seed)),
      known,
    );
    const related = all.filter((other) => other.parameters[0].name === parameters[0].name);
    let answers = 0;
    let start = grids;
    for (let index = 0; index < trials; index++) {
      // Now and then, take a matching set of arguments from a related function's example.
      const other = index > 0 && below(10) === 0 ? pick(related) : undefined;
      const borrowed = (name) => other?.grids[other.parameters.findIndex((parameter) => parameter.name === name)];
      const changed = parameters.map(({ name }, at) => borrowed(name) ?? start[at]);
      // The first trial is the example itself.
      for (let count = index && 1 + below(2); count > 0; count--) {
        const at = below(parameters.length);
        changed[at] = mutate(changed[at], parameters[at]);
      }
      const changes = parameters.flatMap(({ name }, at) =>
        changed[at] === grids[at] ? [] : `${name} = ${brief(changed[at])}`,
      );
      const trial = `${name}, seed ${seed}, trial ${index}: ${changes.join("; ")}`;
      await send({ starting: trial });
      const { answered, fault } = await attempt(name, changed);
      if (fault) await send({ trial, fault });
      if (fault && keep) writeFileSync(path.join(keep, `${name}-${seed}-${index}.json`), JSON.stringify(changed));
      if (answered) answers++;
      // Building on input that was accepted reaches further into the mathematics.
      if (answered && !fault) start = below(4) === 0 || changed.some((grid) => grid?.length > 500) ? grids : changed;
    }
    await send({ name, answers });
  }
}

fuzz(settings).then(() => process.disconnect());
