import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { built } from "../../support/dist";
import { expectAccessible, openTab, tabTo } from "../../support/pane";
import { hedgeTabs } from "../tabs/hedge/driver";

const { inOffice } = hedgeTabs();

test("the first load is under 250 kB gzipped, and starts no worker", async () => {
  const { page, url, requests, shows } = await inOffice();
  await shows("Size a hedge");
  await page.waitForLoadState("networkidle");
  const files = requests.filter((request) => request.startsWith(url)).map((request) => new URL(request).pathname);
  // The functions are Excel's to load, and have a limit of their own.
  const own = files.filter((file) => /\.(html|js|css)$/.test(file) && file !== "/functions.js");
  expect(own).toContain("/taskpane.js");
  expect(own.reduce((sum, file) => sum + gzipSync(readFileSync(built(file.slice(1)))).length, 0)).toBeLessThan(250_000);
  expect(page.workers()).toEqual([]);
});

test("at 320 px every tab is in sight, opens by the arrow keys and keeps its state", async () => {
  const { page, pane, open, fill, field } = await inOffice();
  await open("Saved hedges");
  await fill({ "Name for this hedge": "Half typed" });
  const tabNamed = (name: string) => pane.getByRole("tab", { name, exact: true });
  await tabTo(page, tabNamed("Hedge"), "Shift+Tab");
  for (const name of [
    "Explain",
    "Data",
    "Basis",
    "Value",
    "Hedge",
    "Risk",
    "Drivers",
    "Functions",
    "Share",
    "Self-test",
  ]) {
    const tab = tabNamed(name);
    // From the first row, the keyboard goes on to More, and past the manual to the row that it opens.
    for (const key of name === "Risk" ? ["Tab", "Enter", "Tab", "Tab", "Enter"] : ["ArrowRight"])
      await page.keyboard.press(key);
    await pane.getByRole("heading", { level: 1 }).waitFor();
    expect(await tab.getAttribute("aria-selected")).toBe("true");
    const { x, width } = await tab.boundingBox();
    expect([x >= 0, x + width <= 320]).toEqual([true, true]);
    await expectAccessible(page);
  }
  await openTab(page, "Hedge");
  expect(await field("Name for this hedge").inputValue()).toBe("Half typed");
});

test("a tab that cannot be loaded says so, leaves the others working, and can be tried again", async () => {
  const { page, pane, problems, shows, button } = await inOffice();
  await shows("Size a hedge");
  await page.route("**/pane/*.js", (route) => route.abort());
  await button("More").click();
  await pane.getByRole("tab", { name: "Risk" }).click();
  await shows("Part of the add-in could not be loaded");
  await openTab(page, "Hedge");

  await page.unroute("**/pane/*.js");
  await button("More").click();
  await pane.getByRole("tab", { name: "Risk" }).click();
  await button("Try again").click();
  await pane.getByRole("heading", { level: 1 }).waitFor();
  expect(problems.splice(0).join()).toMatch(/ChunkLoadError/);
});
