import { densitiesOf } from "../../../../taskpane/tabs/drivers/density";
import { launchBrowser } from "../../../support/browser";
import { rowsOf } from "../../../support/formula";
import { expectAccessible, openTab, settled } from "../../../support/pane";
import { openPreview } from "../../../support/preview";
import { readReport } from "../../../support/reports";

// Each test is a whole visit to the tab.
jest.setTimeout(300_000);

let browser;
let preview;
let tab;

beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());
afterEach(async () => {
  await preview.close();
  expect(preview.problems).toEqual([]);
});

async function open(theme) {
  preview = await openPreview(browser, { theme });
  tab = await openTab(preview.page, "Drivers");
}

const press = (name) => tab.getByRole("button", { name, exact: true }).click();
const shows = (text) => tab.getByText(text).first().waitFor();
const level = (factor, name) =>
  tab.getByRole("group", { name: new RegExp(`^${factor}:`) }).getByLabel(name, { exact: true });

/** The rows of figures behind a chart. */
async function figuresOf(title) {
  const chart = tab.getByRole("figure", { name: title });
  await chart.getByRole("button", { name: "Show figures" }).click();
  return chart
    .locator("tbody tr")
    .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent)));
}

test("the Gompertz annuity: the verdict, every chart, a refusal, and a live report", async () => {
  await open("dark");
  await expectAccessible(preview.page);
  await press("Try a Gompertz annuity");
  await shows(/^Interest risk \(delta\) dominates: it explains 68% of the variance of the value, against 16% for mort/);
  expect((await figuresOf("Share of the variance")).map(([factor]) => factor)).toEqual(["delta", "alpha", "c", "mu"]);
  expect((await figuresOf(/^Tornado/))[0]).toEqual(["delta", "+13.78", "−5.322"]);

  for (const section of ["Scatter plots", "If improvement and interest are linked", "Beyond the variance"])
    await press(section);
  await settled(preview.page);
  expect(await tab.getByRole("figure", { name: /^Value against/ }).count()).toBe(4);
  const table = tab.getByRole("table", { name: "The value by correlation" });
  expect(await table.getByRole("rowheader").allTextContents()).toEqual(["−0.6", "0", "+0.6"]);
  // Faster improvement and higher interest offset each other, so the spread narrows as they move together.
  const spreads = (await table.locator("td:nth-child(3)").allTextContents()).map(Number);
  expect(spreads[0] > spreads[1] && spreads[1] > spreads[2]).toBe(true);
  const [[leader, delta]] = await figuresOf(/^How far knowing/);
  expect([leader, Number(delta).toFixed(2)]).toEqual(["delta", "0.67"]);
  await expectAccessible(preview.page);

  await level("alpha", "High").fill("9");
  await tab.getByRole("alert").filter({ hasText: "allow α ≥ c" }).first().waitFor();
  expect(await tab.getByRole("button", { name: "Write to sheet" }).count()).toBe(0);
  await press("Reset ranges");
  await tab.getByLabel("Samples").fill("128");
  await press("Write to sheet");
  await shows("Added the sheet “Drivers report”");
  const { workings: cells, figures: summary } = await readReport(preview, "Drivers report");
  expect(summary["Single factor that matters most"]).toBe("delta");

  const samples = [];
  for (const correlation of [-0.6, 0, 0.6]) {
    const draws = await rowsOf(`=LIFE.FACTOR_SAMPLE(gompertz_factors, , , , 128, 1, {"alpha","delta",${correlation}})`);
    samples.push(draws.map(({ value }) => value));
  }
  const drawn = densitiesOf(samples).densities[2];
  const column = cells[4].indexOf("correlation 0.6");
  drawn.forEach((density, point) => expect(cells[5 + point][column]).toBeCloseTo(density, 8));

  // With interest all but fixed at its base, improvement takes over.
  await preview.enter("'Drivers workings'!I9", 0.05);
  await preview.enter("'Drivers workings'!K9", 0.051);
  expect((await readReport(preview, "Drivers report")).figures["Single factor that matters most"]).toBe("alpha");
});

test("the example block: ranges change the verdict, long work can be cancelled, and the report agrees", async () => {
  await open("light");
  await tab.getByLabel("Samples").fill("64");
  await press("Insert example");
  await shows(/^(Mortality risk \(mortality, slope, improvement\) dominates|No one risk)/);
  await level("interest", "Low").fill("-3");
  await level("interest", "High").fill("3");
  await shows(/^Interest risk dominates/);

  await tab.getByRole("checkbox", { name: /^improvement/ }).uncheck();
  await tab.getByRole("checkbox", { name: /^lapse/ }).check();
  await press("If improvement and interest are linked");
  await shows("Give both improvement and interest a range");
  await expectAccessible(preview.page);

  await press("Write to sheet");
  await shows("Added the sheet “Drivers report”");
  const factors = '{"mortality",0.85,1,1.15;"slope",-0.01,0,0.01;"interest",-0.03,0,0.03;"lapse",0,0,0.02}';
  const rows = await rowsOf(`=LIFE.SOBOL(${factors}, annuitants, LN(1.04), annuity_book, 64)`);
  expect(
    (await readReport(preview, "Drivers report")).figures["Its share of the variance, with interactions"],
  ).toBeCloseTo(rows[2].total, 9);

  await tab.getByLabel("Samples").fill("524288");
  await shows(/^Calculating: /);
  await press("Cancel");
  await shows("Cancelled.");
});
