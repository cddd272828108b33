/** One function's help, as the build writes it to reference.json from the JSDoc. */
export interface FunctionHelp {
  readonly name: string;
  readonly topic: string;
  readonly signature: string;
  readonly description: string;
  readonly parameters: readonly { readonly name: string; readonly description: string; readonly optional: boolean }[];
  readonly example: string;
  /** Other words for what it does: "pension". */
  readonly keywords: readonly string[];
}

/** The functions that mention every word of a query, best first: by name, keyword, description, topic and argument. */
export function searchHelp(all: readonly FunctionHelp[], query: string): FunctionHelp[] {
  const words = plain(query.replace(/^\s*=?\s*life\./i, "").replace(/\(.*/, ""))
    .split(" ")
    .filter(Boolean);
  const ranked = all.map((help) => {
    const parameters = help.parameters.map(({ name, description }) => `${name} ${description}`).join(" ");
    const texts = [help.name, help.keywords.join(" "), help.description, help.topic, parameters].map(plain);
    const ranks = words.map((word) => texts.findIndex((text) => ` ${text}`.includes(` ${word}`)));
    const rank = texts[0] === words.join(" ") ? -1 : ranks.reduce((sum, each) => sum + each, 0);
    return { help, rank, found: !ranks.includes(-1) };
  });
  return ranked
    .filter(({ found }) => found)
    .sort((one, other) => one.rank - other.rank)
    .map(({ help }) => help);
}

function plain(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
}
