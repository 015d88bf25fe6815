import { InputError } from '../../errors';
import { someNames } from '../fields';
import type { ReadOptions } from '../read-options';
import { describeChoice } from '../table-choice';

/** The place in `names` of the table that the options ask for, by number or name; else `usual`. */
export function chooseTable(
  file: string,
  noun: 'table' | 'sheet',
  names: string[],
  usual: number,
  options: ReadOptions,
): ReturnType<typeof describeChoice> & { index: number } {
  const tables = names.map((name, i) => ({
    id: `${i + 1}`,
    label: `${noun} ${i + 1}${name && `, ${name}`}`,
  }));
  const wanted = options.table?.trim().toLowerCase();
  const numbered = tables.findIndex(({ id }) => id === wanted);
  const named =
    numbered < 0 ? names.findIndex((name) => name.trim().toLowerCase() === wanted) : numbered;
  const index = wanted === undefined ? usual : named;
  if (index >= 0) return { index, ...describeChoice(tables, tables[index].id, options) };
  throw new InputError({
    file,
    cause: `There is no ${noun} "${options.table}".`,
    remedy: `Give a number up to ${names.length}${names[0] && `, or one of ${someNames(names)}`}.`,
  });
}
