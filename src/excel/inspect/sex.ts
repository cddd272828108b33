export type SingleSex = "male" | "female";

/** The one sex that a class, a heading or a title speaks of, if it speaks of only one. */
export function sexIn(text: string): SingleSex | undefined {
  const words = text
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .split(/[^\p{L}\d]+/u);
  const isMale = words.some((word) => /^(m|males?|m[ae]n)$/.test(word));
  const isFemale = words.some((word) => /^(f|females?|wom[ae]n)$/.test(word));
  return isMale === isFemale ? undefined : isMale ? "male" : "female";
}

/** The warning for lives who are valued on a table of the other sex. */
export function wrongSex(lives: SingleSex, table = "a table"): string {
  const [people, other] = lives === "male" ? ["Men", "women"] : ["Women", "men"];
  return `${people} are valued on ${table} for ${other}; give each sex its own table.`;
}
