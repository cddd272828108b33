import fc from "fast-check";
import { evaluateFormula } from "../../../src/workbook/formula/evaluate";
import { tokenize } from "../../../src/workbook/formula/tokens";
import { Chooser, OpenChoice } from "../../../src/tables/import/chooser";
import { importTable } from "../../../src/tables/import/import-table";
import { Refusal } from "../../../src/core/refusal";
import { opened, workbook, workbookParts, xtbml, zipped } from "../../support/importing";

const RUNS = { seed: 6, numRuns: Number(process.env.FUZZ_RUNS ?? 900) };
const EXPOSURES = "year,sex,e0,e1,e5p\n2000,1,10,20,30";
const SAMPLES = [
  "Title\nage,male qx,female qx\n0,0.1,0.2\n1,0.3,0.4\n2+,1,1\nSource: none",
  "X, Death rates (period 1x1)\n\n Year  Age  Female  Male\n 2000  0  0.1  0.2\n 2000  1+  0.3  .\n 2001  0  0.1  0.2\n 2001  1+  0.3  0.4",
  ";;q(x)\n2020/22;;\nmännlich;0 Jahre;0,2\n;1 Jahr;-\nweiblich;0 Jahre;0,1",
  "date,term,spot,par\n2020-01-31,1,0.01,2\n2020-01-31,2,0.02,3\n2021-01-31,1,0.03,4",
  "Date,1 Mo,6 Mo,1 Yr,2 Yr,5 Yr\n01/02/2024,5,5,4,4,3\n12/29/2023,5,,4,4,3",
  "Year;Month;rate\n2020;Jan;1.250\n2020;Feb;2",
  "year,sex,cause,d0,d1,d5p\n2000,1,0,3,3,3\n2000,1,1,1,2,3\n2000,1,2,2,1,0",
  ",Menu,Euro\n,LLP,20\n,UFR,3\n,1,0.01\n,2,0.02",
  'id,age,amount,timing\n01,65,"1,250",advance\n02,70,£3,arrears',
  "1,0.1\n2,0.2\n3,0.3",
  "Table Name:,A\nContent Type:,CSO\nTable # ,1\n->id:,Age,Duration\nRow\\Column,1,2\n0,0.1,0.2\n1,0.3,0.4\nTable # ,2\n->id:,Age\nRow\\Column,1\n2,1",
  xtbml("Mortality", [
    {
      axes: ["Age", "Duration"],
      across: [1, 2],
      rows: [
        [0, 0.1, 0.2],
        [1, 0.3, 0.4],
      ],
    },
    { axes: ["Age"], rows: [[2, 1]] },
  ]),
];
const PIECES = [
  "",
  "",
  ",",
  ";",
  "\n",
  '"',
  " ",
  "\t",
  ".",
  "-",
  "0",
  "1",
  "-1",
  "1e308",
  "1e-320",
  "2020",
  "200",
  "%",
  "age",
  "qx",
  "term",
  "year",
  "all",
  "<",
  ">",
  "&#0;",
  "constructor",
  "__proto__",
];
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom(...PIECES)), { maxLength: 5 });

function edited(text, changes) {
  const pieces = text.match(/[\p{L}\d.]+|[^]/gu);
  for (const [at, count, piece] of changes) pieces.splice(at % (pieces.length || 1), count, piece);
  return pieces.join("");
}

/** Reads a file to the end, answering at random. It may give a rectangle of plain cells, or a refusal. */
function expectTableOrRefusal(content, answers = [0]) {
  const picks = {};
  try {
    const file = opened(content);
    for (let turn = 0; turn < 12; turn++) {
      const chooser = new Chooser(picks, true);
      try {
        const { grid } = importTable(file, chooser, opened(EXPOSURES));
        const isPlain = (cell) => cell === null || typeof cell === "string" || Number.isFinite(cell);
        expect(grid[0].length > 0 && grid.every((row) => row.length === grid[0].length && row.every(isPlain))).toBe(
          true,
        );
      } catch (error) {
        if (!(error instanceof OpenChoice)) throw error;
      }
      const choice = chooser.choices.find(({ key }) => !Object.hasOwn(picks, key));
      if (!choice) return;
      picks[choice.key] = choice.options[answers[turn % answers.length] % choice.options.length].value;
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    expect(error.message).not.toMatch(/undefined|NaN|\[object/);
  }
}

test("damaged text gives a table or a refusal", () => {
  const answers = fc.tuple(fc.constant(0), ...Array.from({ length: 6 }, () => fc.nat(12)));
  const property = fc.property(fc.constantFrom(...SAMPLES), edits, answers, (sample, changes, chosen) =>
    expectTableOrRefusal(edited(sample, changes), chosen),
  );
  fc.assert(property, RUNS);
});

test("a workbook with damaged parts gives a table or a refusal", () => {
  const rows =
    '<row r="1"><c r="A1" t="str"><v>age</v></c><c r="B1" t="s"><v>0</v></c></row><row><c s="1"><v>1</v></c><c s="2"><f t="shared" si="0">A1</f><v>0.5</v></c></row>';
  const parts = workbookParts({ Rates: rows });
  const property = fc.property(fc.constantFrom(...Object.keys(parts)), edits, (name, changes) =>
    expectTableOrRefusal(zipped({ ...parts, [name]: edited(parts[name], changes) })),
  );
  fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns / 3 });
});

test("damaged or random bytes give a table or a refusal", () => {
  const whole = workbook({
    Rates: [
      ["age", "qx"],
      [0, 0.5],
    ],
  });
  const flipped = fc.tuple(fc.nat(whole.length - 1), fc.nat(255)).map(([at, byte]) => whole.with(at, byte));
  const cut = fc.nat(whole.length).map((end) => whole.slice(0, end));
  fc.assert(
    fc.property(fc.oneof(flipped, cut, fc.uint8Array()), (bytes) => expectTableOrRefusal(bytes)),
    RUNS,
  );
});

test("a damaged formula gives cells or a refusal, and its tokens give it back", async () => {
  const sample =
    "=SUM(INDEX({1,-2%;3,\"a\"}, 2, 1), LN(A1:B2)^-2) * LIFE.ANNUITY('My data'!m, , (6+5)/EXP(0), Book[[#All],[age]])";
  const property = fc.asyncProperty(edits, async (changes) => {
    const formula = edited(sample, changes);
    expect(
      tokenize(formula)
        .map(({ text }) => text)
        .join(""),
    ).toBe(formula);
    const outcome = await evaluateFormula(formula, { resolve: () => [[0.5]] }).catch((error) => error);
    if (!(outcome instanceof Refusal)) expect(outcome).toEqual(expect.arrayContaining([expect.any(Array)]));
  });
  await fc.assert(property, RUNS);
});
