import { InputError } from '../../../errors';
import { LIMITS } from '../../../limits';
import { countText } from '../../../notice';

export const LINE_LIMIT = `${LIMITS.lineBytes / 2 ** 20} MB`;

export function unclosedQuote(file: string, place: string): InputError {
  return new InputError({
    file,
    place,
    cause: 'A quote opens here and never closes.',
    remedy: 'Add the closing quote, or remove the opening one.',
  });
}

export function lineTooLong(file: string, place: string): InputError {
  return new InputError({
    file,
    place,
    cause: `The line is longer than the limit of ${LINE_LIMIT}.`,
    remedy: 'Check that the file is a table with one row on each line.',
  });
}

export function tooManyColumns(file: string, count: number): InputError {
  const [has, limit] = [count, LIMITS.columns].map(countText);
  return new InputError({
    file,
    cause: `The table has ${has} columns, and the limit is ${limit}.`,
    remedy: 'Check the separator and the line ends, or save fewer columns.',
  });
}
