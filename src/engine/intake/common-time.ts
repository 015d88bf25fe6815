/** The files of a table may each count time in their own way. The table counts as the first does. */
import type { ChunkSpec } from '../formats/reader';
import { countText, type Notice } from '../notice';
import { type Clock, declaredClock, declaredTimeText } from '../table/clock';
import { type Column, floatColumn, timeColumn } from '../table/column';
import { type Field, isNumeric } from '../table/field';
import { convertTime } from '../table/time-systems';
import { numbersOf, validityOf } from '../table/values';

/** The two clocks, if a file's values must be converted to be those of the table's column. */
export function timeConversion(own: Field, table: Field): { from: Clock; to: Clock } | undefined {
  const alike = isNumeric(table.type) ? isNumeric(own.type) : own.type === table.type;
  if (!alike || table.type === 'text') return undefined;
  const [from, to] = [declaredClock(own), declaredClock(table)];
  return from && to && JSON.stringify(from) !== JSON.stringify(to) ? { from, to } : undefined;
}

/**
 * The table's field with the time that its files declare, if any does, and notices of what they
 * disagree on. `common` has the type that holds the values of all.
 */
export function commonTimeField(
  common: Field,
  files: readonly { file: string; field: Field }[],
  notices: Notice[],
): Field {
  const declaring = files.filter(({ field }) => field.time);
  if (declaring.length === 0) return common;
  const lead = declaring.find(({ field }) => declaredClock(field)) ?? declaring[0];
  const { unit: _, ...bare } = common;
  const { unit = common.unit, time } = lead.field;
  const table: Field = { ...bare, ...(unit && { unit }), time };
  const text = declaredTimeText(lead.field);
  const converted = files.filter(({ field }) => timeConversion(field, table));
  const unconverted = files.filter(
    ({ field }) => !timeConversion(field, table) && declaredTimeText(field) !== text,
  );
  const tell = (some: typeof files, outcome: string): void => {
    if (some.length === 0) return;
    const [{ file, field }] = some;
    const theirs = field.time ? declaredTimeText(field) : 'times of no stated origin or system';
    const more = some.length > 1 ? ` (${countText(some.length)} files differ in this way)` : '';
    const message = `Column "${table.name}" has ${text} in ${lead.file}, but ${theirs} in ${file}${more}. ${outcome}`;
    notices.push({ message });
  };
  tell(converted, `Those values were converted to ${text}.`);
  tell(unconverted, `Those values could not be converted, and are read as ${text}.`);
  return converted.length > 0 && isNumeric(table.type) ? { ...table, type: 'float64' } : table;
}

/** A file's column, which already has the table's type, on the table's clock. */
export function toCommonTime(column: Column, own: Field, table: Field): Column {
  const conversion = timeConversion(own, table);
  if (!conversion) return column;
  const { from, to } = conversion;
  const leadSeconds = (value: number): number => {
    const seconds = (value - from.epoch) * from.unitSeconds;
    return Number.isFinite(seconds) ? convertTime(seconds, from.system, to.system) - seconds : 0;
  };
  const [values, valid] = [numbersOf(column), validityOf(column)];
  if (table.type === 'timestamp') {
    const micros = (column.values as BigInt64Array).map(
      (value, row) => value + BigInt(Math.round(leadSeconds(values[row]) * 1e6)),
    );
    return timeColumn('timestamp', micros, valid);
  }
  // Going by way of seconds since 1970 would round away the last digits of small values.
  const factor = from.unitSeconds / to.unitSeconds;
  const shift = to.epoch - from.epoch * factor;
  return floatColumn(
    values.map((value) => value * factor + shift + leadSeconds(value) / to.unitSeconds),
    valid,
  );
}

/** A file's chunks without the bounds of converted times, which would rule out the wrong rows. */
export function withoutConvertedRanges(
  { chunks, fields }: { chunks: ChunkSpec[]; fields: readonly Field[] },
  tableFields: readonly Field[],
): ChunkSpec[] {
  const converted = fields.map((own) => {
    const table = own.time && tableFields.find(({ name }) => name === own.name);
    return table && timeConversion(own, table);
  });
  if (!converted.some(Boolean)) return chunks;
  return chunks.map(({ ranges = {}, ...chunk }) => ({
    ...chunk,
    ranges: Object.fromEntries(Object.entries(ranges).filter(([at]) => !converted[Number(at)])),
  }));
}
