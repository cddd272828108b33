import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { serve } from "../../src/cli/server";
import { launchBrowser, watchedPage } from "../support/browser";
import { built } from "../support/dist";
import { openTab } from "../support/pane";

test("the site that Pages publishes works under a sub-path, and asks for nothing outside it", async () => {
  const folder = mkdtempSync(path.join(tmpdir(), "site-"));
  const words = ["site", "--url", "https://example.com/life", "--out", path.join(folder, "life"), "--preview"];
  execFileSync(process.execPath, [built("cli.js"), ...words]);
  const [site, browser] = await Promise.all([serve({ folder, port: 0 }), launchBrowser()]);
  try {
    const { page, problems, requests } = await watchedPage(browser, {});
    await page.goto(`${site.url}/life/index.html#new`);
    await page.waitForFunction(() => "preview" in window);
    const hedge = await openTab(page, "Hedge");
    await hedge.getByRole("button", { name: "Insert example", exact: true }).click();
    await hedge.getByText("24.29", { exact: true }).first().waitFor();
    await (await openTab(page, "Functions")).getByRole("searchbox").waitFor();
    const links = await page.locator("#bar a, nav a").evaluateAll((all) => all.map((link) => link["href"]));
    for (const link of links) expect([link, (await fetch(link)).status]).toEqual([link, 200]);
    expect([problems, requests.filter((url) => !url.startsWith(`${site.url}/life/`))]).toEqual([[], []]);
  } finally {
    await Promise.all([browser.close(), site.close()]);
    rmSync(folder, { recursive: true });
  }
});
