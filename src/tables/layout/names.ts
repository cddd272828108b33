import { headerKey } from "../cells/cell";
import { remember } from "../cells/remember";
import { isOnlySex, sexIn, sexOfName } from "./vocabulary";

/** A table's name in the one form that all its spellings share: "Non-smoker" is "non smoker", and "M" is "male". */
export const plainName = remember((name): string => {
  const words = headerKey(name)
    .replace(/[\s()[\]{}.,:;/\\|-]+/g, " ")
    .trim();
  const sex = isOnlySex(words) ? sexIn(words) : undefined;
  return sex === "male" || sex === "female" ? sex : words;
});

/** Whether a name that the user typed means a heading. */
export function isSameName(wanted: string, heading: string): boolean {
  return plainName(wanted) === plainName(heading);
}

/** Which of some tables a name means, or −1. Where each mentions a sex, as "PMA92 male" does, the sex alone will do. */
export function indexOfName(wanted: string, names: readonly string[]): number {
  if (mayBeWomen(names) && plainName(wanted) === "male" && headerKey(wanted) !== "m") return -1;
  const same = names.findIndex((name) => isSameName(wanted, name));
  if (same >= 0) return same;
  const sexes = names.map((name) => sexOfName(plainName(name)) as string | undefined);
  const sex = plainName(wanted);
  return sexes.includes(undefined) || sexes.indexOf(sex) !== sexes.lastIndexOf(sex) ? -1 : sexes.indexOf(sex);
}

/** Whether the M among some tables' names may stand for women, as it does beside the Spanish and Portuguese H. */
export function mayBeWomen(names: readonly string[]): boolean {
  const has = (letter: RegExp): boolean => names.some((name) => letter.test(name));
  return has(/(^|[ _])h$/i) && has(/(^|[ _])m$/i) && !has(/(^|[ _])f$/i);
}
