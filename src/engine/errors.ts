/** What went wrong with a user's input, in the parts that every message has. */
export interface Problem {
  file?: string;
  /** Where in the input: "line 3", "HDU 2", "column ra", "character 14 of `z >`". */
  place?: string;
  /** What is wrong, as a sentence. */
  cause: string;
  /** What the user can do about it, as a sentence. */
  remedy: string;
  /** For typed text such as an expression: the index of the character at fault. */
  offset?: number;
}

/** A fault in what the user gave, not in Skysift. Shown as it is, with no stack trace. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(readonly problem: Problem) {
    const where = [problem.file, problem.place].filter(Boolean).join(', ');
    super(`${where ? `${where}: ` : ''}${problem.cause} ${problem.remedy}`);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
