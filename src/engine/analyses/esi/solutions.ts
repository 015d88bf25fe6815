/** A planet has a row for each published solution. These are the rules for which of them count. */
import type { Rows } from '../../job/pass';
import { textsOf } from '../../table/cell-text';
import type { Field } from '../../table/field';
import { findField } from '../../table/names';

export interface SolutionColumns {
  flag?: string;
  date?: string;
}

export interface Solution {
  isDefault: boolean;
  /** When it was published, as YYYY-MM. Empty when that is not known. */
  month: string;
}

export function findSolutionColumns(fields: readonly Field[]): SolutionColumns {
  return {
    flag: findField(fields, 'default_flag')?.name,
    date: findField(fields, 'pl_pubdate')?.name,
  };
}

/** The archive writes 2016-05, 2016-05-10 and 2016-05-10 12:00 in one column. */
function monthOf(date: string): string {
  const [, year, month = ''] = /^\s*(\d{4})(?:[-/](\d\d?))?/.exec(date) ?? [];
  return year ? `${year}-${month.padStart(2, '0')}` : '';
}

export function solutionsOf(rows: Rows, { flag, date }: SolutionColumns): Solution[] {
  const [flags, dates] = [flag, date].map((name) => (name ? textsOf(rows.column(name)) : []));
  return Array.from({ length: rows.count }, (_, row) => ({
    isDefault: /^\s*(1|true)\s*$/i.test(flags[row] ?? ''),
    month: monthOf(dates[row] ?? ''),
  }));
}

/** Whether a later row takes the place of an earlier one. In a tie the earlier stays. */
export function supersedes(later: Solution, earlier: Solution): boolean {
  return later.isDefault === earlier.isDefault ? later.month > earlier.month : later.isDefault;
}

/** The rule in force, in a sentence. */
export function ruleNotice(
  { solutions, filterFirst }: { solutions: 'mean' | 'default'; filterFirst: boolean },
  { flag, date }: SolutionColumns,
): string {
  if (solutions === 'mean') {
    const rows = filterFirst ? 'rows above the threshold, which flatters it' : 'rows';
    const instead = flag
      ? ' That includes superseded solutions; --solutions default does not.'
      : '';
    return `Each planet's ESI is the mean over its ${rows} (--solutions mean).${instead}`;
  }
  const choices = [flag && `the one with ${flag} 1`, date && `the latest by ${date}`, 'the first'];
  const order = choices.filter(Boolean).join(', else ');
  const unused = filterFirst ? ' Nothing is averaged, so --filter-first has no effect.' : '';
  return `Each planet's ESI is that of one of its rows that can be scored (--solutions default): ${order}.${unused}`;
}
