import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import { ADD_IN } from "../../src/add-in";
import type { Book } from "../../src/workbook/xlsx/book";
import { bookFromPlans } from "../../src/workbook/xlsx/from-plans";
import { readBook } from "../../src/workbook/xlsx/read";
import { storedFormula, typedFormula, worksOnArrays } from "../../src/workbook/xlsx/stored-formula";
import { writeBook } from "../../src/workbook/xlsx/write";
import { cellsOf, expectWellFormed, planOf } from "../support/books";

const BOOK: Book = {
  sheets: [
    {
      name: "Ann's <data> & more",
      columnWidths: [30, undefined, 12],
      cells: [
        { row: 0, column: 0, value: "=1+1" },
        {
          row: 0,
          column: 1,
          value: 0.1 + 0.2,
          look: { bold: true, colour: "FFFFFF", fill: "0F4C5C", numberFormat: "0.0%" },
        },
        { row: 0, column: 2, value: true },
        {
          row: 1,
          column: 0,
          value: "year",
          formula: "=LIFE.CASHFLOWS(rates, 0.03, 65)",
          spill: { rows: 2, columns: 1 },
        },
        { row: 1, column: 1, value: { error: "#DIV/0!" }, formula: "=1/0" },
        { row: 2, column: 0, value: 1 },
        { row: 2, column: 1, value: 1, formula: "=SUM(A2#)" },
        { row: 4, column: 0, value: "age" },
        { row: 5, column: 0, look: { italic: true, size: 9, align: "right", wrap: true } },
      ],
    },
  ],
  names: [
    { name: "rates", formula: "='Ann''s <data> & more'!$B$1" },
    { name: "price", formula: "=LIFE.ANNUITY(0.02, 0.03)", sheet: "Ann's <data> & more" },
  ],
  tables: [
    { name: "Ages", sheet: "Ann's <data> & more", range: "A5:A6", columns: ["age"], headerRows: 1, totalsRows: 0 },
  ],
  settings: { hedge: { version: 1, value: { name: 'a "b" <c>\n&' } } },
};

const partsOf = (book) =>
  Object.fromEntries(Object.entries(unzipSync(writeBook(book))).map(([path, bytes]) => [path, strFromU8(bytes)]));

test("a saved workbook reopens whole", () => {
  const { book, dropped } = readBook(writeBook(BOOK));
  const [{ name, columnWidths }] = BOOK.sheets;
  expect(cellsOf(book, name)).toEqual(cellsOf(BOOK, name));
  expect(book).toMatchObject({
    names: BOOK.names,
    tables: BOOK.tables,
    settings: BOOK.settings,
    sheets: [{ columnWidths }],
  });
  expect(dropped).toEqual([]);
  expectWellFormed(writeBook(BOOK));
});

test("any text stays the same text", () => {
  const odd = fc.constantFrom(
    "_x0041_",
    "_x005f_",
    "\u0000",
    "\r\n",
    "\ud800",
    "=A1",
    " ",
    "007",
    "]]>",
    "\uffff",
    "$&",
  );
  const text = fc
    .array(fc.oneof(odd, fc.string({ unit: "binary" })), { maxLength: 4 })
    .map((pieces) => pieces.join(""));
  fc.assert(
    fc.property(text, (value) => {
      const file = writeBook({
        sheets: [{ name: "S", cells: [{ row: 0, column: 0, value }] }],
        names: [],
        settings: { value },
      });
      const { book } = readBook(file);
      expect(book.sheets[0].cells[0]).toMatchObject({ value });
      expect(book.sheets[0].cells[0].formula).toBeUndefined();
      expect(book.settings).toEqual({ value });
      expectWellFormed(file);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test("a LIFE formula is stored as Excel stores it, and the file is bound to the add-in", () => {
  const parts = partsOf(BOOK);
  expect(parts["xl/worksheets/sheet1.xml"]).toContain(
    '<c r="A2" t="str" cm="1"><f t="array" ref="A2:A3">_xldudf_LIFE_CASHFLOWS(rates, 0.03, 65)</f><v>year</v></c>',
  );
  expect(parts["xl/metadata.xml"]).toMatch(/name="XLDAPR".*fDynamic="1"/);
  expect(parts["_rels/.rels"]).toContain('webextensiontaskpanes" Target="xl/webextensions/taskpanes.xml"');
  const binding = parts["xl/webextensions/webextension1.xml"];
  expect(binding).toContain(`<we:reference id="${ADD_IN.id}"`);
  expect(binding.match(/_xldudf_\w+/g)).toEqual(["_xldudf_LIFE_ANNUITY", "_xldudf_LIFE_CASHFLOWS"]);
});

test("a workbook that does not use the add-in does not ask for it", () => {
  const parts = partsOf(bookFromPlans([planOf("S", { A1: '="LIFE.ANNUITY("' })]));
  expect(Object.keys(parts).filter((path) => path.includes("webextension"))).toEqual([]);
});

test("a chart is written, and reading says that it will not be kept", () => {
  const kinds = ["line", "scatter", "column", "stacked column", "bar"] as const;
  const charts = kinds.map((kind) => ({
    kind,
    title: "A & B",
    categories: "A1:A2",
    series: [{ name: "<b>", values: "B1:B2" }],
    place: "D1:H9",
  }));
  const book = bookFromPlans([{ name: "My sheet", blocks: [], charts }]);
  expectWellFormed(writeBook(book));
  expect(partsOf(book)["xl/charts/chart5.xml"]).toContain("<c:f>'My sheet'!$B$1:$B$2</c:f>");
  expect(readBook(writeBook(book)).dropped).toEqual(["charts"]);
});

test.each([
  ["=LIFE.ENTROPY_P('a b'!A1#, 1)", "_xldudf_LIFE_ENTROPY_P(_xlfn.ANCHORARRAY('a b'!A1), 1)"],
  ['="LIFE.X(A1#)"&A1', '"LIFE.X(A1#)"&A1'],
  ["=SORT(UNIQUE(A:A))", "_xlfn._xlws.SORT(_xlfn.UNIQUE(A:A))"],
  [
    "=LET(x, rate, f, LAMBDA(y, y+x), f(2))",
    "_xlfn.LET(_xlpm.x, rate, _xlpm.f, _xlfn.LAMBDA(_xlpm.y, _xlpm.y+_xlpm.x), _xlpm.f(2))",
  ],
  ["=@ages+1", "_xlfn.SINGLE(ages)+1"],
])("%s is stored as %s", (typed, stored) => {
  expect(storedFormula(typed)).toBe(stored);
  expect(typedFormula(stored)).toBe(typed);
});

test("a percentage in an array, which Excel would take for damage, is stored as a decimal", () => {
  expect(storedFormula('=SUM({"i";-4.1%},5%)')).toBe('SUM({"i";-0.041},5%)');
});

test.each([
  ["=A1+Data!$B$2", false],
  ["=INDEX($A$1:$A$9,MATCH(B1,ages,1))", false],
  ["=SUM(A1:A3*B1:B3)", true],
  ["=SUM(LN(Data!A1:Data!A3))", true],
  ["=LIFE.ANNUITY(1,2)", true],
])("whether %s is marked as working on arrays: %s", (formula, expected) => {
  expect(worksOnArrays(formula)).toBe(expected);
});
