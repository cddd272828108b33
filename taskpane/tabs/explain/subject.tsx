import type { ReactElement, ReactNode } from "react";
import type { ExampleName } from "../../../src/workbook/examples/tables";
import { BreakFields, EmptyState, Group, InsertTables, NearlyThere, Picker, PoliciesField } from "../../components";
import type { RangeInput } from "../../hooks";
import type { Report } from "../../report";
import type { ExplainForm, ExplainSettings, ExplainSubject } from "./settings";

/** The fields for the policies and their bands. */
export function SubjectFields({
  form,
  subject,
  children,
}: {
  form: ExplainForm;
  subject: ExplainSubject;
  children?: ReactNode;
}): ReactElement {
  const { settings, update } = form;
  return (
    <>
      <Group title="What is valued">
        <Picker keys={{ policies: "policies" }} settings={settings} onChange={update} />
        <PoliciesField
          range={subject.policies}
          onChange={(policies) => update({ policies })}
          hint="An age, for a continuous annuity of 1 a year, or policies under their header. Left empty, it is the table's first age."
        />
        {children}
      </Group>
      {settings.question !== "causes" && (
        <Group title="Bands">
          <BreakFields ages={subject.ageBreaks} terms={subject.termBreaks} onChange={update} />
        </Group>
      )}
    </>
  );
}

/** Lists the policies and bands in a report, and gives what its formulas write for each. */
export function listSubject(report: Report, { policies, ageBreaks, termBreaks }: ExplainSubject): string[] {
  return [
    report.assumption("Age or block", policies),
    report.setting("Age breaks", ageBreaks),
    report.setting("Term breaks", termBreaks),
  ];
}

interface StartProps {
  readonly title: string;
  readonly form: ExplainForm;
  /** The fields that the example would fill. */
  readonly fields: readonly RangeInput[];
  readonly tables: readonly ExampleName[];
  /** The settings that point at the example, from the names that its ranges were given. */
  readonly example: (names: Readonly<Record<string, string>>) => Partial<ExplainSettings>;
  readonly children: ReactNode;
}

/** What stands in place of the answer: what to do, and an example for anyone who has not begun. */
export function Start({ title, form, fields, tables, example, children }: StartProps): ReactElement {
  if (fields.some(({ status }) => status !== "empty")) {
    return <NearlyThere needs="both mortality and interest" />;
  }
  const action = (
    <InsertTables
      sheet="Explain example"
      tables={tables}
      onAdded={({ names }) => form.update({ policies: form.settings.policies || "65", ...example(names) })}
    />
  );
  return (
    <EmptyState title={title} action={action}>
      {children}
    </EmptyState>
  );
}
