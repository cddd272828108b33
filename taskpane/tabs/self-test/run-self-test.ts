import { ADD_IN } from "../../../src/add-in";
import { Refusal } from "../../../src/core/refusal";
import { sentenceOf } from "../../sentence";
import type { Workbook } from "../../workbook/workbook";
import { type Check, checksOn, expectCells } from "./checks";
import { TEST_SHEET } from "./test-sheet";

export interface SelfTestResult {
  readonly title: string;
  /** Why it failed, if it did. */
  readonly problem?: string;
}

/** How long the checks may wait for Excel between them, the least that each may, and the most that one try may take. */
const PATIENCE_MILLISECONDS = { shared: 30_000, each: 5000, once: 60_000 };

const pause = (milliseconds: number): Promise<void> => new Promise((resume) => setTimeout(resume, milliseconds));

function inTime<Value>(work: Promise<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    const late = (): void => reject(new Refusal("Excel did not answer; if a cell is being edited, press Esc."));
    const timer = setTimeout(late, PATIENCE_MILLISECONDS.once);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

async function attempt({ title, run, prepare }: Check, deadline: number): Promise<SelfTestResult> {
  const problemOf = (step?: () => Promise<void>): Promise<string | undefined> =>
    inTime(step?.() ?? Promise.resolve()).then(() => undefined, sentenceOf);
  const unprepared = await problemOf(prepare);
  if (unprepared) return { title, problem: unprepared };
  const end = Math.max(deadline, Date.now() + PATIENCE_MILLISECONDS.each);
  for (;;) {
    const problem = await problemOf(run);
    if (!problem || Date.now() > end) return { title, problem };
    await pause(250);
  }
}

/** Tries the add-in in the workbook at hand, on sheets of its own, and takes them away. Gives the result as text to copy. */
export async function runSelfTest(workbook: Workbook, onFinding: (finding: SelfTestResult) => void): Promise<string> {
  const probe = await workbook.probe();
  const findings: SelfTestResult[] = [];
  const selected = await workbook.selection().catch(() => undefined);
  const added = await workbook.addSheet(TEST_SHEET);
  const cleaning: Check = {
    title: "The test's sheets and names are taken away",
    prepare: () => probe.remove(added),
    run: async () =>
      expectCells(
        (await workbook.names()).filter((name) => Object.values(added.names).includes(name)),
        [],
      ),
  };
  const deadline = Date.now() + PATIENCE_MILLISECONDS.shared;
  for (const check of [...checksOn(workbook, probe, added), cleaning]) {
    findings.push(await attempt(check, deadline));
    onFinding(findings.at(-1)!);
  }
  if (selected) await workbook.show(selected).catch(() => {});
  const separators = await workbook.separators().catch(() => undefined);
  return [
    `Life Dynamics ${ADD_IN.version}: ${verdict(findings)}`,
    probe.describe(),
    `Numbers as 1${separators?.thousands ?? "?"}234${separators?.decimal ?? "?"}5; ${navigator.userAgent}`,
    ...findings.map(({ title, problem }) => (problem ? `FAILED ${title}. ${problem}` : `passed ${title}`)),
  ].join("\n");
}

export function verdict(findings: readonly SelfTestResult[]): string {
  const failed = findings.filter(({ problem }) => problem).length;
  return failed === 0 ? `All ${findings.length} checks passed.` : `${failed} of ${findings.length} checks failed.`;
}
