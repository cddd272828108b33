import type { QUESTIONS } from "../../src/excel/inspect/questions";
import type { Grid } from "../../src/tables/cells/grid";
import type { Life } from "./life";

/** Asks the worker one of the questions about ranges that no formula answers. */
export async function ask<Question extends keyof typeof QUESTIONS>(
  life: Life,
  question: Question,
  ...parameters: Parameters<(typeof QUESTIONS)[Question]>
): Promise<string[]> {
  const grids = parameters.map((parameter): Grid => (Array.isArray(parameter) ? parameter : [[parameter]]));
  const [answers] = await life(question, ...grids);
  return answers.map(String);
}
