import { InputError } from '../errors';
import { LIMITS } from '../limits';

/** An error at one character of an expression. `compile` adds the place in words. */
export function faultAt(offset: number, cause: string, remedy: string): InputError {
  return new InputError({ offset, cause, remedy });
}

export function checkDepth(depth: number, offset: number): void {
  if (depth <= LIMITS.expressionDepth) return;
  throw faultAt(
    offset,
    `The expression is nested more than ${LIMITS.expressionDepth} deep.`,
    'Compute parts of it as columns of their own.',
  );
}
