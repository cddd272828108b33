import { wrap } from "comlink";
import { listOf } from "../../../src/tables/cells/source";
import type { ValuesCopy } from "../../../src/workbook/values-copy/values-copy";
import { Refusal } from "../../../src/core/refusal";
import type { Workbook } from "../../workbook/workbook";
import type { Service } from "./worker";

/** Hands the user a values copy of the workbook, and says what became of its formulas. */
export async function makeValuesCopy(workbook: Workbook): Promise<string> {
  const { file, formulaCount, listSheet, errors, lostNames } = await inWorker(await workbook.file());
  await workbook.openCopy(file, "Values copy");
  const frozen = formulaCount === 1 ? "1 formula is" : `${formulaCount.toLocaleString("en")} formulas are`;
  return [
    `Made the copy: ${frozen} frozen and listed on its sheet “${listSheet}”.`,
    errors.length > 0 && `Before you send it, check the errors that were frozen at ${listOf(errors)}.`,
    lostNames.length > 0 &&
      `These names are now #N/A, though the cells that used them keep their values: ${listOf(lostNames)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function inWorker(original: Uint8Array): Promise<ValuesCopy> {
  const worker = new Worker(new URL("./worker.ts", import.meta.url));
  return new Promise<ValuesCopy>((resolve, reject) => {
    worker.addEventListener("error", () =>
      reject(new Refusal("The copier could not be loaded; check the connection and try again.")),
    );
    wrap<Service>(worker)(original).then(resolve, reject);
  }).finally(() => worker.terminate());
}
