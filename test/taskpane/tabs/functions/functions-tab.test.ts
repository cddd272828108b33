import { readFileSync } from "node:fs";
import { searchHelp } from "../../../../taskpane/tabs/functions/help";
import { launchBrowser } from "../../../support/browser";
import { built } from "../../../support/dist";
import { expectAccessible, openTab } from "../../../support/pane";
import { openPreview } from "../../../support/preview";

test.each([
  ["annuity", "ANNUITY"],
  ["=LIFE.key_entropy(A1", "KEY_ENTROPY"],
  ["life table", "LIFE_TABLE"],
  ["commutation", "LIFE_TABLE"],
  ["pension", "ANNUITY"],
  ["liability", "PRESENT_VALUE"],
  ["spouse", "JOINT_ANNUITY"],
  ["balducci", "SUBDIVIDE"],
])("a search for %j finds %s first", (query, name) => {
  expect(searchHelp(JSON.parse(readFileSync(built("reference.json"), "utf8")), query)[0].name).toBe(name);
});

describe("in the preview", () => {
  let browser, preview, tab;
  beforeAll(async () => {
    browser = await launchBrowser();
    preview = await openPreview(browser);
    tab = await openTab(preview.page, "Functions");
  });
  afterAll(async () => {
    await preview?.close();
    await browser?.close();
  });

  test("a function is found, explained and inserted with its own data", async () => {
    const search = tab.getByRole("searchbox");
    await search.fill("no such thing");
    await tab.getByText("No function matches").waitFor();
    await search.fill("annuity");
    await search.press("Enter");
    await tab.getByText(/This example gives 9\.639/).waitFor();
    await expectAccessible(preview.page);
    await tab.getByRole("button", { name: "Insert example" }).click();
    await tab.getByText("Added the sheet “ANNUITY example”.").waitFor();
    // The hedge paper's annuity-due at 65 and 6%.
    expect(await preview.read("'ANNUITY example'!A4")).toEqual([[expect.closeTo(9.6391, 4)]]);
  });

  test("a wide result spills clear of its data, and the reference opens at its entry", async () => {
    await tab.getByRole("searchbox").fill("");
    await tab.getByRole("button", { name: "Building tables" }).click();
    await tab.getByRole("button", { name: /^LIFE_TABLE/ }).click();
    await tab.getByRole("button", { name: "Insert example" }).click();
    await tab.getByText("Added the sheet “LIFE_TABLE example”.").waitFor();
    const [header, first] = await preview.read("'LIFE_TABLE example'!A4#");
    expect([header.at(-1), ...first.slice(0, 2)]).toEqual(["Rx", 65, 0.02041]);

    const [page] = await Promise.all([preview.page.context().waitForEvent("page"), tab.getByRole("link").click()]);
    expect(await page.locator("article:target h3").textContent()).toBe("LIFE_TABLE");
    expect(preview.problems).toEqual([]);
  });
});
