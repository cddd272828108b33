// The entry point of the preview: a Univer grid with the LIFE functions, and the pane beside it.
import { createElement } from "react";
import { createRoot } from "react-dom/client";
import type { Book } from "../src/workbook/xlsx/book";
import { exampleWorkbook, formulaExamples } from "../src/workbook/examples/examples";
import { COMMAND_NAMES, COMMANDS } from "../taskpane/commands";
import { onThemeChange, themeFor } from "../taskpane/host-theme";
import { type MountedPane, mountPane } from "../taskpane/mount";
import { onChanges } from "./changes";
import { element, emptyBook, notify, startFileBar } from "./file-bar";
import { startGrid } from "./grid";
import "./preview.css";
import { SheetCharts } from "./sheet-charts";
import type { UniverWorkbook } from "./univer-workbook";

/** What the page opens on, if its address ends in one of these. */
const STARTS: Record<string, () => Book> = { "#new": emptyBook, "#formulas": formulaExamples };

async function start(): Promise<void> {
  const { functions } = await (await fetch("functions.json")).json();
  const { api, show } = startGrid(element("grid"), functions);
  const charts = createRoot(element("charts"));
  let pane: MountedPane | undefined;

  function drawCharts(): void {
    const book = api.getActiveWorkbook();
    charts.render(book && createElement(SheetCharts, { book, theme: themeFor() }));
  }

  function applyTheme(): void {
    api.toggleDarkMode(themeFor() === "dark");
    pane?.update({ theme: themeFor() });
    drawCharts();
  }

  async function open(book: Book): Promise<UniverWorkbook> {
    pane?.unmount();
    const workbook = show(book);
    pane = mountPane(element("pane"), workbook, themeFor());
    applyTheme();
    notify("Calculating…");
    await workbook.calculated();
    notify("");
    workbook.markSaved();
    // For the browser's console, and for tests.
    Object.assign(window, { preview: { api, workbook } });
    return workbook;
  }

  const example = await open((STARTS[location.hash] ?? exampleWorkbook)());
  startFileBar(example, open);
  for (const name of COMMAND_NAMES) {
    const action = (): void => pane?.update({ command: { name } });
    api
      .createMenu({ id: name, title: COMMANDS[name], action })
      .appendTo(["contextMenu.mainArea", "contextMenu.others"]);
  }
  onThemeChange(applyTheme);
  onChanges(api, drawCharts);
  api.addEvent(api.Event.ActiveSheetChanged, drawCharts);
  drawCharts();
}

start().catch((error: unknown) => {
  notify(`The preview could not start: ${error}`);
  throw error;
});
