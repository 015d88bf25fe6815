import { textsOf } from '../../table/cell-text';
import type { Column } from '../../table/column';
import { type Cell, isInteger } from '../../table/field';
import { cellsOf } from '../../table/values';
import { NO_EXTENT } from '../extents';
import { markerTakenError, nullMarker, signedRange } from '../null-marker';
import type { WritePlan, Writer } from '../writer';
import { DATATYPES, DOCUMENT_END, documentStart, escaped, type WrittenField } from './write-header';

function writtenFields({ fields, extents }: WritePlan): WrittenField[] {
  return fields.map((field, index) => {
    const extent = extents?.columns[index] ?? NO_EXTENT;
    const type = field.type === 'list' ? (field.item ?? 'float64') : field.type;
    const range = signedRange(type === 'int32' ? 32 : 64);
    if ((extent.max ?? 0n) > range.max) return { field };
    const marked = field.type === 'list' && isInteger(type);
    const marker = marked ? nullMarker(extent, range) : undefined;
    const datatype = DATATYPES[type];
    const size = field.shape?.reduce((count, length) => count * length);
    const isFixed = datatype && size && extent.minLength === size && extent.maxLength === size;
    return { field, datatype, marker, shape: isFixed ? field.shape : undefined };
  });
}

function valueText(cell: Cell): string {
  if (typeof cell === 'boolean') return cell ? 'T' : 'F';
  if (cell === Infinity || cell === -Infinity) return cell > 0 ? '+Inf' : '-Inf';
  return Object.is(cell, -0) ? '-0' : String(cell);
}

function cellTexts(column: Column, { field, datatype, marker }: WrittenField): string[] {
  if (!datatype) return textsOf(column).map((text) => escaped(text ?? ''));
  const nullItem = datatype === 'boolean' ? '?' : String(marker ?? NaN);
  const itemText = (item: Cell): string => {
    const text = item === null ? nullItem : valueText(item);
    if (marker && item !== null && text === nullItem) throw markerTakenError(field.name, marker);
    return text;
  };
  return cellsOf(column).map((cell) => {
    if (cell === null) return '';
    return Array.isArray(cell) ? cell.map(itemText).join(' ') : valueText(cell);
  });
}

const encoder = new TextEncoder();

export const writer: Writer<Uint8Array> = {
  needsExtents: true,

  encode({ columns, rows }, plan) {
    const texts = writtenFields(plan).map((written, index) => cellTexts(columns[index], written));
    let xml = '';
    for (let row = 0; row < rows; row++) {
      xml += '<TR>';
      for (const column of texts) xml += `<TD>${column[row]}</TD>`;
      xml += '</TR>\n';
    }
    return encoder.encode(xml);
  },

  async *assemble(pieces, plan) {
    const rows = plan.extents && String(plan.extents.rows);
    const start = documentStart({ name: plan.name, nrows: rows }, writtenFields(plan));
    yield encoder.encode(`${start}<DATA><TABLEDATA>\n`);
    yield* pieces;
    yield encoder.encode(`</TABLEDATA></DATA>\n${DOCUMENT_END}`);
  },

  losses(plan) {
    return writtenFields(plan).flatMap(({ field: { name, type, item }, datatype }, index) => {
      if (!datatype && (item ?? type) === 'uint64') {
        return `VOTable has no integers past 2^63: "${name}" is written as text, digit for digit.`;
      }
      if (!datatype && type === 'list') return `The lists in "${name}" are written as JSON text.`;
      const empty = plan.extents?.columns[index].minLength === 0;
      return empty ? `VOTable cannot tell an empty cell from null in "${name}".` : [];
    });
  },
};
