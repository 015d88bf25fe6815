import { InputError } from '../../errors';
import type { ReadOptions } from '../read-options';
import type { OpenContext, OpenedFile, Reader } from '../reader';
import { emptyFile, notATable } from '../text/detect/not-a-table';
import { decodedFile } from '../text/detect/decoded-file';
import { MIXED_ENCODING, utf8MarkBytes } from '../text/encoding';
import { chooseTable } from './choose-table';
import { keywordsOfMeta } from '../astropy/meta';
import { headerSystem } from '../frame-keywords';
import { Cursor, type Entries, type JsonFile } from './cursor';
import { findTables, type Found, holdsRows } from './find-tables';
import { type Container, containerOf, FIRST_ENTRIES, outline } from './outline';
import { END } from './parser';
import { plainSource, sourceOf, startsWithArray } from './sources';
import { type RowSource, spoolRows } from './spool-rows';

type Reading = Pick<OpenedFile, 'format' | 'tables' | 'notices' | 'detected' | 'system'> & {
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

/** The Horizons API answers with its usual text, as the `result` of an object. */
function ephemerisIn({ keys, values }: Container): string | undefined {
  const result = values[keys.indexOf('result')];
  return typeof result === 'string' && /^\$\$SOE/m.test(result) ? result : undefined;
}

/** From members such as `frame` and `equinox` beside the rows. */
function systemBeside({ keys, values }: Container): OpenedFile['system'] {
  const texts = keys.flatMap((key, at) =>
    typeof values[at] === 'object' ? [] : [[key, String(values[at])]],
  );
  return headerSystem([keywordsOfMeta(Object.fromEntries(texts))]);
}

async function openText(name: string, text: string, context: OpenContext): Promise<OpenedFile> {
  async function* bytes(): AsyncGenerator<Uint8Array> {
    yield new TextEncoder().encode(text);
  }
  const file = await context.host.spool(name, bytes());
  const options: ReadOptions = { ...context.options, encoding: 'utf-8' };
  const { reader: textReader } = await import('../text/reader');
  return { ...(await textReader.open(file, { ...context, options })), decoder: 'text' };
}

/** How to read the rows, or the text of a table that the document only wraps. */
async function findReading(json: JsonFile, options: ReadOptions): Promise<Reading | string> {
  const { file } = json;
  const start = utf8MarkBytes(await file.read(0, 3));
  const cursor = new Cursor(json, start);
  if ((await cursor.take((parser) => parser.peek())) === END) throw emptyFile(file);
  const root = containerOf(await outline(cursor, 0, isPlainTable));
  if (!root) throw notATable(file, 'JSON with no array or object at its start');
  const ephemeris = ephemerisIn(root);
  if (ephemeris) return ephemeris;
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
  if (table.shape === 'rows' && table.container.count === 0 && !table.header?.list.count) {
    const cause = `The JSON has no rows under "${names[index]}", and names no columns.`;
    throw new InputError({ file: file.name, cause, remedy: 'Check the query behind it.' });
  }
  const source = await sourceOf(json, table, options);
  return { format: 'JSON', ...choice, system: systemBeside(root), source };
}

export const reader: Pick<Reader, 'open'> = {
  async open(original, context) {
    const { options, host, chunkBytes } = context;
    const {
      file,
      encoding,
      notices: ofEncoding,
    } = await decodedFile(original, host, options.encoding);
    const json: JsonFile = { file, encoding, windowBytes: Math.min(WINDOW_BYTES, chunkBytes) };
    const found = await findReading(json, options);
    if (typeof found === 'string') return openText(file.name, found, context);
    const { source, notices, detected, ...reading } = found;
    const opened = await spoolRows(file.name, source, context);
    const isMixed = json.sawLegacyText && encoding === 'utf-8' && !options.encoding;
    return {
      ...opened,
      ...reading,
      detected: { encoding, ...opened.detected, ...options, ...detected },
      notices: [
        ...ofEncoding,
        ...(isMixed ? [{ message: MIXED_ENCODING }] : []),
        ...notices,
        ...opened.notices,
      ],
    };
  },
};
