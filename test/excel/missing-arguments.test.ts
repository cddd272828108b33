import { readFileSync } from "node:fs";
import { Refusal } from "../../src/core/refusal";
import { callFunction } from "../../src/excel/catalogue";
import { EXAMPLE_TABLES } from "../../src/workbook/examples/tables";
import { evaluateFormula } from "../../src/workbook/formula/evaluate";
import { built } from "../support/dist";

const help = JSON.parse(readFileSync(built("reference.json"), "utf8"));

/** The arguments of an example's outermost call, which is its last. The call itself is not made. */
async function argumentsOf({ name, example }) {
  let given;
  const onCall = (called, grids) => {
    if (called !== name) return;
    given = grids;
    throw new Error("stop");
  };
  await evaluateFormula(example, { resolve: (table) => EXAMPLE_TABLES[table]?.grid, onCall }).catch(() => {});
  return given;
}

// The command line and the library can leave out an argument that Excel would insist on.
test.each(help)("$name meets each missing argument with a result or a refusal", async (entry) => {
  const given = await argumentsOf(entry);
  const faults = [];
  for (const [at, { name, optional }] of entry.parameters.entries()) {
    if (optional) continue;
    try {
      await callFunction(
        entry.name,
        given.map((grid, index) => (index === at ? null : grid)),
      );
    } catch (error) {
      if (!(error instanceof Refusal)) faults.push(`${name}: ${error.stack.split("\n").slice(1, 5).join(" ")}`);
    }
  }
  expect(faults).toEqual([]);
});
