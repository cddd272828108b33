import { blockOf } from "../../tables/extracts/block";
import { readDateArgument } from "../../tables/extracts/dates";
import { readExtract } from "../../tables/extracts/extract";
import { mappingCells, readMapping } from "../../tables/extracts/mapping";
import { draftMapping } from "../../tables/extracts/propose/draft";
import { profileExtract } from "../../tables/extracts/propose/profile";
import { perform } from "../perform";
import { dataCheckCells } from "../results/data-check";

/**
 * Proposes what each column of an extract means, from its headings and values. Where it is not sure, the field or the value is "?": paste the result as values, and answer those.
 * @customfunction MAPPING
 * @cancelable
 * @param extract Policy data as an administration system exports it, with its header row.
 * @example =LIFE.MAPPING(pension_extract)
 */
export async function mapping(
  extract: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return mappingCells(draftMapping(await perform(() => profileExtract(readExtract(extract)), invocation)).mapping);
}

/**
 * The policies of an extract that are in force at a date, as a block that any function takes. Nothing is guessed: every column and code must be in the mapping.
 * @customfunction BLOCK
 * @cancelable
 * @param extract Policy data as an administration system exports it, with its header row.
 * @param mapping What each column means, under the headings column and field, and if needed times, code, value and part.
 * @param date The valuation date. It is needed if any date is mapped.
 * @example =LIFE.BLOCK(pension_extract, pension_mapping, "2025-12-31")
 */
export async function block(
  extract: unknown[][],
  mapping: unknown[][],
  date?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return perform(() => blockOf(extract, readMapping(mapping), readDateArgument(date, "date")), invocation);
}

/**
 * Every error and doubt in an extract at once, with like ones counted together, and then its control totals. It never returns an error.
 * @customfunction DATA_CHECK
 * @cancelable
 * @param extract Policy data as an administration system exports it, with its header row.
 * @param mapping What each column means, under the headings column and field, and if needed times, code, value and part.
 * @param date The valuation date. It is needed if any date is mapped.
 * @example =LIFE.DATA_CHECK(pension_extract, pension_mapping, "2025-12-31")
 */
export async function dataCheck(
  extract: unknown[][],
  mapping: unknown[][],
  date?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return perform(() => dataCheckCells(extract, mapping, date), invocation);
}
