/** The type that holds every value of a stacked column, with none changed. */
import { extentOf, mergeExtents } from '../../formats/extents';
import type { ColumnExtent } from '../../formats/writer';
import type { Job } from '../../job/job';
import { defineFold } from '../../job/pass';
import {
  type ColumnType,
  commonType,
  type Field,
  isInteger,
  type ScalarType,
} from '../../table/field';
import type { Member } from './columns';

export type Shape = Pick<Field, 'type' | 'item'>;

const extentPass = defineFold<{ values: string[] }, { rows: number; extents: ColumnExtent[] }>({
  id: 'look at columns of unlike types',
  reads: ({ values }) => ({ values }),
  partial: (rows, { values }) => ({
    rows: rows.count,
    extents: rows.batch(values).columns.map(extentOf),
  }),
  merge: (a, b) => ({
    rows: a.rows + b.rows,
    extents: a.extents.map((extent, at) => mergeExtents(extent, b.extents[at])),
  }),
});

/** A member's shape once it is in the column's unit. */
function convertedShape({ field: { type, item }, factor }: Member): Shape {
  if (factor === 1) return { type, item };
  return item ? { type, item: 'float64' } : { type: 'float64' };
}

type Values = Shape & Pick<ColumnExtent, 'min' | 'max'>;

function scalarType(all: readonly Values[]): ColumnType {
  const types = all.map(({ type, item }) => item ?? type);
  const integers = all.filter((_, at) => isInteger(types[at]));
  const within = (low: bigint, high: bigint): boolean =>
    integers.every(({ min = 0n, max = 0n }) => min >= low && max <= high);
  const signed = types
    .map((type): ColumnType => (type === 'uint64' ? 'int64' : type))
    .reduce(commonType);
  if (signed === 'float64') return within(-(2n ** 53n), 2n ** 53n) ? signed : 'text';
  if (signed !== 'int64' || !types.includes('uint64')) return signed;
  if (within(0n, 2n ** 64n)) return 'uint64';
  return within(-(2n ** 63n), 2n ** 63n - 1n) ? signed : 'text';
}

function commonShape(all: readonly Values[]): Shape {
  const lists = all.filter(({ type }) => type === 'list');
  if (lists.length === 0) return { type: scalarType(all) };
  const item = lists.length === all.length ? (scalarType(all) as ScalarType) : undefined;
  const isKept = item && (item !== 'text' || all.every((one) => one.item === 'text'));
  return isKept ? { type: 'list', item } : { type: 'text' };
}

/**
 * The shape of each group of members. Where their types differ, their values are read: an empty
 * column suits any type, and integers suit a float only while it keeps all their digits.
 */
export async function shapesOf(jobs: readonly Job[], groups: Member[][]): Promise<Shape[]> {
  const isMixed = (members: Member[]): boolean =>
    new Set(members.map((member) => JSON.stringify(convertedShape(member)))).size > 1;
  const mixed = groups.filter(isMixed).flat();
  const filled = new Map<Member, ColumnExtent>();
  for (const [table, job] of jobs.entries()) {
    const own = mixed.filter((member) => member.table === table);
    if (own.length === 0) continue;
    const values = own.map(({ field }) => field.name);
    const { rows, extents } = await job.fold(extentPass, { values });
    for (const [at, extent] of extents.entries())
      if (extent.nulls < rows) filled.set(own[at], extent);
  }
  return groups.map((members) => {
    const values = members
      .filter((member) => filled.has(member))
      .map((member) => ({ ...filled.get(member), ...convertedShape(member) }));
    return values.length > 0 ? commonShape(values) : convertedShape(members[0]);
  });
}
