// The entry point of the page that Excel loads. The functions run in the same page, from functions.js.
import { COMMAND_NAMES } from "./commands";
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

function say(sentence: string): undefined {
  document.getElementById("waiting")!.textContent = sentence;
}

/** Office's promise may never settle. If it does so late, the pane starts all the same. */
async function officeReady(): Promise<{ host: Office.HostType; addin?: { visibilityMode: string } } | undefined> {
  const timer = setTimeout(() => say(SENTENCES.noAnswer), PATIENCE_MILLISECONDS);
  const isLoaded = await hasOffice();
  if (isLoaded) offerCommands();
  const info = isLoaded ? await Office.onReady() : undefined;
  clearTimeout(timer);
  return info;
}

/** Gives the way to the pane, unless it cannot run here. */
async function start(): Promise<(() => MountedPane) | undefined> {
  const info = await officeReady();
  if (!info) return say(SENTENCES.noOffice);
  if (info.host !== Office.HostType.Excel) return say(SENTENCES.notExcel);
  if (!Office.context.requirements.isSetSupported("ExcelApi", "1.12")) return say(SENTENCES.tooOld);
  say(SENTENCES.asleep);
  let pane: MountedPane | undefined;
  const mounted = (): MountedPane => (pane ??= mountPane(document.getElementById("pane")!, excelWorkbook(), theme()));
  onVisibility(info.addin?.visibilityMode, (shown) => (shown ? mounted() : pane)?.update({ shown }));
  onThemeChange(() => pane?.update({ theme: theme() }));
  return mounted;
}

/** Hands the context menu's commands to Office at once, since one of them may be why the page was loaded. */
function offerCommands(): void {
  for (const name of COMMAND_NAMES) {
    Office.actions.associate(name, async (event?: Office.AddinCommands.Event) => {
      try {
        await Office.addin.showAsTaskpane();
        (await starting)?.().update({ command: { name } });
      } finally {
        event?.completed();
      }
    });
  }
}

const starting = start();
