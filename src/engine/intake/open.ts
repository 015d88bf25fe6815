import type { InputFile } from '../bytes';
import { InputError } from '../errors';
import { unpack } from '../formats/archive/unpack';
import type { OpenContext } from '../formats/reader';
import { decodeText } from '../formats/text/encoding';
import { looksLikeSchema } from '../formats/text/sql-schema';
import { combineFiles, type OpenedData } from './combine';
import { detectReader, loadReader } from './detect';
import { deltaNotices, findDataFiles, isBookkeeping } from './folder';
import { baseName, type DataFile, type TableLayout } from './layout';

const MAX_SCHEMA_BYTES = 1 << 20;
/** Opening waits on the disk, not the processor, so several files are under way at once. */
const AT_ONCE = 16;

async function mapSome<T, R>(items: readonly T[], work: (item: T) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  for (let at = 0; at < items.length; at += AT_ONCE) {
    const settled = await Promise.allSettled(items.slice(at, at + AT_ONCE).map(work));
    // The first failure in file order is reported, not the quickest.
    for (const one of settled) {
      if (one.status === 'rejected') throw one.reason;
      results.push(one.value);
    }
  }
  return results;
}

/** The text of the file when it is a CREATE TABLE statement. */
async function schemaText(file: InputFile): Promise<string | undefined> {
  if (file.size > MAX_SCHEMA_BYTES || /\.(parquet|fits?|csv)$/i.test(file.name)) return undefined;
  const text = decodeText(await file.read(0, file.size));
  return looksLikeSchema(text) ? text : undefined;
}

const stem = (path: string): string =>
  baseName(path)
    .toLowerCase()
    .split(/[^a-z]/)[0];

/** With one schema, it serves every file; with several, `Source.sql` goes with `source-1.csv`. */
function schemaFor(path: string, schemas: ReadonlyMap<string, string>): string | undefined {
  const [first] = schemas.values();
  return schemas.size === 1 ? first : [...schemas].find(([name]) => stem(name) === stem(path))?.[1];
}

async function openData(data: DataFile, context: OpenContext): Promise<OpenedData> {
  const id = context.options.format === 'lines' ? 'text' : await detectReader(data.file);
  const opened = await (await loadReader(id)).open(data.file, context);
  const fields = opened.fields.map((field, i) => ({ ...data.fields?.[i], ...field }));
  return { ...data, opened: { ...opened, fields }, decoder: opened.decoder ?? id };
}

/** The tables in some files, folders and archives: one for each set of column names. */
export async function openTables(
  given: readonly InputFile[],
  context: OpenContext,
): Promise<TableLayout<InputFile>[]> {
  const wanted = ({ name }: InputFile): boolean => !isBookkeeping(name);
  const unpacked = await mapSome(given.filter(wanted), (file) => unpack(file, context.host));
  const { data, notices } = await findDataFiles(unpacked.flat().filter(wanted));
  notices.push(...deltaNotices([...given, ...unpacked.flat()]));
  const texts = await mapSome(data, ({ file }) => schemaText(file));
  const schemas = new Map(data.flatMap(({ file }, i) => (texts[i] ? [[file.name, texts[i]]] : [])));
  const tables = data.filter(({ file }) => !schemas.has(file.name));
  if (tables.length === 0) {
    const onlySchema = schemas.size > 0;
    throw new InputError({
      file: given[0]?.name.split('/')[0],
      cause: onlySchema
        ? 'This is a CREATE TABLE statement: it names columns but holds no rows.'
        : 'There is no table here: it is empty, or holds only bookkeeping files.',
      remedy: onlySchema ? 'Open it together with its data file.' : 'Open a file that holds rows.',
    });
  }
  const opened = await mapSome(tables, (one) => {
    const schema = context.options.schema ?? schemaFor(one.file.name, schemas);
    const options = one.read
      ? { ...one.read, types: { ...one.read.types, ...context.options.types } }
      : { ...context.options, schema };
    return openData(one, { ...context, options });
  });
  return combineFiles(opened, context.options.names).map((table) => ({
    ...table,
    notices: [...notices, ...table.notices],
  }));
}
