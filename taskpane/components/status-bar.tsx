import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { Calculation } from "../hooks/use-calculation";

const useStyles = makeStyles({
  bar: {
    ...typographyStyles.caption1,
    position: "sticky",
    bottom: 0,
    zIndex: 1,
    display: "grid",
    gap: "4px",
    margin: "0 -12px -24px",
    padding: "8px 12px",
    backgroundColor: tokens.colorNeutralBackground3,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  change: { display: "flex", alignItems: "center", justifyContent: "space-between", gap: "8px" },
  undo: { flexShrink: 0 },
  line: { overflow: "hidden", whiteSpace: "nowrap", textOverflow: "ellipsis" },
  problem: { color: tokens.colorStatusDangerForeground1 },
});

/** Stays in sight at the foot of a tab. */
export function BottomBar({ children }: { children: ReactNode }): ReactElement {
  return (
    <div className={useStyles().bar} data-status-bar>
      {children}
    </div>
  );
}

interface StatusBarProps<Value> {
  readonly of: Calculation<Value>;
  /** The answer in one short line. */
  readonly children: (value: Value) => ReactNode;
  /** The last change that replaced a set-up. */
  readonly undoable?: { readonly what: string; readonly undo: () => void } | null;
}

/** Keeps the answer in sight while the user works further down the tab, with a way back from the last big change. */
export function StatusBar<Value>({ of: calculation, undoable, children }: StatusBarProps<Value>): ReactElement | null {
  const styles = useStyles();
  if (calculation.status === "waiting" && !undoable) return null;
  return (
    <BottomBar>
      {undoable && (
        <div className={styles.change}>
          <span role="status">{undoable.what}</span>
          <Button size="small" className={styles.undo} onClick={undoable.undo}>
            Undo
          </Button>
        </div>
      )}
      <div aria-hidden className={calculation.status === "refused" ? styles.problem : styles.line}>
        {calculation.status === "done" && !calculation.checking
          ? children(calculation.value as Value)
          : calculation.status === "refused"
            ? calculation.problem
            : {
                waiting: "",
                cancelled: "Cancelled.",
                long: "Not started: it would be long.",
                running: "Calculating…",
                done: "Checking the cells…",
              }[calculation.status]}
      </div>
    </BottomBar>
  );
}
