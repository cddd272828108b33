import type { Locator, Page } from "playwright-core";
import { launchBrowser, type PageOptions } from "../../../support/browser";
import { openTaskPane } from "../../../support/excel/in-browser";
import { ExcelStandIn } from "../../../support/excel/stand-in";
import { openTab, settled } from "../../../support/pane";
import { openPreview } from "../../../support/preview";

/** The Hedge tab, in the words of someone using it. */
function controls(page: Page) {
  const pane = page.locator("[data-pane]");
  const card = pane.getByRole("region", { name: "Hedge ratio", exact: true });
  const button = (name: string) => pane.getByRole("button", { name, exact: true });
  const field = (name: string) => pane.getByLabel(name, { exact: true }).filter({ visible: true });
  const shows = (text: string | RegExp, within: Locator = pane) =>
    within.getByText(text).filter({ visible: true }).first().waitFor();
  return {
    pane,
    card,
    button,
    field,
    shows,
    async fill(fields: Record<string, string>) {
      for (const [name, text] of Object.entries(fields)) await field(name).fill(text);
    },
    async insert(example = "Insert example") {
      await button(example).click();
      await shows("Added the sheet");
      await card.waitFor();
    },
    /** The answer card's figures by name, once they are up to date. */
    async answer() {
      await settled(page);
      const [ratio] = (await card.getByRole("status").textContent()).split(" ");
      const names = await card.getByRole("term").allTextContents();
      const values = await card.getByRole("definition").allTextContents();
      return { ratio, ...Object.fromEntries(names.map((name, index) => [name, values[index]])) };
    },
    async open(title: string) {
      await button(title).click();
      await settled(page);
      return pane.getByRole("region", { name: title, exact: true });
    },
  };
}

/** A browser for a test file, and ways to open the tab in it. Each page is checked for faults and closed afterwards. */
export function hedgeTabs() {
  let browser;
  const opened = [];
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser.close());
  afterEach(async () => {
    const hosts = opened.splice(0);
    for (const host of hosts) await host.close();
    expect(hosts.flatMap(({ problems }) => problems)).toEqual([]);
  });
  const keep = async (host) => {
    opened.push(host);
    await openTab(host.page, "Hedge");
    return { ...host, ...controls(host.page) };
  };
  return {
    /** Beside a grid that calculates. */
    inPreview: async (options?: PageOptions) => keep(await openPreview(browser, options)),
    /** On Excel's own page, 320 px wide, under office.js. */
    inOffice: async (excel = new ExcelStandIn(), options?: PageOptions) =>
      keep({ ...(await openTaskPane(browser, excel, options)), excel }),
  };
}
