// Workbooks store names, the order of arguments and the places of results, so none of these may change once released.
// After adding a function or an argument, record it: RECORD_SIGNATURES=1 npx jest test/excel/signatures
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { built, ROOT } from "../support/dist";
import { spill } from "../support/formula";

const SNAPSHOT = path.join(ROOT, "test/fixtures/signatures.json");
const readJson = (file) => JSON.parse(readFileSync(file, "utf8"));

/** A function's arguments, `[optional]` ones in brackets, and the named columns and rows that its example gives. */
async function signatureOf({ parameters, example }) {
  const [header, ...rows] = await spill(example);
  const isTable = rows.length > 0 && typeof header[0] === "string" && header[0] !== "summary";
  return {
    parameters: parameters.map(({ name, optional }) => (optional ? `[${name}]` : name)),
    // Years across a history come from the data, and are no part of the signature.
    columns: isTable ? header.filter((heading) => typeof heading === "string") : [],
    rows: header[0] === "measure" ? rows.map(([measure]) => measure) : [],
  };
}

/** What a workbook written for `released` would lose under `now`. */
function breaks(released, now) {
  return Object.entries(released).flatMap(([name, before]) => {
    const after = now[name];
    if (!after) return `${name} is gone`;
    const moved = ["parameters", "columns", "rows"].flatMap((part) =>
      before[part]
        .filter((item, index) => ![item, `[${item}]`].includes(after[part][index]))
        .map((item) => `${name} has changed ${item}`),
    );
    const required = after.parameters.slice(before.parameters.length).filter((item) => !item.startsWith("["));
    const grown = ["columns", "rows"]
      .filter((part) => after[part].length > before[part].length)
      .map((part) => `${name} has more ${part}`);
    return [...moved, ...required.map((item) => `${name} now needs ${item}`), ...grown];
  });
}

test("no released function, argument, column or row has changed", async () => {
  const now = {};
  for (const help of readJson(built("reference.json"))) now[help.name] = await signatureOf(help);
  expect(Object.keys(now).sort()).toEqual(
    readJson(built("functions.json"))
      .functions.map(({ id }) => id)
      .sort(),
  );
  expect(breaks(readJson(SNAPSHOT), now)).toEqual([]);
  expect(readFileSync(built("manifest.xml"), "utf8")).toMatch(/id="Functions.Namespace" DefaultValue="LIFE"/);
  if (process.env.RECORD_SIGNATURES) writeFileSync(SNAPSHOT, JSON.stringify(now));
});

test("optional arguments at the end pass, and every other change fails", () => {
  const F = { parameters: ["a", "b", "[c]"], columns: ["x", "y"], rows: ["r"] };
  const after = (change) => breaks({ F }, { F: { ...F, ...change }, G: F });
  expect(after({ parameters: ["a", "[b]", "[c]", "[d]"] })).toEqual([]);
  expect(after({ columns: ["x", "y", "z"], rows: ["r", "s"] })).toEqual(["F has more columns", "F has more rows"]);
  expect(after({ parameters: ["a", "b", "c"] })).toEqual(["F has changed [c]"]);
  expect(after({ parameters: ["a", "b", "[c]", "d"] })).toEqual(["F now needs d"]);
  expect(after({ parameters: ["b", "a", "[c]"] })).toHaveLength(2);
  expect(after({ columns: ["x", "z"] })).toEqual(["F has changed y"]);
  expect(after({ rows: [] })).toEqual(["F has changed r"]);
  expect(breaks({ F }, {})).toEqual(["F is gone"]);
});
