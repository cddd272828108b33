import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { useId, useState, type ReactElement, type ReactNode } from "react";
import { ErrorBoundary } from "../shell/error-boundary";
import { Stack } from "./layout";
import { ROW_BUTTON } from "./row-button";

const useStyles = makeStyles({
  // Sections in a row close up the page's gap, and read as one list.
  section: {
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    ":has(+ section, + [data-status-bar])": { marginBottom: "-12px" },
  },
  heading: { margin: 0 },
  button: {
    ...typographyStyles.body1Strong,
    display: "flex",
    alignItems: "center",
    justifyContent: "space-between",
    gap: "8px",
    padding: "10px 2px",
    ...ROW_BUTTON,
  },
  chevron: { flexShrink: 0, color: tokens.colorNeutralForeground3 },
  turned: { transform: "rotate(180deg)" },
  body: { paddingBottom: "16px" },
});

interface SectionProps {
  readonly title: string;
  /** Whether it starts open. */
  readonly open?: boolean;
  readonly children: ReactNode;
}

/** A part of a tab that opens on demand. Its children exist, and so calculate, only while it is open. */
export function Section({ title, open: startsOpen = false, children }: SectionProps): ReactElement {
  const styles = useStyles();
  const id = useId();
  const [open, setOpen] = useState(startsOpen);
  return (
    <section className={styles.section} aria-labelledby={id}>
      <h2 className={styles.heading}>
        <button type="button" id={id} className={styles.button} aria-expanded={open} onClick={() => setOpen(!open)}>
          {title}
          <svg width="16" height="16" aria-hidden className={mergeClasses(styles.chevron, open && styles.turned)}>
            <path d="M3.5 6 8 10.5 12.5 6" fill="none" stroke="currentColor" strokeWidth="1.3" />
          </svg>
        </button>
      </h2>
      {open && (
        <div className={styles.body}>
          <ErrorBoundary>
            <Stack>{children}</Stack>
          </ErrorBoundary>
        </div>
      )}
    </section>
  );
}
