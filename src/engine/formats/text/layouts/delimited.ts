import { InputError } from '../../../errors';
import { LIMITS } from '../../../limits';
import type { Notice } from '../../../notice';
import type { ReadOptions } from '../../read-options';
import type { Border } from '../../reader';
import { SPREADSHEET_ERRORS, USUAL_NULLS } from '../cells/cell';
import { type Head, type SampleRow, sampleRows } from '../detect/head';
import { countOf, looksLikeValue, usualCount } from '../detect/looks';
import { emptyFile, notATable } from '../detect/not-a-table';
import { detectSyntax } from '../detect/syntax';
import type { Syntax } from '../dialect';
import { tooManyColumns, unclosedQuote } from '../scan/faults';
import { looksLikeSchema } from '../sql-schema';
import { commentedSystem } from './commented-system';
import { findHeading, type Heading } from './heading';
import { nasaDescriptions } from './known-columns';
import { bareSyntax, type DeclaredColumn, type Layout } from './layout';
import { groupNotices, spacedSyntax } from './spaced';

const FORMATS = new Map([
  [',', 'CSV'],
  [';', 'CSV with semicolons'],
  ['\t', 'TSV'],
  ['whitespace', 'Space-separated text'],
  ['aligned', 'Aligned text'],
]);

/** Excel's way to state the separator, on the first line. */
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t]*$/i;

function checkSeparator({ file }: Head, separator?: string): void {
  if (!separator || separator === 'whitespace' || /^(\t|[ !#-~])$/.test(separator)) return;
  if (separator < ' ' && !'\0\r\n'.includes(separator)) return;
  throw new InputError({
    file: file.name,
    cause: `${JSON.stringify(separator)} cannot be the separator.`,
    remedy: 'Choose an ASCII character that is neither a double quote nor a line end.',
  });
}

/** Text in which no separator shows is one column, unless it is prose. */
function singleColumn(head: Head, from: Border, options: ReadOptions): Syntax {
  const syntaxOf = (separator: string): Syntax => ({
    ...bareSyntax(head, separator),
    quote: '"',
    comment: '#',
  });
  const lines = head.lines.filter(({ text, line }) => line >= from.line && /^\s*[^\s#]/.test(text));
  const words = lines.slice(0, 100).map(({ text }) => text.trim().split(/\s+/, 20));
  const wordy = countOf(words, (list) => list.length > 3 && !list.every(looksLikeValue));
  const titled = words[0]?.length > 1 || lines[1]?.line > lines[0]?.line + 1;
  if (titled && 2 * wordy >= words.length && options.header === undefined && !options.schema) {
    throw notATable(
      head.file,
      'plain text, with no columns that Skysift can find',
      'If it is a table, choose its separator. To count its words, read it as lines of plain text.',
    );
  }
  const unused = [',', ';', '\t']
    .map(syntaxOf)
    .find((syntax) => usualCount(sampleRows(head, syntax, from).rows) === 1);
  return unused ?? syntaxOf(',');
}

/** A spreadsheet's margins and a drawn table's borders give columns with no name and no value. */
function withoutMargins(
  columns: DeclaredColumn[],
  rows: SampleRow[],
  trimStart: boolean,
): DeclaredColumn[] {
  const isUsed = ({ name, cell }: DeclaredColumn): boolean =>
    name !== '' || rows.some((row) => row.cells[cell]);
  const first = columns.findIndex(isUsed);
  return first < 0
    ? columns
    : columns.slice(trimStart ? first : 0, columns.findLastIndex(isUsed) + 1);
}

/** Some programs leave out the empty cells at the end of a row, and so never end one with a separator. */
function isRagged(rows: SampleRow[], cells: number, { separator }: Syntax): boolean {
  const short = countOf(rows.slice(0, -1), (row) => row.count < cells && row.count > 1);
  const padded = rows.some((row) => row.count > cells || row.cells[cells - 1] === '');
  return separator.length === 1 && !padded && short >= Math.max(2, rows.length / 3);
}

/** Where no comment precedes the table, a name such as "#12" in its first column is data. */
function commentAmongRows(head: Head, syntax: Syntax, heading: Heading, rows: SampleRow[]): string {
  if (syntax.comment !== '#') return syntax.comment;
  if (head.lines.some(({ text }) => SPREADSHEET_ERRORS.some((error) => text.startsWith(error))))
    return '# ';
  const commented = head.lines.some(
    ({ text, line }) => line < heading.dataStart.line && text.startsWith('#'),
  );
  const named = rows.some(({ cells }) => /\p{L}/u.test(cells[0]) && !looksLikeValue(cells[0]));
  return named && !commented ? '# ' : '#';
}

function startOf(head: Head, skipLines: number): Border {
  const from = head.lines[skipLines];
  if (from) return { byte: from.byte, line: from.line };
  throw new InputError({
    file: head.file.name,
    cause: `The file has no line after the first ${skipLines}.`,
    remedy: 'Pass over fewer lines, or check that it was saved in full.',
  });
}

function findSyntax(
  head: Head,
  options: ReadOptions,
): { syntax: Syntax; rows: SampleRow[]; from: Border } {
  const stated = SEPARATOR_LINE.exec(head.lines[0].text)?.[1];
  const from = startOf(head, options.skipLines ?? (stated ? 1 : 0));
  const separator = options.separator ?? stated;
  checkSeparator(head, separator);
  let syntax = detectSyntax(head, from, { separator, isDump: options.schema !== undefined });
  const single = !syntax;
  syntax ??= singleColumn(head, from, options);
  let { rows, openQuoteLine } = sampleRows(head, syntax, from);
  const count = usualCount(rows);
  if (count > LIMITS.columns) throw tooManyColumns(head.file.name, count);
  if (syntax.separator === 'whitespace') {
    syntax = spacedSyntax(head, syntax, from, rows, options);
    ({ rows, openQuoteLine } = sampleRows(head, syntax, from));
  }
  if (rows.length > 0)
    return {
      syntax,
      from,
      rows: single ? rows.filter((row) => row.count === 1 || row === rows[0]) : rows,
    };
  if (openQuoteLine) throw unclosedQuote(head.file.name, `line ${openQuoteLine}`);
  return { syntax, from, rows };
}

/** CSV and its kin, where everything has to be found from the content. */
export function delimitedLayout(head: Head, options: ReadOptions): Layout {
  const { file, lines } = head;
  if (
    looksLikeSchema(
      lines
        .slice(0, 200)
        .map(({ text }) => text.slice(0, 1000))
        .join('\n'),
    )
  ) {
    throw notATable(
      file,
      'SQL that describes one',
      'Open it together with the file that has the rows, as its schema.',
    );
  }
  const { syntax, rows, from } = findSyntax(head, options);
  if (rows.length === 0)
    throw emptyFile(file, 'The file has no rows, only comments or empty cells.');
  const heading = findHeading({ head, syntax, rows, from, count: usualCount(rows), options });
  const data = rows.filter(({ byte }) => byte >= heading.dataStart.byte);
  const described = nasaDescriptions(
    lines.slice(0, heading.dataStart.line).map(({ text }) => text),
  );
  const seenAll = rows[rows.length - 1].after.byte >= file.size - 2;
  const columns = withoutMargins(
    heading.columns.map((column, cell) => ({ ...described.get(column.name), ...column, cell })),
    data,
    seenAll || syntax.separator === '|',
  );
  const cells = columns[columns.length - 1].cell + 1;
  const ragged = isRagged(data, cells, syntax);
  const { system, notices: ofSystem } = commentedSystem(
    lines
      .filter(
        ({ line }) =>
          line < heading.dataStart.line && !(heading.header && line === heading.firstLine),
      )
      .map(({ text }) => text),
  );
  const notices: Notice[] = [...heading.notices, ...groupNotices(syntax, columns), ...ofSystem];
  if (ragged)
    notices.push({ message: 'Some rows end early. Their last cells were read as empty.' });
  const isSimbad = /^C\.D\.S\. +- +SIMBAD|^::(script|console|data):::/m.test(
    lines
      .slice(0, 5)
      .map(({ text }) => text)
      .join('\n'),
  );
  return {
    format: isSimbad
      ? 'SIMBAD list'
      : (FORMATS.get(syntax.separator) ?? `Text separated by ${JSON.stringify(syntax.separator)}`),
    head,
    syntax: {
      ...syntax,
      comment: commentAmongRows(head, syntax, heading, data),
      headerLine: heading.distinct ? lines[heading.firstLine - 1].text : undefined,
    },
    dataStart: heading.dataStart,
    cells,
    ragged,
    columns,
    system,
    nulls: isSimbad ? ['~', ...USUAL_NULLS] : undefined,
    detected: {
      separator: syntax.separator === 'aligned' ? 'whitespace' : syntax.separator,
      header: heading.header,
      skipLines: heading.firstLine - 1,
    },
    notices: isSimbad ? notices.filter((notice) => notice !== heading.titles) : notices,
  };
}
