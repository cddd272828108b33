import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useContext } from "react";
import { BesideAnswer } from "../doubts/beside-answer";
import { CaveatsContext } from "../doubts/context";

const useStyles = makeStyles({
  card: {
    display: "grid",
    gap: "8px",
    padding: "12px 14px",
    borderRadius: tokens.borderRadiusXLarge,
    backgroundColor: tokens.colorBrandBackground2,
    border: `1px solid ${tokens.colorBrandStroke2}`,
  },
  label: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground2, margin: 0 },
  headline: { ...typographyStyles.title1, color: tokens.colorBrandForeground2 },
  sentence: { margin: 0 },
  figures: {
    display: "grid",
    gridTemplateColumns: "auto auto",
    gap: "8px 12px",
    margin: 0,
    paddingTop: "8px",
    borderTop: `1px solid ${tokens.colorBrandStroke2}`,
  },
  figure: { ...typographyStyles.subtitle2, margin: 0, fontVariantNumeric: "tabular-nums" },
  good: { color: tokens.colorStatusSuccessForeground1 },
  bad: { color: tokens.colorStatusDangerForeground1 },
});

interface AnswerCardProps {
  /** What the headline is; also the card's accessible name. */
  readonly label: string;
  readonly value: string;
  /** Words after the headline figure. */
  readonly unit?: string;
  readonly figures?: readonly { readonly label: string; readonly value: string; readonly tone?: "good" | "bad" }[];
  /** The answer in a plain sentence. */
  readonly children?: ReactNode;
}

/** The answer that a tab leads with, and the doubts about it. */
export function AnswerCard({ label, value, unit, figures = [], children }: AnswerCardProps): ReactElement {
  const styles = useStyles();
  const isSure = useContext(CaveatsContext).doubts?.length === 0;
  return (
    <>
      <section aria-label={label} className={styles.card}>
        <div>
          <h2 className={styles.label}>{label}</h2>
          <div role="status">
            <span className={styles.headline}>{value}</span>
            {unit && <span className={styles.label}> {unit}</span>}
          </div>
        </div>
        {children && <p className={styles.sentence}>{children}</p>}
        {figures.length > 0 && (
          <dl className={styles.figures}>
            {figures.map((figure) => (
              <div key={figure.label}>
                <dt className={styles.label}>{figure.label}</dt>
                <dd
                  className={mergeClasses(
                    styles.figure,
                    figure.tone && (isSure || figure.tone === "bad") && styles[figure.tone],
                  )}
                >
                  {figure.value}
                </dd>
              </div>
            ))}
          </dl>
        )}
      </section>
      <BesideAnswer />
    </>
  );
}
