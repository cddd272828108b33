import { Field, makeStyles, Textarea, tokens, typographyStyles } from "@fluentui/react-components";
import { type ReactElement, useRef, useState } from "react";
import { Refusal } from "../../../src/core/refusal";
import { ActionButton, Actions, Note, Notice, Page } from "../../components";
import { useWorkbook } from "../../hooks";
import { type SelfTestResult, runSelfTest, verdict } from "./run-self-test";

const useStyles = makeStyles({
  list: { ...typographyStyles.caption1, display: "grid", gap: "4px", margin: 0, padding: 0, listStyleType: "none" },
  item: { display: "grid", gridTemplateColumns: "16px minmax(0, 1fr)" },
  passed: { color: tokens.colorStatusSuccessForeground1 },
  failed: { color: tokens.colorStatusDangerForeground1 },
});

/** Runs what can be automated of the first-run checklist, in whatever Excel this is. */
export default function SelfTestTab(): ReactElement {
  const styles = useStyles();
  const workbook = useWorkbook();
  const box = useRef<HTMLTextAreaElement>(null);
  const [findings, setFindings] = useState<readonly SelfTestResult[]>([]);
  const [result, setResult] = useState("");
  const hasFailed = findings.some(({ problem }) => problem);

  async function run(): Promise<void> {
    setFindings([]);
    setResult("");
    setResult(await runSelfTest(workbook, (finding) => setFindings((before) => [...before, finding])));
  }

  async function copy(): Promise<string> {
    box.current?.select();
    // Excel on the web may deny its frame the newer way to the clipboard.
    if (document.execCommand("copy")) return "Copied.";
    throw new Refusal("The result could not be copied; it is selected, so press Ctrl+C.");
  }

  return (
    <Page title="Self-test" intro="Checks that formulas, tables, charts and printing work in this Excel.">
      <Note>
        It adds two sheets and deletes them again. Your cells are not changed, but Excel forgets what it could undo.
      </Note>
      <Actions>
        <ActionButton label="Run the self-test" action={run} primary />
        {result && <ActionButton label="Copy the result" action={copy} />}
      </Actions>
      {result && (
        <Notice intent={hasFailed ? "error" : "success"}>
          {verdict(findings)}
          {hasFailed &&
            " If calculation is manual, make it automatic and try again. Otherwise, send the result to whoever gave you Life Dynamics."}
        </Notice>
      )}
      <ul className={styles.list} aria-label="Checks">
        {findings.map(({ title, problem }) => (
          <li key={title} className={styles.item}>
            <span
              role="img"
              aria-label={problem ? "Failed" : "Passed"}
              className={problem ? styles.failed : styles.passed}
            >
              {problem ? "✕" : "✓"}
            </span>
            <span>
              {title}
              {problem && <div className={styles.failed}>{problem}</div>}
            </span>
          </li>
        ))}
      </ul>
      {result && (
        <Field label="Result" size="small" hint="It holds nothing from your own sheets.">
          <Textarea ref={box} size="small" value={result} readOnly rows={5} />
        </Field>
      )}
    </Page>
  );
}
