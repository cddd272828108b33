// The preview's New, Open and Save buttons.
import type { Book } from "../src/workbook/xlsx/book";
import { checkFileSize } from "../src/tables/formats/size";
import { listOf } from "../src/tables/cells/source";
import { sentenceOf } from "../taskpane/sentence";
import { withoutLinks } from "./external-links";
import type { UniverWorkbook } from "./univer-workbook";

/** What the preview's own toolbar can add and its files cannot hold. */
const NEVER_KEPT =
  "typefaces, formulas that use other files, borders, merged cells, row heights, frozen panes or the hiding of rows and sheets";

export const element = (id: string): HTMLElement => document.getElementById(id)!;

export function notify(sentence: string): void {
  element("notice").textContent = sentence;
}

export function emptyBook(): Book {
  return { sheets: [{ name: "Sheet1", cells: [] }], names: [], settings: {} };
}

/** Wires the buttons to the workbook on show, and to the way of showing another. */
export function startFileBar(first: UniverWorkbook, show: (book: Book) => Promise<UniverWorkbook>): void {
  const chooser = element("file") as HTMLInputElement;
  let current = first;
  let name = "Life Dynamics example";
  let dropped: string[] = [];

  async function open(file: File): Promise<void> {
    notify(`Opening ${file.name}…`);
    checkFileSize(file.size);
    const { readBook } = await import("../src/workbook/xlsx/read");
    const read = readBook(new Uint8Array(await file.arrayBuffer()));
    if (current.hasUnsavedChanges() && !confirm(`Open ${file.name}, and lose the unsaved changes here?`))
      return notify("");
    const { book, broken } = withoutLinks(read.book);
    current = await show(book);
    // A copy must not be mistaken for an original that holds more.
    name = file.name.replace(/( \(preview\))?\.\w+$/, "") + " (preview)";
    dropped = read.dropped;
    const loss = dropped.length > 0 ? ` A copy saved from here will not keep its ${dropped.join("; ")}.` : "";
    const frozen =
      broken.length > 0
        ? ` What used other files keeps its last values, and no longer recalculates: ${listOf(broken)}.`
        : "";
    notify(`Opened ${file.name}.${frozen}${loss}`);
  }

  async function startAfresh(): Promise<void> {
    if (current.hasUnsavedChanges() && !confirm("Start a new workbook, and lose the unsaved changes here?")) return;
    current = await show(emptyBook());
    [name, dropped] = ["Life Dynamics workbook", []];
  }

  async function save(): Promise<void> {
    await current.openCopy(await current.file(), name);
    current.markSaved();
    const loss = dropped.length > 0 ? `, nor the original’s ${dropped.join("; ")}` : "";
    notify(`Saved ${name}.xlsx, with its formulas, names and saved hedges. It does not keep ${NEVER_KEPT}${loss}.`);
  }

  const report = (error: unknown): void => notify(sentenceOf(error));
  element("new").onclick = () => void startAfresh().catch(report);
  element("open").onclick = () => chooser.click();
  element("save").onclick = () => void save().catch(report);
  chooser.onchange = () => {
    const file = chooser.files?.[0];
    if (file) open(file).catch(report);
    // So that the same file can be chosen again.
    chooser.value = "";
  };
  addEventListener("beforeunload", (event) => current.hasUnsavedChanges() && event.preventDefault());
}
