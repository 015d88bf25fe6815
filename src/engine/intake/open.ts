import type { InputFile } from '../bytes';
import { InputError } from '../errors';
import { unpack } from '../formats/archive/unpack';
import type { OpenContext } from '../formats/reader';
import { withHeaderSystem } from '../position/coordinate';
import { withPosition } from '../position/declare';
import { combineFiles, type OpenedData } from './combine';
import { detectReader, loadReader } from './detect';
import { deltaNotices, findDataFiles, isBookkeeping } from './folder';
import type { DataFile, TableLayout } from './layout';
import { applyReadMes, schemaFor, schemaText } from './schemas';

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

async function openData(data: DataFile, context: OpenContext): Promise<OpenedData> {
  const id = context.options.format === 'lines' ? 'text' : await detectReader(data.file);
  const opened = await (await loadReader(id)).open(data.file, context);
  const own = opened.fields.map((field, i) => ({ ...data.fields?.[i], ...field }));
  const fields = withPosition(withHeaderSystem(own, opened.system), data.position);
  return { ...data, opened: { ...opened, fields }, decoder: opened.decoder ?? id };
}

/** The tables in some files, folders and archives: one for each set of column names. */
export async function openTables(
  given: readonly InputFile[],
  context: OpenContext,
): Promise<TableLayout<InputFile>[]> {
  const wanted = ({ name }: InputFile): boolean => !isBookkeeping(name);
  const unpacked = await mapSome(given.filter(wanted), (file) => unpack(file, context.host));
  const { readMes, rest, notices: unused } = await applyReadMes(unpacked.flat().filter(wanted));
  const { data, notices } = await findDataFiles(rest);
  notices.push(...unused, ...deltaNotices([...given, ...unpacked.flat()]));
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
    const schema =
      context.options.schema ?? readMes.get(one.file) ?? schemaFor(one.file.name, schemas);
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
