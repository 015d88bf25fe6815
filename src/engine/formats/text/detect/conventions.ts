import type { Notice } from '../../../notice';
import { type DateOrder, dateOrderOf } from '../../../table/parse-time';
import type { ReadOptions } from '../../read-options';
import { markOf } from '../cells/numbers';
import { countOf } from './looks';

type Mark = '.' | ',';

/** A convention of the whole file, that of each column, and the question if it was a guess. */
export interface Convention<T> {
  usual: T;
  columns: T[];
  notices: Notice[];
}

function majority(marks: readonly (string | undefined)[]): Mark | undefined {
  const [points, commas] = ['.', ','].map((mark) => countOf(marks, (one) => one === mark));
  if (points + commas === 0) return undefined;
  return commas > points ? ',' : '.';
}

/** `columns` has the sampled texts of each column. */
export function decimalMarks(
  columns: string[][],
  separator: string,
  given?: Mark,
): Convention<Mark> {
  if (given) return { usual: given, columns: columns.map(() => given), notices: [] };
  const marks = columns.map((texts) => texts.map(markOf));
  // A column of text may hold a stray "1,2", which says nothing of the numbers elsewhere.
  const proven = marks.map((list, i) =>
    columns[i].every((text) => /\d/.test(text) && !/[a-cf-z]/i.test(text))
      ? majority(list)
      : undefined,
  );
  const doubtful = columns.flatMap((texts, i) =>
    proven[i] ? [] : texts.filter((_, row) => marks[i][row] === 'either'),
  );
  const [example] = doubtful;
  const hasComma = example?.includes(',');
  const guess = hasComma && separator !== ',' ? ',' : '.';
  const usual = majority(proven) ?? guess;
  const convention = { usual, columns: proven.map((mark) => mark ?? usual), notices: [] };
  const unusual = doubtful.find((text) => !text.includes(usual));
  if (!unusual && (majority(proven) || !example || !(hasComma || separator === ';')))
    return convention;
  const shown = unusual ?? example;
  const role = shown.includes(usual) ? 'a decimal mark' : 'a thousands separator';
  const notice: Notice = {
    message: `Numbers such as ${shown} are ambiguous. The ${shown.includes(',') ? 'comma' : 'point'} was read as ${role}.`,
    choices: [
      { label: 'Decimal point', read: { decimal: '.' } },
      { label: 'Decimal comma', read: { decimal: ',' } },
    ],
  };
  return { ...convention, notices: [notice] };
}

export function dateOrders(
  columns: string[][],
  given: ReadOptions['dateOrder'],
): Convention<DateOrder | undefined> {
  if (given) return { usual: given, columns: columns.map(() => given), notices: [] };
  const found = columns.map(dateOrderOf);
  const proven = found.find((order) => order === 'dmy' || order === 'mdy');
  const doubtful = found.indexOf('ambiguous');
  const usual = proven ?? (doubtful < 0 ? undefined : 'dmy');
  const orders = found.map((order) => (order === 'dmy' || order === 'mdy' ? order : usual));
  if (proven || doubtful < 0) return { usual, columns: orders, notices: [] };
  const example = columns[doubtful].find((text) => dateOrderOf([text]) === 'ambiguous');
  const notice: Notice = {
    message: `Dates such as ${example ?? columns[doubtful][0]} are ambiguous: the day or the month may come first. They were read as day first.`,
    choices: [
      { label: 'Day first', read: { dateOrder: 'dmy' } },
      { label: 'Month first', read: { dateOrder: 'mdy' } },
    ],
  };
  return { usual, columns: orders, notices: [notice] };
}
