import type { Work } from "../../src/core/numerics/work";
import type { QUESTIONS } from "../../src/excel/inspect/questions";
import type { STUDIES } from "../../src/excel/inspect/studies";
import type { Grid } from "../../src/tables/cells/grid";
import type { CallArgument } from "./calculate";
import type { LifeCaller } from "./life";

/** Asks the worker one of the questions about ranges that no formula answers. */
export async function ask<Question extends keyof typeof QUESTIONS>(
  life: LifeCaller,
  question: Question,
  ...parameters: Parameters<(typeof QUESTIONS)[Question]>
): Promise<string[]> {
  const grids = parameters.map((parameter): Grid => (Array.isArray(parameter) ? parameter : [[{ plain: parameter }]]));
  const [answers] = await life(question, ...grids);
  return answers.map(String);
}

type StudyResult<Name extends keyof typeof STUDIES> =
  ReturnType<(typeof STUDIES)[Name]> extends Work<infer Found> ? Found : never;

/** Has the worker make a study, which takes a function's arguments and finds more than its cells hold. */
export async function study<Name extends keyof typeof STUDIES>(
  life: LifeCaller,
  name: Name,
  ...parameters: CallArgument[]
): Promise<StudyResult<Name>> {
  const [[json]] = await life(name, ...parameters);
  return JSON.parse(String(json));
}
