import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { Suspense, useEffect, useRef, useState, type ReactElement } from "react";
import { type CommandName, type CommandRequest, COMMANDS } from "../commands";
import { ErrorBoundary } from "../shell/error-boundary";
import { onDemand } from "../shell/on-demand";

const ANSWERS = {
  explainCell: { label: "Explanation of the cell", Answer: onDemand(() => import("./explanation")) },
  auditCell: { label: "Audit of the cell", Answer: onDemand(() => import("./audit")) },
};

const useStyles = makeStyles({
  bar: { borderTop: `1px solid ${tokens.colorNeutralStroke2}`, backgroundColor: tokens.colorNeutralBackground2 },
  answer: { padding: "12px 12px 4px", maxHeight: "40vh", overflowY: "auto" },
  buttons: { display: "flex", justifyContent: "space-between", padding: "6px 12px" },
});

/** The bar under every tab, which also answers the context menu. Desktop Excel may hide an error's message, so the pane finds it again. */
export function ExplainCell({ command }: { command?: CommandRequest }): ReactElement {
  const styles = useStyles();
  const button = useRef<HTMLButtonElement>(null);
  const [asked, setAsked] = useState<{ name: CommandName; request: number } | null>(null);
  const ask = (name: CommandName): void => setAsked((before) => ({ name, request: (before?.request ?? 0) + 1 }));
  useEffect(() => command && ask(command.name), [command]);
  const { label, Answer } = ANSWERS[asked?.name ?? "explainCell"];

  function close(): void {
    setAsked(null);
    button.current?.focus();
  }

  return (
    <footer className={styles.bar}>
      {asked && (
        <section className={styles.answer} aria-label={label} tabIndex={0}>
          <ErrorBoundary>
            <Suspense>
              <Answer request={asked.request} />
            </Suspense>
          </ErrorBoundary>
        </section>
      )}
      <div className={styles.buttons}>
        <Button ref={button} size="small" onClick={() => ask("explainCell")}>
          {COMMANDS.explainCell}
        </Button>
        {asked && (
          <Button size="small" appearance="subtle" onClick={close}>
            Close
          </Button>
        )}
      </div>
    </footer>
  );
}
