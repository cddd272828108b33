// How the pane behaves in an Excel that is German, shared, slow, or not looking at it.
import { launchBrowser } from "../support/browser";
import { openTaskPane } from "../support/excel/in-browser";
import { EARLIER_OFFICE_URL } from "../support/excel/office-files";
import { ExcelStandIn } from "../support/excel/stand-in";
import { settled } from "../support/pane";
import { hedgeTabs } from "./tabs/hedge/driver";

const { inOffice } = hedgeTabs();

async function savedHedge(excel: ExcelStandIn, text: string) {
  while (!excel.settings.hedge?.includes(text)) await new Promise((resume) => setTimeout(resume, 20));
  return JSON.parse(excel.settings.hedge).value;
}

test("numbers follow a German Excel in an English browser, and an English Excel in a German one", async () => {
  const german = new ExcelStandIn();
  german.model.separators = { system: [",", "."] };
  const tab = await inOffice(german);
  await tab.insert();
  await tab.fill({
    Annuity: "1.000",
    "Sum assured held": "60.000",
    Interest: "6,0%",
    "Assurances: age or block": "25,125",
  });
  await tab.shows(/Read as 60\s000/);
  const { current } = await savedHedge(german, "25.125");
  expect(current).toMatchObject({ annuityAmount: 1000, coverHeld: 60_000, interest: "6%", assurances: "25.125" });
  const answer = await tab.answer();

  const english = new ExcelStandIn();
  english.settings = german.settings;
  Object.assign(english.model, { sheets: german.model.sheets, names: german.model.names });
  const other = await inOffice(english, { locale: "de-DE" });
  await other.card.waitFor();
  expect(await other.field("Assurances: age or block").inputValue()).toBe("25.125");
  await other.fill({ "Sum assured held": "60,000" });
  expect(await other.answer()).toEqual(answer);
  expect(german.rejected).toEqual([]);
});

test("a hidden pane asks Excel for nothing, and catches up when it is shown", async () => {
  const tab = await inOffice();
  const { excel, page } = tab;
  await excel.enter("Sheet1!A1", [[25]]);
  await tab.insert();
  await tab.fill({ "Assurances: age or block": "Sheet1!A1" });
  await tab.shows("24.29", tab.card);
  await settled(page);
  await excel.showPane(false);
  await page.waitForTimeout(500);
  const before = excel.requests;
  await excel.enter("Sheet1!A1", [[35]]);
  await page.waitForTimeout(1000);
  expect(excel.requests).toBe(before);

  await excel.showPane(true);
  await tab.card.getByText("24.29").first().waitFor({ state: "detached" });
  const { ratio } = await tab.answer();
  await tab.fill({ "Assurances: age or block": "35" });
  expect((await tab.answer()).ratio).toBe(ratio);
});

test("a co-author's settings survive this pane's saves", async () => {
  const tab = await inOffice();
  const { excel } = tab;
  await tab.insert();
  const value = await savedHedge(excel, "annuitants");
  const theirs = { name: "Theirs", setup: value.current };
  await excel.saveElsewhere("risk", { version: 1, value: { horizon: 3 } });
  await excel.saveElsewhere("hedge", { version: 1, value: { ...value, saved: [theirs] } });
  await tab.fill({ Horizon: "5" });
  expect((await savedHedge(excel, '"horizon":5')).saved).toEqual([theirs]);
  expect(JSON.parse(excel.settings.risk).value).toEqual({ horizon: 3 });
  await tab.shows("A co-author has changed this set-up too");
});

describe("starting", () => {
  let browser, pane;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterEach(() => pane.close());
  afterAll(() => browser.close());
  const annuity = async (excel: ExcelStandIn) => {
    await excel.ready;
    expect(await excel.call("ANNUITY", [[[0.02]], [[0.03]]]).outcome).toEqual({ value: [[expect.closeTo(20, 10)]] });
  };

  test("for the functions alone, the pane sleeps until it is opened", async () => {
    const excel = new ExcelStandIn({ isHidden: true });
    pane = await openTaskPane(browser, excel);
    await annuity(excel);
    await pane.page.getByText("Click here to start").waitFor();
    await excel.showPane(true);
    await pane.page.getByRole("heading", { level: 1 }).waitFor();
  });

  test("the context menu opens a closed pane, and explains or audits the cell", async () => {
    const excel = new ExcelStandIn({ isHidden: true });
    pane = await openTaskPane(browser, excel);
    await excel.ready;
    await excel.enter("Sheet1!C5", [
      ["age"],
      [65],
      ["old"],
      ["=LIFE.PRESENT_VALUE(0.02,0.03,C5:C7)"],
      ['=LIFE.ANNUITY(0.02,0.03,65,"advance",1,10)'],
    ]);
    await excel.calculate("Sheet1!C8", [[{ error: "#VALUE!" }]]);
    excel.model.selected = ["Sheet1!C8"];
    await excel.command("explainCell");
    await pane.page.getByText('policies: age in Sheet1!C7 is "old"').waitFor();
    excel.model.selected = ["Sheet1!C9"];
    await excel.command("auditCell");
    await pane.page.getByText(/Added the sheet “Audit/).waitFor();
    expect([pane.problems, excel.rejected]).toEqual([[], []]);
  });

  test("where only the earlier address of office.js can be reached, the pane and the functions work", async () => {
    const excel = new ExcelStandIn();
    pane = await openTaskPane(browser, excel, { officeUrl: EARLIER_OFFICE_URL });
    await pane.page.getByRole("heading", { level: 1 }).waitFor();
    await annuity(excel);
  });

  test("an Excel that never answers is waited for no longer than 20 seconds", async () => {
    const prepare = async (page) => {
      await page.clock.install();
      await page.route("**/office.js", (route) =>
        route.fulfill({
          contentType: "text/javascript",
          body: "Office = { actions: { associate() {} }, onReady: () => new Promise(() => {}) }",
        }),
      );
    };
    pane = await openTaskPane(browser, undefined, { prepare });
    await pane.page.clock.fastForward(20_000);
    expect(await pane.page.getByRole("status").textContent()).toMatch(/^Excel has not answered; close/);
  });
});
