import type { ParquetType, SchemaElement } from 'hyparquet';
import { LIMITS } from '../../limits';
import { check } from '../binary';
import type { Leaf } from '../columnar/leaves';
import { DAY_NANOS, type Scalar } from '../columnar/scalars';

export interface ParquetLeaf extends Leaf {
  physical: ParquetType;
  /** The definition level of a value that is not null. */
  defined: number;
  /** For each list around the leaf, the outermost first: the level from which it has an item. */
  filled: number[];
}

const WIDTHS = { BOOLEAN: 1, INT32: 4, INT64: 8, INT96: 12, FLOAT: 4, DOUBLE: 8, BYTE_ARRAY: 0 };
const TICK_NANOS: Record<string, number> = { MILLIS: 1e6, MICROS: 1e3, NANOS: 1 };

function integerScalar(
  { logical_type: logical, converted_type: converted }: SchemaElement,
  width: number,
): Scalar {
  // The old annotations spell the unit into the name, as in TIMESTAMP_MILLIS.
  const [name, unit] =
    logical && 'unit' in logical
      ? [logical.type, logical.unit]
      : (converted ?? logical?.type ?? '').split('_');
  if (name === 'DATE') return { kind: 'date', width, tickNanos: DAY_NANOS };
  if (name === 'TIMESTAMP') return { kind: 'timestamp', width, tickNanos: TICK_NANOS[unit] };
  if (name === 'TIME') return { kind: 'time', width, tickNanos: TICK_NANOS[unit] };
  const signed = logical?.type === 'INTEGER' ? logical.isSigned : name !== 'UINT';
  const bits = logical?.type === 'INTEGER' ? logical.bitWidth : Number(unit ?? 8 * width);
  return { kind: 'int', width, signed: signed || (bits < 32 && width === 4) };
}

function scalarOf(element: SchemaElement, physical: ParquetType): Scalar {
  const { logical_type: logical, converted_type: converted } = element;
  const fixed = physical === 'FIXED_LEN_BYTE_ARRAY';
  const width = fixed ? (element.type_length ?? 0) : WIDTHS[physical];
  check(!fixed || width > 0, 'a type has an impossible width');
  if (physical === 'BOOLEAN') return { kind: 'bool', width };
  if (physical === 'INT96') return { kind: 'int96', width };
  if (physical === 'FLOAT' || physical === 'DOUBLE') return { kind: 'float', width };
  const isInteger = physical === 'INT32' || physical === 'INT64';
  if (logical?.type === 'DECIMAL' || converted === 'DECIMAL') {
    const { precision = 0, scale = 0 } = logical?.type === 'DECIMAL' ? logical : element;
    return { kind: 'decimal', width, precision, scale, bigEndian: !isInteger };
  }
  if (isInteger) return integerScalar(element, width);
  if (logical?.type === 'FLOAT16' && width === 2) return { kind: 'float', width };
  if (logical?.type === 'UUID') return { kind: 'uuid', width };
  const isText = ['STRING', 'UTF8', 'ENUM', 'JSON'].includes(logical?.type ?? converted ?? '');
  return { kind: isText && !fixed ? 'text' : 'binary', width };
}

function isCollection({
  converted_type: converted,
  logical_type: logical,
}: SchemaElement): boolean {
  return ['LIST', 'MAP', 'MAP_KEY_VALUE'].includes(converted ?? logical?.type ?? '');
}

/** Whether the repeated group of a list only wraps the item. In old files it is the item itself. */
function wrapsItem(group: SchemaElement, list: SchemaElement): boolean {
  return group.num_children === 1 && group.name !== 'array' && group.name !== `${list.name}_tuple`;
}

/** The leaves of a schema, in the order of a row group's columns. */
export function layoutOf(schema: SchemaElement[]): ParquetLeaf[] {
  const leaves: ParquetLeaf[] = [];
  let next = 1;

  /** `ancestors` starts with the parent. The groups that only make up a list add no name. */
  function visit(
    ancestors: SchemaElement[],
    above: Pick<ParquetLeaf, 'path' | 'defined' | 'filled'>,
  ): void {
    check(ancestors.length <= LIMITS.documentDepth, 'its columns are nested too deeply');
    const element = schema[next++];
    const [parent, grandparent] = ancestors;
    const repeated = element.repetition_type === 'REPEATED';
    const isItem =
      parent.repetition_type === 'REPEATED' &&
      grandparent &&
      isCollection(grandparent) &&
      wrapsItem(parent, grandparent);
    const path =
      (repeated && isCollection(parent)) || isItem
        ? above.path
        : [...above.path, element.name ?? ''];
    const defined = above.defined + (element.repetition_type === 'REQUIRED' ? 0 : 1);
    const here = { path, defined, filled: repeated ? [...above.filled, defined] : above.filled };
    if (element.type && !element.num_children) {
      const scalar = scalarOf(element, element.type);
      leaves.push({ ...here, scalar, physical: element.type, depth: here.filled.length });
    }
    for (let i = 0; i < (element.num_children ?? 0); i++) visit([element, ...ancestors], here);
  }

  for (let i = 0; i < (schema[0].num_children ?? 0); i++)
    visit([schema[0]], { path: [], defined: 0, filled: [] });
  return leaves;
}
