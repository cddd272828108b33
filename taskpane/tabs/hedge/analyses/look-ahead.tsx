import type { ReactElement } from "react";
import { FieldRow, NumberField, PercentField } from "../../../components";
import type { HedgeEditing } from "../setup";

interface LookAheadProps extends HedgeEditing {
  readonly label: string;
  readonly tolerance: "tolerance" | "runoffTolerance";
}

/** A tolerance, and the years that the run-off and the drift both cover. */
export function LookAhead({ label, tolerance, setup, change }: LookAheadProps): ReactElement {
  return (
    <FieldRow>
      <PercentField
        label={label}
        above={0}
        value={setup[tolerance]}
        onChange={(value) => change({ [tolerance]: value })}
      />
      <NumberField
        label="Look ahead"
        unit="years"
        whole
        min={1}
        max={100}
        value={setup.driftYears}
        onChange={(driftYears) => change({ driftYears })}
      />
    </FieldRow>
  );
}

/** The first year whose figure is past the tolerance on either side of 0, or else the last year that has a figure. */
export function yearOfNote(figures: readonly number[], tolerance: number): { year: number; isPast: boolean } {
  const first = figures.findIndex((figure) => Math.abs(figure) > tolerance);
  const last = figures.reduce((found, figure, year) => (Number.isNaN(figure) ? found : year), 0);
  return first >= 0 ? { year: first, isPast: true } : { year: last, isPast: false };
}

/** A rule at the tolerance, on each side of 0 that the figures reach. */
export function toleranceMarks(figures: readonly number[], tolerance: number): { y: number; label: string }[] {
  const sides = [1, -1].filter((sign) => figures.some((figure) => sign * figure > 1e-9));
  return sides.map((sign) => ({ y: sign * tolerance, label: "Tolerance" }));
}
