import { formatNumber, formatPercent } from "../format";
import { useCalculation } from "./use-calculation";
import type { RangeInput } from "./use-range";

/** How a range was read, in one line. */
interface Inspection {
  readonly summary: string;
  readonly state: "success" | "warning" | "error";
  /** Warnings, and what was assumed about a block's rows and columns. */
  readonly detail?: string;
}

const BLOCKS = ["policies", "annuities", "assurances"];
const LONE_RATE = 'If the cell holds an effective rate, put "i" in the cell above it and select both.';

/** Asks INSPECT about a range field's cells; null until it has answered. */
export function useInspection(range: RangeInput): Inspection | null {
  const own = ownSummary(range);
  const inspection = useCalculation(own || range.status !== "ready" ? null : [range, range.expected], (life) =>
    life.inspect(range, range.expected),
  );
  if (own) return { summary: own, state: "success" };
  if (inspection.status === "refused") return { summary: inspection.problem, state: "error" };
  if (!inspection.value) return null;
  const rows = inspection.value;
  const about = (topic: string): string[] => rows.filter(([each]) => each === topic).map(([, text]) => String(text));
  const [refusal] = about("refusal");
  if (refusal) return { summary: refusal, state: "error" };
  const advice = interestAdvice(range);
  const warnings = [...about("warning"), ...(advice ? [advice] : [])];
  const notes = BLOCKS.includes(range.expected) ? about("note") : [];
  return {
    summary: about("summary")[0],
    state: warnings.length > 0 ? "warning" : "success",
    detail: [...warnings, ...notes].join(" ") || undefined,
  };
}

/** One number is a force, even in a cell that shows 4%, though 4% typed into the field is an effective rate. */
export function interestAdvice({ expected, single, values }: RangeInput): string | undefined {
  if (expected !== "interest" || values?.length !== 1 || values[0].length !== 1) return undefined;
  if (!single) return LONE_RATE;
  if (single.effective || single.value === 0) return undefined;
  return `For an effective rate of ${formatPercent(single.value)}, type it with its % sign.`;
}

/** What INSPECT cannot know: how typed text was taken. */
function ownSummary({ expected, single, values }: RangeInput): string | null {
  if (!values) return null;
  if (single?.effective) return `${formatPercent(single.value)} a year, effective`;
  if (expected === "extract" || expected === "mapping") return `${formatNumber(values.length)} rows, with the header`;
  if (expected !== "numbers") return null;
  const numbers = values.flat().filter((cell) => typeof cell === "number");
  return numbers.length > 0 && numbers.length <= 12
    ? numbers.map(formatNumber).join(", ")
    : `${numbers.length} numbers`;
}
