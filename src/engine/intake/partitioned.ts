/** Opens the folders that Skysift partitioned, by their index. */
import { group, sum } from 'd3-array';
import type { InputFile } from '../bytes';
import { InputError } from '../errors';
import type { ReadOptions } from '../formats/read-options';
import { countText } from '../notice';
import { type DataFile, folderOf, type Region } from './layout';
import { entriesOf, parseIndex, type PartitionIndex } from '../partitioned/index-file';
import {
  HATS_PIXEL_LIST,
  HATS_PROPERTY_FILES,
  INDEX_FILE,
  yearPathOfWeek,
} from '../partitioned/paths';

/** A box with no latitude in it. No cone touches it. */
const NOWHERE: Region = {
  kind: 'box',
  lonMinDeg: 0,
  lonMaxDeg: 360,
  latMinDeg: Infinity,
  latMaxDeg: -Infinity,
};

function regionsOf(index: PartitionIndex): Region[] {
  if (index.by === 'week' || !index.position) return [];
  const placed = index.partitions.map((one): Region => {
    if ('pixel' in one) return { kind: 'pixel', order: one.order, pixel: one.pixel };
    const { ra_min, ra_max, decl_min, decl_max } = one;
    return {
      kind: 'box',
      lonMinDeg: ra_min,
      lonMaxDeg: ra_max,
      latMinDeg: decl_min,
      latMaxDeg: decl_max,
    };
  });
  return [...placed, NOWHERE];
}

/** A partition may have one row, which is too little to detect anything from. */
function csvReading({ header, columns }: PartitionIndex): { read: ReadOptions } {
  const types = columns.flatMap(({ name, type }) => (type === 'list' ? [] : [[name, type]]));
  return {
    read: {
      header,
      separator: ',',
      decimal: '.',
      encoding: 'utf-8',
      skipLines: 0,
      nulls: [],
      names: columns.map(({ name }) => name),
      types: Object.fromEntries(types),
    },
  };
}

function checkWhole(file: string, bytes: number | undefined, parts: InputFile[] = []): InputFile[] {
  const size = sum(parts, (part) => part.size);
  const listed = bytes ?? size;
  if (parts.length > 0 && size === listed) return parts;
  throw new InputError({
    file,
    cause:
      parts.length === 0
        ? 'This partition is in the index, but not in the folder.'
        : `This partition has ${countText(size)} bytes and the index says ${countText(listed)}: it was cut short or changed.`,
    remedy: `Open the whole folder as it was written, or remove ${INDEX_FILE} to read what is there.`,
  });
}

/** The partitions that an index lists, and those of `files` that have nothing to do with it. */
export async function readPartitioned(
  indexFile: InputFile,
  files: readonly InputFile[],
): Promise<{ data: DataFile[]; rest: InputFile[] }> {
  const text = new TextDecoder().decode(await indexFile.read(0, indexFile.size));
  const index = parseIndex(text, indexFile.name);
  const root = folderOf(indexFile.name);
  const entries = entriesOf(index).map((entry) => ({ ...entry, path: root + entry.path }));
  // macOS may hand back an accent as a character of its own.
  const own = new Set(
    [
      ...entries.flatMap(({ path }) => [path, yearPathOfWeek(path) ?? path]),
      ...[INDEX_FILE, HATS_PIXEL_LIST, ...HATS_PROPERTY_FILES].map((name) => root + name),
    ].map((path) => path.normalize()),
  );
  const byPath = group(files, ({ name }) =>
    [name, folderOf(name).slice(0, -1)]
      .map((path) => path.normalize())
      .find((path) => own.has(path)),
  );
  const regions = regionsOf(index);
  const shared = {
    position: index.position ?? undefined,
    fields: index.columns,
    ...(index.format === 'csv' && csvReading(index)),
  };
  const data = entries.flatMap(({ path, bytes }, at) =>
    checkWhole(path, bytes, byPath.get(path.normalize()))
      .filter(({ size }) => size > 0)
      .map((file) => ({ file, region: regions[at], ...shared })),
  );
  return { data, rest: byPath.get(undefined) ?? [] };
}
