import { plainCell } from "../cells/cell";
import { type Comma, commaMeaning, parseNumber } from "../cells/number-text";

const CODES =
  "GBP|USD|EUR|ZAR|CHF|CAD|AUD|NZD|JPY|INR|SEK|NOK|DKK|BRL|MXN|PLN|CZK|SGD|HKD|CNY|Rs\\.?|kr\\.?|zł|Kč|R|(?:US|A|C|NZ|R|S|HK)?\\p{Sc}";
const WITH_CURRENCY = new RegExp(`^(-?)\\s*(?:(${CODES})\\s*(-?[\\d.,].*)|([\\d.,].*?)\\s*(${CODES}))$`, "u");
// Where these are the currency, a comma marks thousands.
const POINT_CURRENCIES = /[£¥₹]|^(?!R)\w*\$|GBP|USD/;
const POINT_TWO_WAYS = /^-?[1-9]\d{0,2}\.\d{3}$/;

/** Text without its currency sign, and that sign. Accountants' brackets become a minus. */
export function splitCurrency(written: string): [digits: string, currency?: string] {
  const text = written.replace(/^\((.*)\)$/, "-$1");
  const [, minus, before, digitsAfter, digitsBefore, after] = WITH_CURRENCY.exec(text) ?? [];
  return minus === undefined ? [text] : [minus + (digitsAfter ?? digitsBefore), before ?? after];
}

/** Reads the numbers typed as text in one column, whose cells settle one another's commas. */
export class ColumnFigures {
  private hasNumbers?: boolean;
  private comma?: { readonly meaning?: Comma };

  constructor(private readonly cells: () => unknown[]) {}

  /** The number, or undefined if the text is none or still reads two ways. */
  read(text: string, isMoney = false): number | undefined {
    const [digits, currency = ""] = splitCurrency(text);
    const isPointed = POINT_TWO_WAYS.test(digits);
    const plain = isPointed ? undefined : parseNumber(digits);
    if (plain !== undefined || !/^-?\d+[.,]\d{3}$/.test(digits)) return plain;
    const comma = this.commaMeaning() ?? (POINT_CURRENCIES.test(currency) ? "thousands" : undefined);
    if (!isPointed) return parseNumber(digits, comma);
    if (comma === "decimal") return Number(digits.replace(".", ""));
    // No money has three decimals, so "€12.000" is not taken for 12.
    return (currency || isMoney) && !comma ? undefined : Number(digits);
  }

  /** Whether any cell is a number itself, other than the 0 that a blank may arrive as. */
  holdsNumbers(): boolean {
    return (this.hasNumbers ??= this.cells().some((cell) => typeof cell === "number" && cell !== 0));
  }

  private commaMeaning(): Comma | undefined {
    if (!this.comma) {
      const texts = this.cells().flatMap((cell) => {
        const plain = plainCell(cell);
        return typeof plain === "string" ? splitCurrency(plain)[0] : [];
      });
      const hasDecimalPoints = texts.some((text) => /^-?\d+\.\d+$/.test(text) && !POINT_TWO_WAYS.test(text));
      const hasGroupingPoints = texts.some((text) => /^-?\d{1,3}(\.\d{3}){2,}$/.test(text));
      const byPoints = hasDecimalPoints === hasGroupingPoints ? undefined : hasDecimalPoints ? "thousands" : "decimal";
      this.comma = { meaning: commaMeaning(texts) ?? byPoints };
    }
    return this.comma.meaning;
  }
}
