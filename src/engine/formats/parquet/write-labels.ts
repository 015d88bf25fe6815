/** The key-value pairs from which pyarrow, astropy, TOPCAT and Skysift learn of a file's columns. */
import type { Field } from '../../table/field';
import { arrowSchema, headerBytes } from '../arrow/schema';
import { PRIVATE_KEY, privateText } from '../private-metadata';
import { withStandardLabels } from '../standard-labels';
import { DATATYPES, DOCUMENT_END, documentStart } from '../votable/write-header';
import type { WritePlan } from '../writer';
import { ARROW_KEY, ASTROPY_KEY, VOPARQUET_KEY } from './labels';

type Pairs = Record<string, string>;

function astropyPairs(fields: readonly Field[]): Pairs {
  const datatype = fields.map((field) => {
    const { name, unit, description, ucd } = withStandardLabels(field);
    // astropy carries a column's `meta` into the files that it writes.
    const record = privateText(field);
    return { name, unit, description, meta: (ucd || record) && { ucd, [PRIVATE_KEY]: record } };
  });
  const labelled = datatype.some(({ unit, description, meta }) => unit || description || meta);
  // Without a width astropy measures the texts, and fails at a null. With 0 it lets NumPy do so.
  const widths = fields
    .filter(({ type, item }) => (item ?? type) === 'text')
    .map(({ name }) => [`table::len::${name}`, '0']);
  // JSON is YAML.
  return {
    ...(labelled && { [ASTROPY_KEY]: JSON.stringify({ datatype }) }),
    ...Object.fromEntries(widths),
  };
}

/** Only for what the other pairs have no standard way to say. */
function voParquetPairs({ name, fields }: WritePlan): Pairs {
  if (!fields.some(({ sky, time }) => sky?.system || time)) return {};
  const written = fields.map((field) => ({ field, datatype: DATATYPES[field.item ?? field.type] }));
  return {
    'IVOA.VOTable-Parquet.version': '1.0',
    [VOPARQUET_KEY]: documentStart({ name }, written) + DOCUMENT_END,
  };
}

export function labelPairs(plan: WritePlan): Pairs {
  const pairs = { ...astropyPairs(plan.fields), ...voParquetPairs(plan), ...plan.metadata };
  // pyarrow shows the pairs inside the Arrow schema in place of the file's own.
  const schema = headerBytes(arrowSchema(plan.fields, pairs));
  return {
    ...pairs,
    [ARROW_KEY]: btoa(Array.from(schema, (byte) => String.fromCharCode(byte)).join('')),
  };
}
