import { InputError } from '../../errors';
import type { Job } from '../../job/job';
import type { Field } from '../../table/field';

export function hasNumbers({ type }: Field): boolean {
  return type !== 'text' && type !== 'list';
}

/** The field of a value that can be read as numbers, as booleans and times also can. */
export function numericField(job: Job, value: string): Field {
  const field = job.field(value);
  if (hasNumbers(field)) return field;
  const instead = field.type === 'text' ? 'number(…)' : 'item(…, 1)';
  throw new InputError({
    cause: `"${field.name}" holds ${field.type === 'text' ? 'text' : 'lists'}, not numbers.`,
    remedy: `Choose a numeric column, or convert this one with ${instead}.`,
  });
}
