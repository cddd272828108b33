import path from "node:path";
import type { Browser, Page } from "playwright-core";
import { serve } from "../../src/cli/server";
import type { SheetPlan } from "../../src/workbook/builder/plan";
import type { AddedSheet, RangeContents } from "../../taskpane/workbook/workbook";
import { type PageOptions, watchedPage } from "./browser";
import { built } from "./dist";

/** Calls a method of the Workbook that the pane uses. */
function callWorkbook(page: Page, method: string, ...parameters: unknown[]) {
  return page.evaluate(`preview.workbook.${method}(...${JSON.stringify(parameters)})`);
}

/** The production preview, opened on the examples of formulas or on `start`, and calculated. At the usual width its pane is 320 pixels wide. */
export async function openPreview(
  browser: Browser,
  { start = "#formulas", ...options }: PageOptions & { start?: "" | "#new" | "#formulas" } = {},
) {
  const site = await serve({ folder: path.dirname(built("preview.html")), port: 0 });
  const { page, problems, requests } = await watchedPage(browser, options);
  const close = async () => {
    await page.close();
    await site.close();
  };
  try {
    await page.goto(site.url + start);
    await page.waitForFunction(() => "preview" in window);
  } catch (error) {
    await close();
    throw new Error(`The preview did not start. ${problems.join("\n")}`, { cause: error });
  }
  /** Runs Univer's own API on the open workbook, which the code knows as `book`. */
  const univer = (code: string) => page.evaluate(`(async (book) => { ${code} })(preview.api.getActiveWorkbook())`);
  const calculated = () => page.evaluate("preview.workbook.calculated()");
  /** Finds `range` from "Sheet!A1:B2", or from "A1:B2" on the active sheet. */
  const find = (reference: string) => {
    const [, sheet, address] = /^(?:'?(.*?)'?!)?([^!]*)$/.exec(reference)!;
    const name = JSON.stringify(sheet?.replace(/''/g, "'"));
    return `const sheet = ${name ? `book.getSheetByName(${name})` : "book.getActiveSheet()"};
      const range = sheet.getRange(${JSON.stringify(address)});`;
  };
  return {
    page,
    pane: page.locator("#pane"),
    url: site.url,
    problems,
    requests,
    close,
    univer,
    calculated,
    select: (reference: string) => univer(`${find(reference)} sheet.activate(); range.activate();`),
    /** Puts a number, text or a formula in a cell, and waits for the recalculation. */
    async enter(reference: string, content: string | number) {
      await univer(`${find(reference)} range.setValue(${JSON.stringify(content)});`);
      await calculated();
    },
    /** Double-clicks a cell until it is being edited: Univer misses a double click while it is busy drawing. */
    async editAt(x: number, y: number) {
      for (let tries = 1; ; tries++) {
        await page.mouse.dblclick(x, y);
        try {
          return void (await page.waitForFunction(
            () => globalThis.preview.api.getActiveWorkbook().isCellEditing(),
            undefined,
            { timeout: 5000 },
          ));
        } catch (error) {
          if (tries === 8) throw error;
        }
      }
    },
    /** Exact values. The reference names its sheet, or is a name. */
    read: async (reference: string) => ((await callWorkbook(page, "read", reference)) as RangeContents).values,
    addSheet: (plan: SheetPlan) => callWorkbook(page, "addSheet", plan) as Promise<AddedSheet>,
    sheetNames: () => univer("return book.getSheets().map((sheet) => sheet.getSheetName());") as Promise<string[]>,
  };
}

export type Preview = Awaited<ReturnType<typeof openPreview>>;
