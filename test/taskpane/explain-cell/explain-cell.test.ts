import { launchBrowser } from "../../support/browser";
import { expectAccessible, openTab } from "../../support/pane";
import { openPreview } from "../../support/preview";

test("from any tab, the pane shows the message of a failed cell, in a spill or not", async () => {
  const browser = await launchBrowser();
  const preview = await openPreview(browser);
  try {
    const formulas = [
      { formula: "=LIFE.ANNUITY(annuitants, A1, 65)" },
      { formula: "=LIFE.ANNUITY(annuitants, 0.03, {65;20})" },
    ];
    await preview.addSheet({ name: "Trial", blocks: [{ at: "A1", values: [[4, ...formulas]] }] });
    const explanation = preview.pane.getByRole("region", { name: "Explanation of the cell" });
    for (const [tab, cell, message] of [
      ["Data", "B1", "400%"],
      ["Hedge", "C2", "the age is 20"],
      ["Data", "C1", "no error"],
    ]) {
      await openTab(preview.page, tab);
      await preview.select(`Trial!${cell}`);
      await preview.pane.getByRole("button", { name: "Explain this cell" }).click();
      await explanation.getByText(message).waitFor();
      expect(await explanation.textContent()).toContain(`Trial!${cell}`);
    }
    await expectAccessible(preview.page);
    await preview.pane.locator("footer").getByRole("button", { name: "Close" }).click();
    expect(await explanation.count()).toBe(0);
    expect(preview.problems).toEqual([]);
  } finally {
    await preview.close();
    await browser.close();
  }
});
