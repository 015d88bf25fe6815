import { InputError } from '../../errors';
import type { Job } from '../../job/job';
import type { Rows } from '../../job/pass';
import type { Batch } from '../../table/batch';
import { type Column, typeOf } from '../../table/column';
import { type Field, isTime } from '../../table/field';
import { uniqueNames } from '../../table/names';
import type { Aggregate } from '../shared/aggregate';
import { numericField } from '../shared/numeric';
import { type GroupFunction, reducerFor, type ReducerName } from './reducers';

/** One aggregate of a column or an expression, and the name and unit of its output. */
export interface Measure extends Pick<Field, 'name' | 'unit'> {
  value: string;
  reducer: ReducerName;
}

/** The field of a value that can be compared, which a list cannot. */
export function keyField(job: Job, value: string): Field {
  const field = job.field(value);
  if (field.type !== 'list') return field;
  throw new InputError({
    cause: `"${field.name}" holds lists, which cannot be grouped or compared.`,
    remedy: 'Take one item with item(…, 1), or the whole list as text with text(…).',
  });
}

export function measureOf(
  job: Job,
  { name, value }: Aggregate<GroupFunction>,
  outputName: string,
): Measure {
  const adds = name === 'sum' || name === 'mean';
  const field = name === 'count' ? job.field(value) : (adds ? numericField : keyField)(job, value);
  const unit =
    name === 'count' || name === 'distinct'
      ? undefined
      : adds && isTime(field.type)
        ? 's'
        : field.unit;
  return { name: outputName, unit, value, reducer: reducerFor(name, field.type) };
}

export function measuredColumns(
  rows: Rows,
  measures: readonly Measure[],
): { reducer: ReducerName; column: Column }[] {
  return measures.map(({ reducer, value }) => ({ reducer, column: rows.column(value) }));
}

/** The columns of `Groups` under their names. A key that is named like a result gets a number. */
export function groupTable(
  job: Job,
  columns: Column[],
  keys: Field[],
  measures: readonly Measure[],
): Batch {
  const results = [{ name: 'count', unit: undefined }, ...measures].map(
    ({ name, unit }, i): Field => ({
      name,
      type: typeOf(columns[keys.length + i]),
      ...(unit && { unit }),
    }),
  );
  const { names, notices } = uniqueNames([...results, ...keys].map(({ name }) => name));
  if (notices.length > 0)
    job.notice({ message: 'Some output columns had the same name; the repeats got a number.' });
  const named = [...results, ...keys].map((field, i) => ({ ...field, name: names[i] }));
  const fields = [...named.slice(results.length), ...named.slice(0, results.length)];
  return { fields, columns, rows: columns[0].length };
}
