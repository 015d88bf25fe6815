import type { Bytes } from '../../bytes';
import type { Notice } from '../../notice';
import type { DeclaredSystem } from '../../table/declared';
import { layoutOf } from '../arrow/layout';
import { readHeader } from '../arrow/messages';
import { type AstropyTable, readAstropyTable, UNREAD_NOTICE } from '../astropy/columns';
import type { ColumnMetadata } from '../fields';

// Parquet has no place for units, so each community keeps them under a key of its own.
export const ARROW_KEY = 'ARROW:schema';
export const ASTROPY_KEY = 'table_meta_yaml';
export const VOPARQUET_KEY = 'IVOA.VOTable-Parquet.content';

interface Described {
  /** By name. */
  columns: Map<string, ColumnMetadata>;
  system?: DeclaredSystem;
}

async function fromArrow(base64: string): Promise<Described> {
  const data = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const bytes: Bytes = { size: data.length, read: async (start, end) => data.subarray(start, end) };
  const schema = (await readHeader(bytes, 0))?.schema;
  const leaves = schema ? layoutOf(schema).leaves : [];
  return { columns: new Map(leaves.map(({ path, labels }) => [path.join('.'), labels])) };
}

async function fromVoParquet(xml: string): Promise<Described> {
  return (await import('./voparquet')).readVoParquet(xml);
}

/** What the key-value pairs of a file say of its columns. */
export async function readLabels(
  pairs: Map<string, string>,
): Promise<Described & { astropy?: AstropyTable; notices: Notice[] }> {
  const notices: Notice[] = [];
  const attempt = async (key: string, read: typeof fromArrow): Promise<Described | undefined> => {
    const text = pairs.get(key);
    try {
      return text ? await read(text) : undefined;
    } catch {
      notices.push({
        message: `The file's "${key}" metadata cannot be read, so any units and frames in it are missing.`,
      });
    }
  };
  const arrow = await attempt(ARROW_KEY, fromArrow);
  const yaml = pairs.get(ASTROPY_KEY);
  const astropy = yaml ? await readAstropyTable(yaml) : undefined;
  if (yaml && !astropy) notices.push(UNREAD_NOTICE);
  const votable = await attempt(VOPARQUET_KEY, fromVoParquet);
  const columns = new Map<string, ColumnMetadata>();
  for (const source of [arrow, astropy, votable]) {
    source?.columns.forEach((more, name) => columns.set(name, { ...columns.get(name), ...more }));
  }
  return { columns, system: votable?.system ?? astropy?.system, astropy, notices };
}
