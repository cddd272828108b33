import { Refusal } from "../../src/core/refusal";
import type { Workbook } from "../workbook/workbook";
import { mergeSettings } from "./merge-settings";
import { isNewer, restore, store } from "./stored-settings";

const NEWER =
  "A newer version of Life Dynamics saved this workbook's set-up. It is left as it is, and changes here are not saved.";

/** One key of a workbook's settings, which co-authors may also be saving. */
export class SettingsStore<Settings extends object> {
  /** Whether a save has found that someone else had changed these settings. */
  isShared = false;
  /** The settings as this pane last had them, and as it last found or left them in the workbook. */
  private mine: unknown;
  private stored: unknown;
  private saving: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly workbook: Pick<Workbook, "setting" | "saveSetting">,
    private readonly key: string,
    private readonly version: number,
    readonly defaults: Settings,
    private readonly earlier?: Partial<Settings>,
  ) {}

  async load(): Promise<Settings> {
    this.stored = await this.read();
    const settings = restore(this.stored, this.version, this.defaults, this.earlier);
    this.mine = store(settings, this.version);
    return settings;
  }

  /** Saves only what has changed here since the last save, over whatever the workbook now holds. */
  save(settings: Settings): Promise<void> {
    const done = this.saving.then(async () => {
      const [mine, theirs] = [store(settings, this.version), await this.read()];
      this.isShared ||= JSON.stringify(theirs) !== JSON.stringify(this.stored);
      const merged = this.isShared && theirs ? mergeSettings(this.mine, mine, theirs) : mine;
      await this.workbook.saveSetting(this.key, merged);
      [this.mine, this.stored] = [mine, merged];
    });
    this.saving = done.catch(() => {});
    return done;
  }

  private async read(): Promise<unknown> {
    const stored = await this.workbook.setting(this.key);
    if (isNewer(stored, this.version)) throw new Refusal(NEWER);
    return stored;
  }
}
