/** Where each file of a partitioned folder goes. Paths are relative to the folder. */
import type { Partitions, Pixel, Rectangle, Week } from './partitions';

export const INDEX_FILE = '_partitions.json';
/** Written first and removed last. A folder that has it is refused. */
export const INCOMPLETE_FILE = '_INCOMPLETE';
export const INCOMPLETE_TEXT =
  'Skysift has not finished writing this folder, so rows are missing from it.\n';

export const HATS_PROPERTY_FILES = ['properties', 'hats.properties'];
export const HATS_PIXEL_LIST = 'partition_info.csv';
export const HATS_SCHEMA_FILE = 'dataset/_common_metadata';

export const PARTITION_FORMATS = ['csv', 'parquet'] as const;
export type PartitionFormat = (typeof PARTITION_FORMATS)[number];

/** At four bytes a character, this still leaves room in a name of 255 bytes. */
const LONGEST_NAME = 50;

/** A table's name as part of a file name on any system: letters, digits, `-` and `_`. */
export function safeName(name: string): string {
  const plain = name.normalize('NFC').replace(/[^\p{L}\p{N}_-]+/gu, '_');
  // Spark and pyarrow take a file that starts with an underscore for bookkeeping.
  const trimmed = plain.replace(/^[_-]+/, '');
  return [...trimmed].slice(0, LONGEST_NAME).join('') || 'table';
}

export function rectanglePath({ part_decl, part_ra }: Rectangle, format: PartitionFormat): string {
  return `${part_decl}-${part_ra}/part-00000.${format}`;
}

export function pixelPath({ order, pixel }: Pixel): string {
  return `dataset/Norder=${order}/Dir=${pixel - (pixel % 10_000)}/Npix=${pixel}.parquet`;
}

export function yearPath(name: string, { year }: Week): string {
  return `${year}/${safeName(name)}_${year}.parquet`;
}

export function weekPath(name: string, { year, week }: Week): string {
  return `${year}/weeks/${safeName(name)}_${year}_${week}.parquet`;
}

/** For a week's file, or a part of it: the path of the year's file, which has the same rows. */
export function yearPathOfWeek(path: string): string | undefined {
  const found = /^(.*\/)?weeks\/([^/]+_\d+)_\d+\.parquet(\/|$)/.exec(path);
  return found ? `${found[1] ?? ''}${found[2]}.parquet` : undefined;
}

/** For the rows that have no position, or no time. */
export function unplacedFolder(by: Partitions['by']): string {
  return by === 'week' ? 'no-time' : 'no-position';
}

export function unplacedPath(by: Partitions['by'], format: PartitionFormat): string {
  return `${unplacedFolder(by)}/part-00000.${format}`;
}

const OWN_FILES = new Set([INDEX_FILE, INCOMPLETE_FILE, HATS_PIXEL_LIST, ...HATS_PROPERTY_FILES]);
const OWN_PATHS = [
  /^(\d+-\d+|no-position|no-time)\/part-[^/]+$/,
  /^dataset\/(_common_metadata|Norder=\d+\/Dir=\d+\/Npix=\d+\.parquet)$/,
  /^(\d+)\/(weeks\/)?[^/]+_\1(_\d+)?\.parquet$/,
  // What Spark, browsers and file managers leave behind.
  /(^|\/)(_SUCCESS|\.DS_Store|Thumbs\.db|desktop\.ini|[^/]*\.(crc|crswap))$/,
];

/**
 * Why the folder with these files must not be replaced, even when asked: only earlier partitions
 * may be, so that a slip cannot wipe anything else.
 */
export async function reasonToKeep(paths: AsyncIterable<string>): Promise<string | undefined> {
  let [files, marked] = [0, false];
  for await (const path of paths) {
    if (!OWN_FILES.has(path) && !OWN_PATHS.some((pattern) => pattern.test(path))) {
      return `It holds "${path}", which is not one of Skysift's partitions.`;
    }
    files++;
    marked ||= path === INDEX_FILE || path === INCOMPLETE_FILE;
  }
  return marked || files === 0
    ? undefined
    : `It has no ${INDEX_FILE}, so Skysift did not write it.`;
}
