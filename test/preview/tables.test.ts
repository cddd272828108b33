import { DATE_FORMAT } from "../../src/workbook/builder/plan";
import { readBook } from "../../src/workbook/xlsx/read";
import { recalculate } from "../../src/workbook/xlsx/recalculate";
import { cellsOf } from "../support/books";
import { launchBrowser } from "../support/browser";
import { openPreview } from "../support/preview";

test("a planned table grows as it is typed beside, and formulas and files follow it through a spill's name", async () => {
  const browser = await launchBrowser();
  const preview = await openPreview(browser);
  try {
    await preview.addSheet({
      name: "Rates",
      blocks: [
        {
          at: "A2",
          values: [
            ["age", "mu"],
            [0, 0.01],
            [1, 0.02],
          ],
        },
        { at: "F1", values: [[45838]] },
      ],
      formats: [{ range: "F1", numberFormat: DATE_FORMAT }],
      tables: [{ name: "typed", range: "A2:B4" }],
    });
    await preview.addSheet({
      name: "Uses",
      blocks: [
        {
          at: "A1",
          values: [
            [{ formula: "=ROWS(tidy)" }, { formula: "=COLUMNS(typed[#All])" }],
            [{ formula: "=LIFE.MORTALITY(typed[#All])" }],
          ],
        },
      ],
      names: [{ name: "tidy", range: "A2#" }],
    });
    const sizes = () => preview.read("Uses!A1:B1");
    const reaches = (wanted) =>
      preview.page.waitForFunction(
        `preview.api.getActiveWorkbook().getSheetByName("Uses").getRange("A1:B1").getValues().join() === "${wanted}"`,
      );
    expect(await sizes()).toEqual([[3, 2]]);
    await preview.enter("Rates!A5", 2);
    await preview.enter("Rates!B5", 0.03);
    await preview.enter("Rates!C2", "note");
    await preview.enter("Rates!A7", 9);
    await reaches([4, 3]);
    expect(await preview.read("tidy")).toHaveLength(4);

    const bytes = await preview.page.evaluate<number[]>("preview.workbook.file().then((file) => [...file])");
    const { book } = await recalculate(readBook(new Uint8Array(bytes)).book);
    expect(book.tables).toMatchObject([{ name: "typed", range: "A2:C5", columns: ["age", "mu", "note"] }]);
    expect(cellsOf(book, "Uses").A5.value).toBe(2);
    expect(book.names).toContainEqual({ name: "tidy", formula: "=Uses!$A$2#" });
    expect(cellsOf(book, "Rates").F1).toMatchObject({ value: 45838, look: { numberFormat: DATE_FORMAT } });
    expect(preview.problems).toEqual([]);
  } finally {
    await preview.close();
    await browser.close();
  }
});
