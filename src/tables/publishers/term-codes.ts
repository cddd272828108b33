// Central banks name each series by a code with its term inside, and say elsewhere how its rates are quoted.
import type { StatedConvention } from "../import/quotes";

export interface TermCode {
  /** In years. */
  readonly term: number;
  /** What the codes of one curve share: "SVENY". */
  readonly curve: string;
  readonly label: string;
  /** Left out for rates that make no curve here, such as instantaneous forwards. */
  readonly stated?: StatedConvention;
}

const CONTINUOUS: StatedConvention = { kind: "spot", compounding: Infinity, per: 100 };
const HALF_YEARLY_PAR: StatedConvention = { kind: "par", compounding: 2, per: 100 };

// The first group is the curve, and the others are its years and months.
const CODES: readonly (readonly [RegExp, string, StatedConvention | undefined])[] = [
  // The Federal Reserve's fitted curves.
  [/^(SVENY)(\d\d)$/i, "Zero-coupon yields", CONTINUOUS],
  [/^(SVENPY)(\d\d)$/i, "Par yields", HALF_YEARLY_PAR],
  [/^(TIPSY)(\d\d)$/i, "Real zero-coupon yields", { ...CONTINUOUS, real: true }],
  [/^(TIPSPY)(\d\d)$/i, "Real par yields", { ...HALF_YEARLY_PAR, real: true }],
  [/^(BKEVEN)(\d\d)$/i, "Breakeven inflation", { ...CONTINUOUS, index: "CPI" }],
  [/^((?:SVEN|TIPS|BKEVEN)(?:\d?F|PY))(\d\d)$/i, "", undefined],
  // Its constant maturities, from FRED and from release H.15.
  [/^(DGS|GS)(?:(\d\d?)|(\d)MO?)$/i, "Treasury par yields", HALF_YEARLY_PAR],
  [/^(?:H15\/H15\/)?(RIFLGFC)(?:Y(\d\d)|M(\d\d))_N\.\w+$/, "Treasury par yields", HALF_YEARLY_PAR],
  // The European Central Bank's, where the key may follow a title. It does not say how often its par bonds pay.
  [/(?:^|[\s(])((?:[\w]+\.)*SR)_(?=\d)(?:(\d+)Y)?(?:(\d+)M)?\b/, "Spot rates", CONTINUOUS],
  [/(?:^|[\s(])((?:[\w]+\.)*PY)_(?=\d)(?:(\d+)Y)?(?:(\d+)M)?\b/, "Par yields", { kind: "par", per: 100 }],
  [/(?:^|[\s(])((?:[\w]+\.)*IF)_(?=\d)(?:(\d+)Y)?(?:(\d+)M)?\b/, "", undefined],
  // Anyone's: spot_5y, EUR 6M. What they are is asked.
  [/^([A-Za-z][A-Za-z_. -]*?)[_. -]?(?=\d)(?:(\d\d?) ?Y(?:R|EARS?)?)?(?:(\d\d?) ?MO?)?$/i, "", {}],
];
const LONGEST = 300;

/** What a series' code says, if it holds a term. */
export function readTermCode(cell: unknown): TermCode | undefined {
  if (typeof cell !== "string" || cell.length > LONGEST || !/\d/.test(cell)) return undefined;
  for (const [pattern, name, stated] of CODES) {
    const [, curve, years = 0, months = 0] = pattern.exec(cell) ?? [];
    const term = Number(years) + Number(months) / 12;
    if (term > 0) return { term, curve, label: name ? `${name} (${curve})` : curve, stated };
  }
  return undefined;
}
