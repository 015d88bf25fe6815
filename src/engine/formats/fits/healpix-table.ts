import type { InputFile } from '../../bytes';
import type { Notice } from '../../notice';
import { type Frame, FRAMES } from '../../sky/frame-names';
import { pixelCount } from '../../sky/healpix';
import { MAX_MAP_ORDER } from '../../sky/healpix-map';
import { isEquatorial, normalSystem, systemLabel } from '../../sky/system-names';
import { type Column, floatColumn, intColumn, typeOf } from '../../table/column';
import { type Field, isFloat, isInteger } from '../../table/field';
import { uniqueNames } from '../../table/names';
import { cellsOf, numbersOf, validityOf } from '../../table/values';
import { pixelSystem } from '../frame-keywords';
import type { FitsPart } from './chunks';
import { decodeRows } from './decode-rows';
import { fortranNumber, type Header, numberOf, textOf } from './header';
import { type RowLayout, VALUE_BYTES } from './layout';
import { BLANK, centreFields, pixelCentres, pixelField, uniqCentres } from './pixels';

const ORDERINGS = ['ring', 'nested', 'nuniq'] as const;

/** How the values in a table's cells map to pixels. */
export interface PixelLayout {
  /** With `nuniq`, each pixel number carries an order of its own. */
  ordering: (typeof ORDERINGS)[number];
  order: number;
  pixelsPerRow: number;
  /** Left out when the first column holds the pixel numbers. */
  firstPixel?: number;
  /** What BAD_DATA says that a pixel with no value holds. */
  blank?: number;
}

/** The frame that the headers give the pixels, with a notice if no map can be in their system. */
export function healpixFrame(headers: readonly Header[]): { frame?: Frame; notices: Notice[] } {
  const system = pixelSystem(headers);
  if (!system) return { notices: [] };
  const stated = 'frame' in system ? normalSystem(system).frame : undefined;
  const frame = FRAMES.find((one) => one === stated);
  if (frame) return { frame, notices: [] };
  const label = 'frame' in system ? systemLabel(system) : system.unsupported;
  const message = `The pixels of this map are in ${label}, from which a map cannot be converted. It is off the true sky in any frame.`;
  return { ...(stated && isEquatorial(stated) && { frame: 'icrs' }), notices: [{ message }] };
}

/**
 * What a MOC covers, such as "time and space", unless that is the sky alone. Version 2 says it with
 * MOCDIM, and its drafts with MOC or with an ORDERING of RANGE29.
 */
export function otherMocAxes(header: Header): string | undefined {
  const stated = textOf(header, 'MOCDIM') ?? textOf(header, 'MOC') ?? '';
  const axes = stated.toLowerCase().match(/time|frequency|space/g) ?? [];
  if (axes.some((axis) => axis !== 'space')) return axes.join(' and ');
  return axes.length === 0 && textOf(header, 'ORDERING') === 'RANGE29'
    ? 'time and space'
    : undefined;
}

export function isSpaceMoc(header: Header, { columns }: RowLayout): boolean {
  return (
    ['NUNIQ', 'RANGE'].includes(textOf(header, 'ORDERING') ?? '') &&
    !otherMocAxes(header) &&
    columns.length === 1 &&
    isInteger(columns[0].type) &&
    !columns[0].list
  );
}

/** Catalogs that are split by pixel carry PIXTYPE too, but no ORDERING. Some maps lack PIXTYPE. */
export function claimsPixels(header: Header): boolean {
  const type = textOf(header, 'PIXTYPE')?.toUpperCase();
  const has = (keyword: string): boolean => textOf(header, keyword) !== undefined;
  if (type === undefined) return has('ORDERING') && has('NSIDE');
  return type === 'HEALPIX' && (has('ORDERING') || has('INDXSCHM'));
}

/** The layout or, as the end of a sentence, why the table cannot be read as a map. */
export function pixelLayoutOf(header: Header, { columns, rows }: RowLayout): PixelLayout | string {
  const counts = columns.map(({ list, repeat }) => (list ? repeat : 1));
  const [pixelsPerRow] = counts;
  const odd = columns.some(
    ({ heap, used, code, list }) => heap || used !== undefined || (list && 'AX'.includes(code)),
  );
  if (odd || counts.some((count) => count !== pixelsPerRow || count === 0)) {
    return 'its columns do not hold one value for each pixel';
  }
  const name = textOf(header, 'ORDERING')?.toLowerCase() ?? '';
  const ordering = ORDERINGS.find((one) => name.startsWith(one.slice(0, 4)));
  if (!ordering) return 'its ORDERING is neither RING nor NESTED';
  const scheme = textOf(header, 'INDXSCHM') ?? textOf(header, 'OBJECT') ?? '';
  const explicit = ordering === 'nuniq' || /^(explicit|partial|sparse)/i.test(scheme);
  if (explicit && !isInteger(columns[0].type)) return 'its first column is not of pixel numbers';
  const blank = fortranNumber(textOf(header, 'BAD_DATA') ?? '');
  const common = { ordering, pixelsPerRow, ...(Number.isFinite(blank) && { blank }) };
  if (ordering === 'nuniq') return { ...common, order: 0 };
  const order = Math.log2(numberOf(header, 'NSIDE', Math.sqrt((rows * pixelsPerRow) / 12)));
  if (!Number.isInteger(order) || order < 0 || order > MAX_MAP_ORDER) {
    return `its NSIDE is not a power of two up to 2^${MAX_MAP_ORDER}`;
  }
  if (explicit) return { ...common, order };
  const spare = pixelCount(order) - rows * pixelsPerRow;
  // Some writers count FIRSTPIX from 1, so a whole sky starts at 0 whatever it says.
  const firstPixel = spare === 0 ? 0 : Math.trunc(numberOf(header, 'FIRSTPIX', 0));
  if (firstPixel < 0 || firstPixel > spare) return 'it has more pixels than its NSIDE allows';
  // Else the rows of a catalog that only mentions its pixels would be put at the first of them.
  const lastPixel = firstPixel + rows * pixelsPerRow - 1;
  if (spare > 0 && numberOf(header, 'LASTPIX', -1) !== lastPixel) {
    return 'its rows are neither the whole sky nor the pixels from FIRSTPIX to LASTPIX';
  }
  return { ...common, order, firstPixel };
}

/** The file's own columns as single values, then the pixel number if it has none, then the centre. */
export function describePixels(
  declared: Frame | undefined,
  stored: readonly Field[],
  { ordering, order, firstPixel }: PixelLayout,
): Field[] {
  const stated = declared ?? (ordering === 'nuniq' ? 'icrs' : undefined);
  const explicit = firstPixel === undefined;
  const frame = stated ?? 'galactic';
  const healpix = { ordering, ...(ordering !== 'nuniq' && { order }), frame };
  const own = stored.map(({ item, ...field }): Field => ({ ...field, type: item ?? field.type }));
  const all = [
    ...(explicit ? [{ ...own[0], healpix }, ...own.slice(1)] : [...own, pixelField(healpix)]),
    ...centreFields(frame, !stated),
  ];
  const { names } = uniqueNames(all.map(({ name }) => name));
  return all.map((field, index) => ({ ...field, name: names[index] }));
}

/** The column with nulls for the standard blank, and for the one that the header states. */
function withoutBlanks(column: Column, stated = NaN): Column {
  const type = typeOf(column);
  if (!isFloat(type) && !(isInteger(type) && Number.isInteger(stated))) return column;
  const numbers = isFloat(type) ? (column.values as Float64Array) : numbersOf(column);
  const valid = validityOf(column) ?? new Uint8Array(numbers.length).fill(1);
  // A blank that has been through single precision, or a header's few digits, is not exact.
  const single = isFloat(type) ? Math.fround(stated) : stated;
  const slack = Math.abs(stated) > 1e20 ? 1e-5 * Math.abs(stated) : 0;
  for (let i = 0; i < numbers.length; i++) {
    const one = numbers[i];
    if (Math.abs(one / BLANK - 1) < 1e-5 || one === single || Math.abs(one - stated) <= slack)
      valid[i] = 0;
  }
  return isFloat(type) ? floatColumn(numbers, valid) : intColumn(column.values, valid);
}

async function storedValues(
  file: InputFile,
  layout: RowLayout,
  part: FitsPart,
  wanted: { index: number; name: string }[],
): Promise<Column[]> {
  if (!part.within) {
    const { columns } = await decodeRows(file, layout, part, wanted);
    return columns.map((column) => (typeOf(column) === 'list' ? column.children[0] : column));
  }
  const columns: Column[] = [];
  for (const { index, name } of wanted) {
    // One long cell is read as a table of its own, with a value in each row.
    const { offset, ...column } = layout.columns[index];
    const cell = {
      ...layout,
      dataOffset: layout.dataOffset + part.firstRow * layout.rowBytes + offset,
      rowBytes: VALUE_BYTES[column.code],
      columns: [{ ...column, offset: 0, repeat: 1, list: false }],
    };
    columns.push(...(await decodeRows(file, cell, part.within, [{ index: 0, name }])).columns);
  }
  return columns;
}

/** Decodes the fields of `describePixels`. */
export async function decodePixels(
  file: InputFile,
  layout: RowLayout,
  { ordering, order, pixelsPerRow, firstPixel, blank }: PixelLayout,
  { part, wanted }: { part: FitsPart; wanted: { index: number; name: string }[] },
): Promise<{ rows: number; columns: Column[] }> {
  const rows = part.within?.rows ?? part.rows * pixelsPerRow;
  const own = wanted.filter(({ index }) => index < layout.columns.length);
  const needsAdded = own.length < wanted.length;
  if (needsAdded && firstPixel === undefined) own.push({ index: 0, name: 'PIXEL' });
  const values = (await storedValues(file, layout, part, own)).map((column, i) => {
    const { index } = own[i];
    const isPixel = index === 0 && firstPixel === undefined;
    return isPixel ? column : withoutBlanks(column, blank);
  });
  const columns = new Map(own.map(({ index }, i) => [index, values[i]]));

  const addedColumns = (): Column[] => {
    const numbers = values[values.length - 1];
    if (ordering === 'nuniq') return uniqCentres(cellsOf(numbers) as bigint[]);
    if (firstPixel === undefined) return pixelCentres(order, ordering, numbersOf(numbers));
    const first = firstPixel + part.firstRow * pixelsPerRow + (part.within?.firstRow ?? 0);
    const exact = new BigInt64Array(rows);
    for (let i = 0; i < rows; i++) exact[i] = BigInt(first + i);
    // The centres take far longer than all the rest.
    if (wanted.every(({ index }) => index <= layout.columns.length)) return [intColumn(exact)];
    const pixels = new Float64Array(rows).map((_, i) => first + i);
    return [intColumn(exact), ...pixelCentres(order, ordering, pixels)];
  };
  if (needsAdded) addedColumns().forEach((one, i) => columns.set(layout.columns.length + i, one));
  return { rows, columns: wanted.map(({ index }) => columns.get(index) as Column) };
}
