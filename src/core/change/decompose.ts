// V₁ − V₀ = ∫ ∇V(θ) · (basis₁ − basis₀) dθ, along the straight line from θ = 0 to 1. This is the line-integral
// decomposition of Horiuchi, Wilmoth and Pletcher (2008), with an exact gradient (docs/method.md, "A finite change").
import { indices } from "../numerics/steps";
import { quietly, type Work } from "../numerics/work";
import { isSameSelection } from "../basis/selection";
import type { Basis, Blend } from "../valuation/basis";
import type { Policy } from "../policy/policy";
import { attribute } from "./attribute";
import { ageBands, type Bands, termBands } from "./bands";
import { closeEarly } from "./closing";
import { pairCurves, pairTables, valuesOn } from "./common-grid";
import { generalImprovement, type LivesOfAge } from "./deaths";
import { changeBetween } from "./line";
import { TOLERANCE } from "./line-integral";
import { type Measure, presentValueOf } from "./measure";
import { addToParts, emptyParts, type Part, totalOf } from "./parts";

// On a large block, a few of its policies show which rule of integration will do, for less than a wasted try.
const [FEWEST_SAMPLED, SAMPLE_SIZE] = [4000, 48];

/** One cause of death's forces on each basis. The causes add up to the basis's only table, on the same ages. */
export interface Cause {
  readonly name: string;
  readonly from: ArrayLike<number>;
  readonly to: ArrayLike<number>;
}

export interface DecomposeOptions {
  readonly ageBreaks?: readonly number[];
  readonly termBreaks?: readonly number[];
  /** The valuation date, in years from now. */
  readonly at?: number;
  /** The figure to explain, if not the present value. */
  readonly measure?: Measure;
  readonly causes?: readonly Cause[];
  /** The lives whose deaths weigh the improvement in `general`, if that is wanted. */
  readonly lives?: readonly LivesOfAge[];
}

/** Why a figure moved: `before` and the parts' amounts add up to `after`. */
export interface Decomposition {
  readonly before: number;
  readonly after: number;
  /** One part for each age band; with causes, each cause's bands in turn. */
  readonly longevity: readonly Part[];
  /** One part for each term band. */
  readonly financial: readonly Part[];
  /** What the change in the indices adds. Only a block that is linked to one has it. */
  readonly inflation?: number;
  /** The longevity amount if every age had improved at the mean pace among the deaths of `lives`; 0 without them. */
  readonly general: number;
}

/** Splits the change in a block's value between two bases, which list their tables in the same order. */
export function* decompose(
  policies: readonly Policy[],
  from: Basis,
  to: Basis,
  options: DecomposeOptions = {},
): Work<Decomposition> {
  const { ageBreaks = [], termBreaks = [], at = 0, causes, lives } = options;
  const measure = options.measure ?? presentValueOf(policies, { at });
  const ages = ageBands(ageBreaks, policies, [...from.tables, ...to.tables], at);
  const terms = termBands(termBreaks, at);
  const before = yield* quietly(measure.value(from));
  const after = yield* quietly(measure.value(to));

  const pairs = from.tables.map((table, index) => pairTables(table, to.tables[index], ages.starts.slice(1)));
  const [fromCurve, toCurve] = pairCurves(from.curve, to.curve, terms.starts.slice(1));
  const isLinked = policies.some((policy) => policy.escalationIndex || policy.revaluationIndex);
  const isBlended =
    isLinked || from.tables.some(({ selection }, at) => !isSameSelection(selection, to.tables[at].selection));
  const blendAt = (share: number): Blend | undefined => (isBlended ? { from, to, share } : undefined);
  const start = { tables: pairs.map((pair) => pair.from), curve: fromCurve, blend: blendAt(0) };
  const end = { tables: pairs.map((pair) => pair.to), curve: toCurve, blend: blendAt(1) };
  const [fromCuts, toCuts] = [pairs.map((pair) => pair.fromCuts), pairs.map((pair) => pair.toCuts)];
  const first = yield* quietly(closeEarly(measure, { basis: from, value: before }, start, fromCuts, ages));
  const last = yield* quietly(closeEarly(measure, { basis: to, value: after }, end, toCuts, ages));

  const integrand = lives && generalImprovement(lives, changeBetween(start, end), at);
  const isSampled = !options.measure && policies.length >= FEWEST_SAMPLED;
  const gap = Math.floor(policies.length / SAMPLE_SIZE);
  const sample = isSampled
    ? presentValueOf(
        indices(SAMPLE_SIZE).map((place) => policies[place * gap]),
        { at },
      )
    : undefined;
  const attribution = yield* attribute({ measure, integrand, sample }, first, last, ages, terms);
  const { longevity: byAge, financial, integral } = attribution;
  byAge.forEach((part, band) => (part.amount += last.extraYears[band] - first.extraYears[band]));

  const starts = start.tables[0].ages;
  const partsOfCause = (cause: Cause): Part[] => {
    const parts = emptyParts(bandsOfCause(cause.name, ages));
    const forces = {
      starts,
      from: valuesOn(from.tables[0].ages, cause.from, starts),
      to: valuesOn(to.tables[0].ages, cause.to, starts),
    };
    addToParts(parts, ages, forces, integral.mean[0], integral.moment[0]);
    return parts;
  };
  const longevity = causes?.flatMap(partsOfCause) ?? byAge;
  const inflation = { group: "All", amount: attribution.inflation, proportional: 0, constant: 0 };
  absorbRounding([...longevity, ...financial, inflation], before, after);
  return {
    before,
    after,
    longevity,
    financial,
    ...(isLinked && { inflation: inflation.amount }),
    general: integral.extra,
  };
}

function bandsOfCause(name: string, { starts, labels }: Bands): Bands {
  return { starts, labels: labels.length > 1 ? labels.map((label) => `${name}, ${label}`) : [name] };
}

/** Near a value of 0 the rounding in the two values is large beside them, though not beside the largest part. */
function absorbRounding(parts: readonly Part[], before: number, after: number): void {
  const rounding = after - before - totalOf(parts).amount;
  if (Math.abs(rounding) <= TOLERANCE * Math.min(Math.abs(before), Math.abs(after))) return;
  const largest = parts.reduce((most, part) => (Math.abs(part.amount) > Math.abs(most.amount) ? part : most));
  largest.amount = after - before - totalOf(parts.filter((part) => part !== largest)).amount;
}
