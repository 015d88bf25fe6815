import type { InputFile } from '../bytes';
import { decodeText } from '../formats/text/encoding';
import { HATS_PROPERTY_FILES } from '../partitioned/paths';
import { baseName, type DataFile, folderOf } from './layout';

/** HATS began as HiPSCat, which has the same facts in JSON, under other names. */
const HIPSCAT_FILE = 'catalog_info.json';
const HIPSCAT_KEYS = new Map([
  ['catalog_name', 'obs_collection'],
  ['catalog_type', 'dataproduct_type'],
  ['ra_column', 'hats_col_ra'],
  ['dec_column', 'hats_col_dec'],
]);
const PROPERTY_FILES = [HIPSCAT_FILE, ...HATS_PROPERTY_FILES, 'collection.properties'];
/** A sample of the rows, which lies beside the leaves. */
const THUMBNAIL = 'data_thumbnail.parquet';
const LEAF = /(?:^|\/)Norder=(\d+)\/Dir=\d+\/Npix=(\d+)[./]/;
const MAX_PROPERTY_BYTES = 1 << 20;

/** Undoes the escapes of Java's properties format. */
function unescaped(value: string): string {
  return value.replace(/\\(?:u([\da-f]{4})|(.))/gi, (_, hex?: string, plain = '') =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : plain,
  );
}

async function readProperties(file: InputFile): Promise<Map<string, string>> {
  const text = decodeText(await file.read(0, MAX_PROPERTY_BYTES));
  if (baseName(file.name) === HIPSCAT_FILE) {
    const pairs = text.matchAll(/"(\w+)": *"([^"]*)"/g);
    return new Map(
      Array.from(pairs, ([, key, value]) => [HIPSCAT_KEYS.get(key) ?? key, unescaped(value)]),
    );
  }
  const lines = text.matchAll(/^[ \t]*(\w+)[ \t]*[=:](.*)/gm);
  return new Map(Array.from(lines, ([, key, value]) => [key, unescaped(value.trim())]));
}

/**
 * The leaves of the HATS catalogs among `files`, and the files that are in no catalog. A
 * collection's margins and indexes repeat rows of its main catalog, so they are passed over.
 */
export async function findHats(
  files: readonly InputFile[],
): Promise<{ data: DataFile[]; rest: InputFile[] }> {
  const hasLeaves = files.some(({ name }) => LEAF.test(name));
  const catalogs = new Map<string, Map<string, string>>();
  for (const file of files.filter(({ name }) => PROPERTY_FILES.includes(baseName(name)))) {
    const properties = await readProperties(file);
    const plainJson = baseName(file.name) === HIPSCAT_FILE && !hasLeaves;
    if (properties.has('obs_collection') && !plainJson)
      catalogs.set(folderOf(file.name), properties);
  }
  const roots = [...catalogs.keys()].sort((a, b) => b.length - a.length);
  const data: (DataFile & { start: number })[] = [];
  const rest: InputFile[] = [];
  for (const file of files) {
    const [root, collection] = roots.filter((folder) => file.name.startsWith(folder));
    const properties = catalogs.get(root);
    const leaf = LEAF.exec(file.name);
    if (!properties && !leaf && !(hasLeaves && baseName(file.name) === THUMBNAIL)) rest.push(file);
    const repeats = ['margin', 'index'].includes(properties?.get('dataproduct_type') ?? '');
    if (!leaf || (repeats && collection !== undefined)) continue;
    const [order, pixel] = [Number(leaf[1]), Number(leaf[2])];
    const [lon, lat] = [properties?.get('hats_col_ra'), properties?.get('hats_col_dec')];
    const known = lon !== undefined && lat !== undefined;
    data.push({
      file,
      start: pixel / 4 ** order,
      position: known ? { lon, lat, frame: 'icrs', unit: 'deg' } : undefined,
      // A margin's rows lie outside its pixel.
      region: known && !repeats ? { kind: 'pixel', order, pixel } : undefined,
    });
  }
  return { data: data.sort((a, b) => a.start - b.start), rest };
}
