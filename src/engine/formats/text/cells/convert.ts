import { type Column, columnOf, floatColumn, intColumn, timeColumn } from '../../../table/column';
import { type Cell, type ColumnType, isFloat, isNumeric, isTime } from '../../../table/field';
import { rowRange } from '../../../table/reshape';
import { decodePiece } from '../encoding';
import type { FastNumbers } from '../scan/workspace';
import { cellAt, nullWords, SPREADSHEET_ERRORS } from './cell';
import { parseIsoTimes } from './iso-time';
import { hasThousands } from './numbers';
import type { ColumnSource } from './source';
import { convertText } from './text-column';
import { isLongInteger, narrowestType, parseAngleParts, parseValue, widerTypes } from './values';

/** The first cell that did not fit, and a type that all the cells of the batch do fit. */
export interface Misfit {
  needs: ColumnType;
  at: number;
  text: string;
}

function textAt({ workspace, slot, dialect }: ColumnSource, row: number): string {
  const bounds = workspace.bounds[slot];
  return cellAt(workspace.bytes, bounds[2 * row], bounds[2 * row + 1], dialect).text.trim();
}

function misfitAt(source: ColumnSource, row: number, words: Set<string>): Misfit {
  const { field, style, workspace, slot, rows } = source;
  const texts = Array.from({ length: rows }, (_, one) => textAt(source, one));
  const present = texts.filter((text) => !words.has(text));
  const needs = narrowestType(present, widerTypes(field.type, style), style);
  return { needs, at: workspace.bounds[slot][2 * row], text: texts[row] };
}

function noteSpelling({ field, style, notices }: ColumnSource, text: string): void {
  if (isFloat(field.type) && isLongInteger(text)) {
    notices.add(`Column "${field.name}" has whole numbers that were rounded to fit a float.`);
  } else if (isNumeric(field.type) && hasThousands(text, style.decimal)) {
    notices.add(`Column "${field.name}" was read as numbers with thousands separators.`);
  }
}

/** Parses the given rows through strings, and hands each value that is not null to `store`. */
function parseRows(
  source: ColumnSource,
  rows: Iterable<number>,
  words: Set<string>,
  store: (row: number, value: Cell) => void,
): Misfit | undefined {
  const { field, style, notices } = source;
  for (const row of rows) {
    const text = textAt(source, row);
    if (words.has(text)) {
      if (SPREADSHEET_ERRORS.includes(text))
        notices.add(`In column "${field.name}", ${text} was read as a missing value.`);
      continue;
    }
    const value = parseValue(text, field, style);
    if (value !== undefined) {
      noteSpelling(source, text);
      store(row, value);
    } else if (style.origin === 'forced') {
      notices.add(`Values in column "${field.name}" that are not ${field.type} were left empty.`);
    } else return misfitAt(source, row, words);
  }
  return undefined;
}

function fastNumbers(source: ColumnSource, words: Set<string>): FastNumbers | undefined {
  const { workspace, slot, rows, field, style } = source;
  // The fast parsers would take a null word such as -999 for a value.
  if (!workspace.parseNumbers || [...words].some((word) => /^[+-]?[.,]?\d/.test(word)))
    return undefined;
  if (isTime(field.type)) return parseIsoTimes(source);
  if (!isFloat(field.type) && field.type !== 'int64') return undefined;
  const type = field.type === 'int64' ? 'int64' : 'float64';
  return workspace.parseNumbers(slot, rows, type, style.decimal);
}

function numberColumn(type: ColumnType, { values, valid: flags }: FastNumbers): Column {
  const valid = flags.includes(0) ? flags : null;
  if (values instanceof Float64Array) {
    return floatColumn(type === 'float32' ? new Float32Array(values) : values, valid);
  }
  return type === 'date' || type === 'timestamp'
    ? timeColumn(type, values, valid)
    : intColumn(values, valid);
}

export function convertColumn(source: ColumnSource): Column | Misfit {
  const { field, style, dialect, rows, workspace, slot } = source;
  const { angle } = style;
  if (angle) {
    const bounds = workspace.bounds[slot];
    const degrees = Array.from({ length: rows }, (_, row) => {
      const cell = workspace.bytes.subarray(bounds[2 * row], bounds[2 * row + 1]);
      return parseAngleParts(decodePiece(cell, dialect.encoding), angle);
    });
    return columnOf(field, degrees);
  }
  if (field.type === 'text') return convertText(source);
  const words = nullWords(dialect, style, false);
  const fast = fastNumbers(source, words);
  if (fast) {
    const misfit = parseRows(source, fast.rest, words, (row, value) => {
      fast.values[row] = value as never;
      fast.valid[row] = 1;
    });
    return misfit ?? numberColumn(field.type, fast);
  }
  const cells = Array<Cell>(rows).fill(null);
  const misfit = parseRows(source, rowRange(0, rows), words, (row, value) => (cells[row] = value));
  return misfit ?? columnOf(field, cells);
}
