import { toCommonTime } from '../../intake/common-time';
import { definePass } from '../../job/pass';
import type { Batch } from '../../table/batch';
import { readableTextsOf } from '../../table/cell-text';
import {
  type Column,
  columnOf,
  floatColumn,
  listColumn,
  textColumn,
  typeOf,
} from '../../table/column';
import type { Field } from '../../table/field';
import { take, widen } from '../../table/reshape';
import { numbersOf, validityOf } from '../../table/values';
import type { Member } from './columns';
import type { Shape } from './types';

/** How one table fills each column of the stack: from a column of its own, with one text, or with nulls. */
export interface Filling {
  fields: Field[];
  sources: (Member | string | null)[];
}

function mapItems(list: Column, change: (items: Column) => Column): Column {
  return listColumn(list.valueOffsets, change(list.children[0]), validityOf(list));
}

function scaled(column: Column, factor: number): Column {
  if (factor === 1) return column;
  if (typeOf(column) === 'list') return mapItems(column, (items) => scaled(items, factor));
  // 9 / 1000 is 0.009, and 9 * 0.001 is not.
  const divisor = Math.round(1 / factor);
  const scale = 1 / divisor === factor ? (x: number) => x / divisor : (x: number) => x * factor;
  return floatColumn(numbersOf(column).map(scale), validityOf(column));
}

function reshaped(column: Column, to: Shape): Column {
  const type = typeOf(column);
  if (to.type === 'text' && type !== 'text') return textColumn(readableTextsOf(column));
  const { item } = to;
  return item && type === 'list'
    ? mapItems(column, (items) => widen(items, { type: item }))
    : widen(column, to);
}

const isMember = (source: Filling['sources'][number]): source is Member =>
  source !== null && typeof source === 'object';

export const stackPass = definePass<Filling, Batch>({
  id: 'stack rows',
  reads: ({ sources }) => ({
    values: sources.filter(isMember).map(({ field }) => field.name),
    streams: true,
  }),
  partial(rows, { fields, sources }) {
    const columns = fields.map((field, at) => {
      const source = sources[at];
      if (!isMember(source)) return take(columnOf(field, [source]), new Uint32Array(rows.count));
      const own = scaled(rows.column(source.field.name), source.factor);
      return toCommonTime(reshaped(own, field), source.field, field);
    });
    return { fields, columns, rows: rows.count };
  },
});
