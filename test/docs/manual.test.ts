import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { serve } from "../../src/cli/server";
import { MANUAL_PAGES } from "../../taskpane/shell/tabs";
import { launchBrowser, watchedPage } from "../support/browser";
import { built } from "../support/dist";
import { pages, textOf } from "./pages";

const manual = path.dirname(built("manual/index.html"));

/** Whether a link from a file of the site leads to a file, and to a place in it. */
function leadsSomewhere(from, link) {
  const [file, anchor] = decodeURI(link).split("#");
  const target = file ? path.join(from, "..", file) : from;
  return existsSync(target) && (!anchor || readFileSync(target, "utf8").includes(` id="${anchor}"`));
}

test("docs/functions.md is what `npm run docs` writes", () => {
  expect(textOf("docs/functions.md")).toBe(readFileSync(built("manual/functions.md"), "utf8"));
});

test.each(pages)("every link in %s leads to a page and a heading", (page) => {
  const name = { "README.md": "index.html", "docs/functions.md": "../reference.html" }[page];
  const file = path.join(manual, name ?? `${path.basename(page, ".md")}.html`);
  const links = [...readFileSync(file, "utf8").matchAll(/ (?:href|src)="(?!https?:)([^"]+)"/g)].map(([, link]) => link);
  expect(links.length).toBeGreaterThan(0);
  expect(links.filter((link) => !leadsSomewhere(file, link))).toEqual([]);
});

test("each tab's link to the manual leads somewhere", () => {
  const broken = Object.values(MANUAL_PAGES).filter((link) => !leadsSomewhere(path.join(manual, "index.html"), link));
  expect(broken).toEqual([]);
});

test("the reference finds functions by name and by result column", async () => {
  const site = await serve({ folder: path.dirname(manual), port: 0 });
  const browser = await launchBrowser();
  try {
    const { page, problems } = await watchedPage(browser, {});
    await page.goto(new URL("reference.html", site.url).href);
    const shown = async (words) => {
      await page.getByRole("searchbox").fill(words);
      return page.locator("article:visible h3").allTextContents();
    };
    expect(await shown("unhedged_share")).toEqual(["HEDGE_RUNOFF"]);
    expect(await shown("=LIFE.joint_ annuity")).toEqual(["JOINT_ANNUITY"]);
    expect(await shown("no such thing as zebras")).toEqual([]);
    expect(await shown("")).toContain("LHR");
    // The hedge paper's own figure.
    expect(await page.locator("#LHR").textContent()).toContain("This gives 24.287.");
    expect(problems).toEqual([]);
  } finally {
    await browser.close();
    await site.close();
  }
});
