import type { Cell, Field, ScalarType } from '../../table/field';
import type { FieldElement } from './declarations';

/** The bytes of each datatype in a stream, and what it is read as. */
export const PRIMITIVES = {
  boolean: { bytes: 1, type: 'bool' },
  bit: { bytes: 1 / 8, type: 'bool' },
  unsignedbyte: { bytes: 1, type: 'int32' },
  short: { bytes: 2, type: 'int32' },
  int: { bytes: 4, type: 'int32' },
  long: { bytes: 8, type: 'int64' },
  float: { bytes: 4, type: 'float32' },
  double: { bytes: 8, type: 'float64' },
  char: { bytes: 1, type: 'text' },
  unicodechar: { bytes: 2, type: 'text' },
} as const;

export type Primitive = keyof typeof PRIMITIVES;

/** Complex numbers are pairs; the other names are not in the standard, but services use them. */
const ALIASES = new Map<string, Primitive>([
  ['floatcomplex', 'float'],
  ['doublecomplex', 'double'],
  ['string', 'char'],
  ['unicodestring', 'unicodechar'],
  ['integer', 'int'],
]);

/** How the cells of one FIELD are written. */
export interface CellFormat {
  /** Undefined for a datatype that VOTable does not have. */
  primitive?: Primitive;
  type: ScalarType;
  list: boolean;
  /** Primitives in a cell or, if `variable`, for each one that the length ahead of it counts. */
  count: number;
  variable: boolean;
  /** For a list of text: the characters in each item. */
  itemChars?: number;
  nullValue?: string;
}

/**
 * Writers differ on the length ahead of a `2x*` or complex array in a stream: STILTS, which most
 * services use, counts primitives, and astropy counts slices along the last axis.
 */
export function cellFormatOf(
  { attributes, nullValue }: FieldElement,
  byAstropy = false,
): CellFormat {
  const datatype = attributes.datatype?.trim().toLowerCase() ?? 'char';
  const known = Object.hasOwn(PRIMITIVES, datatype);
  const primitive = known ? (datatype as Primitive) : ALIASES.get(datatype);
  const axes = (attributes.arraysize?.trim() || '1').split('x');
  const variable = axes[axes.length - 1].endsWith('*');
  const lengths = axes.map((axis) => Math.abs(parseInt(axis)) || 0);
  const fixed = variable ? lengths.slice(0, -1) : lengths;
  const slice = fixed.reduce((all, length) => all * length, datatype.endsWith('complex') ? 2 : 1);
  const count = variable && !byAstropy ? 1 : slice;
  const type = primitive ? PRIMITIVES[primitive].type : 'text';
  const format = { primitive, count, variable, nullValue };
  if (type !== 'text') return { ...format, type, list: variable || count !== 1 };
  if (primitive && axes.length > 1 && lengths[0] > 0) {
    return { ...format, type, list: true, itemChars: lengths[0] };
  }
  const time = /^(adql:)?timestamp$|^iso8601$/i.test(attributes.xtype ?? '');
  return { ...format, type: time ? 'timestamp' : type, list: false };
}

/** From a fixed `arraysize` of several axes, which lists the fastest first. */
export function shapeOf(field: FieldElement): number[] | undefined {
  const { arraysize = '', datatype = '' } = field.attributes;
  if (!/^\d+(x\d+)+$/.test(arraysize.trim())) return undefined;
  const axes = arraysize
    .split('x')
    .map(Number)
    .slice(cellFormatOf(field).type === 'text' ? 1 : 0)
    .reverse();
  if (axes.length < 2) return undefined;
  return /complex$/i.test(datatype.trim()) ? [...axes, 2] : axes;
}

export function fieldOf({ attributes, description }: FieldElement, format: CellFormat): Field {
  return {
    name: (attributes.name ?? attributes.id ?? '').trim(),
    ...(format.list ? { type: 'list', item: format.type } : { type: format.type }),
    unit: attributes.unit?.trim() || undefined,
    ucd: attributes.ucd?.trim() || undefined,
    description,
  };
}

/** A cell, or undefined when what the file holds is not of the declared type. */
export type ParsedCell = Cell | undefined;
