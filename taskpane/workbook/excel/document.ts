// What Office offers for a document as a whole: its settings and its file.
import { Refusal } from "../../../src/core/refusal";
import { explain } from "./run";

/** The most that Office sends at once. */
const SLICE_BYTES = 4 * 2 ** 20;

/** Turns one of Office's callbacks into a promise. `doing` ends "Excel could not ...". */
function ask<Value>(doing: string, start: (done: (result: Office.AsyncResult<Value>) => void) => void): Promise<Value> {
  return new Promise((resolve, reject) =>
    start(({ status, value, error }) => {
      if (status === Office.AsyncResultStatus.Succeeded) resolve(value);
      else reject(new Refusal(`Excel could not ${doing}, and said "${error.message}"; try again.`));
    }),
  );
}

let lastUse: Promise<unknown> = Promise.resolve();

/**
 * Uses the settings as co-authors have left them. Office saves every key at once from its own copy, and a refresh
 * drops whatever is unsaved, so the uses take turns.
 */
function withSettings<Value>(use: (settings: Office.Settings) => Value | Promise<Value>): Promise<Value> {
  const { settings } = Office.context.document;
  // If the refresh fails, the copy in hand is the best there is.
  const done = lastUse
    .then(() => new Promise((refreshed) => settings.refreshAsync(refreshed)))
    .then(() => use(settings));
  lastUse = done.catch(() => {});
  return done;
}

export function setting(key: string): Promise<unknown> {
  return withSettings((settings) => JSON.parse(JSON.stringify(settings.get(key) ?? null)));
}

export function saveSetting(key: string, value: unknown): Promise<void> {
  const copy = JSON.parse(JSON.stringify(value ?? null));
  return withSettings((settings) => {
    if (copy === null) settings.remove(key);
    else settings.set(key, copy);
    return ask<void>("save the settings in the workbook", (done) => settings.saveAsync(done));
  });
}

export async function file(): Promise<Uint8Array> {
  const copy = await ask<Office.File>("copy the workbook", (done) =>
    Office.context.document.getFileAsync(Office.FileType.Compressed, { sliceSize: SLICE_BYTES }, done),
  );
  try {
    const bytes = new Uint8Array(copy.size);
    for (let index = 0; index < copy.sliceCount; index++) {
      const slice = await ask<Office.Slice>("copy the workbook", (done) => copy.getSliceAsync(index, done));
      bytes.set(slice.data, index * SLICE_BYTES);
    }
    return bytes;
  } finally {
    // Office keeps at most two copies open.
    await new Promise((closed) => copy.closeAsync(closed));
  }
}

export async function openCopy(bytes: Uint8Array): Promise<void> {
  let binary = "";
  for (let at = 0; at < bytes.length; at += 8192) binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  await Excel.createWorkbook(btoa(binary)).catch(explain);
}
