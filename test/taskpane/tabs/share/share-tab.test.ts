import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { unzipSync, zipSync } from "fflate";
import { readBook } from "../../../../src/workbook/xlsx/read";
import { cellsOf, encryptedFile, planOf, underManualCalculation } from "../../../support/books";
import { launchBrowser } from "../../../support/browser";
import { built } from "../../../support/dist";
import { openTaskPane } from "../../../support/excel/in-browser";
import { ExcelStandIn } from "../../../support/excel/stand-in";
import { expectAccessible, openTab } from "../../../support/pane";
import { openPreview } from "../../../support/preview";

let browser, preview, tab;

beforeAll(async () => {
  browser = await launchBrowser();
  preview = await openPreview(browser);
  tab = await openTab(preview.page, "Share");
});

afterAll(async () => {
  await preview?.close();
  await browser?.close();
});

const press = (name) => tab.getByRole("button", { name, exact: true }).click();

async function audit(cell, sheet) {
  await preview.select(cell);
  await press("Audit sheet");
  await tab.getByText(`Added the sheet “${sheet}”.`).waitFor({ timeout: 100_000 });
  await preview.calculated();
}

test("a values copy holds the results, and the workbook keeps its formulas", async () => {
  const sheets = await preview.sheetNames();
  const [download] = await Promise.all([preview.page.waitForEvent("download"), press("Values copy")]);
  const { book } = readBook(readFileSync(await download.path()));
  expect(cellsOf(book, "Hedge").B5.value).toBeCloseTo(24.287, 3);
  expect(book.sheets.flatMap(({ cells }) => cells.filter(({ formula }) => formula))).toEqual([]);
  expect(book.sheets.map(({ name }) => name)).toEqual([...sheets, "LIFE formulas"]);
  await tab.getByText(/formulas are frozen and listed/).waitFor();
  expect(await preview.sheetNames()).toEqual(sheets);
  expect(await preview.univer('return book.getSheetByName("Hedge").getRange("B5").getFormula();')).toMatch(/LIFE.LHR/);
  await expectAccessible(preview.page);
});

test("a saved file's copy is downloaded with its warning, and an encrypted file is named as such", async () => {
  const choose = async (name, bytes) => {
    await tab
      .locator("input[type=file]")
      .setInputFiles({ name, mimeType: "application/zip", buffer: Buffer.from(bytes) });
    await press("Download this file’s values copy");
  };
  const downloading = preview.page.waitForEvent("download");
  await choose("Year end.xlsx", underManualCalculation(readFileSync(built("example.xlsx"))));
  expect((await downloading).suggestedFilename()).toBe("Year end (values).xlsx");
  await tab.getByText(/Calculation is set to manual/).waitFor();
  await choose("Locked.xlsx", encryptedFile());
  await tab.getByRole("alert").filter({ hasText: "it is encrypted" }).waitFor();
});

test("a copy that is too large for Excel to open is downloaded", async () => {
  const excel = new ExcelStandIn();
  const parts = unzipSync(readFileSync(built("example.xlsx")));
  excel.file = zipSync({ ...parts, "xl/media/photograph.bin": randomBytes(4_000_000) });
  const host = await openTaskPane(browser, excel);
  try {
    const share = await openTab(host.page, "Share");
    const downloading = host.page.waitForEvent("download", { timeout: 100_000 });
    await share.getByRole("button", { name: "Values copy", exact: true }).click();
    const { book } = readBook(readFileSync(await (await downloading).path()));
    expect(cellsOf(book, "Hedge").B5).toMatchObject({ value: expect.closeTo(24.287, 3) });
    await share.getByText(/Excel would not open the copy.*in your downloads/).waitFor();
    expect([excel.model.opened, excel.rejected]).toEqual([[], []]);
  } finally {
    await host.close();
  }
});

test("an audit sheet rebuilds the selected cell of a spill, and follows the user's table", async () => {
  const table = [
    ["age", "qx"],
    [65, 0.2],
    [66, 0.5],
    [67, 1],
  ];
  await preview.addSheet(planOf("My data", { A3: table, D1: '=LIFE.ANNUITY(A:B, 0, A4:A6, "advance")' }));
  await preview.calculated();
  await audit("'My data'!D2", "Audit");
  const near = (value) => expect.closeTo(value, 12);
  expect(await preview.read("Audit!A8:F8")).toEqual([["Value", near(1.5), near(1.5), near(0), near(1.5), near(0)]]);
  await preview.enter("'My data'!B5", 0.4);
  expect(await preview.read("Audit!B8:F8")).toEqual([[near(1.6), near(1.5), near(0.1), near(1.6), near(0)]]);
});

test.each([
  ["Hedge!A1", /Hedge!A1 has no formula/],
  ["Tables!B10", /generational table is beyond the audit sheet/],
])("%s is refused with a reason, and no sheet is added", async (cell, reason) => {
  const sheets = await preview.sheetNames();
  await preview.select(cell);
  await press("Audit sheet");
  await tab.getByRole("alert").filter({ hasText: reason }).waitFor();
  expect(await preview.sheetNames()).toEqual(sheets);
  await expectAccessible(preview.page);
});

test("the example comes with its own tables", async () => {
  await press("Insert example");
  await tab.getByText("Added the sheet “Values 2”.").waitFor();
  await preview.calculated();
  expect(await preview.read("'Values 2'!B9:B14")).toEqual(await preview.read("Values!B9:B14"));
  expect(preview.problems).toEqual([]);
});
