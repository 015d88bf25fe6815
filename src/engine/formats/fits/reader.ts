import { LIMITS } from '../../limits';
import type { Notice } from '../../notice';
import { uniqueNames } from '../../table/names';
import type { ChunkSpec, Reader, TableChoice } from '../reader';
import { decodeRows, type RowRange } from './decode-rows';
import { declaredPosition } from './frame';
import { chooseHdu, listHdus, tableChoices } from './hdus';
import { hduError, textOf } from './header';
import { fieldsOf, layoutOf, type RowLayout } from './layout';

export type FitsPlan = RowLayout;

function rowChunks(
  { rows, rowBytes, heapBytes }: RowLayout,
  chunkBytes: number,
): ChunkSpec<RowRange>[] {
  const bytesPerRow = rowBytes + heapBytes / Math.max(1, rows);
  const step = Math.max(1, Math.floor(chunkBytes / bytesPerRow));
  return Array.from({ length: Math.ceil(rows / step) }, (_, index) => {
    const part = { firstRow: index * step, rows: Math.min(step, rows - index * step) };
    return { part, rows: part.rows, bytes: Math.round(part.rows * bytesPerRow) };
  });
}

function choiceNotice(tables: TableChoice[], id: string): Notice {
  const shown = tables.find((table) => table.id === id);
  return { message: `The file has ${tables.length} tables; this is ${shown?.label}.` };
}

export const reader: Reader<FitsPlan, RowRange> = {
  async open(file, { options, chunkBytes }) {
    const list = await listHdus(file);
    const hdu = chooseHdu(file.name, list, options.table);
    const layout = layoutOf(hdu);
    if (layout.rowBytes > LIMITS.lineBytes) throw hduError(hdu.header, 'A row is too long.');
    const declared = fieldsOf(hdu.header, layout);
    const { names, notices } = uniqueNames(declared.map(({ name }) => name));
    const fields = declared.map((field, index) => ({ ...field, name: names[index] }));
    const tables = tableChoices(list.hdus);
    const table = String(layout.hdu);
    if (tables.length > 1 && options.table === undefined) notices.push(choiceNotice(tables, table));
    if (list.fault) notices.push({ message: list.fault.message });
    return {
      format: textOf(hdu.header, 'XTENSION') === 'TABLE' ? 'FITS ASCII table' : 'FITS binary table',
      file,
      fields,
      plan: layout,
      chunks: rowChunks(layout, chunkBytes),
      detected: { ...options, table },
      tables: tables.length > 1 ? tables : undefined,
      position: declaredPosition(hdu.header, fields),
      notices,
    };
  },

  async decode({ file, plan, part, wanted }) {
    const named = wanted.map(({ index, field }) => ({ index, name: field.name }));
    return { rows: part.rows, ...(await decodeRows(file, plan, part, named)) };
  },
};
