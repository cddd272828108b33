import { refuse } from "../../core/refusal";
import { showCell } from "../cells/cell";
import { type InterestHeading, type InterestKind, readInterestHeading } from "./heading";
import { columnName, isHeaded } from "../layout/columns";
import type { HeadedColumn, Frame } from "../layout/frame";
import { listOf } from "../cells/source";

/** What the user states through CURVE, which overrides the heading. */
export interface InterestOptions {
  readonly kind?: InterestKind;
  /** Periods a year; Infinity is continuous. */
  readonly compounding?: number;
  readonly per?: number;
}

const PREFERRED: readonly InterestKind[] = ["delta", "spot", "discount", "i", "par"];

/** Which of several kinds of rate to use: the one stated, if it is among them. */
export function preferredKind(kinds: readonly (InterestKind | undefined)[], stated?: string): InterestKind | undefined {
  return [stated, ...PREFERRED].map((wanted) => kinds.find((kind) => kind === wanted)).find(Boolean);
}

/** The column of rates, what it holds, and the columns that hold no rates. */
export function findRateColumn(
  frame: Frame,
  { kind }: InterestOptions,
  argument: string,
): [HeadedColumn, InterestHeading, HeadedColumn[]] {
  if (
    frame.columns.some((column) => column.filled && isHeaded(column, "age")) &&
    !frame.columns.some((column) => isHeaded(column, "term"))
  ) {
    refuse(argument, "the rates go by age, where terms are needed; check the order of the arguments.");
  }
  const all = frame.columns.flatMap((column) => {
    const heading = readInterestHeading(column.heading);
    return heading ? [{ column, heading }] : [];
  });
  // Across, a heading with nothing after it is a title, unless its rates are all 0.
  const headed =
    frame.across && all.some(({ column }) => column.filled) ? all.filter(({ column }) => column.filled) : all;
  const others = frame.columns.filter((column) => !all.some((one) => one.column === column));
  if (headed.length === 0) {
    const column = unheadedRates(frame, kind, argument);
    const per = column.heading.includes("%") ? 100 : undefined;
    return [column, { kind: kind ?? "delta", flat: false, per }, others.filter((other) => other !== column)];
  }
  const usable = headed.some(({ column }) => column.filled) ? headed.filter(({ column }) => column.filled) : headed;
  const best = preferredKind(
    usable.map(({ heading }) => heading.kind),
    kind,
  );
  const matches = headed.filter(({ heading }) => heading.kind === best);
  if (matches.length > 1)
    refuseSeveral(
      matches.map(({ column }) => column),
      argument,
    );
  const [{ column, heading }] = matches;
  return [column, { ...heading, kind: kind ?? heading.kind }, others];
}

function unheadedRates(frame: Frame, kind: InterestKind | undefined, argument: string): HeadedColumn {
  if (frame.columns.length === 0) refuse(argument, "the range holds no rates; select the terms and their rates.");
  const filled = frame.columns.filter((column) => column.filled);
  const columns = filled.length > 1 || (filled.length === 1 && !isHeaded(filled[0], "term")) ? filled : frame.columns;
  const last = columns[columns.length - 1];
  if (columns.length === 1 && (kind || !last.heading)) return last;
  const terms = columns.find((column) => isHeaded(column, "term")) ?? columns[0];
  const rates = columns.length > 1 ? columns.filter((column) => column !== terms) : columns;
  if (!kind) {
    const { heading } = rates[0];
    if (/\bswaps?\b/i.test(heading)) {
      refuse(
        argument,
        'swap rates are par rates, unless they are zero-coupon; for one coupon a year, use LIFE.CURVE(range, "par", 1).',
      );
    }
    refuse(
      argument,
      `${heading ? `the heading ${showCell(heading)} does not say` : "no heading says"} what kind of rates these are; ` +
        'head them spot, forward, i, delta or discount, or use LIFE.CURVE(range, "spot").',
    );
  }
  return rates.length === 1 ? rates[0] : refuseSeveral(rates, argument);
}

function refuseSeveral(columns: readonly HeadedColumn[], argument: string): never {
  return refuse(
    argument,
    `the range holds several curves, ${listOf(columns.map(columnName))}; select the terms and one of them.`,
  );
}
