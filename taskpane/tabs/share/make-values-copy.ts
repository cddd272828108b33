import { wrap } from "comlink";
import { Refusal } from "../../../src/core/refusal";
import { checkFileSize } from "../../../src/tables/formats/size";
import type { ValuesCopy } from "../../../src/workbook/values-copy/values-copy";
import { warningsAbout, whatWasFrozen } from "../../../src/workbook/values-copy/wording";
import type { Confirmation } from "../../components";
import { download } from "../../download";
import type { Workbook } from "../../workbook/workbook";
import type { ValuesCopyService } from "./worker";

const NAME = "Values copy";

/** Opens a values copy as a new workbook. Excel on the web takes 5 MB at once, so a copy that it refuses is downloaded. */
export async function openValuesCopy(workbook: Workbook): Promise<Confirmation> {
  const copy = await inWorker(await workbook.file());
  try {
    await workbook.openCopy(copy.file, NAME);
  } catch {
    return downloaded(copy, NAME, "Excel would not open the copy, which may be too large for it to take. ");
  }
  return { done: `Made the copy: ${whatWasFrozen(copy)}`, warnings: warningsAbout(copy) };
}

export async function downloadValuesCopy(workbook: Workbook): Promise<Confirmation> {
  return downloaded(await inWorker(await workbook.file()), NAME);
}

/** Downloads a values copy of a file, for where Excel cannot give the open workbook. */
export async function copySavedFile(file: File): Promise<Confirmation> {
  checkFileSize(file.size);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Refusal(`${file.name} has changed or moved since it was chosen; choose it again.`);
  });
  return downloaded(await inWorker(new Uint8Array(bytes)), `${file.name.replace(/\.xl\w+$/i, "")} (values)`);
}

function downloaded(copy: ValuesCopy, name: string, why = ""): Confirmation {
  download(copy.file, name + copy.extension);
  return {
    done: `${why}Look for “${name}${copy.extension}” in your downloads: ${whatWasFrozen(copy)}`,
    warnings: warningsAbout(copy),
  };
}

function inWorker(original: Uint8Array): Promise<ValuesCopy> {
  const worker = new Worker(new URL("./worker.ts", import.meta.url));
  return new Promise<ValuesCopy>((resolve, reject) => {
    worker.addEventListener("error", () =>
      reject(new Refusal("The copier could not be loaded; check the connection and try again.")),
    );
    wrap<ValuesCopyService>(worker)(original).then(resolve, reject);
  }).finally(() => worker.terminate());
}
