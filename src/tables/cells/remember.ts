const MOST_REMEMBERED = 500;
export const LONGEST_REMEMBERED = 200;

/** Keeps recent answers of a function that depends on its text alone, so they cannot go stale. */
export function remember<Answer>(compute: (text: string) => Answer): (text: string) => Answer {
  const answers = new Map<string, Answer>();
  return (text) => {
    if (text.length > LONGEST_REMEMBERED) return compute(text.slice(0, LONGEST_REMEMBERED));
    if (!answers.has(text)) {
      if (answers.size >= MOST_REMEMBERED) answers.clear();
      answers.set(text, compute(text));
    }
    return answers.get(text) as Answer;
  };
}
