import type { Notice } from '../../notice';
import { cellText, shapeOf, textsOf } from '../../table/cell-text';
import { type Column, listColumn, textColumn, type Validity } from '../../table/column';
import type { Field } from '../../table/field';
import { uniqueNames } from '../../table/names';
import { widen } from '../../table/reshape';
import { cellsOf } from '../../table/values';
import { checkColumnCount, type ColumnMetadata, someNames, splitNotice } from '../fields';
import { describeFields } from '../private-metadata';
import { type Decoded, type DecodeRequest, type OpenedFile, TypeMismatch } from '../reader';
import { type Remark, type Scalar, scalarType } from './scalars';

/**
 * Arrow and Parquet both store a tree of structs and lists with scalars at its leaves. Each leaf
 * is one column of the table, named by its path.
 */
export interface Leaf {
  path: string[];
  scalar: Scalar;
  /** How many lists it lies within. */
  depth: number;
}

function shapeOfLeaf({ scalar, depth }: Leaf): Pick<Field, 'type' | 'item'> {
  if (depth === 1) return { type: 'list', item: scalarType(scalar) };
  return { type: depth === 0 ? scalarType(scalar) : 'text' };
}

function nestingNotices(leaves: Leaf[]): Notice[] {
  const split = leaves.filter(({ path }) => path.length > 1).map(({ path }) => path[0]);
  const deep = leaves.filter(({ depth }) => depth > 1).map(({ path }) => path.join('.'));
  const notices = split.length > 0 ? [splitNotice(split)] : [];
  if (deep.length > 0)
    notices.push({ message: `Lists of lists are read as JSON text: ${someNames(deep)}.` });
  return notices;
}

/** The parts of an opened file that follow from its leaves and its key-value pairs. */
export function describeLeaves(
  file: string,
  leaves: (Leaf & { labels: ColumnMetadata })[],
  pairs: Map<string, string>,
): Pick<OpenedFile, 'fields' | 'notices' | 'guessedTypes' | 'metadata'> {
  checkColumnCount(file, leaves.length);
  const { names, notices } = uniqueNames(leaves.map(({ path }) => path.join('.')));
  const ours = [...pairs].filter(([key]) => key.startsWith('skysift'));
  const mayOverflow = ({ scalar }: Leaf): boolean =>
    scalar.kind === 'decimal' && scalar.scale === 0 && scalar.precision > 18;
  const own = describeFields(
    leaves.map((leaf, i) => ({ name: names[i], ...shapeOfLeaf(leaf) })),
    leaves.map(({ labels }) => labels),
  );
  return {
    fields: own.fields,
    notices: [...notices, ...nestingNotices(leaves), ...own.notices],
    ...(leaves.some(mayOverflow) && { guessedTypes: true }),
    ...(ours.length > 0 && { metadata: Object.fromEntries(ours) }),
  };
}

/** One level of lists: list `i` holds the items from `offsets[i]` to `offsets[i + 1]`. */
export interface Lists {
  offsets: Int32Array;
  valid: Validity;
}

/** The column of a leaf's values within these levels of lists, the outermost first. */
export function nest(values: Column, levels: Lists[]): Column {
  const innermost = levels.at(-1);
  if (!innermost) return values;
  const lists = listColumn(innermost.offsets, values, innermost.valid);
  if (levels.length === 1) return lists;
  const shape = shapeOf(lists);
  let texts = cellsOf(lists).map((cell) => (cell === null ? null : cellText(shape, cell)));
  for (const { offsets, valid } of levels.slice(0, -1).reverse()) {
    const items = texts.map((text) => text ?? 'null');
    texts = Array.from({ length: offsets.length - 1 }, (_, i) =>
      valid && !valid[i] ? null : `[${items.slice(offsets[i], offsets[i + 1]).join(',')}]`,
    );
  }
  return textColumn(texts);
}

/** Decodes the wanted leaves of a chunk through `decodeLeaf`, gathering what it remarks on. */
export async function decodeLeaves(
  { wanted, plan }: DecodeRequest<{ leaves: Leaf[] }, unknown>,
  rows: number,
  decodeLeaf: (index: number, field: Field, remark: Remark) => Promise<Column>,
): Promise<Decoded> {
  const messages = new Set<string>();
  const columns = await Promise.all(
    wanted.map(async ({ index, field }) => {
      const column = await decodeLeaf(index, field, (remark) =>
        messages.add(`Column "${field.name}" ${remark}`),
      );
      const { type, item } = shapeOf(column);
      const overflows = plan.leaves[index].scalar.kind === 'decimal' && (item ?? type) === 'text';
      if (!overflows || field.type === 'text') return widen(column, field);
      const value = textsOf(column).reduce<string>(
        (a, b) => (b && b.length > a.length ? b : a),
        '',
      );
      throw new TypeMismatch([{ index, type: 'text', place: `column ${field.name}`, value }]);
    }),
  );
  return { rows, columns, notices: [...messages].map((message) => ({ message })) };
}
