import { type Cells, type Columns, FIGURE, formula, type Layout, type Table } from "./layout";
import { type Measure, MEASURES } from "./payment-formulas";
import { NEAR, type Stream, type Term } from "./stream";
import { addTimeline, type StepKey, type TermCells } from "./timeline";

type TermKey = "label" | "payment" | Term | "improvement" | "level" | "end";
type TotalKey = "label" | "check" | "value" | Measure | "lastRow" | "ratio";

const REMAKE = "make the sheet again";

/** The two tables that list every stream: its terms, and what its rows add up to. */
export class StreamsSection {
  readonly totals: Table<TotalKey>;
  private readonly terms: Table<TermKey>;

  constructor(
    private readonly layout: Layout,
    count: number,
    isHedge: boolean,
  ) {
    const terms: Columns<TermKey> = {
      label: ["Policy"],
      payment: ["Paid"],
      age: ["Age"],
      amount: ["Amount"],
      count: ["Count"],
      frequency: ["Frequency"],
      term: ["Term"],
      deferral: ["Deferral"],
      escalation: ["Escalation"],
      guarantee: ["Guarantee"],
      ...(isHedge && { improvement: ["Yearly fall in q"], level: ["One-off fall in q"] }),
      end: ["Rows count until"],
    };
    const measures: Columns<Measure> = {
      entropyP: ["Value × entropy P", FIGURE],
      entropyC: ["Value × entropy C", FIGURE],
      durationP: ["Value × duration P", FIGURE],
      durationC: ["Value × duration C", FIGURE],
    };
    this.terms = layout.table("Terms", terms, count);
    this.totals = layout.table<TotalKey>(
      "Totals",
      {
        label: ["Policy"],
        value: ["Value", FIGURE],
        ...(!isHedge && measures),
        lastRow: ["Last row counted"],
        ratio: ["Ratio of later years", FIGURE],
        check: ["Check"],
      },
      count,
      [
        "Where a table never closes, the years after the last one counted repeat it in a fixed ratio, and are added as a geometric series.",
      ],
    );
  }

  /** A condition that every stream passes its check. */
  allWell(): string {
    return `COUNTIF(${this.totals.column("check")},"OK")=${this.totals.rows}`;
  }

  /** Fills in stream number `index`, and adds its rows at the end of the sheet. */
  add(index: number, stream: Stream, rows: number): void {
    const { label, payment, improving } = stream;
    const terms = this.terms.row(index);
    const steps = addTimeline(this.layout, stream, terms, rows);
    this.terms.set(index, { ...stream.terms, ...improving, label, payment, end: formula(endOf(stream, terms)) });

    const totals = this.totals.row(index, "");
    const last = (key: StepKey): string => `INDEX(${steps.column(key)},${totals.lastRow})`;
    const lastYear = (key: StepKey): string => `SUMIF(${steps.column("year")},${terms.end},${steps.column(key)})`;
    const series = `${totals.ratio}/(1-${totals.ratio})`;
    const total = (key: StepKey): string => `SUM(${steps.column(key)})+${lastYear(key)}*${series}`;
    // Each later year has also been exposed to both forces for one year longer.
    const perYear = { entropyP: `*N(${last("force")})`, entropyC: "", durationP: `*${last("delta")}`, durationC: "" };
    const measures = improving
      ? []
      : MEASURES.map((key) => [
          key,
          formula(`${total(key)}+${lastYear("value")}${perYear[key]}*${series}/(1-${totals.ratio})`),
        ]);
    const goesOn = `AND(${terms.term}="life",${last("alive")}*${last("p")}>0)`;
    this.totals.set(index, {
      label,
      value: formula(total("value")),
      ...Object.fromEntries(measures),
      lastRow: formula(`MATCH(MAX(0,${terms.end}-${NEAR}),${steps.column("from")},1)`),
      ratio: improving?.horizon
        ? 0
        : formula(`IF(${goesOn},(1+${terms.escalation})*EXP(-N(${last("force")})-${last("delta")}),0)`),
      check: formula(checkOf(stream, terms, steps.row(rows - 1), totals.ratio)),
    });
  }
}

/** A policy for life is counted to the end of the first whole year in which nothing changes any more. */
function endOf({ mortality, interest, improving }: Stream, { age, term, deferral, guarantee }: TermCells): string {
  const finite = `${deferral}+${term}`;
  if (improving?.horizon)
    return `IF(${term}="life",${improving.horizon.cell},MIN(${finite},${improving.horizon.cell}))`;
  const changes = [
    `MAX(${mortality.table.column("age")})-${age}`,
    `MAX(${interest.table.column("term")})`,
    `${deferral}+${guarantee}`,
    ...(improving ? [improving.lastYear] : []),
  ];
  return `IF(${term}="life",ROUNDUP(MAX(${changes.join(",")}),0)+1,${finite})`;
}

/** "OK", or why the rows no longer fit the inputs. A figure from such rows would be plausible and wrong. */
function checkOf(
  { unchanged, mortality, payment, policy }: Stream,
  terms: TermCells,
  last: Cells<StepKey>,
  ratio: string,
): string {
  const { ages, forces, stopsAt } = mortality.mortality;
  const lastForce = mortality.table.row(forces.length - 1).force;
  const left = policy.guarantee > 0 ? `${last.paidTo}*MAX(${last.sure},${last.p})` : `${last.alive}*${last.p}`;
  const lastDue = `${terms.end}${payment === "advance" ? `-1/${terms.frequency}` : ""}`;
  const checks = [
    unchanged.length > 0 && [`AND(${unchanged.join(",")})`, `The kind of policy has changed: ${REMAKE}`],
    payment === "maturity" && [`${terms.term}>0`, "The term is 0"],
    [`OR(${last.to}>${terms.end}-${NEAR},${left}=0)`, `Too few rows: ${REMAKE}`],
    [`OR(ISNUMBER(${lastForce}),${terms.age}<${ages[ages.length - 1]}+${NEAR})`, "The age is past the table's close"],
    stopsAt !== undefined && [
      `AND(${ratio}=0,${terms.age}+${lastDue}<${stopsAt}+${NEAR})`,
      "The policy runs past the table's end",
    ],
    [`${ratio}<1`, "The value diverges"],
  ];
  return checks.reduceRight(
    (passed: string, check) => (check ? `IF(${check[0]},${passed},"${check[1]}")` : passed),
    '"OK"',
  );
}
