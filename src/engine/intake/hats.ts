import type { InputFile } from '../bytes';
import { decodeText } from '../formats/text/encoding';
import type { Notice } from '../notice';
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

const repeatsRows = (properties?: Map<string, string>): boolean =>
  ['margin', 'index'].includes(properties?.get('dataproduct_type')?.toLowerCase() ?? '');

/**
 * The leaves of the HATS catalogs among `files`, and the files that are in no catalog. Margins and
 * indexes repeat rows of a catalog, so beside one they are passed over.
 */
export async function findHats(
  files: readonly InputFile[],
): Promise<{ data: DataFile[]; rest: InputFile[]; notices: Notice[] }> {
  const hasLeaves = files.some(({ name }) => LEAF.test(name));
  const catalogs = new Map<string, Map<string, string>>();
  for (const file of files.filter(({ name }) => PROPERTY_FILES.includes(baseName(name)))) {
    const properties = await readProperties(file);
    const plainJson = baseName(file.name) === HIPSCAT_FILE && !hasLeaves;
    if (properties.has('obs_collection') && !plainJson)
      catalogs.set(folderOf(file.name), properties);
  }
  const roots = [...catalogs.keys()].sort((a, b) => b.length - a.length);
  const rootOf = ({ name }: InputFile): string =>
    roots.find((one) => name.startsWith(one)) as string;
  const hasCatalog = files.some(
    (file) => LEAF.test(file.name) && !repeatsRows(catalogs.get(rootOf(file))),
  );
  const data: (DataFile & { start: number })[] = [];
  const rest: InputFile[] = [];
  for (const file of files) {
    const properties = catalogs.get(rootOf(file));
    const leaf = LEAF.exec(file.name);
    if (!properties && !leaf && !(hasLeaves && baseName(file.name) === THUMBNAIL)) rest.push(file);
    const repeats = repeatsRows(properties);
    if (!leaf || (repeats && hasCatalog)) continue;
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
  const passed = hasCatalog ? roots.filter((root) => repeatsRows(catalogs.get(root))) : [];
  const names = passed.map((root) => root.slice(0, -1)).sort();
  const message = `Passed over, as a HATS margin or index that repeats rows of its catalog: ${names.join(', ')}.`;
  const notices = passed.length > 0 ? [{ message }] : [];
  return { data: data.sort((a, b) => a.start - b.start), rest, notices };
}
