import { InputError } from '../../errors';
import type { ReadOptions } from '../read-options';
import type { OpenedFile, Reader } from '../reader';
import { emptyFile, notATable } from '../text/detect/not-a-table';
import { asUtf8, utf8MarkBytes } from '../text/encoding';
import { chooseTable } from './choose-table';
import { Cursor, type Entries, type JsonFile } from './cursor';
import { findTables, type Found, holdsRows } from './find-tables';
import { type Container, containerOf, FIRST_ENTRIES, outline } from './outline';
import { END } from './parser';
import { plainSource, sourceOf, startsWithArray } from './sources';
import { type RowSource, spoolRows } from './spool-rows';

type Reading = Pick<OpenedFile, 'format' | 'tables' | 'notices' | 'detected'> & {
  source: RowSource;
};

const WINDOW_BYTES = 1 << 20;
const PLAIN = { format: 'JSON', notices: [], detected: {} };

function nameOf({ path, shape }: Found, all: Found[]): string {
  const twoWays = all.filter((other) => other.path === path).length > 1;
  const way = shape === 'columns' ? 'keys as columns' : 'keys as rows';
  return [path.join('.'), twoWays && way].filter(Boolean).join(', ');
}

/** A long array of rows at the top is the table, whatever follows, so it need not be outlined. */
function isPlainTable(root: Container): boolean {
  return root.count > FIRST_ENTRIES && holdsRows(root);
}

async function* entriesToEnd(json: JsonFile, start: number): AsyncGenerator<Entries> {
  const cursor = new Cursor(json, start);
  yield* cursor.entries(0);
  await cursor.take((parser) => {
    if (parser.peek() !== END) throw parser.unexpected('the end of the file');
  });
}

async function findReading(json: JsonFile, options: ReadOptions): Promise<Reading> {
  const { file } = json;
  const start = utf8MarkBytes(await file.read(0, 3));
  const cursor = new Cursor(json, start);
  if ((await cursor.take((parser) => parser.peek())) === END) throw emptyFile(file);
  const root = containerOf(await outline(cursor, 0, isPlainTable));
  if (!root) throw notATable(file, 'JSON with no array or object at its start');
  if (root.place && isPlainTable(root)) {
    return {
      ...PLAIN,
      source: await plainSource(
        json,
        () => entriesToEnd(json, start),
        startsWithArray(root),
        options,
      ),
    };
  }
  const isLines =
    (await cursor.take((parser) => parser.peek())) !== END ||
    (!root.isArray && /\.(jsonl|ndjson)$/i.test(file.name));
  if (!isLines && root.count === 0)
    throw emptyFile(file, 'The JSON is empty: it has no rows and names no columns.');
  const tables = isLines ? [] : findTables(root);
  if (tables.length === 0) {
    const source = await plainSource(
      json,
      () => new Cursor(json, start).entries(),
      root.isArray,
      options,
    );
    return { ...PLAIN, format: isLines ? 'JSON Lines' : 'JSON', source };
  }
  const names = tables.map((table) => nameOf(table, tables));
  const { index, ...choice } = chooseTable(file.name, 'table', names, 0, options);
  const table = tables[index];
  if (table.shape === 'rows' && table.container.count === 0 && !table.header?.count) {
    const cause = `The JSON has no rows under "${names[index]}", and names no columns.`;
    throw new InputError({ file: file.name, cause, remedy: 'Check the query behind it.' });
  }
  return { format: 'JSON', ...choice, source: await sourceOf(json, table, options) };
}

export const reader: Pick<Reader, 'open'> = {
  async open(original, context) {
    const { options, host, chunkBytes } = context;
    const { file, encoding } = await asUtf8(original, host, options.encoding);
    const json: JsonFile = { file, encoding, windowBytes: Math.min(WINDOW_BYTES, chunkBytes) };
    const { source, notices, detected, ...reading } = await findReading(json, options);
    const opened = await spoolRows(file.name, source, context);
    const legacy = json.sawLegacyText && !options.encoding;
    return {
      ...opened,
      ...reading,
      detected: { encoding, ...opened.detected, ...options, ...detected },
      notices: [
        ...(legacy ? [{ message: 'The text is not UTF-8, and was read as Windows-1252.' }] : []),
        ...notices,
        ...opened.notices,
      ],
    };
  },
};
