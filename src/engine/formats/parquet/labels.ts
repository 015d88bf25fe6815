import type { Bytes } from '../../bytes';
import type { Notice } from '../../notice';
import type { Field } from '../../table/field';
import { layoutOf } from '../arrow/layout';
import { type Labels, labelsFrom } from '../fields';
import { readHeader } from '../arrow/messages';
import { arrowSchema, headerBytes } from '../arrow/schema';

// Parquet has no place for units, so each community keeps them under a key of its own.
const ARROW_KEY = 'ARROW:schema';
export const ASTROPY_KEY = 'table_meta_yaml';
const VOPARQUET_KEY = 'IVOA.VOTable-Parquet.content';

type Named = [name: string, labels: Labels][];

async function fromArrow(base64: string): Promise<Named> {
  const data = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const bytes: Bytes = { size: data.length, read: async (start, end) => data.subarray(start, end) };
  const schema = (await readHeader(bytes, 0))?.schema;
  return schema ? layoutOf(schema).leaves.map(({ path, labels }) => [path.join('.'), labels]) : [];
}

async function fromAstropy(text: string): Promise<Named> {
  const { parseDocument } = await import('yaml');
  const columns: (Labels & { name: unknown; meta?: unknown })[] = parseDocument(text, {
    logLevel: 'silent',
  }).toJS().datatype;
  return columns.map(({ name, meta, ...column }) => {
    // Column metadata is a plain mapping, or an ordered one, which arrives as a Map.
    const ucd = meta instanceof Map ? meta.get('ucd') : (meta as Labels | undefined)?.ucd;
    return [String(name), labelsFrom((key) => (key === 'ucd' ? ucd : column[key]))];
  });
}

async function fromVoParquet(xml: string): Promise<Named> {
  const { SaxesParser } = await import('saxes');
  const parser = new SaxesParser();
  const fields: Record<string, string>[] = [];
  const open: string[] = [];
  const addText = (text: string): void => {
    if (open.at(-2) === 'FIELD' && open.at(-1) === 'DESCRIPTION')
      fields[fields.length - 1].description += text;
  };
  parser.on('opentag', ({ name, attributes }) => {
    open.push(name.replace(/.*:/, ''));
    if (open.at(-1) === 'FIELD') fields.push({ ...attributes, description: '' });
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.write(xml).close();
  return fields.map((field) => [field.name, labelsFrom((key) => field[key])]);
}

const SOURCES = [
  { key: ARROW_KEY, read: fromArrow },
  { key: ASTROPY_KEY, read: fromAstropy },
  { key: VOPARQUET_KEY, read: fromVoParquet },
];

/** Units, UCDs and descriptions by column name. The rows do not depend on them. */
export async function readLabels(
  pairs: Map<string, string>,
): Promise<{ labels: Map<string, Labels>; notices: Notice[] }> {
  const labels = new Map<string, Labels>();
  const notices: Notice[] = [];
  for (const { key, read } of SOURCES) {
    const text = pairs.get(key);
    if (!text) continue;
    try {
      for (const [name, more] of await read(text))
        labels.set(name, { ...labels.get(name), ...more });
    } catch {
      notices.push({
        message: `The file's "${key}" metadata cannot be read, so any units in it are missing.`,
      });
    }
  }
  return { labels, notices };
}

/** The key-value pairs from which pyarrow, astropy and Skysift get the labels of these fields. */
export function labelPairs(
  fields: Field[],
  metadata: Record<string, string> = {},
): Record<string, string> {
  const datatype = fields.map(({ name, unit, description, ucd }) => ({
    name,
    unit,
    description,
    meta: ucd && { ucd },
  }));
  const labelled = fields.some(({ unit, description, ucd }) => unit || description || ucd);
  // JSON is YAML.
  const pairs = { ...(labelled && { [ASTROPY_KEY]: JSON.stringify({ datatype }) }), ...metadata };
  // pyarrow shows the pairs inside the Arrow schema in place of the file's own.
  const schema = headerBytes(arrowSchema(fields, pairs));
  return {
    ...pairs,
    [ARROW_KEY]: btoa(Array.from(schema, (byte) => String.fromCharCode(byte)).join('')),
  };
}
