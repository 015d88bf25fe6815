import type { InputFile } from '../bytes';
import { InputError } from '../errors';
import { decodeText } from '../formats/text/encoding';
import {
  type Description,
  descriptionOf,
  descriptionsIn,
} from '../formats/text/layouts/cds-readme';
import { looksLikeSchema } from '../formats/text/sql-schema';
import type { Notice } from '../notice';
import { baseName, folderOf } from './layout';

const MAX_SCHEMA_BYTES = 1 << 20;

/** The text of the file when it is a CREATE TABLE statement. */
export async function schemaText(file: InputFile): Promise<string | undefined> {
  if (file.size > MAX_SCHEMA_BYTES || /\.(parquet|fits?|csv)$/i.test(file.name)) return undefined;
  const text = decodeText(await file.read(0, file.size));
  return looksLikeSchema(text) ? text : undefined;
}

const stem = (path: string): string =>
  baseName(path)
    .toLowerCase()
    .split(/[^a-z]/)[0];

/** With one schema, it serves every file; with several, `Source.sql` goes with `source-1.csv`. */
export function schemaFor(path: string, schemas: ReadonlyMap<string, string>): string | undefined {
  const [first] = schemas.values();
  return schemas.size === 1 ? first : [...schemas].find(([name]) => stem(name) === stem(path))?.[1];
}

interface ReadMe {
  file: InputFile;
  text: string;
  descriptions: Description[];
}

async function findReadMes(files: readonly InputFile[]): Promise<ReadMe[]> {
  const found: ReadMe[] = [];
  for (const file of files) {
    if (!/readme/i.test(baseName(file.name)) || file.size > MAX_SCHEMA_BYTES) continue;
    const text = decodeText(await file.read(0, file.size));
    found.push({ file, text, descriptions: descriptionsIn(text) });
  }
  return found.filter(({ descriptions }) => descriptions.length > 0);
}

/** The ReadMe that names a file, from its own folder or the nearest above it. */
function readMeOf({ name }: InputFile, all: ReadMe[]): ReadMe | undefined {
  const depth = ({ file }: ReadMe): number => folderOf(file.name).length;
  const [nearest, ...others] = all
    .filter(({ file }) => name.startsWith(folderOf(file.name)))
    .filter(({ descriptions }) => descriptionOf(name, descriptions))
    .toSorted((a, b) => depth(b) - depth(a));
  if (!others.some((one) => depth(one) === depth(nearest) && one.text !== nearest.text))
    return nearest;
  throw new InputError({
    file: name,
    cause: 'Several of these ReadMe files describe a file of this name.',
    remedy: 'Open one catalog at a time, or each in its own folder.',
  });
}

/** Takes the CDS ReadMes out of some files, and gives the text of the one for each that is named. */
export async function applyReadMes(
  files: readonly InputFile[],
): Promise<{ readMes: Map<InputFile, string>; rest: readonly InputFile[]; notices: Notice[] }> {
  const all = await findReadMes(files);
  const rest = files.filter((file) => !all.some((one) => one.file === file));
  // On its own, a ReadMe may hold rows, or else gets its message as any file does.
  if (rest.length === 0) return { readMes: new Map(), rest: files, notices: [] };
  const pairs = rest.flatMap((file): [InputFile, string][] => {
    const text = readMeOf(file, all)?.text;
    return text ? [[file, text]] : [];
  });
  const notices = all
    .filter(({ text }) => !pairs.some(([, used]) => used === text))
    .map(({ file }) => ({
      message: `${file.name} names none of these files, and was passed over.`,
    }));
  return { readMes: new Map(pairs), rest, notices };
}
