import type { FWorkbook } from "@univerjs/preset-sheets-core";
import type { FUniver } from "@univerjs/presets";
import type { Book } from "../src/workbook/xlsx/book";
import { SPARE_COLUMNS, SPARE_ROWS, toWorkbookData } from "./book-to-univer";
import { onChanges } from "./changes";
import { showErrorMessages } from "./error-messages";
import { roundToFit } from "./general-format";
import { speedUpLargeSheets } from "./large-sheets";
import { type FunctionMetadata, registerFunctions } from "./life-functions";
import { enableSpillOperator } from "./spill-operator";
import { growTables, registerTables, tablesIn } from "./tables";
import { CalculationMode, createUniver, english, LocaleType, UniverSheetsCorePreset } from "./univer";
import { UniverWorkbook } from "./univer-workbook";

/** Univer with the LIFE functions, showing one workbook at a time. */
interface PreviewGrid {
  readonly api: FUniver;
  /** Shows a workbook in place of the last. */
  show(book: Book): UniverWorkbook;
}

/** Tells the formulas whenever a table has moved or changed its headings. Returns the way to stop. */
function followTables(api: FUniver, book: FWorkbook): () => void {
  registerTables(book);
  const described = (): string[] => tablesIn(book).map((table) => JSON.stringify(table));
  let known = described();
  return onChanges(api, () => {
    const before = known;
    known = described();
    // A new table has registered itself, and no formula can be waiting for it.
    if (before.every((table) => known.includes(table))) return;
    registerTables(book);
    api.getFormula().executeCalculation();
  });
}

/** Settles when a new workbook's first calculation starts, which is only once the grid has been drawn. */
function firstCalculation(api: FUniver): Promise<void> {
  return new Promise((started) => {
    const listening = api.getFormula().calculationStart((isForced) => {
      if (!isForced) return;
      started();
      queueMicrotask(() => listening.dispose());
    });
  });
}

export function startGrid(container: HTMLElement, functions: readonly FunctionMetadata[]): PreviewGrid {
  enableSpillOperator();
  roundToFit();
  speedUpLargeSheets();
  const footer = { addSheetButtonConfig: { defaultRowCount: SPARE_ROWS, defaultColumnCount: SPARE_COLUMNS } };
  const formula = { initialFormulaComputing: CalculationMode.FORCED };
  const { univer, univerAPI: api } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: english },
    presets: [UniverSheetsCorePreset({ container, ribbonType: "simple", formula, footer })],
  });
  let closeLast: (() => void) | undefined;
  return {
    api,
    show(source) {
      const data = toWorkbookData(source);
      closeLast?.();
      const book = api.createWorkbook(data);
      const started = firstCalculation(api);
      // Univer starts its services with the first workbook, and calculates it a moment later.
      if (!closeLast) {
        registerFunctions(api, univer.__getInjector(), functions);
        showErrorMessages(api, univer.__getInjector());
      }
      const stopFollowing = followTables(api, book);
      const stopGrowing = growTables(api, book);
      closeLast = () => {
        stopGrowing();
        stopFollowing();
        api.disposeUnit(book.getId());
      };
      return new UniverWorkbook(api, book, started);
    },
  };
}
