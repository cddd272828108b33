import type { FUniver } from "@univerjs/presets";
import { CommandType } from "./univer";

// Changes to cells, sheets, names and spilled results; not typing, nor notes on a calculation's progress.
const CHANGE = /^sheet\.|defined-name|set-array-formula-data/;

/** Calls back once after each run of changes to the workbook. Returns the way to stop. */
export function onChanges(api: FUniver, listener: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const listening = api.addEvent(api.Event.CommandExecuted, ({ id, type }) => {
    if (type !== CommandType.MUTATION || !CHANGE.test(id)) return;
    clearTimeout(timer);
    timer = setTimeout(listener);
  });
  return () => {
    clearTimeout(timer);
    listening.dispose();
  };
}
