// Each Workbook, with what a user can do to the spreadsheet behind it.
import { excelWorkbook } from "../../../taskpane/workbook/excel/excel-workbook";
import type { Workbook } from "../../../taskpane/workbook/workbook";
import { launchBrowser } from "../../support/browser";
import { startOffice } from "../../support/excel/in-node";
import { openPreview } from "../../support/preview";

export interface Host {
  workbook: Workbook;
  /** Selects one or more areas of a sheet. */
  select(sheet: string, ...areas: string[]): Promise<unknown>;
  enter(address: string, entry: string | number): Promise<unknown>;
  /** Enters =SEQUENCE(2,2)/3, which spills. */
  spillThirds(address: string): Promise<unknown>;
  startEditing(): Promise<unknown>;
  finishEditing(): Promise<unknown>;
  deleteSheet(name: string): Promise<unknown>;
  /** Deletes the first rows of a sheet, which hold the whole of a named range. */
  deleteNamedRows(sheet: string, rows: number, name: string): Promise<unknown>;
  /** Anything that went wrong out of sight. */
  problems: string[];
  close(): Promise<unknown>;
}

export const refusal = (pattern: RegExp) => ({ name: "Refusal", message: expect.stringMatching(pattern) });

export const THIRDS = [
  [1 / 3, 2 / 3],
  [3 / 3, 4 / 3],
];

/** The Excel workbook under Microsoft's office.js. */
export async function excelHost() {
  const { excel, window, close } = await startOffice();
  Object.assign(globalThis, { Office: window.Office, Excel: window.Excel, OfficeExtension: window.OfficeExtension });
  const host: Host = {
    workbook: excelWorkbook(),
    select: async (sheet, ...areas) =>
      (excel.model.selected = areas.map((area) => `'${sheet.replace(/'/g, "''")}'!${area}`)),
    enter: (address, entry) => excel.enter(address, [[entry]]),
    async spillThirds(address) {
      await excel.enter(address, [["=SEQUENCE(2,2)/3"]]);
      await excel.calculate(address, THIRDS);
    },
    startEditing: async () => excel.startEditing(),
    finishEditing: async () => excel.finishEditing(),
    deleteSheet: (name) => excel.deleteSheet(name),
    deleteNamedRows: async (sheet, _, name) =>
      (excel.model.names.find((named) => named.name === name).formula = `=${sheet}!#REF!`),
    problems: excel.rejected,
    close: async () => close(),
  };
  return { ...host, excel };
}

/** The preview's workbook, in the production page. */
export async function univerHost(): Promise<Host> {
  const browser = await launchBrowser();
  const preview = await openPreview(browser);
  const { page, univer } = preview;
  const listeners = new Set<() => void>();
  let reportProgress: ((share: number) => void) | undefined;
  await page.exposeFunction("changed", () => listeners.forEach((listener) => listener()));
  await page.exposeFunction("progressed", (share: number) => reportProgress?.(share));
  await page.evaluate("void preview.workbook.onChange(changed)");

  // JSON crosses to the page far faster than structured values do.
  const remote =
    (method: string) =>
    async (...parameters: unknown[]) => {
      reportProgress = parameters.find((parameter) => typeof parameter === "function") as typeof reportProgress;
      const given = JSON.stringify(parameters.filter((parameter) => parameter !== reportProgress));
      const call = `preview.workbook.${method}(...${given}${reportProgress ? ", progressed" : ""})`;
      const settled = `${call}.then((value) => ({ value }), ({ name, message }) => ({ error: { name, message } }))`;
      const { value, error } = JSON.parse(await page.evaluate(`${settled}.then(JSON.stringify)`));
      if (error) throw Object.assign(new Error(), error);
      return value;
    };
  const methods = ["selection", "read", "names", "activeCell", "show", "addSheet", "setting", "saveSetting"];
  const onChange = (listener: () => void) => (listeners.add(listener), () => void listeners.delete(listener));

  return {
    workbook: { ...Object.fromEntries(methods.map((method) => [method, remote(method)])), onChange } as Workbook,
    select: (name, ...areas) =>
      univer(`const sheet = book.getSheetByName(${JSON.stringify(name)});
        sheet.activate();
        const selections = ${JSON.stringify(areas)}.map((area) => sheet.getRange(area).getRange()).map((range) => ({
          range, primary: { ...range, endRow: range.startRow, endColumn: range.startColumn, actualRow: range.startRow, actualColumn: range.startColumn },
        }));
        await preview.api.executeCommand("sheet.operation.set-selections", { unitId: book.getId(), subUnitId: sheet.getSheetId(), selections });`),
    enter: preview.enter,
    spillThirds: (address) => preview.enter(address, "=SEQUENCE(2,2)/3"),
    startEditing: () => preview.editAt(600, 600),
    async finishEditing() {
      await univer("await book.abortEditingAsync();");
      await page.waitForFunction(() => !globalThis.preview.api.getActiveWorkbook().isCellEditing());
    },
    deleteSheet: (name) => univer(`book.deleteSheet(book.getSheetByName(${JSON.stringify(name)}));`),
    deleteNamedRows: (sheet, rows) => univer(`book.getSheetByName("${sheet}").deleteRows(0, ${rows});`),
    problems: preview.problems,
    async close() {
      await preview.close();
      await browser.close();
    },
  };
}
