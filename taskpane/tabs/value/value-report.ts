import type { SheetPlan } from "../../../src/workbook/builder/plan";
import type { Life } from "../../hooks";
import { formatFor, lifeCall, NUMBER_FORMATS, quoted, Report } from "../../report";
import { headerOf, idColumn, type Inputs, STRESSES } from "./valuation";

interface Extras {
  readonly by: string;
  readonly doubts: readonly string[];
  /** The name of the cell that describes the basis, if it is a named one. */
  readonly description?: string;
}

/** The value, its split, cash flows, stresses and every policy, as a sheet of live formulas. */
export async function valueReport(life: Life, inputs: Inputs, { by, doubts, description }: Extras): Promise<SheetPlan> {
  const { factor, ratio, whole, general } = NUMBER_FORMATS;
  const summary = await life.part(0, 2).valueSummary(inputs.mortality, inputs.interest, inputs.policies, by);
  const flows = await life.part(1, 2).cashflows(inputs.mortality, inputs.interest, inputs.policies);
  const [{ benefits, premiums, count }] = summary.records;
  const money = formatFor([benefits, premiums]);

  const report = new Report("Value report", "Value of the liability");
  if (description) report.sentence(description);
  const answer = report.reserve(8);
  report.warnings(doubts);
  report.heading("Assumptions");
  const policies = report.assumption("Age or block", inputs.policies);
  const mortality = report.assumption("Mortality", inputs.mortality);
  const interest = report.assumption("Interest", inputs.interest);
  const call = (name: string, last?: string): string => lifeCall(name, mortality, interest, policies, last);

  const formats = {
    group: general,
    value: money,
    benefits: money,
    expenses: money,
    premiums: money,
    entropy_p: factor,
    duration_c: ratio,
  };
  const all = report.table("Summary", call("VALUE_SUMMARY", by && quoted(by)), summary, formats);
  const value = answer(() => {
    report.heading("Result");
    const total = report.figure("Liability", all.cell("value", 0), money, "benefits and expenses less premiums");
    report.figure("Benefits", all.cell("benefits", 0), money);
    report.figure("Expenses", all.cell("expenses", 0), money);
    report.figure("Premiums", all.cell("premiums", 0), money);
    report.figure("Duration", all.cell("duration_c", 0), ratio);
    report.figure("Entropy", all.cell("entropy_p", 0), factor);
    return total;
  });

  report.heading("Change in value under standard stresses");
  for (const { name, multiplier, spread } of STRESSES) {
    const table = multiplier ? lifeCall("ADJUST", mortality, multiplier) : mortality;
    const curve = spread ? lifeCall("CURVE", interest, null, null, null, spread) : interest;
    report.figure(name, `${lifeCall("PRESENT_VALUE", table, curve, policies)}-${value}`, money);
  }

  const years = report.table("Cash flows", call("CASHFLOWS"), flows, {
    year: whole,
    expected: money,
    discounted: money,
  });
  report.chart({
    kind: "line",
    title: "Benefits and expenses less premiums",
    categories: years.column("year"),
    categoryTitle: "Year",
    series: [
      { name: "Expected", values: years.column("expected") },
      { name: "Discounted", values: years.column("discounted") },
    ],
  });

  const { row, headings } = headerOf(inputs.policies);
  if (row < 0) return report.plan();
  const rows = inputs.policies.values!.length;
  const id = idColumn(headings);
  if (id >= 0) report.table("Policy", `INDEX(${policies},0,${id + 1})`, [[headings[id]]]);
  const shape = [["value", "entropy_p", "duration_c"], ...new Array(rows - 1).fill([])];
  const each = formatFor([Math.max(benefits, premiums) / count]);
  report.table("Each policy", call("POLICY_VALUES"), shape, { value: each, entropy_p: factor, duration_c: ratio });
  return { ...report.plan(), rows };
}
