import type { Cells } from "./layout";
import { NEAR, type Stream } from "./stream";
import type { StepKey, TermCells } from "./timeline";

export const MEASURES = ["entropyP", "entropyC", "durationP", "durationC"] as const;
export type Measure = (typeof MEASURES)[number];

export type PaymentKey =
  Measure | "decay" | "years" | "benefit" | "share" | "paidAt" | "paidIntegral" | "discount" | "value" | "claims";

type Formulas = Partial<Record<PaymentKey, string>>;

/** The life as the payments see it: within a guarantee, it cannot die. */
interface Life {
  readonly force: string;
  readonly lasts: string;
  readonly p: string;
  readonly alive: string;
  readonly hazard: string;
}

/** What a row pays, what that is worth now and, outside a hedge, how the worth answers to each force. */
export function paymentFormulas(stream: Stream, terms: TermCells, row: Cells<StepKey>): Formulas {
  const { payment, policy, improving } = stream;
  const life = lifeIn(row, policy.guarantee > 0);
  const isFlow = payment === "continuous" || payment === "claim";
  const rises = payment === "maturity" ? terms.term : `${row.from}-${terms.deferral}`;
  const inTerm = `AND(${row.from}>${terms.deferral}-${NEAR},${row.from}<${terms.end}-${NEAR})`;
  const { paidAt, paidIntegral, ...paid } = {
    paidIntegral: `${row.integral}+${row.delta}*(${row.paidAt}-${row.from})`,
    ...sharePaid(stream, terms, row, life),
  };
  return {
    ...paid,
    ...(!(isFlow && improving) && { paidAt, paidIntegral }),
    benefit: `IF(${inTerm},${terms.amount}*${terms.count}*(1+${terms.escalation})^INT(${rises}+${NEAR}),0)`,
    // A flow is discounted within the row by its share.
    discount: `EXP(-${isFlow ? row.integral : row.paidIntegral})`,
    value: `${row.benefit}*${life.alive}*${row.share}*${row.discount}`,
    ...(!improving && sensitivities(stream, terms, row, life)),
  };
}

function lifeIn(row: Cells<StepKey>, isGuaranteed: boolean): Life {
  const [force, lasts] = [`N(${row.force})`, `ISNUMBER(${row.force})`];
  if (!isGuaranteed) return { force, lasts, p: row.p, alive: row.alive, hazard: row.hazard };
  return {
    force: `(1-${row.sure})*${force}`,
    lasts: `OR(${row.sure}=1,${lasts})`,
    p: `MAX(${row.sure},${row.p})`,
    alive: row.paidTo,
    hazard: row.paidHazard,
  };
}

function sharePaid({ payment, interest }: Stream, terms: TermCells, row: Cells<StepKey>, life: Life): Formulas {
  const { frequency, deferral, term } = terms;
  switch (payment) {
    case "advance":
      return { share: `IF(${row.date}-${row.from}>1/${frequency}-${NEAR},1/${frequency},0)`, paidAt: row.from };
    case "arrears":
      return { share: `IF(${row.to}>${row.date}-${NEAR},${life.p}/${frequency},0)`, paidAt: row.to };
    case "maturity":
      return { share: `IF(${row.to}>${deferral}+${term}-${NEAR},${row.p},0)`, paidAt: row.to };
    case "claim in arrears": {
      // The claim may fall due after the row, at another rate of interest.
      const at = (key: "term" | "force" | "integral"): string =>
        `LOOKUP(${row.paidAt},${interest.table.column("term")},${interest.table.column(key)})`;
      return {
        share: `1-${row.p}`,
        paidAt: row.date,
        paidIntegral: `${at("integral")}+${at("force")}*(${row.paidAt}-${at("term")})`,
      };
    }
    case "claim":
      return { ...flow(row, life), share: `IF(${life.lasts},${row.force}*${row.years},1)` };
    case "continuous":
      return { ...flow(row, life), share: row.years };
  }
}

/** The integral of exp(−(μ + δ)t) over the row, and its mean time. Near μ + δ = 0 both are series, which lose no digits. */
function flow({ from, to, delta, decay: z }: Cells<StepKey>, { force, lasts }: Life): Formulas {
  const length = `(${to}-${from})`;
  return {
    decay: `(${force}+${delta})*${length}`,
    years: `IF(${lasts},${length}*IF(ABS(${z})<0.001,1-${z}/2+${z}^2/6-${z}^3/24,(1-EXP(-${z}))/${z}),0)`,
    paidAt: `${from}+IF(${lasts},${length}*IF(ABS(${z})<0.01,1/2-${z}/12+${z}^3/720,1/${z}-EXP(-${z})/(1-EXP(-${z}))),0)`,
  };
}

/** Minus the change in the row's value per unit of a proportional (P) or constant (C) rise in a force. */
function sensitivities({ payment, policy }: Stream, terms: TermCells, row: Cells<StepKey>, life: Life): Formulas {
  const durations = { durationP: `${row.value}*${row.paidIntegral}`, durationC: `${row.value}*${row.paidAt}` };
  const hazard = `(${life.hazard}+${life.force}*(${row.paidAt}-${row.from}))`;
  if (payment !== "claim" && payment !== "claim in arrears") {
    const exposed = policy.guarantee > 0 ? `IF(${row.sure}=1,${terms.deferral},${row.paidAt})` : row.paidAt;
    return { ...durations, entropyP: `${row.value}*${hazard}`, entropyC: `${row.value}*${exposed}` };
  }
  // Heavier mortality leaves fewer to claim in the row, but more of those do.
  const atOnce = payment === "claim";
  return {
    ...durations,
    claims: `${row.benefit}*${row.alive}*${atOnce ? row.years : `${row.p}*(${row.to}-${row.from})`}*${row.discount}`,
    entropyP: `${row.value}*${atOnce ? hazard : row.hazard}-${life.force}*${row.claims}`,
    entropyC: `${row.value}*${atOnce ? row.paidAt : row.from}-${row.claims}`,
  };
}
