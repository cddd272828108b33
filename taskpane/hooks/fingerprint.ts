import { isRangeInput, type RangeInput } from "./use-range";

const identities = new WeakMap<object, number>();
let count = 0;

// Longer arrays are told apart by identity, which spares walking them on every render.
const SHORT = 200;

function identity(value: object): string {
  if (!identities.has(value)) identities.set(value, ++count);
  return `#${identities.get(value)}`;
}

/** What a calculation's inputs amount to. */
interface Fingerprint {
  /** Equal for equal inputs. */
  readonly key: string;
  /** The range fields among them, at any depth. */
  readonly ranges: readonly RangeInput[];
  /** One of them is NaN: a number field that is empty or mistyped. */
  readonly invalid: boolean;
}

export function fingerprint(inputs: unknown): Fingerprint {
  const ranges: RangeInput[] = [];
  let invalid = false;
  const key = JSON.stringify(inputs, (_, value: unknown) => {
    if (isRangeInput(value)) {
      ranges.push(value);
      return value.values ? identity(value.values) : value.status;
    }
    invalid ||= Number.isNaN(value);
    return Array.isArray(value) && value.length > SHORT ? identity(value) : value;
  });
  return { key, ranges, invalid };
}
