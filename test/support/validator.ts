import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

const VALIDATOR = process.env.OOXML_VALIDATOR;

/** `test`, or where OOXML_VALIDATOR names no program (.ci/run installs one) a test that is reported as skipped. */
export const testWithValidator = VALIDATOR ? test : test.skip;

/** What the Open XML SDK finds wrong with a workbook. */
export function faultsIn(file: Uint8Array): string[] {
  const folder = mkdtempSync(path.join(tmpdir(), "life-dynamics-"));
  try {
    writeFileSync(path.join(folder, "book.xlsx"), file);
    const env = { ...process.env, DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: "1" };
    const { stdout, stderr } = spawnSync(VALIDATOR, ["book.xlsx"], { cwd: folder, env, encoding: "utf8" });
    if (!stdout) throw new Error(`The validator did not run. ${stderr}`);
    return JSON.parse(stdout).errors.map((error) => `${error.path}: ${error.description}`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
