import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { readBook } from "../../src/workbook/xlsx/read";

const SOFFICE = process.env.SOFFICE ?? "soffice";
const isInstalled = spawnSync(SOFFICE, ["--version"]).status === 0;

/** `describe`, or where LibreOffice is not installed a group that is reported as skipped. */
export const describeWithLibreOffice = isInstalled ? describe : describe.skip;

/** Each file as LibreOffice saves it after opening it. It calculates the formulas that have no saved result. */
export function throughLibreOffice(files: Uint8Array[]) {
  const folder = mkdtempSync(path.join(tmpdir(), "life-dynamics-"));
  try {
    const names = files.map((_, index) => `${index}.xlsx`);
    files.forEach((file, index) => writeFileSync(path.join(folder, names[index]), file));
    const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, "profile"))}`;
    execFileSync(SOFFICE, [profile, "--headless", "--convert-to", "xlsx", "--outdir", "saved", ...names], {
      cwd: folder,
      stdio: "pipe",
    });
    return names.map((name) => readBook(readFileSync(path.join(folder, "saved", name))));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
