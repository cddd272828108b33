import { showCell, toNumber } from "../../cells/cell";
import { plainName } from "../../layout/names";
import { frequencyOf, isTimingWord, productOf } from "../../policies/words";
import { type ExtractField, FIELDS } from "../fields";
import { BLANK_CODE, type MappingRow, UNSURE } from "../mapping";
import * as coded from "./codes";
import { headingWords } from "./heading-words";
import type { Meaning } from "./meaning";
import type { ColumnProfile } from "./profile";

/** What the rest of the mapping gives, which decides what a code must add. */
export interface Company {
  /** Whether another column gives any of these fields. */
  gives(...fields: ExtractField[]): boolean;
  /** Whether another column gives a field's figures, or some of them where it has blanks. */
  figures(field: ExtractField): "all" | "some" | undefined;
}

type Code = ColumnProfile["values"][number] | null;
type Setting = readonly [field: ExtractField, value: string | number | undefined];

/** The rows that give a column a meaning: a plain one, and one for each code that cannot be read as it stands. */
export function rowsFor(profile: ColumnProfile, meaning: Meaning, company: Company): MappingRow[] {
  const { heading: column, values, blanks, isCoded } = profile;
  const { field, part } = meaning;
  const plain: MappingRow = { column, ...meaning };
  const codes: Code[] = blanks > 0 ? [...values, null] : [...values];
  const listing = (some: readonly Code[], settingsOf: (code: Code) => readonly Setting[]): MappingRow[] =>
    some.slice(0, MOST_LISTED).flatMap((code) =>
      settingsOf(code).map(([its, value]) => ({
        column,
        field: its,
        code: textOf(code),
        value: value === undefined ? UNSURE : value === 0 ? undefined : value,
        part,
      })),
    );
  const each = (some: readonly Code[], valueOf: (code: Code) => Setting[1]): MappingRow[] =>
    listing(some, (code) => [[field, valueOf(code)]]);
  const words = values.filter((value) => profile.words.includes(textOf(value)));
  const isFlag = values.length > 0 && values.every((value) => coded.flagCoded(value) !== undefined);

  switch (field) {
    case "ignore":
      // A feature that no policy has yet must be asked about when one does.
      return values.every(coded.isOff) && profile.concept?.name !== "personal" ? each(codes, () => 0) : [plain];
    case "status":
      return listing(codes, (code) => statusOf(code, profile, company));
    case "product":
      return codes.every(productOf) ? [plain] : listing(codes, (code) => planOf(code, company));
    case "table":
    case "spouse_table": {
      const name = profile.concept?.name;
      if (name === "smoker")
        return each(codes, (code) => coded.smokerCoded(code ?? (isFlag && values.every(coded.flagCoded) ? "N" : "")));
      if (name !== "sex" && name !== "spouse sex") return [plain];
      const isPlain = (code: Code): boolean => coded.sexCoded(code, values) === plainName(String(code));
      const odd = (field === "table" ? codes : values).filter((code) => !isPlain(code));
      const isNobody = (code: Code): boolean => field === "spouse_table" && coded.isPlaceholder(code);
      return [plain, ...each(odd, (code) => (isNobody(code) ? 0 : coded.sexCoded(code, values)))];
    }
    case "timing":
      return [
        plain,
        ...each(
          codes.filter((code) => !isTimingWord(code)),
          coded.timingCoded,
        ),
      ];
    case "frequency":
    case "premium_frequency": {
      // 3 and 6 are likelier the months between payments, and then so are 1 and 12.
      const areTimes =
        profile.numbers.every((number) => USUAL_FREQUENCIES.includes(number)) && !/ mode /.test(headingWords(column));
      const odd = codes.filter((code) => (toNumber(code) ? !areTimes : !frequencyOf(code)));
      return [plain, ...each(odd, coded.frequencyCoded)];
    }
    case "escalation":
    case "revaluation": {
      const areCodes =
        isFlag ||
        (isCoded && / (type|basis|code) /.test(headingWords(column)) && profile.numbers.every(Number.isInteger));
      const rise = (code: Code): Setting[1] =>
        code === null || coded.isPlaceholder(code) ? 0 : coded.increaseCoded(code);
      if (!company.figures(field) || profile.numbers.length > 0 || profile.hasPercentText) {
        const odd = (areCodes ? values : words).filter((code) => rise(code) !== code);
        return [plain, ...each(odd, rise)];
      }
      // Beside a column of rates, "fixed" says to read that one.
      return listing(codes, (code) =>
        code === null || /^(fixed|compound|y|yes|true)$/i.test(String(code)) ? [["ignore", 0]] : [[field, rise(code)]],
      );
    }
    case "shape":
      return each(codes, (code) => (code === null || coded.isOff(code) ? "level" : undefined));
    case "married":
      if (!isFlag && profile.numbers.length > 0)
        return [plain, ...each(words, (code) => (coded.isPlaceholder(code) ? 0 : undefined))];
      return each(codes, (code) => {
        const married = code === null && !isFlag ? undefined : coded.marriedCoded(code);
        return married === undefined ? undefined : Number(married);
      });
    default:
      if (FIELDS[field].kind === "label") return [plain];
      if (isFlag && (words.length > 0 || field === "guarantee"))
        return each(codes, (code) => (coded.flagCoded(code) ? undefined : 0));
      return [
        plain,
        ...each(
          words.filter((word) => coded.isPlaceholder(word) || isCode(word, profile)),
          (code) => wordIn(field, code),
        ),
      ];
  }
}

const MOST_LISTED = 200;
const USUAL_FREQUENCIES = [1, 2, 4, 12, 13, 26, 52];

function textOf(code: Code): string {
  return code === null ? BLANK_CODE : typeof code === "boolean" ? showCell(code) : String(code);
}

/** A word among figures is a code if it could be one. A mistyped figure is for the check to find, in its own cell. */
function isCode(word: Code, { words }: ColumnProfile): boolean {
  return words.length <= 12 && !/\d/.test(String(word));
}

function wordIn(field: ExtractField, code: Code): Setting[1] {
  if (FIELDS[field].kind === "term")
    return /^(wl|wol|(whole (of )?|for )?life(time)?)$/i.test(String(code)) ? "life" : undefined;
  return coded.isPlaceholder(code) || (field.includes("mortality") && coded.isOff(code)) ? 0 : undefined;
}

function statusOf(code: Code, profile: ColumnProfile, company: Company): Setting[] {
  const { concept, values, heading } = profile;
  const flag = coded.flagCoded(code);
  const leaving = {
    "dead flag": "dead",
    "lapsed flag": "lapsed",
    lapse: "lapsed",
    exit: /death|died/i.test(heading) ? "dead" : "out",
  }[concept?.name as string];
  if (flag !== undefined && leaving) return [["status", flag ? leaving : "in force"]];
  if (flag !== undefined && concept?.name === "live flag") return [["status", flag ? "in force" : "out"]];
  if (code === null || coded.isPlaceholder(code))
    return [["status", / (reason|exit) /.test(headingWords(heading)) ? "in force" : undefined]];
  const standing = coded.standingCoded(code);
  const retires = company.gives("retirement_date", "retirement_age");
  const isScheme = values.some((other) => ["in payment", "deferred"].includes(coded.standingCoded(other) ?? ""));
  const inForce: Setting = ["status", "in force"];
  if (standing === "deferred" || (standing === "active" && isScheme)) {
    return retires || company.gives("deferral") ? [inForce] : [inForce, ["retirement_age", undefined]];
  }
  if (standing === "in payment")
    return retires && !company.gives("deferral") ? [inForce, ["deferral", "none"]] : [inForce];
  if (standing === "paid up")
    return company.gives("premium", "premium_instalment") ? [inForce, ["premium_term", "none"]] : [inForce];
  return [["status", standing === "active" ? "in force" : standing]];
}

function planOf(code: Code, company: Company): Setting[] {
  const plan = coded.planCoded(code);
  const settings: Setting[] = [["product", plan?.product]];
  const ends = company.gives("term", "end_date", "end_age", "remaining_term");
  if (plan?.term === "life" && company.figures("term") !== "all" && company.figures("end_date") !== "all")
    settings.push(["term", "life"]);
  else if (!ends && plan?.term !== "life" && (plan?.term !== undefined || (!plan && /\d/.test(String(code)))))
    settings.push(["term", plan?.term || undefined]);
  if (plan?.varies && !company.gives("shape")) settings.push(["shape", undefined]);
  return settings;
}
