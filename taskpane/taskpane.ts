// The entry point of the page that Excel loads. The functions run in the same page, from functions.js.
import { onThemeChange, themeFor } from "./host-theme";
import { type MountedPane, mountPane } from "./mount";
import { hasOffice } from "./office-script";
import type { ThemeName } from "./shell/theme";
import { onVisibility } from "./visibility";
import { excelWorkbook } from "./workbook/excel/excel-workbook";

const PATIENCE_MILLISECONDS = 20_000;

const SENTENCES = {
  noOffice:
    "Microsoft's office.js did not load; check that this computer can reach officeapis.public.onecdn.static.microsoft or appsforoffice.microsoft.com.",
  noAnswer: "Excel has not answered; close the workbook and open it again, or on the web reload the page.",
  notExcel: "This is the task pane of Life Dynamics, an Excel add-in; in Excel, choose Life Dynamics on the Home tab.",
  tooOld: "This Excel is too old for Life Dynamics; use Microsoft 365, Excel 2021 or later, or Excel on the web.",
  asleep: "Click here to start Life Dynamics.",
};

const theme = (): ThemeName => themeFor(Office.context.officeTheme?.bodyBackgroundColor);

function say(sentence: string): void {
  document.getElementById("waiting")!.textContent = sentence;
}

/** Office's promise may never settle. If it does so late, the pane starts all the same. */
async function officeReady(): Promise<{ host: Office.HostType; addin?: { visibilityMode: string } } | undefined> {
  const timer = setTimeout(() => say(SENTENCES.noAnswer), PATIENCE_MILLISECONDS);
  const info = (await hasOffice()) ? await Office.onReady() : undefined;
  clearTimeout(timer);
  return info;
}

async function start(): Promise<void> {
  const info = await officeReady();
  if (!info) return say(SENTENCES.noOffice);
  if (info.host !== Office.HostType.Excel) return say(SENTENCES.notExcel);
  if (!Office.context.requirements.isSetSupported("ExcelApi", "1.12")) return say(SENTENCES.tooOld);
  say(SENTENCES.asleep);
  let pane: MountedPane | undefined;
  onVisibility(info.addin?.visibilityMode, (shown) => {
    if (shown) pane ??= mountPane(document.getElementById("pane")!, excelWorkbook(), theme());
    pane?.update({ shown });
  });
  onThemeChange(() => pane?.update({ theme: theme() }));
}

void start();
