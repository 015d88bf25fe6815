import type { InputFile } from '../../bytes';
import { checkColumnCount } from '../fields';
import type { ReadOptions } from '../read-options';
import type { Head, SampleRow } from '../text/detect/head';
import { findHeading, type Heading } from '../text/layouts/heading';
import { bareSyntax } from '../text/layouts/layout';
import type { Row, RowSource } from './spool-rows';
import { textOf } from './value';

/** A row of a grid that is not empty, with its number from 1. */
export interface GridRow {
  line: number;
  cells: Row;
}

const SAMPLE_ROWS = 200;

const textsOf = (cells: Row): string[] => Array.from(cells, (cell) => textOf(cell ?? '').trim());

/** Titles, names and units are told from values as they are in a text file. */
function headingOf(
  file: InputFile,
  sample: GridRow[],
  options: ReadOptions,
): Heading & { margin: number } {
  const texts = sample.map(({ cells }) => textsOf(cells));
  // Empty columns on the left, under any title, are no part of the table.
  const body = texts.filter((cells) => cells.filter(Boolean).length > 1);
  const margin = Math.max(
    0,
    Math.min(...(body.length > 0 ? body : texts).map((cells) => cells.findIndex(Boolean))),
  );
  const count = Math.max(...texts.map((cells) => cells.length)) - margin;
  checkColumnCount(file.name, count);
  const rows = sample.map(({ line }, i): SampleRow => {
    const cells = Array.from({ length: count }, (_, cell) => texts[i][margin + cell] ?? '');
    return { line, byte: line, after: { line: line + 1, byte: line + 1 }, cells, count, quoted: 0 };
  });
  const head: Head = { file, encoding: 'utf-8', offset: 0, bytes: new Uint8Array(), lines: [] };
  return {
    ...findHeading({ head, syntax: bareSyntax(head, ','), rows, from: rows[0], count, options }),
    margin,
  };
}

/** A table in a grid of cells, which may have titles and a header. Null when the grid is empty. */
export async function gridSource(
  file: InputFile,
  read: () => AsyncIterable<GridRow[]>,
  options: ReadOptions,
): Promise<RowSource | null> {
  const sample: GridRow[] = [];
  for await (const rows of read()) {
    sample.push(
      ...rows.filter(({ line }) => line > (options.skipLines ?? 0)).slice(0, SAMPLE_ROWS),
    );
    if (sample.length >= SAMPLE_ROWS) break;
  }
  if (sample.length === 0) return null;
  const { columns, margin, dataStart, header, firstLine, notices } = headingOf(
    file,
    sample,
    options,
  );
  return {
    async *rows() {
      for await (const rows of read()) {
        yield rows.filter(({ line }) => line >= dataStart.line).map(({ cells }) => cells);
      }
    },
    columns(used) {
      const width = Math.max(used.length, margin + columns.length);
      return Array.from({ length: width }, (_, cell) => ({
        ...(columns[cell - margin] ?? { name: '' }),
        cell,
      })).filter(({ name, cell }) => name !== '' || used[cell]);
    },
    notices,
    detected: { header, skipLines: firstLine - 1 },
  };
}
