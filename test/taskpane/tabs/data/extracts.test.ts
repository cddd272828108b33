import { launchBrowser } from "../../../support/browser";
import { range } from "../../../support/extracts";
import { expectAccessible, openTab, settled, tableRows } from "../../../support/pane";
import { openPreview } from "../../../support/preview";

const LAST_YEAR = [
  "Ref,Sex,Born,Pension,State,=Note",
  "007,M,30/06/1955,100,A,=1+1",
  "008,F,31/02/1950,50,A,",
  "009,F,30/06/1940,25,X,",
];

let browser, preview, panel;

beforeAll(async () => {
  browser = await launchBrowser();
  preview = await openPreview(browser, { start: "#new" });
  panel = await openTab(preview.page, "Data");
});
afterEach(() => expect(preview.problems).toEqual([]));
afterAll(async () => {
  await preview?.close();
  await browser?.close();
});

const choose = (name, lines) =>
  panel
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(lines.join("\n")) });
const insertButton = () => panel.getByRole("button", { name: "Insert", exact: true });
const answer = (label, option) => panel.getByRole("combobox", { name: label }).selectOption({ label: option });

async function insert(name) {
  await insertButton().click();
  await panel.getByText(`Added the block ${name}`).waitFor();
}

async function block(name) {
  await preview.calculated();
  const [header, ...rows] = await preview.read(name);
  return rows.map((row) => Object.fromEntries(header.map((heading, at) => [heading, row[at]])));
}

test("only what is unsure is asked, and nothing is inserted until it is answered", async () => {
  await choose(
    "scheme.csv",
    LAST_YEAR.map((line) => line.replace("State", "Status")),
  );
  await panel.getByText("needs the valuation date and 4 answers").waitFor();
  expect(await insertButton().isDisabled()).toBe(true);
  await expectAccessible(preview.page);
  await panel.getByLabel("Valuation date").fill("30 Jun 2025");
  await answer(/^Pension 100/, "A month’s pension");
  await answer("Status “A”: status", "In force");
  await answer("Status “X”: status", "Dead");
  await answer("Pensions are paid", "Monthly in arrears");
  await panel.getByRole("alert").getByText('"Born" in row 3 is "31/02/1950"').waitFor();
  await expectAccessible(preview.page);
});

test("the extract becomes a table with real dates, and a problem leads to its cell", async () => {
  await insert("scheme, which has cells to mend");
  expect((await preview.read("scheme_extract")).slice(0, 2)).toEqual([
    ["Ref", "Sex", "Born", "Pension", "Status", "=Note"],
    ["007", "M", 20_270, 100, "A", "=1+1"],
  ]);
  await panel.getByRole("button", { name: "Go to row 3" }).click();
  await preview.page.waitForFunction(
    async () => (await globalThis.preview.workbook.selection()) === "scheme_extract!C3",
  );
  await preview.enter("scheme_extract!C3", 18_444);
  expect(await block("scheme")).toMatchObject([
    { id: "007", age: 70, amount: 1200, timing: "arrears", frequency: 12, "label: =Note": "=1+1" },
    { id: "008", age: 75, amount: 600 },
  ]);
  await panel.getByRole("alert").waitFor({ state: "detached" });
});

test("a row that is added counts, and a column that is added must be mapped", async () => {
  await preview.univer(
    'book.getSheetByName("scheme_extract").getRange("A5:E5").setValues([["A10", "M", 20270, 10, "A"]]);',
  );
  await panel.getByRole("row", { name: "In force 3" }).waitFor();
  expect((await block("scheme")).map(({ amount }) => amount)).toEqual([1200, 600, 120]);
  await preview.enter("scheme_extract!G1", "Bonus");
  await panel.getByRole("alert").getByText('"Bonus" is not in the mapping').waitFor();
});

test("next year's extract reuses the mapping, and is asked only about its new code", async () => {
  await choose("scheme 2026.csv", [
    "ref,sex,born,pension,status,=Note",
    "007,M,30/06/1955,103,A,",
    "008,F,30/06/1950,50,T,",
  ]);
  await panel.getByText("has the same valuation date").waitFor();
  await panel.getByLabel("Valuation date").fill("2026-06-30");
  await panel.getByText("needs 1 answer").waitFor();
  await answer("status “T”: status", "Gone otherwise");
  await insert("scheme_2026");
  expect(await block("scheme_2026")).toMatchObject([{ age: 71, amount: 1236, timing: "arrears", frequency: 12 }]);
});

test("a range is taken from the workbook, with its problems linked at once", async () => {
  const values = range([
    "Cover at year end",
    "Policy|Age|Sum assured|Term|Years in force",
    "1|40|1000|20|5",
    "1|45|500|20|6",
  ]);
  await preview.addSheet({ name: "Pasted", blocks: [{ at: "B2", values }] });
  await preview.select("Pasted!B2:F5");
  await panel.getByRole("button", { name: "From a range in this workbook" }).click();
  await panel.getByRole("button", { name: "Use the selection" }).click();
  const card = panel.getByRole("region", { name: "Pasted!B2:F5" });
  await card.getByRole("button", { name: "Go to row 4" }).click();
  await preview.page.waitForFunction(async () => (await globalThis.preview.workbook.selection()) === "Pasted!B5");
  await settled(preview.page);
  expect(await tableRows(card)).toContainEqual(["Sums assured in force", "1,500"]);
  await insert("assurances");
  expect(await block("assurances")).toMatchObject([{ elapsed: 5, timing: "continuous" }, { elapsed: 6 }]);
});
