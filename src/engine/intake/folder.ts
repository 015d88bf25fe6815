import { group } from 'd3-array';
import type { InputFile } from '../bytes';
import { InputError } from '../errors';
import { countText, type Notice } from '../notice';
import { INCOMPLETE_FILE, INDEX_FILE, yearPathOfWeek } from '../partitioned/paths';
import { readPartitioned } from './partitioned';
import { findHats } from './hats';
import { baseName, type DataFile, folderOf } from './layout';

/** Spark's markers and checksums, and what operating systems leave behind. */
const HIDDEN =
  /\/(\.|_SUCCESS|_(common_)?metadata$|_(started|committed)_|_temporary\/|_delta_log\/|_spark_metadata\/|__MACOSX\/|~\$)|\.crc$|\/(Thumbs\.db|desktop\.ini)$/;
const DOCUMENT =
  /^(read_?me|licen[cs]e|copying|changelog)(\.\w+)?$|\.(md5|sha\d*|md|pdf|html?|png|jpe?g|py|ipynb)$/i;
const HIVE_NULL = '__HIVE_DEFAULT_PARTITION__';

/** Whether a file inside a folder or an archive is the bookkeeping of some tool. */
export function isBookkeeping(path: string): boolean {
  return path.includes('/') && HIDDEN.test(path);
}

/** Delta Lake keeps the files of earlier versions, and only its log tells them from the present ones. */
export function deltaNotices(files: readonly InputFile[]): Notice[] {
  const commits = files.filter(({ name }) => /\/_delta_log\/0*[1-9]\d*\.json$/.test(name));
  const message =
    'This is a Delta table with several versions. All its files are read, so rows that were since changed or deleted are among them.';
  return commits.length > 0 ? [{ message }] : [];
}

function unescapePath(text: string): string {
  return text.replace(/%([0-7][0-9a-f])/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}

/** Spark's `partitionBy` keeps a column in the folder names and out of the files. */
function pathKeys(path: string): DataFile['keys'] {
  const folders = path.split('/').slice(1, -1);
  return folders.flatMap((folder) => {
    const [, name, value] = /^([^=]+)=(.*)$/.exec(folder) ?? [];
    return name ? [[unescapePath(name), value === HIVE_NULL ? null : unescapePath(value)]] : [];
  });
}

/** Made when first needed: that takes 10 ms, and a single file needs none. */
let collator: Intl.Collator | undefined;
const byName = (): Intl.Collator => (collator ??= new Intl.Collator('en', { numeric: true }));

/** Files named one by one keep their order; those of a folder are sorted, part-2 before part-10. */
function inReadingOrder(files: readonly InputFile[]): InputFile[] {
  return [...group(files, ({ name }) => name.split('/')[0]).values()].flatMap((siblings) =>
    siblings.toSorted((a, b) => byName().compare(a.name, b.name)),
  );
}

function refuseIncomplete(files: readonly InputFile[]): void {
  const marker = files.find(({ name }) => baseName(name) === INCOMPLETE_FILE);
  if (!marker) return;
  throw new InputError({
    file: folderOf(marker.name).slice(0, -1) || marker.name,
    cause: `The writing of this folder did not finish (it has a file ${INCOMPLETE_FILE}), so rows are missing.`,
    remedy: 'Partition the original table again.',
  });
}

/** A year's folder, opened apart from its index, has each row in the year's file and in a week's. */
function withoutRepeatedWeeks(files: readonly InputFile[]): InputFile[] {
  const paths = new Set(files.flatMap(({ name }) => [name, folderOf(name).slice(0, -1)]));
  return files.filter(({ name }) => !paths.has(yearPathOfWeek(name) ?? '/'));
}

/** The files that an index or a HATS catalog accounts for, and the rest. */
async function findPartitions(
  files: readonly InputFile[],
): Promise<{ data: DataFile[]; rest: InputFile[]; notices: Notice[] }> {
  refuseIncomplete(files);
  const found: DataFile[][] = [];
  let rest = files;
  for (const index of files.filter(({ name }) => baseName(name) === INDEX_FILE)) {
    const folder = await readPartitioned(index, rest);
    found.push(folder.data);
    rest = folder.rest;
  }
  const hats = await findHats(rest);
  const all = [...found, hats.data].flat();
  // A table has one position, so regions that were computed from another say nothing about it.
  const first = JSON.stringify(all[0]?.position);
  const data = all.map((one) =>
    JSON.stringify(one.position) === first ? one : { ...one, region: undefined },
  );
  return { data, rest: withoutRepeatedWeeks(hats.rest), notices: hats.notices };
}

/** Picks, out of what was given, the files that hold rows. */
export async function findDataFiles(
  files: readonly InputFile[],
): Promise<{ data: DataFile[]; notices: Notice[] }> {
  const { data, rest, notices } = await findPartitions(files);
  const isAside = ({ name, size }: InputFile): boolean =>
    files.length > 1 && (size === 0 || (name.includes('/') && DOCUMENT.test(baseName(name))));
  const aside = rest.filter(isAside).map(({ name }) => name);
  const plain = inReadingOrder(rest.filter((file) => !isAside(file)));
  const more = aside.length > 3 ? ` and ${countText(aside.length - 3)} more` : '';
  const message = `Passed over, as empty or not tables: ${aside.slice(0, 3).join(', ')}${more}.`;
  return {
    data: [...data, ...plain.map((file) => ({ file, keys: pathKeys(file.name) }))],
    notices: aside.length > 0 ? [...notices, { message }] : notices,
  };
}
