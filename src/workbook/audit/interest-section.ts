import type { Curve } from "../../core/basis/curve";
import { interpretInterest, readCurve } from "../../tables/interest/interest";
import { indices } from "../../core/numerics/steps";
import { beyond, copiedNote, type Input, linkedRate } from "./input";
import { formula, type Layout, type Table } from "./layout";
import { NEVER, UNTIL } from "./mortality-section";
import { splitIndices } from "../../tables/interest/indices";
import { readSegments } from "../../tables/interest/segments";

export interface InterestSection {
  readonly curve: Curve;
  readonly table: Table<"term" | "until" | "quoted" | "rate" | "force" | "integral">;
}

/** Lists a curve's rates, linked to the user's, and turns them into forward forces. */
export function addInterest(layout: Layout, input: Input, argument: string): InterestSection {
  const curve = readCurve(input.values, argument);
  const { rest } = splitIndices(input.values, argument);
  if (readSegments(rest, argument))
    beyond(argument, "a curve of segment rates", "audit a formula on spot or forward rates");
  const { kind, terms, compounding = 1, origin } = interpretInterest(rest, {}, { argument });
  if (!origin) beyond(argument, "this layout of curve", "audit a formula on terms beside one column of rates");
  const count = curve.forces.length;
  // A spot rate or discount factor at term 0 says nothing.
  const skipped = terms.length - count;
  const rates = indices(count).map((step) => linkedRate(input, origin, skipped + step));
  const isFromNow = kind === "spot" || kind === "discount";
  const table: InterestSection["table"] = layout.table(
    `Rates in ${argument}`,
    {
      term: ["From term"],
      until: [UNTIL],
      ...(isFromNow && { quoted: ["Quoted for term"] }),
      rate: [kind],
      force: ["Forward force δ", "0.00000000"],
      integral: ["∫δ to its start", "0.00000000"],
    },
    count,
    copiedNote(rates),
  );
  for (const step of indices(count)) {
    const { term, quoted, rate, integral } = table.row(step, "");
    const above = table.row(step - 1, "");
    let force = compounding === 1 ? `LN(1+${rate})` : `${compounding}*LN(1+${rate}/${compounding})`;
    if (kind === "delta" || compounding === Infinity) force = rate;
    if (isFromNow)
      force = `(${kind === "spot" ? `${quoted}*${force}` : `-LN(${rate})`}-${integral})/(${quoted}-${term})`;
    table.set(step, {
      term: curve.terms[step],
      until: curve.terms[step + 1] ?? NEVER,
      quoted: terms[skipped + step],
      rate: rates[step],
      force: formula(force),
      integral: step === 0 ? 0 : formula(`${above.integral}+${above.force}*(${term}-${above.term})`),
    });
  }
  return { curve, table };
}
