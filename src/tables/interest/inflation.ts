import { folded } from "../layout/vocabulary";

const INFLATION = /\b(inflation|inflatie|inflacion|inflazione|inflacao|break ?-?evens?)\b|^(rpi|cpih?|hicp)\b/;
// The yield on index-linked bonds is interest, and a title may cover both.
const INTEREST = /\b(linked|indexed|protected|adjusted|real|nominal|interest|discount|net of)\b/;
const KNOWN = /\b(rpi|cpih?|hicp)\b/;
const OWN_NAME = /^(\p{L}[\p{L}\d]*)[ _]inflation\b/iu;
const NO_NAME = /^(implied|expected|annual|yearly|spot|forward|zero|future|assumed|the)$/i;

/** The name of the index that a heading or a title says some rates are the inflation of; undefined for any other rates. */
export function indexNamedIn(text: string): string | undefined {
  const key = folded(text);
  if (!INFLATION.test(key) || INTEREST.test(key)) return undefined;
  const own = OWN_NAME.exec(text.trim())?.[1];
  return KNOWN.exec(key)?.[0].toUpperCase() ?? (own && !NO_NAME.test(own) ? own : "Price");
}
