// Stands in for the native half of Excel, under Microsoft's own office.js. It follows the documented behaviour of the
// calls that the add-in makes, and rejects any other. It is not Excel: docs/first-run-checklist.md covers the rest.
import { areaAddress } from "../../../src/workbook/address";
import { Batches, NotModelled } from "./batch";
import { installBridge } from "./bridge";
import { ExcelError, Model, type Value } from "./model";
import { EVENTS, workbookObject } from "./objects";

const CALLS = { getFile: 77, getSlice: 80, closeFile: 81, batch: 93 };
const WAITS_FOR_EDIT = 64;
const PAYLOAD_LIMIT = 5_000_000;
const CATEGORY = { functions: 1, commands: 2, events: 65_536 };
const VISIBILITY_EVENT = 65_539;

interface ExcelOptions {
  excelApi?: string;
  /** Office's background colour, as a number. */
  background?: number;
  /** The page starts for the functions alone, with the pane closed. */
  isHidden?: boolean;
}

/** What a custom function sent back. Excel's code for #VALUE! is 7. */
type Outcome = { value: unknown[][] } | { message: string; errorCode: number };

export class ExcelStandIn {
  readonly model = new Model();
  /** Whatever the add-in asked for that is not modelled. Tests expect none. */
  readonly rejected: string[] = [];
  /** The saved settings, each as JSON. */
  settings: Record<string, string> = {};
  /** What getFileAsync gives, and how many copies of it are open. */
  file = new Uint8Array();
  openFiles = 0;
  /** How many batches of the add-in's have reached Excel. */
  requests = 0;
  /** Settles once office.js has told Excel that the functions may be called. */
  readonly ready: Promise<void>;
  /** Runs `window.fromExcel` where office.js is. */
  send: (...message: unknown[]) => unknown;

  private readonly watched = new Set<number>();
  private readonly running = new Map<number, (outcome: Outcome) => void>();
  private readonly batches: Batches;
  private editing?: { done: Promise<void>; finish: () => void };

  constructor(private readonly options: ExcelOptions = {}) {
    let markReady: () => void;
    this.ready = new Promise((resolve) => (markReady = resolve));
    const functions = {
      _SetOsfControlContainerReadyForCustomFunctions: () => markReady(),
      _GetEnabledFeatures: () => [],
      SetInvocationArrayResults: (results) =>
        results.forEach(([id, succeeded, value, errorCode]) =>
          this.running.get(id)(succeeded ? { value } : { message: value, errorCode }),
        ),
    };
    const creatable = {
      "Microsoft.ExcelServices.CustomFunctions": functions,
      "Microsoft.AppRuntime.AppRuntimeService": {
        SetAppRuntimeState: (state: string) => void this.showPane(state === "Visible"),
      },
      "Microsoft.InternalService.AddinInternalService": { NotifyActionHandlerReady: () => {} },
    };
    this.batches = new Batches(workbookObject(this.model, this.watched), creatable);
  }

  /** The script that must run before office.js. */
  bridge() {
    const { excelApi = "1.12", background = 0xffffff, isHidden } = this.options;
    return `(${installBridge})(window, ${JSON.stringify({ excelApi, background, isHidden, settings: this.settings })})`;
  }

  /** Starts a formula's call. Arguments that are left out must be given as null, as Excel gives them. */
  call(name: string, parameters: unknown[], cancelable = false, addresses?: string[]) {
    const id = this.running.size + 1;
    const outcome = new Promise<Outcome>((resolve) => this.running.set(id, resolve));
    this.send(
      CATEGORY.functions,
      1000,
      "",
      JSON.stringify([id, name, parameters, "Sheet1!A1", Number(cancelable), addresses]),
    );
    return { outcome, cancel: () => this.send(CATEGORY.functions, 1001, "", JSON.stringify({ invocationId: id })) };
  }

  /** The user types a rectangle of entries, from the cell at an address. */
  async enter(address: string, entries: (string | number | boolean | null)[][]) {
    const { home, area } = this.model.find(address);
    entries.forEach((line, down) =>
      line.forEach((entry, across) => home.enter({ row: area.row + down, column: area.column + across }, entry)),
    );
    const edited = areaAddress({ ...area, rows: entries.length, columns: entries[0].length });
    await this.announce("DataChanged", home.name, { address: edited, changeType: "RangeEdited" });
  }

  /** The formula at an address gets its result. */
  async calculate(address: string, result: Value[][]) {
    const { home, area } = this.model.find(address);
    home.calculate(area, result);
    await this.announce("Calculated", home.name, { address: areaAddress(area) });
  }

  async deleteSheet(name: string) {
    this.model.deleteSheet(name);
    await this.announce("Deleted", name);
  }

  /** The user opens or closes the pane. */
  async showPane(shown: boolean) {
    await this.send(
      CATEGORY.events,
      VISIBILITY_EVENT,
      "",
      JSON.stringify({ visibility: shown ? "Visible" : "Hidden" }),
    );
  }

  /** The user chooses an item of the manifest's that runs a function. */
  async command(name: string) {
    await this.send(CATEGORY.commands, 1000, "", JSON.stringify([name]));
  }

  /** A co-author saves a setting. The add-in sees it once it refreshes its own copy. */
  async saveElsewhere(key: string, value: unknown) {
    this.settings = { ...this.settings, [key]: JSON.stringify(value) };
    await this.send("settings", this.settings);
  }

  startEditing() {
    let finish: () => void;
    this.editing = { done: new Promise((resolve) => (finish = resolve)), finish };
  }

  finishEditing() {
    this.editing?.finish();
    this.editing = undefined;
  }

  /** Answers `window.toExcel`. The first item of an answer is its status. */
  async answer(call: number | "settings", parameters): Promise<unknown[]> {
    if (call === CALLS.batch)
      return [0, 200, [], JSON.stringify(await this.runBatch(parameters[0][4], parameters[0][6]))];
    if (call === "settings") {
      this.settings = Object.fromEntries(parameters[0].map((key, index) => [key, parameters[1][index]]));
      return [0];
    }
    if (call === CALLS.getFile && parameters[0] === 5) return [0, ++this.openFiles, this.file.length];
    if (call === CALLS.getSlice) {
      const slice = [...this.file.subarray(parameters[1], parameters[1] + parameters[2])];
      return [0, slice, slice.length];
    }
    if (call === CALLS.closeFile) return (this.openFiles--, [0]);
    this.rejected.push(`call ${call}`);
    return [5001];
  }

  private async runBatch(request: string, flags: number) {
    const failure = (Code: string, Message = Code) => ({ Error: { Code, Message } });
    this.requests++;
    if (flags & WAITS_FOR_EDIT) await this.editing?.done;
    if (this.editing) return failure("InvalidOperationInCellEditMode");
    if (request.length > PAYLOAD_LIMIT) return failure("RequestPayloadSizeLimitExceeded");
    try {
      const response = this.batches.run(JSON.parse(request));
      return JSON.stringify(response).length > PAYLOAD_LIMIT ? failure("ResponsePayloadSizeLimitExceeded") : response;
    } catch (error) {
      if (error instanceof ExcelError) return failure(error.message);
      this.rejected.push(error instanceof NotModelled ? error.message : error.stack);
      return failure("NotModelled", error.message);
    }
  }

  async announce(event: keyof typeof EVENTS, sheet: string, details = {}) {
    const message = JSON.stringify({ worksheetId: `{${sheet}}`, ...details });
    if (this.watched.has(EVENTS[event])) await this.send(CATEGORY.events, EVENTS[event], "Workbook", message);
  }
}
