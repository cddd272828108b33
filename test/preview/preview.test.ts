import { readFileSync } from "node:fs";
import type { Browser } from "playwright-core";
import type { Book } from "../../src/workbook/xlsx/book";
import { readBook } from "../../src/workbook/xlsx/read";
import { writeBook } from "../../src/workbook/xlsx/write";
import { launchBrowser } from "../support/browser";
import { openPreview, type Preview } from "../support/preview";

const close = (value: number) => expect.closeTo(value, 12);

// The tests share one page, as one sitting: those that open a file come last.
describe("The preview, in Chromium", () => {
  let browser: Browser;
  let preview: Preview;
  beforeAll(async () => {
    browser = await launchBrowser();
    preview = await openPreview(browser);
    preview.page.on("dialog", (dialog) => dialog.accept());
  });
  afterEach(() => {
    expect(preview.problems.splice(0)).toEqual([]);
    expect(preview.requests.filter((url) => !url.replace(/^blob:/, "").startsWith(preview.url))).toEqual([]);
  });
  afterAll(async () => {
    await preview?.close();
    await browser.close();
  });

  const shown = (text: string | RegExp) => preview.page.getByText(text).filter({ visible: true }).first().waitFor();

  async function open(name: string, bytes: Uint8Array, notice: RegExp) {
    await preview.page.setInputFiles("#file", {
      name,
      mimeType: "application/octet-stream",
      buffer: Buffer.from(bytes),
    });
    await shown(notice);
  }

  async function save() {
    const download = preview.page.waitForEvent("download");
    await preview.page.getByRole("button", { name: "Save .xlsx" }).click();
    return readFileSync(await (await download).path());
  }

  it("opens on the example, with every formula calculated and its chart drawn", async () => {
    expect(await preview.read("Hedge!B5")).toEqual([[expect.closeTo(24.29, 2)]]);
    for (const sheet of await preview.sheetNames()) {
      const cells = (await preview.read(`'${sheet}'!A:XFD`)).flat();
      expect({ sheet, errors: cells.filter((cell) => typeof cell === "object") }).toEqual({ sheet, errors: [] });
    }
    await preview.page.locator("#charts canvas").first().waitFor();
  });

  it("offers AutoComplete and argument help as a formula is typed, and spills its result", async () => {
    const { page } = preview;
    await preview.addSheet({ name: "Typed", blocks: [] });
    await preview.editAt(90, 137);
    await page.keyboard.type("=LIFE.MAKE");
    const offer = page.locator("li", { hasText: "LIFE.MAKEHAM" }).first();
    await offer.waitFor();
    await page.keyboard.type("HAM(0.01,0,1.1,");
    // The list closes only at a pause in typing, and takes any Enter until then.
    await offer.waitFor({ state: "hidden" });
    await shown(/first_age/);
    await page.keyboard.type("60,62)");
    await page.keyboard.press("Enter");
    await page.waitForFunction(() =>
      globalThis.preview.api.getActiveWorkbook().getActiveSheet().getRange("B4").getValue(),
    );
    expect(await preview.read("Typed!A1#")).toEqual([["age", "mu"], ...[60, 61, 62].map((age) => [age, close(0.01)])]);
  });

  it("follows a spill through A1# as it grows", async () => {
    await preview.enter("Typed!D1", "=LIFE.MAKEHAM(0.02,0,1.1,60,100)");
    await preview.enter("Typed!G1", "=LIFE.ANNUITY(D1#,0.03,65)");
    await preview.enter("Typed!G2", "=ROWS(D1#)");
    expect(await preview.read("Typed!G1:G2")).toEqual([[close(20)], [42]]);
    await preview.enter("Typed!D1", "=LIFE.MAKEHAM(0.07,0,1.1,0,120,0.05)");
    expect(await preview.read("Typed!G1:G2")).toEqual([[expect.closeTo(10, 9)], [2402]]);
  });

  it("shows a refusal's sentence beside its cell, in a spill too", async () => {
    await preview.enter("Typed!G4", "=LIFE.ANNUITY(0.02,4)");
    await preview.enter("Typed!G6", "=LIFE.ANNUITY(0.02,0.03,{60,-1})");
    expect(await preview.read("Typed!G6#")).toEqual([[close(20), { error: "#VALUE!" }]]);
    await preview.select("Typed!G4");
    await shown(/^interest: .*4%/);
    await preview.select("Typed!H6");
    await shown(/^age: /);
  });

  it("gives a sheet that the user adds room for a spill, and rounds a number to fit its cell", async () => {
    const { page } = preview;
    await page.locator("[data-u-comp=sheet-bar-append-button]").first().click();
    await page.evaluate(() => {
      const { fillText } = CanvasRenderingContext2D.prototype;
      globalThis.drawn = new Set();
      CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
        globalThis.drawn.add(text);
        fillText.call(this, text, ...rest);
      };
    });
    await preview.enter("A1", '=LIFE.ANNUITY(annuitants,LN(1.06),65,"advance")');
    await preview.enter("A2", "=1/3e9");
    await page.waitForFunction(() =>
      [/^9\.639\d+$/, /^3\.3+E-10$/].every((form) => [...globalThis.drawn].some((text) => form.test(text))),
    );
    await preview.enter("C5", "=SEQUENCE(2000,25)");
    const sheet = await preview.univer("return book.getActiveSheet().getSheetName();");
    expect(await preview.read(`${sheet}!AA2004`)).toEqual([[50_000]]);
    await preview.enter("C5", "");
  });

  it("names the sheet's own cell in a refusal, also from the context menu", async () => {
    const rows = [["age"], [65], ["old"], [{ formula: "=LIFE.PRESENT_VALUE(0.02,0.03,B2:B4)" }]];
    await preview.addSheet({ name: "Faulty", blocks: [{ at: "B2", values: rows }] });
    await preview.select("Faulty!B5");
    await shown(/^policies: age in Faulty!B4 is "old"/);
    await preview.page.mouse.click(180, 233, { button: "right" });
    await preview.page.getByText("Explain this cell").filter({ visible: true }).last().click();
    await preview.pane.getByText(/^policies: age in Faulty!B4 is "old"/).waitFor();
  });

  it("values a large block, with its blanks, text and errors, and follows an edit to it", async () => {
    const rows = Array.from({ length: 20_000 }, (_, row) => [`00${row}`, 65, 2, row % 2 ? null : 0]);
    const total = { formula: "=LIFE.PRESENT_VALUE(0.02,0.03,A1:D20001)" };
    const blocks = [
      { at: "A1", values: [["id", "age", "amount", "deferral"], ...rows] },
      { at: "F2", values: [[total]] },
    ];
    await preview.addSheet({ name: "Large", blocks });
    expect(await preview.read("Large!F2")).toEqual([[expect.closeTo(800_000, 4)]]);
    await preview.enter("Large!C20001", "=1/0");
    await preview.select("Large!F2");
    await shown(/^policies: amount in Large!C20001 is the error #DIV\/0!/);
    await preview.enter("Large!C20001", "=1+2");
    expect(await preview.read("Large!F2")).toEqual([[expect.closeTo(800_020, 4)]]);
    await preview.univer('book.deleteSheet(book.getSheetByName("Large"));');
  });

  it("saves a file that reopens with its formulas, results, text, names and hedges", async () => {
    const names = [{ name: "kept", range: "A1:B1" }];
    await preview.addSheet({
      name: "Anne's",
      blocks: [{ at: "A1", values: [["=1+1", { formula: "=Typed!G1*2" }]] }],
      names,
    });
    await preview.page.evaluate(`preview.workbook.saveSetting("note", { version: 1, text: "<a & b>" })`);
    const hedge = await preview.page.evaluate(`preview.workbook.setting("hedge")`);
    const bytes = await save();
    await shown(/Saved .* It does not keep typefaces/);
    const { book, dropped } = readBook(bytes);
    expect(dropped).toContain("charts");
    expect(book.settings).toMatchObject({ hedge, note: { text: "<a & b>" } });
    expect(book.names.map(({ name }) => name).filter((name) => name.startsWith("_"))).toEqual([]);
    const { cells } = book.sheets.find(({ name }) => name === "Typed");
    expect(cells.find(({ row, column }) => row === 0 && column === 0)).toMatchObject({
      spill: { rows: 4, columns: 2 },
    });

    await open("again.xlsx", bytes, /Opened again.xlsx. A copy saved from here will not keep its charts/);
    expect(await preview.read("kept")).toEqual([["=1+1", expect.closeTo(20, 9)]]);
    await preview.pane.getByText("24.29", { exact: true }).first().waitFor();
  }, 300_000);

  it("keeps the open workbook when a file cannot be read", async () => {
    await open("notes.xlsx", Buffer.from("not a workbook"), /^file: /);
    expect(await preview.sheetNames()).toContain("Typed");
  });

  it("opens an Excel table, which follows an inserted row into formulas, the pane and a saved copy", async () => {
    const values = [
      ["age", "amount"],
      [65, 100],
      [70, 200],
    ];
    const cells = values.flatMap((line, row) => line.map((value, column) => ({ row, column, value })));
    const total = { row: 0, column: 3, formula: "=LIFE.PRESENT_VALUE(0.02,0.03,Book[#All])" };
    const table = {
      name: "Book",
      sheet: "Data",
      range: "A1:B3",
      columns: ["age", "amount"],
      headerRows: 1,
      totalsRows: 0,
    };
    const book: Book = {
      sheets: [{ name: "Data", cells: [...cells, total] }],
      names: [],
      tables: [table],
      settings: {},
    };
    await open("table.xlsx", writeBook(book), /Opened table.xlsx/);
    expect(await preview.read("Data!D1")).toEqual([[expect.closeTo(6000, 8)]]);

    await preview.univer(
      `const sheet = book.getActiveSheet(); sheet.insertRowAfter(1); sheet.getRange("A3:B3").setValues([[80, 50]]);`,
    );
    await preview.calculated();
    expect(await preview.read("book")).toEqual([values[0], values[1], [80, 50], values[2]]);
    expect(await preview.read("Data!D1")).toEqual([[expect.closeTo(7000, 8)]]);
    expect(readBook(await save()).book.tables).toEqual([{ ...table, range: "A1:B4" }]);
  });

  it("breaks links to other files, and says where", async () => {
    const cells = [
      { row: 0, column: 0, formula: "=[1]Rates!A1", value: 0.03 },
      { row: 0, column: 1, formula: "=LIFE.ANNUITY(0.02,A1)" },
    ];
    const names = [{ name: "far", formula: "=[1]Rates!$A$1" }];
    await open(
      "linked.xlsx",
      writeBook({ sheets: [{ name: "S", cells }], names, settings: {} }),
      /no longer recalculates: S!A1 and far/,
    );
    expect(await preview.read("S!B1")).toEqual([[close(20)]]);
    expect(JSON.stringify(readBook(await save()).book)).not.toContain("[1]");
  });

  it("opens a workbook that has no formulas", async () => {
    const sheets = [{ name: "Plain", cells: [{ row: 0, column: 0, value: 1 }] }];
    await open("plain.xlsx", writeBook({ sheets, names: [], settings: {} }), /Opened plain.xlsx/);
    expect(await preview.sheetNames()).toEqual(["Plain"]);
  });
});
