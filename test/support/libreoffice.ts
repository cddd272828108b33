import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { readBook } from "../../src/workbook/xlsx/read";

const SOFFICE = process.env.SOFFICE ?? "soffice";
const isInstalled = spawnSync(SOFFICE, ["--version"]).status === 0;

/** `describe`, or where LibreOffice is not installed a group that is reported as skipped. */
export const describeWithLibreOffice = isInstalled ? describe : describe.skip;

function converted<Result>(files: Uint8Array[], format: string, read: (file: string) => Result) {
  const folder = mkdtempSync(path.join(tmpdir(), "life-dynamics-"));
  try {
    const names = files.map((_, index) => `${index}.xlsx`);
    files.forEach((file, index) => writeFileSync(path.join(folder, names[index]), file));
    const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, "profile"))}`;
    execFileSync(SOFFICE, [profile, "--headless", "--convert-to", format, "--outdir", "saved", ...names], {
      cwd: folder,
      stdio: "pipe",
    });
    return files.map((_, index) => read(path.join(folder, "saved", `${index}.${format}`)));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Each file as LibreOffice saves it after opening it. It calculates the formulas that have no saved result. */
export function throughLibreOffice(files: Uint8Array[]) {
  return converted(files, "xlsx", (file) => readBook(readFileSync(file)));
}

/** The text of each page that LibreOffice prints for a workbook's sheets with a page set-up. Set SHOTS to keep the PDF. */
export function printedPages(file: Uint8Array): string[] {
  // The other sheets are hidden, so that they are not printed.
  const parts = unzipSync(file);
  const xml = strFromU8(parts["xl/workbook.xml"]);
  let index = 0;
  const hidden = xml.replace(/<sheet /g, (tag) =>
    xml.includes(`Print_Area" localSheetId="${index++}"`) ? tag : `${tag}state="hidden" `,
  );
  const [text] = converted([zipSync({ ...parts, "xl/workbook.xml": strToU8(hidden) })], "pdf", (pdf) => {
    if (process.env.SHOTS) copyFileSync(pdf, path.join(process.env.SHOTS, "printed.pdf"));
    return execFileSync("pdftotext", ["-layout", pdf, "-"], { encoding: "utf8" });
  });
  return text.split("\f").slice(0, -1);
}
