// The central death rate m = deaths / exposure: the maximum likelihood estimate of a force that is constant in its
// cell.
import { refuse, show } from "../refusal";
import { type Experience, type History, valuesIn } from "./history";

/**
 * A year ends at its last age with deaths, whose force goes on; an inner age with no exposure takes the rate before it.
 */
export function crudeRates({ deaths, exposures }: Experience): History {
  const rates = { ...deaths, values: new Float64Array(deaths.values.length) };
  deaths.years.forEach((year, at) => {
    const [died, exposed, own] = [deaths, exposures, rates].map((history) => valuesIn(history, at));
    let last = died.length - 1;
    while (last >= 0 && died[last] === 0) last--;
    if (last < 0)
      refuse(deaths.argument, `nobody dies in ${show(year)}; leave that year out, or smooth the rates.`, "no-deaths");
    for (let step = 0; step < own.length; step++) {
      own[step] = step <= last && exposed[step] > 0 ? died[step] / exposed[step] : (own[step - 1] ?? NaN);
    }
  });
  return rates;
}
