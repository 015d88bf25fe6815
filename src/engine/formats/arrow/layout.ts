import {
  DataType,
  DateUnit,
  type Field as ArrowField,
  type Schema,
  Type,
  UnionMode,
} from 'apache-arrow';
import { LIMITS } from '../../limits';
import { check } from '../binary';
import type { Leaf } from '../columnar/leaves';
import { type ColumnMetadata, labelsFrom } from '../fields';
import { PRIVATE_KEY } from '../private-metadata';
import { DAY_NANOS, type Scalar } from '../columnar/scalars';

/** Where an array's parts are in a record batch's lists of nodes and buffers. */
export interface Place {
  node: number;
  /** Its first buffer, not counting the data buffers of view arrays, which vary by batch. */
  buffer: number;
  /** How many view arrays come before it. */
  views: number;
}

/** How the values of an array are laid out, beyond what its `Scalar` says. */
export type Storage = 'fixed' | 'bits' | 'offsets32' | 'offsets64' | 'views' | 'null';

/** A struct or list above a leaf. A struct has one item a row, as has a fixed list of size 1. */
export type Parent = Place &
  ({ kind: 'struct' | 'offsets32' | 'offsets64' } | { kind: 'fixed'; size: number });

export interface ArrowLeaf extends Leaf {
  parents: Parent[];
  place: Place;
  storage: Storage;
  /** Set when the array holds indexes, and `scalar` and `storage` describe the dictionary. */
  dictionary?: { id: number; index: Scalar };
  labels: ColumnMetadata;
}

const TICK_NANOS = [1e9, 1e6, 1e3, 1];
const TICK_UNITS = ['s', 'ms', 'us', 'ns'];

function scalarOf(type: DataType, extension?: string): Scalar | undefined {
  if (DataType.isBool(type)) return { kind: 'bool', width: 1 };
  if (DataType.isInt(type)) return { kind: 'int', width: type.bitWidth / 8, signed: type.isSigned };
  if (DataType.isFloat(type)) return { kind: 'float', width: 2 << type.precision };
  if (DataType.isDuration(type)) return { kind: 'int', width: 8, signed: true };
  if (DataType.isTimestamp(type))
    return { kind: 'timestamp', width: 8, tickNanos: TICK_NANOS[type.unit] };
  if (DataType.isTime(type))
    return { kind: 'time', width: type.bitWidth / 8, tickNanos: TICK_NANOS[type.unit] };
  if (DataType.isDate(type)) {
    const days = type.unit === DateUnit.DAY;
    return { kind: 'date', width: days ? 4 : 8, tickNanos: days ? DAY_NANOS : 1e6 };
  }
  if (DataType.isDecimal(type)) {
    const { precision, scale, bitWidth } = type;
    return { kind: 'decimal', width: bitWidth / 8, precision, scale, bigEndian: false };
  }
  if (DataType.isFixedSizeBinary(type)) {
    return { kind: extension === 'arrow.uuid' ? 'uuid' : 'binary', width: type.byteWidth };
  }
  if ([Type.Utf8, Type.LargeUtf8, Type.Utf8View, Type.Null].includes(type.typeId))
    return { kind: 'text', width: 0 };
  if ([Type.Binary, Type.LargeBinary, Type.BinaryView].includes(type.typeId))
    return { kind: 'binary', width: 0 };
  return undefined;
}

const STORAGE: Partial<Record<Type, Storage>> = {
  [Type.Null]: 'null',
  [Type.Bool]: 'bits',
  [Type.Utf8]: 'offsets32',
  [Type.Binary]: 'offsets32',
  [Type.LargeUtf8]: 'offsets64',
  [Type.LargeBinary]: 'offsets64',
  [Type.Utf8View]: 'views',
  [Type.BinaryView]: 'views',
};

function bufferCount(type: DataType): number {
  if (DataType.isUnion(type)) return type.mode === UnionMode.Dense ? 2 : 1;
  if (DataType.isStruct(type) || DataType.isFixedSizeList(type)) return 1;
  const storage = STORAGE[type.typeId];
  if (storage === 'null') return 0;
  return storage === 'offsets32' || storage === 'offsets64' ? 3 : 2;
}

function parentOf(type: DataType, place: Place): Parent | undefined {
  if (DataType.isStruct(type)) return { ...place, kind: 'struct' };
  if (DataType.isFixedSizeList(type)) return { ...place, kind: 'fixed', size: type.listSize };
  if (DataType.isList(type) || DataType.isMap(type)) return { ...place, kind: 'offsets32' };
  return type.typeId === Type.LargeList ? { ...place, kind: 'offsets64' } : undefined;
}

/** Of Arrow's extension type for arrays, unless it stores their axes in another order. */
function tensorShape(metadata: Map<string, string>): number[] | undefined {
  if (metadata.get('ARROW:extension:name') !== 'arrow.fixed_shape_tensor') return undefined;
  const text = metadata.get('ARROW:extension:metadata')?.replace(/\s/g, '') ?? '';
  const listed = (pattern: RegExp): number[] | undefined =>
    pattern.exec(text)?.[1].split(',').map(Number);
  const isPermuted = listed(/"permutation":\[([\d,]+)\]/)?.some((axis, place) => axis !== place);
  return isPermuted ? undefined : listed(/"shape":\[(\d+(?:,\d+)+)\]/);
}

/** What a field's metadata say, under the keys that we and others use. */
function labelsOf({ metadata, type }: ArrowField): ColumnMetadata {
  const [shape, record] = [tensorShape(metadata), metadata.get(PRIVATE_KEY)];
  const others = { unit: 'units', ucd: 'UCD', description: 'doc' };
  return {
    ...(DataType.isDuration(type) && { unit: TICK_UNITS[type.unit] }),
    ...labelsFrom((key) => metadata.get(key) ?? metadata.get(others[key])),
    ...(shape && { shape }),
    ...(record && { record }),
  };
}

function checked(scalar: Scalar | undefined, { typeId }: DataType): Scalar | undefined {
  if (!scalar || STORAGE[typeId]) return scalar;
  const widths = scalar.kind === 'decimal' ? [4, 8, 16, 32] : [1, 2, 4, 8];
  const known = typeId === Type.FixedSizeBinary ? scalar.width > 0 : widths.includes(scalar.width);
  check(known, 'a type has an impossible width');
  return scalar;
}

function leafOf(
  field: ArrowField,
): Pick<ArrowLeaf, 'scalar' | 'storage' | 'dictionary'> | undefined {
  const type: DataType = DataType.isDictionary(field.type) ? field.type.dictionary : field.type;
  const scalar = checked(scalarOf(type, field.metadata.get('ARROW:extension:name')), type);
  if (!scalar) return undefined;
  const leaf = { scalar, storage: STORAGE[type.typeId] ?? 'fixed' };
  if (!DataType.isDictionary(field.type)) return leaf;
  return {
    ...leaf,
    dictionary: {
      id: field.type.id,
      index: checked(scalarOf(field.type.indices), field.type.indices) as Scalar,
    },
  };
}

/** The leaves of a schema, and the names of the fields that have no column type here. */
export function layoutOf(schema: Schema): { leaves: ArrowLeaf[]; skipped: string[] } {
  const leaves: ArrowLeaf[] = [];
  const skipped: string[] = [];
  const next: Place = { node: 0, buffer: 0, views: 0 };

  /** Claims the places of one array, and gives the first. */
  function claim(type: DataType): Place {
    const place = { ...next };
    next.node++;
    next.buffer += bufferCount(type);
    if (STORAGE[type.typeId] === 'views') next.views++;
    return place;
  }

  function passOver(type: DataType): void {
    claim(type);
    if (!DataType.isDictionary(type)) type.children?.forEach((child) => passOver(child.type));
  }

  function visit(
    field: ArrowField,
    path: string[],
    parents: Parent[],
    inherited: ColumnMetadata,
  ): void {
    check(parents.length <= LIMITS.documentDepth, 'its columns are nested too deeply');
    const labels = { ...inherited, ...labelsOf(field) };
    const [parent, leaf] = [parentOf(field.type, next), leafOf(field)];
    if (parent) {
      claim(field.type);
      for (const child of field.type.children) {
        const childPath = parent.kind === 'struct' ? [...path, child.name ?? ''] : path;
        visit(child, childPath, [...parents, parent], labels);
      }
    } else if (leaf) {
      const depth = parents.filter(({ kind }) => kind !== 'struct').length;
      leaves.push({ ...leaf, path, parents, depth, labels, place: claim(field.type) });
    } else {
      skipped.push(path.join('.'));
      passOver(field.type);
    }
  }

  for (const field of schema.fields) visit(field, [field.name ?? ''], [], {});
  return { leaves, skipped };
}
