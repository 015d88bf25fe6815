import type { Bytes } from '../../bytes';
import { shapeOf } from '../../table/cell-text';
import { type Column, columnOf, type Validity } from '../../table/column';
import { concat, take, widen } from '../../table/reshape';
import { numbersOf } from '../../table/values';
import { check } from '../binary';
import { type Body, readLists, readValidity, readValues } from './arrays';
import type { ArrowLeaf } from './layout';
import { type Lists, nest } from '../columnar/leaves';
import { readHeader } from './messages';
import { type Remark, scalarColumn, scalarType } from '../columnar/scalars';

export async function readBody(bytes: Bytes, at: number): Promise<Body> {
  const header = await readHeader(bytes, at);
  check(header?.batch, 'a record batch is missing');
  return { bytes, batch: header.batch, start: header.bodyStart, end: header.bodyEnd };
}

function bothValid(a: Validity, b: Validity): Validity {
  return a && b ? a.map((valid, i) => valid & b[i]) : (a ?? b);
}

/** Joins the parts of a leaf. Where whole decimals overflowed into text, all parts become text. */
export function joinParts(parts: Column[]): Column {
  const shapes = parts.map(shapeOf);
  const widest = shapes.find(({ type, item }) => (item ?? type) === 'text') ?? shapes[0];
  return concat(parts.map((part) => widen(part, widest)));
}

/** The values in these dictionary batches, and after them a null for null rows to point at. */
export async function readDictionary(
  bodies: Body[],
  { scalar, storage }: ArrowLeaf,
  remark: Remark,
): Promise<Column> {
  const place = { node: 0, buffer: 0, views: 0 };
  const parts: Column[] = [];
  for (const body of bodies) {
    const span = { body, place, start: 0, end: body.batch.length };
    const { values, valid } = await readValues(span, storage, scalar.width);
    parts.push(scalarColumn(scalar, values, valid, remark));
  }
  return joinParts([...parts, columnOf({ type: scalarType(scalar) }, [null])]);
}

function lookUp(dictionary: Column, indexes: Column): Column {
  const size = dictionary.length - 1;
  const rows = numbersOf(indexes).map((index) => {
    if (Number.isNaN(index)) return size;
    check(index >= 0 && index < size, 'an index is outside its dictionary');
    return index;
  });
  return take(dictionary, new Uint32Array(rows));
}

/** The rows [start, end) of one leaf of a batch. */
export async function readLeaf(
  { body, start, end }: { body: Body; start: number; end: number },
  leaf: ArrowLeaf,
  remark: Remark,
  dictionary?: Column,
): Promise<Column> {
  const levels: Lists[] = [];
  // The members of a null struct are null, whatever they hold.
  let inherited: Validity = null;
  for (const parent of leaf.parents) {
    const span = { body, place: parent, start, end };
    inherited = bothValid(inherited, await readValidity(span));
    if (parent.kind === 'struct') continue;
    const lists = await readLists(span, parent);
    levels.push({ offsets: lists.offsets, valid: inherited });
    ({ start, end } = lists);
    inherited = null;
  }
  const scalar = leaf.dictionary?.index ?? leaf.scalar;
  const storage = leaf.dictionary ? 'fixed' : leaf.storage;
  const { values, valid } = await readValues(
    { body, place: leaf.place, start, end },
    storage,
    scalar.width,
  );
  const column = scalarColumn(scalar, values, bothValid(inherited, valid), remark);
  return nest(dictionary ? lookUp(dictionary, column) : column, levels);
}
