import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { Browser } from "playwright-core";
import { launchBrowser } from "../support/browser";
import { built } from "../support/dist";
import { openTaskPane } from "../support/excel/in-browser";
import { OFFICE_URL } from "../support/excel/office-files";
import { ExcelStandIn } from "../support/excel/stand-in";
import { openTab } from "../support/pane";

describe("taskpane.html, in Chromium under Microsoft's office.js", () => {
  let browser: Browser;
  let pane: Awaited<ReturnType<typeof openTaskPane>>;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterEach(() => pane.close());
  afterAll(() => browser.close());

  it("loads in under 250 kB, sizes the example in its worker, writes the report, and asks only for its files and office.js", async () => {
    const excel = new ExcelStandIn();
    pane = await openTaskPane(browser, excel);
    const { page, url, requests } = pane;
    const insert = page.getByRole("button", { name: "Insert example", exact: true });
    await insert.waitFor();
    // functions.js has a budget of its own.
    const files = requests.filter((request) => request.startsWith(url)).map((request) => request.slice(url.length + 1));
    const firstLoad = [...new Set(files)].filter((file) => file !== "functions.js");
    expect(firstLoad).toContain("taskpane.js");
    expect(firstLoad.reduce((sum, file) => sum + gzipSync(readFileSync(built(file))).length, 0)).toBeLessThan(250_000);

    await excel.ready;
    const { outcome } = excel.call("LIFE_EXPECTANCY", [[[0.02]], null]);
    expect(await outcome).toEqual({ value: [[expect.closeTo(50, 10)]] });

    await openTab(page, "Hedge");
    await insert.click();
    await page.getByText("24.29", { exact: true }).first().waitFor();
    await page.getByRole("button", { name: "Write to sheet" }).first().click();
    await page.getByText("Added the sheet “Hedge report”").waitFor();
    const report = excel.model.sheet("Hedge report");
    expect([...report.cells.values()].some(({ formula }) => formula?.includes("LIFE.LHR("))).toBe(true);
    expect(report.charts.length).toBeGreaterThan(0);

    expect(page.workers().map((worker) => new URL(worker.url()).origin)).toContain(url);
    expect(requests.filter((request) => !request.startsWith(`${url}/`) && !request.startsWith(OFFICE_URL))).toEqual([]);
    expect([pane.problems, excel.rejected]).toEqual([[], []]);
  });

  it("follows Office's theme over the system's, and has a policy that stops inline scripts", async () => {
    pane = await openTaskPane(browser, new ExcelStandIn({ background: 0x262626 }), { theme: "light" });
    const heading = pane.page.getByRole("heading", { level: 1 });
    expect(await heading.evaluate((element) => getComputedStyle(element).color)).toBe("rgb(255, 255, 255)");
    const policy = await pane.page.locator("meta[http-equiv=Content-Security-Policy]").getAttribute("content");
    expect(policy).toMatch(/^default-src 'self'; script-src 'self'( https:\S+)+; /);
    await pane.page.evaluate(() =>
      document.head.append(Object.assign(document.createElement("script"), { text: "ran = 1" })),
    );
    expect(await pane.page.evaluate(() => "ran" in window)).toBe(false);
  });

  it.each([
    ["in too old an Excel", () => new ExcelStandIn({ excelApi: "1.8" }), /too old.*Excel 2021 or later/],
    ["outside Excel", () => undefined, /an Excel add-in; in Excel, choose Life Dynamics/],
  ])("says what to do %s", async (_, excel, sentence) => {
    pane = await openTaskPane(browser, excel());
    expect(await pane.page.getByRole("status").filter({ hasNotText: "Waiting" }).textContent()).toMatch(sentence);
  });
});
