import { launchBrowser } from "../../../support/browser";
import { xtbml } from "../../../support/importing";
import { expectAccessible, openTab, settled } from "../../../support/pane";
import { openPreview } from "../../../support/preview";

let browser, preview, panel;

beforeAll(async () => {
  browser = await launchBrowser();
  preview = await openPreview(browser);
  panel = await openTab(preview.page, "Data");
});
afterEach(async () => {
  const remove = panel.getByRole("button", { name: /^Remove / });
  while (await remove.count()) await remove.first().click();
  expect(preview.problems).toEqual([]);
});
afterAll(async () => {
  await preview?.close();
  await browser?.close();
});

const choose = (name, text, zone = 0) =>
  panel
    .locator("input[type=file]")
    .nth(zone)
    .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
const insertButton = () => panel.getByRole("button", { name: "Insert", exact: true });

async function answer(label, value) {
  await panel.getByLabel(label, { exact: true }).selectOption(value);
  await settled(preview.page);
}

async function insert(name) {
  await panel.getByLabel("Name for the range").fill(name);
  await insertButton().click();
  await panel.getByText(`with the range ${name}.`).waitFor();
  return preview.read(name);
}

test("it starts by saying what can be read", async () => {
  await panel.getByRole("button", { name: "Choose files" }).waitFor();
  await expectAccessible(preview.page);
});

test("a picked table is charted, and inserted as a named range under its source", async () => {
  await choose(
    "rates.csv",
    "=Title\nyear,age,male qx,female qx\n2000,65,0.5,0.4\n2000,66,1,1\n2001,65,0.3,0.2\n2001,66,1,1",
  );
  await answer("Sex", "female");
  await answer("Year", "2000");
  await panel.getByRole("figure", { name: "Mortality by age" }).waitFor();
  expect(await panel.getByLabel("Name for the range").inputValue()).toBe("mortality_female_2000");
  await expectAccessible(preview.page);
  expect(await insert("picked")).toEqual([
    ["age", "qx"],
    [65, 0.4],
    [66, 1],
  ]);
  expect(await preview.read("picked!A1:A2")).toEqual([["=Title"], ["Source: rates.csv; year: 2000; sex: female"]]);
  await preview.enter("picked!E5", "=LIFE.SURVIVAL(picked, 65, 1)");
  expect((await preview.read("picked!E5"))[0][0]).toBeCloseTo(0.6, 12);
});

test("a name that is an address cannot be inserted", async () => {
  await choose("rates.csv", "age,qx\n99,0.5\n100,1");
  await panel.getByLabel("Name for the range").fill("AM92");
  await panel.getByText("needs another name").waitFor();
  expect(await insertButton().isDisabled()).toBe(true);
});

test("a dropped file is asked about, and nothing can be inserted until it is answered", async () => {
  const dataTransfer = await preview.page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["term;rate\n1;4,5\n2;5"], "curve.csv"));
    return transfer;
  });
  await panel.getByRole("heading", { name: "Data", exact: true }).dispatchEvent("drop", { dataTransfer });
  await answer("What kind of rates are these?", "spot");
  await answer("What unit are the rates, such as 4.5, in?", "100");
  expect(await insertButton().isDisabled()).toBe(true);
  await expectAccessible(preview.page);
  await answer("How often are they compounded?", "1");
  expect(await insert("dropped")).toEqual([
    ["term", "spot"],
    [1, 0.045],
    [2, 0.05],
  ]);
});

test("select rates come with their ultimate table", async () => {
  const ultimate = {
    axes: ["Age"],
    rows: [
      [61, 0.5],
      [62, 1],
    ],
  };
  await choose(
    "t1.xml",
    xtbml("Mortality", [
      {
        axes: ["Age", "Duration"],
        across: [1],
        rows: [
          [60, 0.1],
          [61, 0.2],
        ],
      },
      ultimate,
    ]),
  );
  await panel.getByRole("group", { name: "Select rates" }).waitFor();
  expect(await insert("chosen")).toEqual([
    ["age", 1],
    [60, 0.1],
    [61, 0.2],
  ]);
  expect(await preview.read("chosen_ultimate")).toEqual([["age", "qx"], ...ultimate.rows]);
});

test("deaths by cause ask for their exposures", async () => {
  await choose("deaths.csv", "year,sex,cause,d0,d1,d5p\n2000,1,A,1,2,3");
  await panel.getByRole("button", { name: "Choose the exposures" }).waitFor();
  await choose("exposures.csv", "year,sex,e0,e1,e5p\n2000,1,10,10,10", 1);
  expect(await insert("by_cause")).toEqual([
    ["age", "A"],
    [0, 0.1],
    [1, 0.2],
    ["5+", 0.3],
  ]);
});

test("a broken file, and a table that the functions would refuse, each say why", async () => {
  await choose("broken.xml", "<XTbML><Table>");
  await panel.getByRole("alert").getByText("broken.xml: its XML is broken").waitFor();
  await choose("gap.csv", "age,qx\n97,0.1\n98,-0.2\n99,1");
  await panel.getByRole("alert").getByText("age 98").waitFor();
});

test("a large file is parsed in a worker, and reaches the page whole", async () => {
  const workers = [];
  preview.page.on("worker", (worker) => workers.push(worker));
  await choose("book.csv", `age,annual pension\n${"65,2\n".repeat(50_000)}`);
  await panel.getByRole("row", { name: "Annuities in force, a year 100,000" }).waitFor();
  expect(workers.length).toBeGreaterThan(0);
});
