import { useEffect, useMemo, useRef, useState } from "react";
import type { Grid } from "../../src/tables/cells/grid";
import { sentenceOf } from "../sentence";
import type { RangeContents } from "../workbook/workbook";
import { typedCells, type TypedCells } from "./typed-cells";
import { useRevision } from "./use-revision";
import { useWorkbook } from "./use-workbook";

/** A range field's text and the cells behind it. It can be passed straight to a LIFE function or a report. */
export interface RangeInput {
  readonly text: string;
  /** What the cells should hold, in INSPECT's words ("mortality", "interest", "policies"), or "numbers". */
  readonly expected: string;
  readonly optional: boolean;
  readonly status: "empty" | "reading" | "ready" | "failed";
  /** The cells when ready, else null. It stays the same array for as long as the cells stay the same. */
  readonly values: Grid | null;
  /** How a formula refers to the cells; "" unless ready. */
  readonly formula: string;
  /** Where the cells stand, unless they were typed. */
  readonly cells?: RangeContents["cells"];
  readonly single?: TypedCells["single"];
  /** Why the cells could not be read. */
  readonly problem?: string;
  /** The share of a long read that is done. */
  readonly progress?: number;
  /** The workbook has changed, and it is not yet known whether these cells did. */
  readonly checking: boolean;
}

interface RangeReading {
  readonly reference: string;
  readonly revision: number;
  readonly contents?: RangeContents;
  readonly problem?: string;
}

// Long enough to let a burst of keystrokes or edits end.
const PAUSE_MILLISECONDS = 200;

/** Reads an address, a name, a table or a typed number, and follows edits to its cells. */
export function useRange(text: string, expected: string, { optional = false } = {}): RangeInput {
  const workbook = useWorkbook();
  const revision = useRevision();
  const reference = text.trim().replace(/^=\s*/, "");
  const typed = useMemo(() => typedCells(reference, expected), [reference, expected]);
  const [reading, setReading] = useState<RangeReading | null>(null);
  const [progress, setProgress] = useState<number>();
  const lastRead = useRef<Promise<unknown>>(Promise.resolve());

  useEffect(() => {
    if (reference === "" || typed) return;
    let wanted = true;
    async function read(): Promise<void> {
      if (!wanted) return;
      const outcome = await workbook
        .read(reference, (share) => wanted && setProgress(share))
        .then(
          (contents) => ({ contents }),
          (error) => ({ problem: sentenceOf(error) }),
        );
      if (!wanted) return;
      setProgress(undefined);
      setReading((before) => keepingSameCells({ reference, revision, ...outcome }, before));
    }
    // One read at a time: edits made during a long read must not pile up further ones.
    const timer = setTimeout(() => (lastRead.current = lastRead.current.then(read)), PAUSE_MILLISECONDS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [workbook, reference, typed, revision]);

  const blank = { text, expected, optional, values: null, formula: "", checking: false };
  if (reference === "") return { ...blank, status: "empty" };
  // The functions would advise a formula, which a field does not take.
  if (expected === "interest" && Math.abs(typed?.single?.value ?? 0) >= 1) {
    return {
      ...blank,
      status: "failed",
      problem: "That is 100% a year or more; type a rate with its sign, such as 4%.",
    };
  }
  if (typed) return { ...blank, ...typed, status: "ready" };
  if (reading?.reference !== reference) return { ...blank, status: "reading", progress };
  if (!reading.contents) return { ...blank, status: "failed", problem: reading.problem };
  return { ...blank, ...reading.contents, status: "ready", checking: reading.revision !== revision };
}

/** An edit elsewhere in the workbook must not start the calculations again. */
function keepingSameCells(now: RangeReading, before: RangeReading | null): RangeReading {
  if (!now.contents || !before?.contents || !sameCells(now.contents.values, before.contents.values)) return now;
  return { ...now, contents: { ...now.contents, values: before.contents.values } };
}

export function sameCells(first: Grid, second: Grid): boolean {
  const same = (a: unknown, b: unknown): boolean =>
    a === b || (typeof a === "object" && JSON.stringify(a) === JSON.stringify(b));
  if (first === second) return true;
  return (
    first.length === second.length &&
    first.every((row, index) => row.length === second[index].length && row.every((a, at) => same(a, second[index][at])))
  );
}

export function isRangeInput(value: unknown): value is RangeInput {
  return typeof value === "object" && value !== null && "checking" in value && "expected" in value;
}
