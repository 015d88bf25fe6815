import { InputError, messageOf, type Problem } from '../engine/errors';
import { TypeMismatch } from '../engine/formats/reader';

/** A result or an error, as plain data: a thrown error would lose its class between threads. */
export type Outcome<T> =
  | { value: T }
  | { problem: Problem }
  | { mismatch: TypeMismatch['columns'] }
  | { bug: string; stack?: string };

export async function toOutcome<T>(work: () => Promise<T>): Promise<Outcome<T>> {
  try {
    return { value: await work() };
  } catch (error) {
    if (error instanceof InputError) return { problem: error.problem };
    if (error instanceof TypeMismatch) return { mismatch: error.columns };
    return { bug: messageOf(error), stack: (error as Error | undefined)?.stack };
  }
}

export function fromOutcome<T>(outcome: Outcome<T>): T {
  if ('value' in outcome) return outcome.value;
  if ('problem' in outcome) throw new InputError(outcome.problem);
  if ('mismatch' in outcome) throw new TypeMismatch(outcome.mismatch);
  throw Object.assign(new Error(outcome.bug), { stack: outcome.stack });
}
