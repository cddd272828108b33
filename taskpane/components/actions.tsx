import { Button, Spinner } from "@fluentui/react-components";
import { useContext, useEffect, useRef, useState, type ReactElement } from "react";
import type { ExampleName } from "../../src/workbook/examples/tables";
import type { SheetPlan } from "../../src/workbook/builder/plan";
import { useCatalogue } from "../catalogue";
import { CaveatsContext, sentencesOf } from "../doubts/context";
import { lifeUntil, type LifeCaller } from "../engine/life";
import { useWorkbook } from "../hooks/use-workbook";
import type { ReportContext } from "../report";
import { sentenceOf } from "../sentence";
import type { AddedSheet } from "../workbook/workbook";
import { Notice } from "./notice";
import { Progress } from "./progress";

interface ButtonLook {
  readonly primary?: boolean;
  readonly disabled?: boolean;
}

/** What was done, and anything about it that the user should check. */
export interface Confirmation {
  readonly done: string;
  readonly warnings: readonly string[];
}

interface ActionButtonProps extends ButtonLook {
  readonly label: string;
  /**
   * Does the work. A sentence that it returns is shown as confirmation, and anything thrown as an error. What it
   * calculates through `life` shows its progress and can be cancelled.
   */
  readonly action: (life: LifeCaller) => Promise<string | Confirmation | void>;
}

// Only the latest action's outcome stays on show, so that confirmations do not pile up.
const actions = new EventTarget();

/** A button for work that takes a moment and may be refused. It belongs inside Actions. */
export function ActionButton({ label, action, primary, disabled }: ActionButtonProps): ReactElement {
  const [busy, setBusy] = useState(false);
  const [progress, setProgress] = useState<number>();
  const controller = useRef<AbortController>();
  const [outcome, setOutcome] = useState<{ intent: "success" | "warning" | "error"; sentence: string } | null>(null);

  useEffect(() => {
    const clear = (): void => setOutcome(null);
    actions.addEventListener("start", clear);
    return () => actions.removeEventListener("start", clear);
  }, []);

  async function act(): Promise<void> {
    const { signal } = (controller.current = new AbortController());
    setBusy(true);
    actions.dispatchEvent(new Event("start"));
    try {
      const said = (await action(lifeUntil(signal, setProgress))) || "";
      const { done, warnings } = typeof said === "string" ? { done: said, warnings: [] } : said;
      if (done)
        setOutcome({ intent: warnings.length > 0 ? "warning" : "success", sentence: [done, ...warnings].join(" ") });
    } catch (error) {
      if (!signal.aborted) setOutcome({ intent: "error", sentence: sentenceOf(error) });
    }
    setBusy(false);
    setProgress(undefined);
  }

  return (
    <>
      <Button
        appearance={primary ? "primary" : "secondary"}
        disabled={disabled}
        disabledFocusable={busy}
        icon={busy ? <Spinner size="extra-tiny" aria-hidden /> : undefined}
        onClick={act}
      >
        {label}
      </Button>
      {(outcome || progress !== undefined) && (
        <div style={{ order: 1, flexBasis: "100%" }}>
          {outcome ? (
            <Notice intent={outcome.intent}>{outcome.sentence}</Notice>
          ) : (
            <Progress share={progress} onCancel={() => controller.current?.abort()} />
          )}
        </div>
      )}
    </>
  );
}

interface SheetButtonProps extends ButtonLook {
  readonly label?: string;
  /** Makes the sheet when the button is pressed; it may import what it needs then. */
  readonly plan: (life: LifeCaller, context: ReportContext) => SheetPlan | Promise<SheetPlan>;
  readonly onAdded?: (sheet: AddedSheet) => void;
}

/** Adds a report as a new sheet, once the doubts that it must carry are known. */
export function WriteToSheet(props: SheetButtonProps): ReactElement {
  const { doubts } = useContext(CaveatsContext);
  return <SheetButton {...props} disabled={props.disabled || !doubts} />;
}

function SheetButton({ label = "Write to sheet", plan, onAdded, ...look }: SheetButtonProps): ReactElement {
  const workbook = useWorkbook();
  const { doubts } = useContext(CaveatsContext);
  const catalogue = useCatalogue();
  async function write(life: LifeCaller): Promise<Confirmation> {
    const sheet = await workbook.addSheet(await plan(life, { doubts: sentencesOf(doubts), catalogue }));
    onAdded?.(sheet);
    const workings = sheet.workings ? `, with its workings on “${sheet.workings}”` : "";
    const warnings = sheet.lacks ? [`Excel refused its ${sheet.lacks.join(" and ")}; the figures are whole.`] : [];
    return { done: `Added the sheet “${sheet.name}”${workings}.`, warnings };
  }
  return <ActionButton label={label} action={write} primary {...look} />;
}

/** Adds an example as a new sheet. `onAdded` points the tab's fields at the names that its ranges were given. */
export function InsertExample(props: SheetButtonProps): ReactElement {
  return <SheetButton label="Insert example" {...props} />;
}

interface InsertTablesProps extends Omit<SheetButtonProps, "plan"> {
  readonly sheet: string;
  readonly tables: readonly ExampleName[];
}

/** Adds example tables as a new sheet. They are loaded only when asked for. */
export function InsertTables({ sheet, tables, ...rest }: InsertTablesProps): ReactElement {
  const plan = async (): Promise<SheetPlan> =>
    (await import("../../src/workbook/examples/table-layout")).tablesPlan(tables, sheet);
  return <InsertExample plan={plan} {...rest} />;
}
