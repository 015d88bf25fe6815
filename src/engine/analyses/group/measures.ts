import { InputError } from '../../errors';
import type { Job } from '../../job/job';
import type { Rows } from '../../job/pass';
import type { Batch } from '../../table/batch';
import { type Column, typeOf } from '../../table/column';
import { type Field, isInteger, isTime } from '../../table/field';
import { uniqueNames } from '../../table/names';
import { type Aggregate, isStatistic } from '../shared/aggregate';
import { numericField } from '../shared/numeric';
import type { GroupFunction, ReducerName } from './reducers';
import type { Measured } from './tally';

/** One aggregate of a column or an expression, and the name and unit of its output. */
export interface Measure extends Pick<Field, 'name' | 'unit'>, Omit<Aggregate, 'name'> {
  reducer: ReducerName | 'quantile' | 'mad';
}

/** Whether it needs the values in order, and so has no running state. */
export const isOrdered = ({ reducer }: Measure): boolean =>
  reducer === 'quantile' || reducer === 'mad';

/** The values that are needed in order, each once. */
export function orderedValues(measures: readonly Measure[]): string[] {
  return [...new Set(measures.filter(isOrdered).map(({ value }) => value))];
}

export function valuesRead(measures: readonly Measure[]): string[] {
  return measures.flatMap(({ value, weight }) =>
    weight === undefined ? [value] : [value, weight],
  );
}

export const takesNumbers = (name: string): boolean =>
  name === 'sum' || name === 'mean' || isStatistic(name);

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
  { name, ...inputs }: Aggregate<GroupFunction>,
  outputName: string,
): Measure {
  const { value, weight } = inputs;
  const isNumber = takesNumbers(name);
  const field =
    name === 'count' ? job.field(value) : (isNumber ? numericField : keyField)(job, value);
  if (weight !== undefined) numericField(job, weight);
  const unit =
    name === 'count' || name === 'distinct'
      ? undefined
      : isNumber && isTime(field.type)
        ? 's'
        : field.unit;
  const measure = { ...inputs, name: outputName, unit };
  if (name === 'median') return { ...measure, reducer: 'quantile', fraction: 0.5 };
  const isWhole = isInteger(field.type) || field.type === 'bool';
  return { ...measure, reducer: name === 'sum' && isWhole ? 'integerSum' : name };
}

/** The inputs of the measures that have a running state, and after them the `orderedValues`. */
export function measuredColumns(rows: Rows, measures: readonly Measure[]): Measured[] {
  const running = measures
    .filter((measure) => !isOrdered(measure))
    .map(({ reducer, value, weight }) => ({
      reducer: reducer as ReducerName,
      column: rows.column(value),
      weight: weight === undefined ? undefined : rows.column(weight),
    }));
  const listed = orderedValues(measures).map((value): Measured => ({
    reducer: 'values',
    column: rows.column(value),
  }));
  return [...running, ...listed];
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
