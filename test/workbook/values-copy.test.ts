import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { ADD_IN } from "../../src/add-in";
import { bookFromPlans } from "../../src/workbook/xlsx/from-plans";
import { readBook } from "../../src/workbook/xlsx/read";
import { writeBook } from "../../src/workbook/xlsx/write";
import { valuesCopy } from "../../src/workbook/values-copy/values-copy";
import { cellsOf, expectWellFormed, planOf } from "../support/books";
import { describeWithLibreOffice, throughLibreOffice } from "../support/libreoffice";

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const CALL = "_xldudf_LIFE_ANNUITY";

// Cells as Excel writes them: shared formulas, a spill with a stub formula in it, and a cell with no address.
const SHEET = `<worksheet ${MAIN}><sheetData>
<row r="1"><c r="A1"><v>0.03</v></c><c r="B1" s="0"><f t="shared" ref="B1:B2" si="0">${CALL}(0.02,A1)</f><v>20</v></c>
<c r="C1" t="str" cm="1"><f t="array" ref="C1:C3">_xldudf_LIFE_CASHFLOWS(0.02,A1)</f><v>a &lt; b</v></c>
<c r="D1"><f t="shared" ref="D1:D2" si="1">SUM(_xlfn.ANCHORARRAY($C$1))+A1</f><v>3.03</v></c>
<c><f>price*2</f><v>40</v></c><c r="F1" t="str"><f>"${CALL}("&amp;B1</f><v>${CALL}(20</v></c></row>
<row r="2"><c r="A2"><v>0.08</v></c><c r="B2"><f t="shared" si="0"/><v>10</v></c><c r="C2"><f ca="1"/><v>1</v></c>
<c r="D2"><f t="shared" si="1"/><v>3.08</v></c><c r="E2" t="e"><f>${CALL}(0.02,4)</f><v>#VALUE!</v></c>
<c r="F2"><f>scaled(3)</f><v>60</v></c></row>
<row r="3"><c r="C3"><v>2</v></c></row>
</sheetData><mergeCells count="1"><mergeCell ref="A8:B8"/></mergeCells><dataValidations count="1">
<dataValidation type="list" sqref="A9"><formula1>_xlfn.ANCHORARRAY($C$1)</formula1></dataValidation></dataValidations>
<tableParts count="1"><tablePart xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" r:id="rId1"/></tableParts></worksheet>`;

function original(change = (parts) => parts) {
  const base = bookFromPlans([planOf("Main", {}), planOf("LIFE formulas", { A1: "mine" })]);
  const names = [
    { name: "price", formula: "=LIFE.ANNUITY(0.02, Main!$A$1)" },
    { name: "scaled", formula: "=LAMBDA(x, x*price)" },
    { name: "flows", formula: "=Main!$C$1#" },
  ];
  const tables = [{ name: "T", sheet: "Main", range: "H1:H2", columns: ["v"], headerRows: 1, totalsRows: 0 }];
  const written = unzipSync(writeBook({ ...base, names, tables, settings: { hedge: 1 } }));
  const parts = Object.fromEntries(Object.entries(written).map(([path, bytes]) => [path, strFromU8(bytes)]));
  const before = (path, end, xml) => (parts[path] = parts[path].replace(end, xml + end));
  parts["xl/worksheets/sheet1.xml"] = SHEET;
  parts["xl/tables/table1.xml"] = parts["xl/tables/table1.xml"].replace(
    'name="v"/>',
    `name="v"><calculatedColumnFormula>${CALL}(1,0)</calculatedColumnFormula></tableColumn>`,
  );
  parts["xl/calcChain.xml"] = `<calcChain ${MAIN}><c r="B1" i="1"/></calcChain>`;
  parts["xl/media/picture.bin"] = "any bytes";
  before("[Content_Types].xml", "</Types>", '<Override PartName="/xl/calcChain.xml" ContentType="application/xml"/>');
  before(
    "xl/_rels/workbook.xml.rels",
    "</Relationships>",
    '<Relationship Id="c" Type="x/calcChain" Target="calcChain.xml"/>',
  );
  return zipSync(Object.fromEntries(Object.entries(change(parts)).map(([path, xml]) => [path, strToU8(xml)])));
}

test("every LIFE result is frozen, and other formulas stay live", async () => {
  const { file, ...report } = await valuesCopy(original());
  const { book } = readBook(file);
  const cells = Object.entries(cellsOf(book, "Main")).map(([address, { formula, value }]) => [
    address,
    formula ?? value,
  ]);
  expect(Object.fromEntries(cells)).toEqual({
    A1: 0.03,
    A2: 0.08,
    B1: 20,
    B2: 10,
    C1: "a < b",
    C2: 1,
    C3: 2,
    D1: "=SUM($C$1:$C$3)+A1",
    D2: "=SUM($C$1:$C$3)+A2",
    E1: 40,
    E2: { error: "#VALUE!" },
    F1: `="${CALL}("&B1`,
    F2: 60,
  });
  const [price, ...others] = book.names.map(({ formula }) => formula);
  expect(Number(price.slice(1))).toBeCloseTo(20, 10);
  expect(others).toEqual(["=#N/A", "=Main!$C$1:$C$3"]);
  expect(report).toEqual({
    extension: ".xlsx",
    formulaCount: 8,
    listSheet: "LIFE formulas 2",
    errors: ["Main!E2"],
    lostNames: ["scaled"],
  });
});

test("a sheet lists each formula as text, with its place and the version", async () => {
  const { book } = readBook((await valuesCopy(original())).file);
  const { cells } = book.sheets[2];
  const line = (row) => cells.filter((cell) => cell.row === row).map(({ value }) => value);
  expect(line(4)).toEqual(["Main", "C1:C3", ADD_IN.version, "=LIFE.CASHFLOWS(0.02,A1)"]);
  expect(line(6)).toEqual(["Main", "B2", ADD_IN.version, "=LIFE.ANNUITY(0.02,A2)"]);
  expect(line(9)).toEqual(["price", ADD_IN.version, "Name", "=LIFE.ANNUITY(0.02, Main!$A$1)"]);
  expect(cells.filter(({ formula }) => formula)).toEqual([]);
});

test("nothing in the copy needs the add-in, all else is kept, and the original is untouched", async () => {
  const bytes = original();
  const { file } = await valuesCopy(bytes);
  expect(bytes).toEqual(original());
  expectWellFormed(file);
  const [before, after] = [unzipSync(bytes), unzipSync(file)];
  for (const path of ["xl/styles.xml", "xl/worksheets/sheet2.xml", "xl/media/picture.bin"])
    expect(after[path]).toEqual(before[path]);
  const all = Object.values(after)
    .map((part) => strFromU8(part))
    .join();
  expect(all).toContain('<mergeCell ref="A8:B8"/>');
  expect(all).toContain("<formula1>$C$1:$C$3</formula1>");
  expect(all).not.toMatch(/webextension|calcChain|ANCHORARRAY| cm=|ca="1"|calculatedColumnFormula/);
});

test("another add-in stays bound", async () => {
  const ours = "xl/webextensions/webextension1.xml";
  const { file } = await valuesCopy(
    original((parts) => ({ ...parts, [ours]: parts[ours].replace(ADD_IN.id, "another") })),
  );
  expect(Object.keys(unzipSync(file))).toEqual(expect.arrayContaining([ours, "xl/webextensions/taskpanes.xml"]));
});

test("a sheet whose elements have a prefix is frozen too", async () => {
  const prefixed = SHEET.replace(/<(\/?)(?=\w)/g, "<$1x:").replace("xmlns=", "xmlns:x=");
  const { file } = await valuesCopy(original((parts) => ({ ...parts, "xl/worksheets/sheet1.xml": prefixed })));
  expectWellFormed(file);
  expect(cellsOf(readBook(file).book, "Main")).toEqual(
    cellsOf(readBook((await valuesCopy(original())).file).book, "Main"),
  );
});

test.each([
  [{ A1: "=LIFE.ANNUITY(1, 0)" }, /S!A1 has no result yet/],
  [{ A1: "=1+1" }, /no LIFE formulas/],
])("%j is refused", async (cells, sentence) => {
  await expect(valuesCopy(writeBook(bookFromPlans([planOf("S", cells)])))).rejects.toThrow(sentence);
});

test.each([
  ["", undefined],
  ['calcMode="autoNoTable"', undefined],
  ['calcMode="manual"', "manual"],
  ['calcCompleted="0"', "unfinished"],
])("with calculation saved as <%s>, the results may be stale: %s", async (setting, reason) => {
  const set = (parts) => ({
    ...parts,
    "xl/workbook.xml": parts["xl/workbook.xml"].replace("<calcPr ", `<calcPr ${setting} `),
  });
  expect((await valuesCopy(original(set))).mayBeStale).toBe(reason);
});

test("a workbook with macros keeps its ending", async () => {
  const types = "[Content_Types].xml";
  const withMacros = (parts) => ({
    ...parts,
    [types]: parts[types].replace(
      "openxmlformats-officedocument.spreadsheetml.sheet.main",
      "ms-excel.sheet.macroEnabled.main",
    ),
  });
  expect((await valuesCopy(original())).extension).toBe(".xlsx");
  expect((await valuesCopy(original(withMacros))).extension).toBe(".xlsm");
});

describeWithLibreOffice("LibreOffice", () => {
  test("works out the copy's other formulas from the frozen results", async () => {
    const unsaved = (parts) => ({ ...parts, "xl/worksheets/sheet1.xml": SHEET.replace("<v>3.08</v>", "") });
    const [{ book }] = throughLibreOffice([(await valuesCopy(original(unsaved))).file]);
    expect(cellsOf(book, "Main")).toMatchObject({ B2: { value: 10 }, C1: { value: "a < b" }, D2: { value: 3.08 } });
  });

  test("shows nothing, and not 0, in a cell that reads an empty result", async () => {
    const sheet = `<worksheet ${MAIN}><sheetData><row r="1">
<c r="A1" cm="1"><f t="array" ref="A1:C1">${CALL}(0.02,0.03)</f><v>20</v></c>
<c r="B1" t="inlineStr"><is><t></t></is></c><c r="C1" t="str"><v/></c><c r="D1"><f>B1</f></c><c r="E1"><f>C1</f></c>
<c r="F1"><f>COUNT(A1:E1)</f></c></row></sheetData></worksheet>`;
    const { file } = await valuesCopy(original((parts) => ({ ...parts, "xl/worksheets/sheet1.xml": sheet })));
    expect(cellsOf(throughLibreOffice([file])[0].book, "Main").F1.value).toBe(1);
  });
});
