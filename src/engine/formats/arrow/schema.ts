import { type DataType, DateDay, Field as ArrowField, List, Schema } from 'apache-arrow';
import { Message } from 'apache-arrow/ipc/metadata/message';
import { concatBytes } from '../../bytes';
import { ARROW_TYPES, type Column } from '../../table/column';
import type { Field, ScalarType } from '../../table/field';
import { numbersOf } from '../../table/values';
import { packIntegers } from '../binary';
import { labelsFrom } from '../fields';
import { PRIVATE_KEY, privateText } from '../private-metadata';
import { withStandardLabels } from '../standard-labels';
import { CONTINUATION } from './messages';

/** In files a date is a count of days, which is what other tools take for a date. */
const STORED_TYPES: Record<ScalarType, DataType> = { ...ARROW_TYPES, date: new DateDay() };

export function daysOf(dates: Column): Int32Array {
  return new Int32Array(numbersOf(dates).map((seconds) => Math.floor(seconds / 86_400)));
}

function arrowField(field: Field): ArrowField {
  const type =
    field.type === 'list'
      ? new List(new ArrowField('item', STORED_TYPES[field.item ?? 'float64'], true))
      : STORED_TYPES[field.type];
  const labelled = withStandardLabels(field);
  const metadata = new Map(Object.entries(labelsFrom((key) => labelled[key])));
  const record = privateText(field);
  if (record) metadata.set(PRIVATE_KEY, record);
  return new ArrowField(field.name, type, true, metadata);
}

export function arrowSchema(fields: Field[], metadata: Record<string, string> = {}): Schema {
  return new Schema(fields.map(arrowField), new Map(Object.entries(metadata)));
}

/** The zeros that bring `size` bytes to a multiple of eight. */
export function paddingFor(size: number): Uint8Array {
  return new Uint8Array(-size & 7);
}

/** The header of a message, as it stands in a stream. */
export function headerBytes(...content: Parameters<typeof Message.from>): Uint8Array {
  const header = Message.encode(Message.from(...content));
  const padding = paddingFor(header.length);
  return concatBytes([
    packIntegers([4, CONTINUATION], [4, header.length + padding.length]),
    header,
    padding,
  ]);
}
