import { toNumber } from "../../cells/cell";
import { AMOUNT_FIELDS, type ExtractField, FIELDS } from "../fields";
import { BLANK_CODE, type MappingRow, UNSURE } from "../mapping";
import type { ColumnProfile } from "./profile";
import { productHeaded } from "./vocabulary";

const PAYMENTS_A_YEAR = [2, 4, 12, 13, 26, 52];

/** What a mapping still needs for the whole block: what its headings settle, and a question for each thing they do not. */
export function constantsNeeded(rows: readonly MappingRow[], profiles: readonly ColumnProfile[]): MappingRow[] {
  const of = (...fields: ExtractField[]): MappingRow[] =>
    rows.filter(({ field }) => fields.includes(field as ExtractField));
  const has = (...fields: ExtractField[]): boolean => of(...fields).length > 0;
  const profileOf = ({ column }: MappingRow): ColumnProfile | undefined =>
    profiles.find(({ heading }) => heading === column);
  const filled = (...fields: ExtractField[]): number =>
    Math.max(0, ...of(...fields).map((row) => (row.column ? (profileOf(row)?.filled ?? 0) : row.value ? Infinity : 0)));
  const needed: MappingRow[] = [];
  const need = (field: ExtractField, value: string | number = UNSURE, part?: string): void => {
    const isGiven = of(field).some((row) => row.code !== BLANK_CODE && (!row.part || row.part === part));
    if (!isGiven) needed.push({ column: "", field, value, part });
  };

  const amounts = of(...AMOUNT_FIELDS).filter(({ code }) => code === undefined);
  const isOpen = has(UNSURE as ExtractField);
  if (amounts.length === 0 && !isOpen) need("amount");
  const products = new Set(amounts.flatMap(({ column }) => productHeaded(column) ?? []));
  if (amounts.length > 0 && products.size === 0) need("product");
  const stated = of("product").map(({ value }) => value);
  const hasAnnuities =
    stated.length > 0 ? stated.some((value) => value === "annuity" || value === undefined) : products.has("annuity");

  const paid = (field: ExtractField): number | undefined =>
    of(field).find(({ times = 1 }) => PAYMENTS_A_YEAR.includes(times))?.times;
  if (has("premium_instalment") || paid("premium")) need("premium_frequency", paid("premium"));
  if (hasAnnuities && (has("instalment") || paid("amount"))) need("frequency", paid("amount"));
  if (has("frequency") || needed.some(({ field }) => field === "frequency")) need("timing");
  // Parts of a pension are kept apart because they rise at different rates.
  if (hasAnnuities && amounts.length > 1) for (const { part } of amounts) need("escalation", UNSURE, part);

  const ages = filled("spouse_birth_date", "spouse_age");
  if (hasAnnuities && !isOpen && !has("spouse_amount") && (ages > 0 || filled("married") > 0)) need("reversion");
  const shares = filled("reversion", "spouse_amount");
  const onRecord = of("spouse_birth_date", "spouse_age").find(({ code }) => code === undefined);
  if (shares === Infinity && onRecord && !has("married")) {
    // One share for all may be meant only for those who have a spouse on record.
    const value = profileOf(onRecord)?.blanks ? UNSURE : undefined;
    needed.push({ column: onRecord.column, field: "married", code: BLANK_CODE, value });
  }
  if (shares > 0) {
    const isChance = ({ code, value }: MappingRow): boolean =>
      code === undefined || (code === BLANK_CODE && Boolean(toNumber(value)));
    const spouses =
      has("married") || (shares === Infinity && onRecord)
        ? of("married").some(isChance)
          ? Math.min(shares, filled(...AMOUNT_FIELDS))
          : ages
        : shares;
    if (ages === 0 || ages < spouses) need("spouse_age_gap");
    if (ages === 0) need("married");
    if (
      has("table") &&
      filled("spouse_table") < Math.max(1, Math.min(spouses, filled(...AMOUNT_FIELDS))) &&
      !of("spouse_table").some(({ column }) => !column)
    ) {
      needed.push({ column: "", field: "spouse_table", value: UNSURE });
    }
  }

  const dated = rows
    .filter(({ field }) => FIELDS[field as ExtractField]?.kind === "date")
    .map((row) => profileOf(row)?.order);
  if (dated.includes("open") && !profiles.some(({ order }) => order === "settled")) need("date_order");
  return needed;
}
