// Cover with premiums and commission, on lives younger than the history.
import { range } from "../../../support/extracts";
import { openTab } from "../../../support/pane";
import { readReport } from "../../../support/reports";
import { hedgeTabs } from "./driver";

const { inPreview } = hedgeTabs();

test("the tab and its report warn of flattered figures, and Value gives a negative value's risks in money", async () => {
  const tab = await inPreview({ start: "#new" });
  const put = (address, lines) =>
    tab.univer(`book.getActiveSheet().getRange("${address}").setValues(${JSON.stringify(range(lines))});`);
  await put("A1:F2", ["age|sum assured|timing|term|premium|premium_expense", "40|100000|arrears|1|2000|0.1"]);
  await put("H1:K3", ["mx|2019|2020|2021", "50|0.004|0.003|0.0035", "51|0.005|0.004|0.0042"]);
  await put("M1:N72", ["age|qx", ...Array.from({ length: 71 }, (_, at) => `${40 + at}|${at < 70 ? 0.01 : 1}`)]);
  const [block, mortality] = ["Sheet1!A1:F2", "Sheet1!M1:N72"];
  await tab.fill({
    "Annuitants' mortality": mortality,
    "Annuities: age or block": "65",
    "Assured lives' mortality": mortality,
    "Assurances: age or block": block,
    Interest: "0%",
  });
  const warnings = [/does not stress the assurances' commission/, /starts at age 50, but 100% of the cover/];
  await tab.shows(warnings[0], await tab.open("Capital"));
  const backtest = await tab.open("Back-test");
  await tab.fill({ "Past death rates, or deaths": "Sheet1!H1:K3" });
  await tab.shows(warnings[1], backtest);
  await tab.button("Write to sheet").click();
  await tab.shows("Added the sheet");
  const { summary } = await readReport(tab, "Hedge report");
  for (const warning of warnings) expect(summary.flat().join(" ")).toMatch(warning);

  // The value is 1,000 of claims in a year, less 1,800 now. A force 1% lower saves 0.99 × −ln 0.99 of 1,000.
  const value = await openTab(tab.page, "Value");
  await tab.fill({ "Age or block": block, Mortality: mortality, Interest: "0%" });
  const card = value.getByRole("region", { name: "Liability" });
  await tab.shows("−800", card);
  expect((await card.getByRole("definition").allTextContents()).slice(0, 2)).toEqual(["+0.1", "−9.95"]);
}, 120_000);
