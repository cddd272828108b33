import { headerKey } from "../cells/cell";
import { remember } from "../cells/remember";

/** A table's name in the one form that all its spellings share: "Non-smoker" is "non smoker", and "M" is "male". */
export const plainName = remember((name): string =>
  headerKey(name)
    .replace(/[\s()[\]{}.,:;/\\|-]+/g, " ")
    .trim()
    .replace(/^(m|males|man|men)$/, "male")
    .replace(/^(f|females|woman|women)$/, "female"),
);

/** Whether a name that the user typed means a heading. */
export function isSameName(wanted: string, heading: string): boolean {
  return plainName(wanted) === plainName(heading);
}

/** Which of some tables a name means, or −1. Where each mentions a sex, as "PMA92 male" does, the sex alone will do. */
export function indexOfName(wanted: string, names: readonly string[]): number {
  const same = names.findIndex((name) => isSameName(wanted, name));
  if (same >= 0) return same;
  const sexes = names.map((name) => /\b(fe)?male(?=s?\b)/.exec(plainName(name))?.[0]);
  const sex = plainName(wanted);
  return sexes.includes(undefined) || sexes.indexOf(sex) !== sexes.lastIndexOf(sex) ? -1 : sexes.indexOf(sex);
}
