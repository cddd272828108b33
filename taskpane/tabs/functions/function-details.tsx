import { Link, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { useEffect, useRef, type ReactElement } from "react";
import type { Grid } from "../../../src/tables/cells/grid";
import { Actions, InsertExample, Note, Notice, Stack } from "../../components";
import { formatNumber } from "../../format";
import { useCalculation } from "../../hooks";
import { examplePlan, runExample } from "./example";
import type { FunctionHelp } from "./help";

const useStyles = makeStyles({
  details: { padding: "0 2px 16px" },
  code: {
    display: "block",
    padding: "6px 8px",
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
    fontFamily: tokens.fontFamilyMonospace,
    fontSize: tokens.fontSizeBase200,
  },
  parameters: { ...typographyStyles.caption1, margin: 0 },
  name: { fontWeight: tokens.fontWeightSemibold, ":not(:first-child)": { marginTop: "6px" } },
  optional: { fontWeight: tokens.fontWeightRegular, color: tokens.colorNeutralForeground3 },
  meaning: { margin: 0 },
});

/** A function's example with its answer, and then its arguments. */
export function FunctionDetails({ help }: { readonly help: FunctionHelp }): ReactElement {
  const styles = useStyles();
  const answer = useCalculation([help.example], (life) => runExample(help, life));
  const frame = useRef<HTMLDivElement>(null);
  // Closing a long entry above this one would leave it out of sight.
  useEffect(() => void frame.current?.previousElementSibling?.scrollIntoView({ block: "nearest" }), []);
  return (
    <div className={styles.details} ref={frame}>
      <Stack>
        <div aria-busy={answer.status === "running"}>
          <code className={styles.code}>{help.example}</code>
          <Note>{answer.value ? outcomeOf(answer.value) : "An example."}</Note>
        </div>
        {answer.status === "refused" && <Notice intent="error">{answer.problem}</Notice>}
        <Actions>
          <InsertExample plan={async (life) => examplePlan(help, answer.value ?? (await runExample(help, life)))} />
          <Link href={`reference.html#${help.name}`} target="_blank" rel="noopener">
            Open the reference
          </Link>
        </Actions>
        <code className={styles.code}>{help.signature}</code>
        <dl className={styles.parameters}>
          {help.parameters.flatMap(({ name, description, optional }) => [
            <dt key={name} className={styles.name}>
              {name} {optional && <span className={styles.optional}>optional</span>}
            </dt>,
            <dd key={`${name} meaning`} className={styles.meaning}>
              {description}
            </dd>,
          ])}
        </dl>
      </Stack>
    </div>
  );
}

function outcomeOf(result: Grid): string {
  const [header] = result;
  if (result.length === 1 && header.length === 1) return `This example gives ${formatNumber(header[0])}.`;
  return `This example spills ${result.length} rows by ${header.length} columns.`;
}
