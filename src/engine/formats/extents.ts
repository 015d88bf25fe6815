import { type Column, typeOf } from '../table/column';
import { isInteger } from '../table/field';
import { validityOf } from '../table/values';
import type { ColumnExtent } from './writer';

export const NO_EXTENT: ColumnExtent = {
  nulls: 0,
  maxLength: 0,
  minLength: Infinity,
  maxItemLength: 0,
};

export function extentOf(column: Column): ColumnExtent {
  const type = typeOf(column);
  const valid = validityOf(column);
  const extent = { ...NO_EXTENT, nulls: column.nullCount };
  if (type === 'text' || type === 'list') {
    for (let row = 0; row < column.length; row++) {
      if (valid && !valid[row]) continue;
      const length = column.valueOffsets[row + 1] - column.valueOffsets[row];
      extent.maxLength = Math.max(extent.maxLength, length);
      extent.minLength = Math.min(extent.minLength, length);
    }
  }
  if (type === 'list') {
    const { min, max, maxLength, nonAscii } = extentOf(column.children[0]);
    return { ...extent, min, max, nonAscii, maxItemLength: maxLength };
  }
  if (type === 'text')
    return { ...extent, nonAscii: column.values.some((byte: number) => byte > 127) };
  if (!isInteger(type) || column.nullCount === column.length) return extent;
  const values: Int32Array | BigInt64Array = column.values;
  let min = values[valid ? valid.indexOf(1) : 0];
  let max = min;
  for (let row = 0; row < column.length; row++) {
    if (valid && !valid[row]) continue;
    if (values[row] < min) min = values[row];
    else if (values[row] > max) max = values[row];
  }
  return { ...extent, min: BigInt(min), max: BigInt(max) };
}

export function mergeExtents(a: ColumnExtent, b: ColumnExtent): ColumnExtent {
  return {
    nulls: a.nulls + b.nulls,
    nonAscii: a.nonAscii || b.nonAscii,
    maxLength: Math.max(a.maxLength, b.maxLength),
    minLength: Math.min(a.minLength, b.minLength),
    maxItemLength: Math.max(a.maxItemLength, b.maxItemLength),
    min: a.min === undefined || (b.min !== undefined && b.min < a.min) ? b.min : a.min,
    max: a.max === undefined || (b.max !== undefined && b.max > a.max) ? b.max : a.max,
  };
}
