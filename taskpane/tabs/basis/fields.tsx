import { Field, Input } from "@fluentui/react-components";
import { type ReactElement, useEffect } from "react";
import { isSameName } from "../../../src/tables/layout/names";
import { useCatalogue } from "../../catalogue";
import {
  ChoiceField,
  FieldRow,
  Group,
  InterestField,
  MortalityField,
  NumberField,
  PercentField,
  RangeField,
} from "../../components";
import { CaveatsContext } from "../../doubts/context";
import { ask } from "../../engine/ask";
import { useCalculation, useRange } from "../../hooks";
import { isSelect } from "./basis-plan";
import { type BasisForm, type ClassForm, classTitle, LABELS } from "./form";
import { doubtAbout } from "./propose";

interface FormEditing<Form> {
  readonly form: Form;
  readonly change: (changes: Partial<Form>) => void;
}

const YEAR = { whole: true, min: 1800, max: 2500 } as const;

export function BasisFields({ form, change }: FormEditing<BasisForm>): ReactElement {
  const improvement = useRange(form.improvement, "improvement", { optional: true });
  const interest = useRange(form.interest, "interest");
  const isOwn = form.classes.some((lives) => lives.improvement !== "");
  const changeClass = (at: number, changes: Partial<ClassForm>): void =>
    change({ classes: form.classes.map((lives, index) => (index === at ? { ...lives, ...changes } : lives)) });
  return (
    <>
      {form.classes.map((lives, at) => (
        <ClassFields key={lives.name} form={lives} change={(changes) => changeClass(at, changes)} />
      ))}
      <Group title="Improvement">
        <RangeField
          label={LABELS.improvement}
          placeholder="None, 1.25%, or a scale"
          hint="The yearly fall in q."
          range={improvement}
          onChange={(text) => change({ improvement: text })}
        />
        {(form.improvement !== "" || isOwn) && (
          <>
            <FieldRow>
              <NumberField
                label={LABELS.baseYear}
                hint="The tables' own year."
                optional
                {...YEAR}
                value={form.baseYear}
                onChange={(baseYear) => change({ baseYear })}
              />
              <NumberField
                label={LABELS.year}
                hint="Starts on the block's date."
                optional
                {...YEAR}
                value={form.year}
                onChange={(year) => change({ year })}
              />
            </FieldRow>
            {form.classes.length > 1 &&
              form.classes.map((lives, at) => (
                <TextRange
                  key={lives.name}
                  label={LABELS.ofClass(lives, "improvement")}
                  placeholder="The same"
                  expected="improvement"
                  text={lives.improvement}
                  onChange={(text) => changeClass(at, { improvement: text })}
                />
              ))}
          </>
        )}
      </Group>
      <Group title="Discounting">
        <InterestField range={interest} onChange={(text) => change({ interest: text })} />
        <PercentField
          label={LABELS.spread}
          hint="Added to each yearly effective forward rate."
          min={-0.2}
          max={0.2}
          value={form.spread}
          onChange={(spread) => change({ spread })}
        />
        {Object.entries(form.indices).map(([index, text]) => (
          <TextRange
            key={index}
            label={LABELS.ofIndex(index)}
            placeholder="3%, or terms beside rates"
            expected="numbers"
            text={text}
            onChange={(entered) => change({ indices: { ...form.indices, [index]: entered } })}
          />
        ))}
      </Group>
      <Field
        label="Name of the basis"
        size="small"
        hint={`Formulas can use ${form.name}_mortality and ${form.name}_interest.`}
      >
        <Input
          size="medium"
          value={form.name}
          maxLength={80}
          autoComplete="off"
          spellCheck={false}
          onChange={(_, { value }) => change({ name: value.replace(/\s/g, "_") })}
        />
      </Field>
    </>
  );
}

interface TextRangeProps {
  readonly label: string;
  readonly placeholder: string;
  readonly expected: string;
  readonly text: string;
  readonly onChange: (text: string) => void;
}

function TextRange({ text, expected, ...field }: TextRangeProps): ReactElement {
  return <RangeField range={useRange(text, expected)} {...field} />;
}

function ClassFields({ form, change }: FormEditing<ClassForm>): ReactElement {
  const catalogue = useCatalogue();
  const table = useRange(form.table, isSelect(catalogue, form.table) ? "select rates" : "mortality");
  const columns = useCalculation([table], (life) => ask(life, "tableNames", table.values!)).value ?? [];
  const imported = catalogue.tables.filter(({ holds }) => holds === "mortality" || holds === "select rates");
  const sentence = doubtAbout(catalogue, form);
  const doubts = sentence ? [{ sentence, fields: [form.table] }] : [];
  const choose = (text: string): void => change({ table: text, column: "" });
  const own = columns.filter((column) => isSameName(form.name, column));
  const suggested = columns.length > 1 && form.column === "" && own.length === 1 ? own[0] : undefined;
  useEffect(() => void (suggested && change({ column: suggested })), [suggested, change]);
  return (
    <CaveatsContext.Provider value={{ doubts, fields: [], inUse: [] }}>
      <Group title={classTitle(form)}>
        <MortalityField
          label="Table"
          range={table}
          onChange={choose}
          hint={
            imported.length > 0
              ? `Imported: ${imported.map(({ name }) => name).join(", ")}.`
              : "Ages beside a column headed qx, mu or lx."
          }
        />
        {columns.length > 1 && (
          <ChoiceField
            label="Rates"
            value={form.column}
            warning={columns.includes(form.column) ? undefined : "The range holds several tables; choose one."}
            options={new Map([["", "Choose…"], ...columns.map((column) => [column, column] as const)])}
            onChange={(column) => change({ column })}
          />
        )}
        <FieldRow>
          <PercentField
            label="Percentage"
            above={0}
            max={20}
            value={form.percentage}
            onChange={(percentage) => change({ percentage })}
          />
          <NumberField
            label="Age shift"
            unit="years older"
            min={-50}
            max={50}
            value={form.shift}
            onChange={(shift) => change({ shift })}
          />
        </FieldRow>
      </Group>
    </CaveatsContext.Provider>
  );
}
