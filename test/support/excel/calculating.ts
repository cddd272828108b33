// Makes the stand-in calculate, simply: every formula again, until nothing changes. LIFE calls go through office.js to
// the built functions, with blanks as 0 and errors as objects, as on the desktop.
import { readFileSync } from "node:fs";
import { Refusal } from "../../../src/core/refusal";
import { cellAddress, placesIn, sheetPrefix } from "../../../src/workbook/address";
import { interpret } from "../../../src/workbook/formula/interpret";
import { parseFormula } from "../../../src/workbook/formula/parse";
import { built } from "../dist";
import type { Sheet } from "./model";
import type { ExcelStandIn } from "./stand-in";

const VALUE_ERROR = { error: "#VALUE!" };

/** Returns the way to stop. `spoil` may change an argument's cell on its way to a function. */
export function keepCalculating(excel: ExcelStandIn, spoil = (cell: unknown) => cell) {
  const { model } = excel;
  const { functions } = JSON.parse(readFileSync(built("functions.json"), "utf8"));

  function cellsOf(reference: string, sheet: Sheet) {
    const named = model.names.find(({ name }) => name === reference)?.formula;
    const table = model.tables.find(({ name }) => `${name}[#All]` === reference)?.address;
    const { home, area, kind } = model.find(
      named ?? table ?? (reference.includes("!") ? reference : sheetPrefix(sheet.name) + reference),
    );
    const whole = (kind === "spill" && home.peek(area).spill) || area;
    const rows = Array.from({ length: whole.rows }, () => []);
    for (const place of placesIn(whole)) rows[place.row - whole.row].push(home.peek(place)?.value ?? 0);
    return rows;
  }

  async function call(name: string, grids: unknown[][][]) {
    const { parameters, options } = functions.find(({ id }) => id === name);
    const given = parameters.map((_, at) => grids[at]?.map((row) => row.map(spoil)) ?? null);
    const outcome = await excel.call(name, given, options.cancelable ?? false).outcome;
    if (!("value" in outcome)) throw new Refusal(outcome.message);
    return outcome.value.map((row) => row.map((cell) => (typeof cell === "object" ? VALUE_ERROR : cell)));
  }

  const results = new WeakMap<object, string>();
  let isOn = true;
  const running = (async () => {
    while (isOn) {
      await new Promise((resume) => setTimeout(resume, 100));
      for (const sheet of model.sheets) {
        for (const cell of [...sheet.cells.values()].filter(({ formula }) => formula)) {
          const scope = { resolve: (reference: string) => cellsOf(reference, sheet), call };
          const result = await interpret(parseFormula(cell.formula), scope).catch(() => [[VALUE_ERROR]]);
          if (results.get(cell) === JSON.stringify(result) || !model.sheets.includes(sheet)) continue;
          results.set(cell, JSON.stringify(result));
          await excel.calculate(sheetPrefix(sheet.name) + cellAddress(cell), result as never);
        }
      }
    }
  })();
  return () => ((isOn = false), running);
}
