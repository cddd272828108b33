// The second half of `npm run pictures`: photographs each main tab of the built preview.
const path = require("node:path");
const { transformFileSync } = require("@swc/core");
const { root } = require("../webpack/shared");

// The tests' own helpers drive the preview, and they are TypeScript.
require.extensions[".ts"] = (loaded, file) =>
  loaded._compile(transformFileSync(file, { jsc: { target: "es2022" }, module: { type: "commonjs" } }).code, file);
const { launchBrowser } = require("../../test/support/browser");
const { openTab, settled } = require("../../test/support/pane");
const { openPreview } = require("../../test/support/preview");

const press = (panel, name) => panel.getByRole("button", { name }).first().click();
const insertExample = (panel) => press(panel, "Insert example");

async function chooseExtracts(panel) {
  await press(panel, "Try four synthetic files");
  await panel.getByLabel("Valuation date").fill("2025-12-31");
  await panel.getByLabel("Valuation date").blur();
}

/** The tabs to picture on the example workbook and on an empty one, each with what is done on it first. */
const SCENES = {
  "": { Hedge: undefined, Value: undefined, Basis: undefined },
  "#new": { Explain: insertExample, Risk: insertExample, Drivers: insertExample, Data: chooseExtracts },
};

const picture = (name) => path.join(root, "docs", "images", `${name.toLowerCase()}.png`);

async function atRest(page) {
  // Work starts a moment after a click, and charts ease into place.
  for (let pass = 0; pass < 2; pass++) {
    await page.waitForTimeout(1500);
    await settled(page);
  }
  await page.mouse.move(0, 0);
}

async function photograph({ page, pane, select, problems }, tabs) {
  for (const [name, prepare] of Object.entries(tabs)) {
    const panel = await openTab(page, name);
    await prepare?.(panel);
    await atRest(page);
    // A new answer moves above its inputs once the tab has been left.
    await openTab(page, "Functions");
    await openTab(page, name);
    await panel.evaluate((element) => element.scrollTo(0, 0));
    await atRest(page);
    await pane.screenshot({ path: picture(name) });
    if (name !== "Hedge") continue;
    await select("members_extract!A1");
    await atRest(page);
    await page.screenshot({ path: picture("preview") });
  }
  if (problems.length > 0) throw new Error(problems.join("\n"));
}

async function main() {
  const browser = await launchBrowser();
  try {
    for (const [start, tabs] of Object.entries(SCENES)) {
      const preview = await openPreview(browser, { start });
      await photograph(preview, tabs).finally(preview.close);
    }
  } finally {
    await browser.close();
  }
}

void main();
