import type { ReactElement } from "react";
import { ChoiceField, ColumnField, FieldRow, Group, NumberField, RangeField } from "../../../components";
import { type ExplainForm, HISTORY_SOURCES } from "../settings";
import type { HistoryStudy } from "./study";

const LAYOUT = "Year and Age beside the figures, or ages down and years across.";

/** The fields for the two histories. */
export function HistoryFields({
  form: { settings, update },
  study,
}: {
  form: ExplainForm;
  study: HistoryStudy;
}): ReactElement {
  const [first, exposures] = study.mortality;
  return (
    <Group title="History">
      <ChoiceField
        label="Mortality from"
        value={study.source}
        options={HISTORY_SOURCES}
        hint={
          study.source === "smooth"
            ? "Interest is smoothed too. Smoothing hides sharp years, such as a pandemic's."
            : undefined
        }
        onChange={(source) => update({ source })}
      />
      {exposures ? (
        <>
          <RangeField label="Deaths" range={first} hint={LAYOUT} onChange={(deaths) => update({ deaths })} />
          <RangeField
            label="Exposures"
            range={exposures}
            hint="Years lived, for the same ages and years."
            onChange={(text) => update({ exposures: text })}
          />
          <ColumnField value={settings.column} onChange={(column) => update({ column })} />
        </>
      ) : (
        <RangeField label="Death rates" range={first} hint={LAYOUT} onChange={(rates) => update({ rates })} />
      )}
      <RangeField
        label="Interest history"
        range={study.interest}
        hint="Years beside a column headed i, or years down and terms across."
        onChange={(interestHistory) => update({ interestHistory })}
      />
      <FieldRow>
        <NumberField
          label="First year"
          optional
          whole
          placeholder="Earliest"
          value={settings.firstYear}
          onChange={(firstYear) => update({ firstYear })}
        />
        <NumberField
          label="Last year"
          optional
          whole
          placeholder="Latest"
          value={settings.lastYear}
          onChange={(lastYear) => update({ lastYear })}
        />
      </FieldRow>
    </Group>
  );
}
