// From two raw extracts to the movement, the experience and a new basis, with no formula typed.
import { formatNumber } from "../../../../taskpane/format";
import { launchBrowser } from "../../../support/browser";
import { expectAccessible, openTab, tableRows } from "../../../support/pane";
import { openPreview } from "../../../support/preview";
import { readReport } from "../../../support/reports";
import { schemeYear } from "../../../support/scheme-year";

const { files, members } = schemeYear(800);
const those = (key: string) => members.filter((member) => member[key]);
const [died, joined, putRight] = ["died", "isNew", "isPutRight"].map(those);

let browser, preview, panel;
const press = (name) => panel.getByRole("button", { name, exact: true }).click();
const shows = (text) => panel.getByText(text).first().waitFor();
const field = (label) => panel.getByLabel(label, { exact: true });
const rowsIn = (name) => tableRows(panel.getByRole("table", { name }));

async function bringIn(date, ...names) {
  const chosen = names.map((name) => ({ name, mimeType: "text/csv", buffer: Buffer.from(files[name]) }));
  await panel.locator("input[type=file]").setInputFiles(chosen);
  await field("Valuation date").fill(date);
}

async function written(name) {
  await press("Write to sheet");
  await shows(`Added the sheet “${name}”`);
  return readReport(preview, name);
}

async function calculated(formula) {
  await preview.enter("Sheet1!A1", formula);
  return (await preview.read("Sheet1!A1"))[0][0];
}

beforeAll(async () => {
  preview = await openPreview((browser = await launchBrowser()), { start: "#new" });
  panel = preview.page.getByRole("tabpanel");
  await press("Go to Data");
  await bringIn("31/12/2024", "scheme_2024.csv", "pensioner_mortality.csv");
  await panel.getByLabel("Pensions are paid").selectOption({ label: "Monthly in advance" });
  await press("Insert all");
  await shows("Go to Basis");
  await bringIn("31/12/2025", "scheme_2025.csv");
  await press("Insert");
  await shows("Added the block scheme_2025");
  await press("Go to Basis");
  for (const interest of ["4%", "3.6%"]) {
    await field("Interest").fill(interest);
    await field("Improvement").first().fill("1.5%");
    await field("Base year").fill("2022");
    await press("Save basis");
    await shows(interest === "4%" ? "Next is a proposal for scheme_2025" : "Go to Value");
  }
  await openTab(preview.page, "Explain");
}, 180_000);
afterEach(() => expect(preview.problems).toEqual([]));
afterAll(async () => {
  await preview?.close();
  await browser?.close();
});

test("the two blocks are proposed, and their lives and values reconcile", async () => {
  await field("What to explain").selectOption("movement");
  const lives = (await rowsIn("Reconciliation of lives")).map(([, count]) => count);
  const counts = [800 - joined.length, -died.length, 0, joined.length, 800 - died.length, putRight.length];
  expect(lives).toEqual(counts.map(formatNumber));
  await field("Bar").selectOption("changes");
  const changed = await rowsIn("Policies behind Changes");
  expect(
    changed
      .map(([id]) => id)
      .slice(0, putRight.length)
      .sort(),
  ).toEqual(putRight.map(({ id }) => id));
  await expectAccessible(preview.page);

  const { figure } = await written("Movement report");
  for (const [label, name] of Object.entries({ "Opening value": "scheme_2024", "Closing value": "scheme_2025" })) {
    const value = await calculated(`=LIFE.PRESENT_VALUE(${name}_basis_mortality, ${name}_basis_interest, ${name})`);
    expect(figure(label) / value).toBeCloseTo(1, 12);
  }
  expect(figure("Longevity")).toBeCloseTo(0, 3);

  // One extract has those who retired in the year at both dates, until their dates are mapped as it advises.
  await field("Compare").selectOption("extract");
  await shows("The mapping has no start_date");
  const row = (await preview.read("scheme_2025_mapping")).findIndex(([, name]) => name === "retirement_date");
  await preview.enter(`scheme_2025_mapping!B${row + 1}`, "start_date");
  await panel.getByRole("row", { name: `In ${joined.length}`, exact: true }).waitFor();
  await panel
    .getByRole("option", { name: `New policies: +${formatNumber(figure("New policies"))}` })
    .waitFor({ state: "attached" });
}, 120_000);

test("the new basis expects the credibility-weighted deaths", async () => {
  await field("What to explain").selectOption("experience");
  await field("Split by").selectOption("Sex");
  const deaths = (await rowsIn("Deaths by Sex")).map(([sex, actual]) => [sex, Number(actual)]);
  expect(deaths.sort()).toEqual(["F", "M"].map((sex) => [sex, died.filter((member) => member.sex === sex).length]));
  await press("Make a new basis");
  await shows("Saved “scheme_2024_basis_scaled”, for valuing in 2026.");
  await expectAccessible(preview.page);
  const old = (await written("Experience report")).figure("Expected deaths");

  await field("Named basis").selectOption("scheme_2024_basis_scaled");
  await press("Copy it for 2025");
  const credibility = Math.sqrt(died.length / 3007);
  const weighted = credibility * died.length + (1 - credibility) * old;
  await shows(`against ${formatNumber(weighted)} expected`);
  expect((await written("Experience report 2")).figure("Expected deaths") / weighted).toBeCloseTo(1, 5);
}, 120_000);
