import { textsOf } from '../../table/cell-text';
import type { Column } from '../../table/column';
import { type Cell, type Field, isInteger, isTime, type ScalarType } from '../../table/field';
import { cellsOf } from '../../table/values';
import { NO_EXTENT } from '../extents';
import { markerTakenError, nullMarker, signedRange } from '../null-marker';
import type { WritePlan, Writer } from '../writer';

interface WrittenField {
  field: Field;
  /** Undefined for what is written as text. */
  datatype?: string;
  /** What stands for a null item in a list of integers. */
  marker?: bigint;
}

const DATATYPES: Partial<Record<ScalarType, string>> = {
  bool: 'boolean',
  int32: 'int',
  int64: 'long',
  uint64: 'long',
  float32: 'float',
  float64: 'double',
};

function writtenFields({ fields, extents }: WritePlan): WrittenField[] {
  return fields.map((field, index) => {
    const extent = extents?.columns[index] ?? NO_EXTENT;
    const type = field.type === 'list' ? (field.item ?? 'float64') : field.type;
    const range = signedRange(type === 'int32' ? 32 : 64);
    if ((extent.max ?? 0n) > range.max) return { field };
    const marked = field.type === 'list' && isInteger(type);
    const marker = marked ? nullMarker(extent, range) : undefined;
    return { field, datatype: DATATYPES[type], marker };
  });
}

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

/** XML has no way at all to write most control characters; they become U+FFFD. */
function escaped(text: string): string {
  return text.replace(/[&<>"]|[^ -\ufffd]/g, (letter) => ENTITIES[letter] ?? '\ufffd');
}

function attributes(values: Record<string, string | undefined>): string {
  return Object.entries(values)
    .map(([key, value]) => (value ? ` ${key}="${escaped(value)}"` : ''))
    .join('');
}

function fieldElement({ field, datatype, marker }: WrittenField): string {
  const time = isTime(field.type);
  const declared = attributes({
    name: field.name,
    datatype: datatype ?? (time ? 'char' : 'unicodeChar'),
    arraysize: !datatype || field.type === 'list' ? '*' : undefined,
    xtype: time ? 'timestamp' : undefined,
    unit: field.unit,
    ucd: field.ucd,
  });
  const description =
    field.description && `<DESCRIPTION>${escaped(field.description)}</DESCRIPTION>`;
  const values = marker === undefined ? '' : `<VALUES null="${marker}"/>`;
  return `<FIELD${declared}>${description ?? ''}${values}</FIELD>\n`;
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
    yield encoder.encode(
      '<?xml version="1.0" encoding="UTF-8"?>\n' +
        '<VOTABLE version="1.4" xmlns="http://www.ivoa.net/xml/VOTable/v1.3">\n' +
        `<RESOURCE type="results">\n<TABLE${attributes({ name: plan.name, nrows: rows })}>\n` +
        `${writtenFields(plan).map(fieldElement).join('')}<DATA><TABLEDATA>\n`,
    );
    yield* pieces;
    yield encoder.encode('</TABLEDATA></DATA>\n</TABLE>\n</RESOURCE>\n</VOTABLE>\n');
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
