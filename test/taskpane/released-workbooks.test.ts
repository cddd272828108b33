// Both files were saved from the preview of 0.1.0, and the figures here are those that it showed. Never write them again.
import path from "node:path";
import { launchBrowser } from "../support/browser";
import { ROOT } from "../support/dist";
import { openTab, settled } from "../support/pane";
import { openPreview } from "../support/preview";

let browser, preview;
beforeAll(async () => (preview = await openPreview((browser = await launchBrowser()))));
afterEach(() => expect(preview.problems).toEqual([]));
afterAll(async () => {
  await preview.close();
  await browser.close();
});

async function open(name: string) {
  preview.page.once("dialog", (dialog) => dialog.accept().catch(() => {}));
  await preview.page.setInputFiles("#file", path.join(ROOT, "test/fixtures", name));
  await preview.page.getByText(`Opened ${name}`).waitFor();
}

async function expectTab(name: string, card: string, figures: string[], fields: Record<string, string>) {
  const panel = await openTab(preview.page, name);
  const answer = panel.getByRole("region", { name: card, exact: true });
  await answer.waitFor();
  await settled(preview.page);
  for (const figure of figures) expect(await answer.innerText()).toContain(figure);
  for (const [label, value] of Object.entries(fields)) {
    expect([label, await panel.getByLabel(label, { exact: true }).first().inputValue()]).toEqual([label, value]);
  }
  return panel;
}

test("a workbook with every tab set up opens with all its settings and answers", async () => {
  await open("every-tab-by-0.1.0.xlsx");
  const hedge = await expectTab("Hedge", "Hedge ratio", ["1.327", "155.3m", "75.3%"], {
    "Annuitants' mortality": "annuitants",
    "Annuities: age or block": "annuity_book",
    "Assured lives' mortality": "assured",
    "Assurances: age or block": "assurance_book",
    Interest: "new_curve",
    "Assurances' own interest": "3%",
    "Improvement priced": "0.5",
    Horizon: "40",
    "Hedge against": "level",
    "Fall in mortality": "15",
  });
  await hedge.getByRole("button", { name: "Saved hedges (1)" }).click();
  await hedge.getByRole("button", { name: "Open Two lives" }).click();
  await hedge.getByLabel("Cover's term").waitFor();
  await expectTab("Hedge", "Hedge ratio", ["5,000"], {
    "Annuities: age or block": "70",
    Annuity: "1200",
    "Assurances: age or block": "40",
    "Cover's term": "30",
    Interest: "5%",
  });

  const explain = await expectTab("Explain", "Change in value", ["Up 12.9%", "8.894", "+0.2549"], {
    "Old mortality": "old_mortality",
    "New mortality": "new_mortality",
    "Old interest": "old_curve",
    "New interest": "2.5%",
    "Age or block": "72",
    "Reserve after": "2",
    "Age breaks": "80, 90",
    "Term breaks": "5, 15",
  });
  await explain.getByLabel("What to explain").selectOption("basis");
  // These figures were noted at 65, before the age that the two questions share was changed.
  await explain.getByLabel("Age or block", { exact: true }).fill("65");
  await expectTab("Explain", "Longevity shock", ["+3.9%", "10.93", "7.987"], {
    Mortality: "annuitants",
    Interest: "3.5%",
    "Fall in mortality": "10",
  });
  await expectTab("Risk", "Value at risk", ["0.6267", "13.54", "0.1555"], {
    "Age or block": "68",
    Deaths: "deaths",
    Exposures: "exposures",
    "Model of mortality": "CBD",
    "First age": "60",
    "Fit to": "whole",
    "Mortality tables": "",
    "Model of interest": "cir",
    "Interest history": "interest_history",
    Horizon: "2",
    "Confidence level": "99",
    Scenarios: "500",
    Seed: "7",
    Correlation: "0.25",
    "Age breaks": "80",
  });
  await expectTab("Drivers", "Dominant risk", ["63%", "9.764", "0.6936"], {
    Mortality: "annuitants",
    Interest: "4.5%",
    "Age or block": "67",
    Samples: "128",
    Seed: "3",
    Low: "70",
  });
});

test("a workbook that holds only a hedge opens on it", async () => {
  await open("saved-by-0.1.0.xlsx");
  await preview.pane.getByRole("tab", { name: "Hedge", selected: true }).waitFor();
  const hedge = await expectTab("Hedge", "Hedge ratio", ["24.29"], { "Annuities: age or block": "65", Interest: "6%" });
  await hedge.getByRole("button", { name: "Saved hedges (1)" }).click();
  await hedge.getByRole("button", { name: 'Open Year end "2026"' }).waitFor();
});
