import type { FWorkbook } from "@univerjs/preset-sheets-core";
import type { FUniver } from "@univerjs/presets";
import { bookFromPlans } from "../src/workbook/xlsx/from-plans";
import { cellAddress } from "../src/workbook/address";
import { formulasIn, type SheetPlan } from "../src/workbook/builder/plan";
import { readRange } from "../taskpane/workbook/read-range";
import { cellsOf, referenceTo, SHEET_COLUMNS, SHEET_ROWS } from "../taskpane/workbook/reference";
import { refusals } from "../taskpane/workbook/refusals";
import { settlePlan } from "../taskpane/workbook/settle-plan";
import type { ActiveCell, AddedSheet, RangeContents, Workbook } from "../taskpane/workbook/workbook";
import { toNameData, toSheetData } from "./book-to-univer";
import { univerCells } from "./cell-source";
import { onChanges } from "./changes";
import { isPin, withPins } from "./pins";
import { SheetCells } from "./sheet-cells";
import { tablesIn } from "./tables";
import { toBook } from "./univer-to-book";

/** The preview's workbook. */
export class UniverWorkbook implements Workbook {
  private saved = "";

  constructor(
    private readonly api: FUniver,
    private readonly book: FWorkbook,
    private readonly firstCalculation: Promise<void>,
  ) {}

  /** Settles once every formula has its result. */
  async calculated(): Promise<void> {
    await this.firstCalculation;
    await this.api.getFormula().onCalculationResultApplied();
  }

  async selection(): Promise<string> {
    this.checkNotEditing();
    const sheet = this.book.getActiveSheet();
    const ranges = sheet.getSelection()?.getActiveRangeList() ?? [];
    if (ranges.length === 0) throw refusals.noCells();
    if (ranges.length > 1) throw refusals.severalAreas();
    const [range] = ranges;
    const rows = range.getHeight() === sheet.getMaxRows() ? SHEET_ROWS : range.getHeight();
    const columns = range.getWidth() === sheet.getMaxColumns() ? SHEET_COLUMNS : range.getWidth();
    const area = { row: range.getRow(), column: range.getColumn(), rows, columns };
    return referenceTo({ sheet: sheet.getSheetName(), area });
  }

  read(reference: string, onProgress?: (share: number) => void): Promise<RangeContents> {
    return readRange(univerCells(this.book), reference, onProgress);
  }

  async names(): Promise<string[]> {
    const ranges = this.book
      .getDefinedNames()
      .filter((name) => name.isWorkbookScope() && cellsOf(name.getFormulaOrRefString()))
      .map((name) => name.getName())
      .filter((name) => !isPin(name));
    return [...ranges, ...tablesIn(this.book).map(({ name }) => name)].sort((one, other) => one.localeCompare(other));
  }

  async activeCell(): Promise<ActiveCell> {
    this.checkNotEditing();
    const sheet = this.book.getActiveSheet();
    const cell = sheet.getSelection()?.getCurrentCell();
    const place = { row: cell?.actualRow ?? 0, column: cell?.actualColumn ?? 0 };
    const cells = new SheetCells(sheet);
    const formula = cells.formula(place) ?? null;
    const active = {
      sheet: sheet.getSheetName(),
      address: cellAddress(place),
      formula,
      value: cells.value(place) ?? "",
    };
    const anchor = formula ? undefined : cells.spillAround(place);
    return anchor
      ? { ...active, spilledFrom: { address: cellAddress(anchor), formula: cells.formula(anchor)! } }
      : active;
  }

  async addSheet(wanted: SheetPlan): Promise<AddedSheet> {
    this.checkNotEditing();
    const takenSheets = this.book.getSheets().map((sheet) => sheet.getSheetName());
    const takenNames = this.book.getDefinedNames().map((name) => name.getName());
    takenNames.push(...tablesIn(this.book).map(({ name }) => name));
    const { plan, added } = settlePlan(wanted, takenSheets, takenNames);
    const { sheets, names } = withPins(bookFromPlans([plan]));
    this.book.insertSheet(plan.name, { sheet: toSheetData(sheets[0]) });
    for (const name of names) this.book.insertDefinedNameBuilder({ unitId: this.book.getId(), ...toNameData(name) });
    if (formulasIn(plan).length > 0) await this.calculated();
    return added;
  }

  onChange(listener: () => void): () => void {
    return onChanges(this.api, listener);
  }

  async setting(key: string): Promise<unknown> {
    return structuredClone(this.book.getCustomMetadata()?.settings?.[key] ?? null);
  }

  async saveSetting(key: string, value: unknown): Promise<void> {
    const settings = { ...this.book.getCustomMetadata()?.settings, [key]: value };
    this.book.setCustomMetadata({ ...this.book.getCustomMetadata(), settings: JSON.parse(JSON.stringify(settings)) });
  }

  async file(): Promise<Uint8Array> {
    this.checkNotEditing();
    await this.calculated();
    const { writeBook } = await import("../src/workbook/xlsx/write");
    return writeBook(toBook(this.book));
  }

  async openCopy(file: Uint8Array, name: string): Promise<void> {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([file as Uint8Array<ArrayBuffer>]));
    link.download = name.replace(/(\.xlsx)?$/i, ".xlsx");
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }

  /** Notes that the workbook as it stands is in a file. */
  markSaved(): void {
    this.saved = JSON.stringify(toBook(this.book));
  }

  hasUnsavedChanges(): boolean {
    return JSON.stringify(toBook(this.book)) !== this.saved;
  }

  private checkNotEditing(): void {
    if (this.book.isCellEditing()) throw refusals.editing();
  }
}
