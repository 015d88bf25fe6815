import type { Notice } from '../../../notice';
import type { Layout } from '../layouts/layout';
import { afterLineEnd, lineEnd } from '../scan/ascii';
import { type SampleRow, sampleRows } from './head';
import { isRule } from './header';
import { looksLikeValue } from './looks';

const TAIL_BYTES = 1 << 13;
const TOTAL = /^(grand total|totals?|totale?s?|sum|suma|summe):?$/i;

export interface DataSample {
  /** Well-formed rows from the start, and from the end, where their line is not known. */
  first: SampleRow[];
  last: SampleRow[];
  dataEnd: number;
  multiline: boolean;
  notices: Notice[];
}

function isMultiline(row: SampleRow): boolean {
  return row.after.line > row.line + 1;
}

/** The last rows of a sorted table often differ from the first. None, if their start is in doubt. */
async function tailRows(
  { head, syntax }: Layout,
  sampled: number,
  end: number,
): Promise<SampleRow[]> {
  const offset = Math.max(sampled - 1, end - TAIL_BYTES, 0);
  const bytes = await head.file.read(offset, end);
  const from = { byte: offset + afterLineEnd(bytes, lineEnd(bytes, 0)), line: 0 };
  const { rows, openQuoteLine } = sampleRows({ bytes, offset }, syntax, from);
  return openQuoteLine === undefined && !rows.some(isMultiline) ? rows : [];
}

function addsUp(total: SampleRow, rows: SampleRow[]): boolean {
  return total.cells.some((_, i) => {
    const valueIn = ({ cells }: SampleRow): number => Number(cells[i]?.replace(',', '.'));
    const sum = rows.reduce((all, row) => all + valueIn(row), 0);
    return rows.length > 1 && Math.abs(sum / valueIn(total) - 1) < 1e-6;
  });
}

/** A spreadsheet's last row: its label is where values belong, or it has gaps, or it adds up. */
function isTotal(row: SampleRow, rows: SampleRow[]): boolean {
  const above = rows[rows.length - 1];
  const label = row.cells.findIndex(Boolean);
  if (!TOTAL.test(row.cells[label] ?? '') || TOTAL.test(above.cells[label] ?? '')) return false;
  const hasGap = row.cells.some((cell, i) => cell === '' && above.cells[i]);
  return hasGap || looksLikeValue(above.cells[label] ?? '') || addsUp(row, rows);
}

/** A line drawn under the table. Dashes may be a row of nulls, unless the same are drawn above it. */
function isClosingRule({ cells }: SampleRow, { head, dataStart }: Layout): boolean {
  const strokes = (text: string): string => text.replace(/[^-=]/g, '');
  const drawn = strokes(cells.join(''));
  const isDrawnAbove = head.lines.some(
    ({ text, byte }) => byte < dataStart.byte && isRule([text]) && strokes(text) === drawn,
  );
  return isRule(cells) && (drawn.includes('=') || isDrawnAbove);
}

export async function sampleData(layout: Layout): Promise<DataSample> {
  const { head, syntax, dataStart, cells, ragged, dataEnd = head.file.size } = layout;
  const start = sampleRows(head, syntax, dataStart).rows;
  const multiline = start.some(isMultiline);
  const sampled = (start.at(-1)?.after ?? dataStart).byte;
  const end = multiline ? [] : await tailRows(layout, sampled, dataEnd);
  const above = [...start, ...end];
  const final = above.length > 1 ? above.pop() : undefined;
  const atEnd = final && dataEnd - final.after.byte <= 4 * (cells + 2);
  const total = atEnd && !layout.decimal && isTotal(final, above) ? final : undefined;
  const rule = atEnd && final.count === cells && isClosingRule(final, layout) ? final : undefined;
  const foot = total ?? rule;
  const isRow = (row: SampleRow): boolean =>
    row !== foot &&
    (row.count >= cells || ragged === true) &&
    !row.cells.slice(cells).some(Boolean);
  return {
    first: start.filter(isRow),
    last: end.filter(isRow),
    dataEnd: foot?.byte ?? dataEnd,
    multiline,
    notices: total ? [{ message: 'The last row is a total, and was left out.' }] : [],
  };
}
