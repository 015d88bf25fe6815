import type { Notice } from '../../../notice';
import type { ReadOptions } from '../../read-options';
import type { Border } from '../../reader';
import type { Head, SampleRow } from '../detect/head';
import {
  commentedHeader,
  findHeader,
  isRdbTypes,
  isRule,
  isTitle,
  looksLikeUnits,
  tallyRow,
  valueColumns,
  withoutBrackets,
} from '../detect/header';
import { countOf, looksLikeValue, looksNull } from '../detect/looks';
import type { Syntax } from '../dialect';
import { esoLogColumns, type KnownColumns, numberedColumns, schemaColumns } from './known-columns';

/** What the top of a delimited file says: the columns, and where their rows start. */
export interface Heading {
  columns: KnownColumns;
  header: boolean;
  /** True when the header has a word above a column of values, so that no row can equal it. */
  distinct?: boolean;
  /** The line of the header, or else of the first row. */
  firstLine: number;
  dataStart: Border;
  notices: Notice[];
  /** The one of `notices` that tells of lines above the table. */
  titles?: Notice;
}

interface Top {
  head: Head;
  syntax: Syntax;
  rows: SampleRow[];
  from: Border;
  /** The usual number of cells in a row. */
  count: number;
  options: ReadOptions;
}

function borderOf({ byte, line }: Border): Border {
  return { byte, line };
}

function firstTableRow({ rows, count, options }: Top): number {
  if (options.skipLines !== undefined) return 0;
  const isPaddedTitle = (row: SampleRow): boolean => isTitle(row) && /\p{L}/u.test(row.cells[0]);
  return Math.max(
    0,
    rows.findIndex((row) => row.count >= count && !isPaddedTitle(row) && !isRule(row.cells)),
  );
}

function commentsAbove({ head, syntax, from }: Top, row: Border): Head['lines'] {
  return head.lines.filter(
    ({ text, line }) =>
      line >= from.line && line < row.line && text.trimStart().startsWith(syntax.comment),
  );
}

/** Names from the row at `index`, and units from a row under it. Drawn rules are passed over. */
function fromHeaderRow({ rows, count, syntax }: Top, index: number, typed: boolean[]): Heading {
  const notices: Notice[] = [];
  let names = rows[index].cells.map((name) => name.replace(/[\r\n]+/g, ' '));
  const below = rows.slice(index + 1);
  // R writes no name over its column of row names.
  if (
    names.length === count - 1 &&
    below.every((row) => row.count !== count || row.cells[count - 1])
  ) {
    if (countOf(below, (row) => row.count === names.length) === 0) names = ['', ...names];
  }
  while (names.length < count) names.push('');
  let last = index;
  let units: string[] = [];
  const next = below[0];
  if (next?.count === count && syntax.separator === '\t' && isRdbTypes(next.cells, typed)) {
    notices.push({ message: `Line ${next.line} gives the types of an RDB table, and is no row.` });
    last++;
  } else if (next?.count === count && !isRule(next.cells)) {
    const ruled = below[1] && isRule(below[1].cells) && !next.cells.some(looksLikeValue);
    if (tallyRow(next, typed).words > 0 && (ruled || looksLikeUnits(next.cells))) {
      units = next.cells.map((unit) => (looksNull(unit) ? '' : withoutBrackets(unit)));
      notices.push({ message: `Line ${next.line} was read as the units of the columns.` });
      last++;
    }
  }
  if (rows[last + 1] && isRule(rows[last + 1].cells)) last++;
  return {
    columns: names.map((name, i) => (units[i] ? { name, unit: units[i] } : { name })),
    header: true,
    distinct: tallyRow(rows[index], typed).words > 0,
    firstLine: rows[index].line,
    dataStart: rows[last].after,
    notices,
  };
}

function fromKnownColumns(
  { rows, options }: Top,
  columns: KnownColumns,
  notices: Notice[],
): Heading {
  const [first] = rows;
  const repeats = countOf(
    columns,
    ({ name }, i) => name.toLowerCase() === first.cells[i]?.toLowerCase(),
  );
  const numbers = first.cells.filter(
    (cell, i) => /^(int|float)/.test(columns[i]?.type ?? '') && !looksNull(cell),
  );
  const header =
    options.header ??
    (2 * repeats > columns.length || (numbers.length > 0 && !numbers.some(looksLikeValue)));
  return {
    columns,
    header,
    firstLine: first.line,
    dataStart: header ? first.after : borderOf(first),
    notices,
  };
}

function withoutHeaderRow(top: Top, first: SampleRow): Heading {
  const { count, options, syntax } = top;
  const comments = commentsAbove(top, first);
  const start = { dataStart: borderOf(first), notices: [] };
  if (options.header !== false) {
    const listed = numberedColumns(
      comments.map(({ text }) => text),
      count,
    );
    if (listed) return { ...start, columns: listed, header: true, firstLine: comments[0].line };
    const found = commentedHeader(comments, syntax, count);
    if (found) {
      return {
        ...start,
        columns: found.names.map((name) => ({ name })),
        header: true,
        firstLine: found.line.line,
      };
    }
  }
  const columns = Array.from({ length: count }, (_, i) => ({ name: `col${i + 1}` }));
  const notice: Notice = {
    message:
      'The file seems to have no header, so its columns are numbered. Name them, or give a CREATE TABLE schema.',
    choices: [{ label: 'The first row is the header', read: { header: true } }],
  };
  const asked = options.header === undefined && !options.names;
  return {
    ...start,
    columns,
    header: false,
    firstLine: first.line,
    notices: asked ? [notice] : [],
  };
}

function detectHeading(top: Top): Heading {
  const { rows, count, options, syntax } = top;
  const typed = valueColumns(rows, count);
  const first = firstTableRow(top);
  const searched = options.skipLines === undefined ? rows : rows.slice(0, 1);
  const spaced = syntax.separator === 'whitespace';
  const found = options.header === false ? undefined : findHeader(searched, count, typed, spaced);
  if (found !== undefined) return fromHeaderRow(top, found, typed);
  const heading = withoutHeaderRow(top, rows[first]);
  const [names, next] = rows.slice(first);
  const onlyNamesQuoted = names.quoted === count && (!next || next.quoted < count);
  return (options.header ?? onlyNamesQuoted) && !heading.header
    ? fromHeaderRow(top, first, typed)
    : heading;
}

export function findHeading(top: Top): Heading {
  const { head, rows, options } = top;
  if (options.schema !== undefined) {
    return fromKnownColumns(top, schemaColumns(options.schema, head, rows), []);
  }
  const esoLog = options.header ? undefined : esoLogColumns(rows);
  if (esoLog) {
    const message =
      'The file has no header. Its 32 columns were named as those of the ESO observation log.';
    return fromKnownColumns(top, esoLog, [{ message }]);
  }
  const heading = detectHeading(top);
  const above = rows.filter((row) => row.line < heading.firstLine && !isRule(row.cells));
  if (above.length === 0) return heading;
  const lines =
    above.length === 1
      ? `Line ${above[0].line} was`
      : `Lines ${above[0].line} to ${above[above.length - 1].line} were`;
  const titles = { message: `${lines} passed over as a title above the table.` };
  return { ...heading, titles, notices: [titles, ...heading.notices] };
}
