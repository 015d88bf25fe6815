/** The YAML in which astropy describes a table: an ECSV header, FITS comments or Parquet metadata. */
import { parse } from 'yaml';
import { type ColumnMetadata, labelsFrom } from '../fields';
import type { Keywords } from '../fits/header';
import { timeOfColumn } from '../fits/time-keywords';
import { headerSystem } from '../frame-keywords';
import { PRIVATE_KEY } from '../private-metadata';
import type { AstropyTable } from './columns';
import { keywordsOfMeta } from './meta';
import { describeMixins } from './mixins';
import { mappingOf, textIn } from './nodes';

/** Throws what is wrong with the YAML. */
export function parseYaml(text: string): unknown {
  // In the failsafe schema every scalar is text, so that a column may be called 1e3 or null.
  return parse(text, {
    schema: 'failsafe',
    resolveKnownTags: false,
    uniqueKeys: false,
    logLevel: 'error',
    // A wide table refers to one unit hundreds of times. Aliases are shared, never expanded.
    maxAliasCount: -1,
  });
}

/** From a subtype such as `float64[2,3]`. One that ends in `null` has no fixed shape. */
export function shapeOfSubtype(subtype = ''): number[] | undefined {
  return /\[(\d+(?:,\d+)+)\]$/.exec(subtype.replace(/\s/g, ''))?.[1].split(',').map(Number);
}

function metadataOf(
  name: string,
  column: Record<string, unknown>,
  keywords: Keywords,
): ColumnMetadata {
  const meta = mappingOf(column.meta);
  const [shape, record] = [shapeOfSubtype(textIn(column.subtype)), textIn(meta[PRIVATE_KEY])];
  const type = /^(float|u?int)/.test(textIn(column.datatype) ?? '') ? 'float64' : 'text';
  const time = timeOfColumn([keywords], { name, type, unit: textIn(column.unit) }, 0);
  return {
    ...labelsFrom((key) => (key === 'ucd' ? meta.ucd : column[key])),
    ...(time && { time }),
    ...(shape && { shape }),
    ...(record && { record }),
  };
}

/** What a parsed header says of the stored columns. */
export function describeTable(document: unknown): AstropyTable {
  const { datatype, meta } = mappingOf(document);
  const keywords = keywordsOfMeta(mappingOf(meta));
  const system = headerSystem([keywords]);
  const table: AstropyTable = {
    columns: new Map(),
    system,
    masks: new Map(),
    splitTimes: [],
    decimalYears: new Map(),
  };
  for (const column of [datatype].flat().map(mappingOf)) {
    const name = textIn(column.name);
    if (name !== undefined) table.columns.set(name, metadataOf(name, column, keywords));
  }
  describeMixins(mappingOf(mappingOf(meta).__serialized_columns__), table);
  return table;
}
