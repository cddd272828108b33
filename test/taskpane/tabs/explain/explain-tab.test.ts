import { launchBrowser } from "../../../support/browser";
import { ExcelStandIn } from "../../../support/excel/stand-in";
import { openTaskPane } from "../../../support/excel/in-browser";
import { rowsOf, valueOf } from "../../../support/formula";
import { chartFigures, expectAccessible, openTab, settled } from "../../../support/pane";
import { openPreview } from "../../../support/preview";
import { readReport } from "../../../support/reports";

const HISTORY = "=LIFE.DECOMPOSE_HISTORY(LIFE.RATES(deaths, exposures), interest_history, 65)";
// These annuities are 1 / 0.05 and 1 / 0.04, and the two forces share the change as −0.01 to 0.02.
const CONSTANT_FORCES = {
  "Old mortality": "0.02",
  "Old interest": "0.03",
  "New mortality": "0.03",
  "New interest": "0.01",
  "Age breaks": "80",
  "Term breaks": "",
};

let browser;
let host;
let tab;

beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());
afterEach(async () => {
  await host.close();
  expect(host.problems).toEqual([]);
});

const press = (name) => tab.getByRole("button", { name, exact: true }).click();
const shows = (text) => tab.getByText(text).first().waitFor();
const ask = (label) => tab.getByLabel("What to explain").selectOption({ label });
const steps = async (title) => (await chartFigures(tab, title)).map(([name]) => name);

async function fill(fields) {
  for (const [label, text] of Object.entries(fields)) await tab.getByLabel(label, { exact: true }).fill(text);
}

async function open(opening) {
  host = await opening;
  tab = await openTab(host.page, "Explain");
}

async function write(name) {
  await press("Write to sheet");
  await shows(`Added the sheet “${name}”`);
}

describe("under office.js", () => {
  test("two bases give a sentence and a waterfall, or a refusal", async () => {
    await open(openTaskPane(browser, new ExcelStandIn()));
    await expectAccessible(host.page);
    await fill(CONSTANT_FORCES);
    await shows("Up 25.0%: lower rates added 50.0 points, higher mortality took off 25.0.");
    expect(await steps("From the old value to the new")).toEqual([
      "Old basis",
      "Ages 65–79",
      "Ages 80+",
      "Interest",
      "New basis",
    ]);
    await press("Paces and sensitivities");
    await press("The change in variance");
    await tab.getByRole("figure", { name: /^Variance/ }).waitFor();
    await expectAccessible(host.page);

    await shows("For an effective rate of 3%, type it with its % sign.");
    await fill({ "New interest": "6" });
    await shows("That is 100% a year or more");
    await fill({ "New interest": "-0.05" });
    await tab.getByRole("alert").filter({ hasText: "new interest: the value diverges" }).first().waitFor();
    expect(await tab.getByRole("button", { name: "Write to sheet" }).count()).toBe(0);
  });

  test("a cause that only one table lists is named", async () => {
    const excel = new ExcelStandIn();
    excel.enter("Sheet1!A1", [
      ["age", "Cancer", "Flu"],
      ["60+", 0.02, 0.01],
    ]);
    await open(openTaskPane(browser, excel));
    await ask("A change by cause of death");
    await press("Insert example");
    expect(await steps("From the old value to the new")).toEqual([
      "Old basis",
      "Cancer",
      "Heart disease",
      "Stroke",
      "Respiratory",
      "Other",
      "Interest",
      "New basis",
    ]);
    await fill({ "New causes": "Sheet1!A1:C2" });
    await shows("Only the new table lists Flu, so the old one is taken to have no such deaths.");
    await write("Causes report");
    const [{ series, settings }] = excel.model.sheet("Causes report").charts;
    expect([series[0].fill, series[1].fill, settings["Legend.Visible"]]).toEqual([null, "#3F8F4F", false]);
  });

  test("the example history is labelled synthetic and gives every figure, and a missing year is named", async () => {
    const excel = new ExcelStandIn();
    excel.enter("Sheet1!A1", [
      ["year", "i"],
      [2018, 0.02],
      [2019, 0],
      [2022, -0.01],
    ]);
    await open(openTaskPane(browser, excel, { theme: "dark" }));
    await ask("A history, year by year");
    await press("Insert example");
    await shows(/^This history is synthetic\. .*mortality\.org/);
    const years = await rowsOf(HISTORY);
    await shows(`Up ${(100 * (years.at(-1).value / years[0].value - 1)).toFixed(1)}%: lower rates added`);
    for (const section of ["Paces and sensitivities", "Bands over time", "General improvement and covariance"])
      await press(section);
    await tab.getByRole("figure", { name: "Proportional duration by term" }).waitFor();
    await settled(host.page);
    expect(await tab.getByRole("figure").count()).toBe(9);
    await expectAccessible(host.page);

    await fill({ "Interest history": "Sheet1!A1:B4" });
    await tab.getByLabel("Mortality from").selectOption("smooth");
    await shows("The histories do not both have 2020 to 2021, so the next year's change covers the gap.");
    await write("History report");
  });

  test("a negative value is told in money, with the sign that it has", async () => {
    const excel = new ExcelStandIn();
    // This is worth (100μ − 6) / (μ + δ).
    const block = [
      ["age", "sum assured", "premium", "premium_frequency"],
      [65, 100, 6, 365],
    ];
    excel.enter("Sheet1!A1", block);
    await open(openTaskPane(browser, excel));
    await fill({ ...CONSTANT_FORCES, "New interest": "0.03", "Age or block": "Sheet1!A1:D2" });
    await shows(/^Up 30(\.0\d)?: higher mortality added 30(\.0\d)?\.$/);
    await ask("The sensitivities of one basis");
    await fill({ Mortality: "0.02", Interest: "0.03" });
    await shows(/^Mortality 20% lighter lowers the value by 15\.6\d\. The entropy alone estimates 14\.4/);
    expect((await chartFigures(tab, "Entropy by age, as amounts"))[0][1]).toMatch(/^−/);
    await ask("A history, year by year");
    await press("Insert example");
    const [first, second] = await rowsOf(HISTORY.replace("65", "block"), { block });
    const [[, ...parts]] = await chartFigures(tab, "Change each year, by part, as amounts");
    const amounts = parts.map((part) => Number(part.replace("−", "-")));
    expect(amounts[0] + amounts[1]).toBeCloseTo(second.value - first.value, 2);
    await write("History report");
  });

  test("one basis gives the longevity shock, estimated and exact", async () => {
    await open(openTaskPane(browser, new ExcelStandIn()));
    await ask("The sensitivities of one basis");
    await fill({ Mortality: "0.025", Interest: "0.025" });
    await shows(
      "Mortality 20% lighter raises the value by 11.1%, or 2.222. The entropy alone estimates 10.0%, and with convexity 11.0%.",
    );
    expect(await steps("Duration by term")).toEqual(["0–9", "10–19", "20–29", "30+"]);
    await press("All sensitivities");
    await expectAccessible(host.page);
  });
});

describe("in the preview, the report", () => {
  const readSheet = (name) => readReport(host, name);

  test("on two bases follows its inputs, and that on one basis needs no breaks", async () => {
    await open(openPreview(browser));
    await fill(CONSTANT_FORCES);
    await write("Change report");
    const report = await readSheet("Change report");
    expect(report.figure("Longevity part")).toBeCloseTo(-5, 9);
    expect(report.under("For the chart", 2, 0)).toBe("Financial: All");
    // The last step rises from −5 to +5, so it has no base and a piece on each side of 0.
    const drawn = (row) => [3, 4, 5, 6, 7].map((column) => report.under("For the chart", row, column));
    expect(drawn(2)).toEqual([0, 5, -5, 0, 0].map((height) => expect.closeTo(height, 9)));
    expect(drawn(1)[0] + drawn(1)[4]).toBeCloseTo(-5, 9);
    expect(report.under("For the chart", 3, 8)).toBeCloseTo(5, 9);
    // An older life has one band fewer, which moves the rows of the table.
    await report.change("Age or block", 85);
    await report.change("New mortality", 0.01);
    const changed = await readSheet("Change report");
    expect(changed.figure("Longevity part")).toBeCloseTo(10, 9);
    expect(changed.figure("New value")).toBeCloseTo(50, 9);

    await ask("The sensitivities of one basis");
    await fill({ Mortality: "new_mortality", Interest: "new_curve" });
    await write("Sensitivities report");
    const sheet = await readSheet("Sensitivities report");
    expect(sheet.figure("Value")).toBeCloseTo(await valueOf("=LIFE.ANNUITY(new_mortality, new_curve, 65)"), 9);
    expect(sheet.under("Duration by term", 0, 0)).toBe("All");
  });

  test("on a block that is linked to an index has an inflation part", async () => {
    await open(openPreview(browser));
    const cells = [
      ["age", "timing", "escalation", "", "term", "delta", "RPI inflation", "", "term", "delta", "RPI inflation"],
      [65, "advance", "RPI", "", 1, 0.05, Math.expm1(0.02), "", 1, 0.06, Math.expm1(0.04)],
    ];
    await fill(CONSTANT_FORCES);
    await write("Change report");
    for (const [row, values] of cells.entries()) {
      for (const [column, value] of values.entries()) {
        if (value !== "") await host.enter(`'Change report'!${"ABCDEFGHIJK"[column]}${row + 201}`, value);
      }
    }
    await fill({
      "New mortality": "0.02",
      "Old interest": "'Change report'!E201:G202",
      "New interest": "'Change report'!I201:K202",
      "Age or block": "'Change report'!A201:C202",
    });
    await shows("Up 24.4%: changes in inflation added 48.8 points, higher rates took off 24.4.");
    expect((await steps("From the old value to the new")).slice(-3)).toEqual(["Interest", "Inflation", "New basis"]);
    await write("Change report 2");
    const report = await readSheet("Change report 2");
    // The value is Σ exp(−k(μ + δ − ln(1 + rise))), and the index moves twice as far as interest does.
    const change = 1 / (1 - Math.exp(-0.04)) - 1 / (1 - Math.exp(-0.05));
    expect(report.figure("Inflation part")).toBeCloseTo(2 * change, 9);
    expect(report.under("For the chart", 3, 0)).toBe("Inflation: All");
  });

  test("on a history has bands that sum to each year's parts", async () => {
    await open(openPreview(browser));
    await ask("A history, year by year");
    await fill({
      Deaths: "deaths",
      Exposures: "exposures",
      "Interest history": "interest_history",
      "First year": "2018",
    });
    await shows("from 2018 to 2023");
    await write("History report");
    const report = await readSheet("History report");
    const last = (await rowsOf(HISTORY)).at(-1);
    expect(report.under("Each year", 5, 1)).toBeCloseTo(last.value, 9);
    const ends = ["Value in the first year", "Longevity part", "Financial part"].map(report.figure);
    expect(ends[0] + ends[1] + ends[2]).toBeCloseTo(last.value, 9);
    expect(report.figure("Value in the last year")).toBeCloseTo(last.value, 9);
    const sumOfBands = (title) => [1, 2, 3, 4].reduce((sum, band) => sum + report.under(title, 4, band), 0);
    expect(sumOfBands("Longevity part by age")).toBeCloseTo(last.longevity, 9);
    expect(sumOfBands("Financial part by term")).toBeCloseTo(last.financial, 9);
  });
});
