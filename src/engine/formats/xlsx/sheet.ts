import type { InputFile } from '../../bytes';
import { checkColumnCount } from '../fields';
import type { GridRow } from '../json/grid';
import type { Value } from '../json/value';
import type { OpenContext } from '../reader';
import { timeOf } from './dates';
import type { Workbook } from './workbook';
import { type Attributes, damagedWorkbook, isTextRun, unescapeText, visitXml } from './xml';

/** The first cell of each kind that was read as empty though it was not, described for the user. */
export interface Blanked {
  error?: string;
  formula?: string;
}

/** "AB12" is column 27, counted from 0. */
function columnOf(reference: string): number {
  let column = 0;
  for (const letter of /^[A-Z]{0,4}/.exec(reference)?.[0] ?? '')
    column = 26 * column + letter.charCodeAt(0) - 64;
  return column - 1;
}

/** Undefined for a value that its cell's type does not allow. */
function valueOf(
  text: string,
  { t: type = 'n', s: style }: Attributes,
  workbook: Workbook,
): Value | undefined {
  if (type === 's') return workbook.strings[Number(text)];
  if (type === 'b') return text === '1' || text === 'true';
  if (type !== 'n') return unescapeText(text);
  const number = Number(text);
  if (Number.isNaN(number)) return /^nan$/i.test(text) ? null : undefined;
  const timeKind = workbook.timeKinds[Number(style ?? 0)];
  if (timeKind) return timeOf(number, timeKind, workbook.dateSystem);
  return /^-?\d{1,20}$/.test(text) ? BigInt(text) : number;
}

/** The rows of a sheet that have something in them. */
export async function* readSheet(
  part: InputFile,
  workbook: Workbook,
  context: OpenContext,
  blanked: Blanked,
): AsyncGenerator<GridRow[]> {
  const rows: GridRow[] = [];
  let row: GridRow = { line: 0, cells: [] };
  let cell = { attributes: {} as Attributes, column: -1, text: '', hasFormula: false };

  function closeCell(): void {
    const { attributes, column, text, hasFormula } = cell;
    const place = (): string => attributes.r ?? `row ${row.line}`;
    if (attributes.t === 'e') blanked.error ??= `${text} in ${place()}`;
    else if (text === '' && hasFormula && attributes.t !== 'str') blanked.formula ??= place();
    if (attributes.t === 'e' || text === '') return;
    const value = valueOf(text, attributes, workbook);
    if (value === undefined || column < 0)
      throw damagedWorkbook(part.name, `the cell at ${place()} is not valid`);
    if (typeof value === 'string' && value.trim() === '') return;
    checkColumnCount(part.name, column + 1);
    row.cells[column] = value;
  }

  const blocks = visitXml(part, context, {
    open(name, attributes) {
      if (name === 'c') {
        const column = attributes.r ? columnOf(attributes.r) : cell.column + 1;
        cell = { attributes, column, text: '', hasFormula: false };
      } else if (name === 'row') {
        row = { line: Math.max(Number(attributes.r) || 0, row.line + 1), cells: [] };
        cell.column = -1;
      }
    },
    close(name, text, parent) {
      if (name === 'v' || isTextRun(name, parent)) cell.text += text;
      else if (name === 'f') cell.hasFormula = true;
      else if (name === 'c') closeCell();
      else if (name === 'row' && row.cells.length > 0) rows.push(row);
    },
  });
  while (!(await blocks.next()).done) yield rows.splice(0);
}
