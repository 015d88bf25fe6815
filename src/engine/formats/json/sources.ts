import { InputError } from '../../errors';
import { checkColumnCount, someNames } from '../fields';
import type { ReadOptions } from '../read-options';
import type { Entries, JsonFile } from './cursor';
import { columnsIn, type Found } from './find-tables';
import { type GridRow, gridSource } from './grid';
import { declaredColumns } from './header';
import { type Container, containerOf, entriesOf } from './outline';
import { recordSource } from './records';
import type { RowSource } from './spool-rows';
import { Members, type Value } from './value';

/** Columns are read side by side, each through a window of its own. */
const SMALLEST_WINDOW_BYTES = 1 << 12;

/** pandas numbers its rows from 0 unless they have labels, which are then worth a column. */
function areLabels(keys: unknown[]): boolean {
  return keys.some((key, i) => String(key) !== String(i));
}

/** The entries of containers of one length, side by side: each row has one entry of each. */
async function* zipped(
  json: JsonFile,
  containers: Container[],
  keyed: boolean,
): AsyncGenerator<Value[][]> {
  const windowBytes = Math.max(
    SMALLEST_WINDOW_BYTES,
    Math.ceil(json.windowBytes / containers.length),
  );
  const narrow = { ...json, windowBytes };
  const feeds = containers.map(
    (container) =>
      ({ from: entriesOf(narrow, container), keys: [], values: [] }) as Entries & {
        from: AsyncGenerator<Entries>;
      },
  );
  for (;;) {
    for (const feed of feeds) {
      if (feed.values.length === 0) Object.assign(feed, (await feed.from.next()).value);
    }
    const count = Math.min(...feeds.map(({ values }) => values.length));
    if (count === 0) return;
    const rows = Array.from({ length: count }, (_, row) => {
      const key = feeds[0].keys[row];
      if (feeds.some(({ keys }) => keys[row] !== key)) {
        const cause = `The columns do not all have the row "${key}" at the same place.`;
        throw new InputError({
          file: json.file.name,
          cause,
          remedy: 'Save the table as a list of records.',
        });
      }
      const cells = feeds.map(({ values }) => values[row]);
      return keyed ? [key, ...cells] : cells;
    });
    for (const feed of feeds)
      [feed.keys, feed.values] = [feed.keys.slice(count), feed.values.slice(count)];
    json.sawLegacyText ||= narrow.sawLegacyText;
    yield rows;
  }
}

function columnSource(json: JsonFile, object: Container): RowSource {
  checkColumnCount(json.file.name, object.count);
  const members = columnsIn(object);
  const names = members.map(([name]) => name);
  const containers = members.map(([, container]) => container);
  const keyed = areLabels(containers[0].keys);
  const declared = [...(keyed ? ['index'] : []), ...names].map((name) => ({ name }));
  const source = recordSource(json.file.name, () => zipped(json, containers, keyed), declared);
  const others = object.keys.filter((key) => !names.includes(key));
  if (others.length > 0)
    source.notices.push({
      message: `Keys that hold no column were left out: ${someNames(others)}.`,
    });
  return source;
}

function withIndex(index: Value, record: Value): Value {
  if (Array.isArray(record)) return [index, ...record];
  const { keys, values } = record instanceof Members ? record : new Members(['value'], [record]);
  return new Members([keys.includes('index') ? 'key' : 'index', ...keys], [index, ...values]);
}

function keyedSource(json: JsonFile, object: Container): RowSource {
  const labelled = areLabels(object.keys);
  return recordSource(json.file.name, async function* () {
    for await (const { keys, values } of entriesOf(json, object)) {
      yield labelled ? values.map((record, i) => withIndex(keys[i], record)) : values;
    }
  });
}

/** Records that nothing describes. Arrays are a grid, whose first row may hold the names. */
export async function plainSource(
  json: JsonFile,
  read: () => AsyncIterable<Entries>,
  areArrays: boolean,
  options: ReadOptions,
): Promise<RowSource> {
  async function* records(): AsyncGenerator<Value[]> {
    for await (const { values } of read()) yield values;
  }
  async function* grid(): AsyncGenerator<GridRow[]> {
    let line = 0;
    for await (const values of records()) {
      yield values.map((value) => {
        const cells = Array.isArray(value) ? [...value] : [value];
        checkColumnCount(json.file.name, cells.length || 1);
        return { line: ++line, cells };
      });
    }
  }
  return (
    (areArrays && (await gridSource(json.file, grid, options))) ||
    recordSource(json.file.name, records)
  );
}

export function startsWithArray({ values }: Container): boolean {
  return containerOf(values.find((part) => part !== null))?.isArray ?? false;
}

export async function sourceOf(
  json: JsonFile,
  found: Found,
  options: ReadOptions,
): Promise<RowSource> {
  const { container } = found;
  if (found.shape === 'columns') return columnSource(json, container);
  if (found.shape === 'keyed') return keyedSource(json, container);
  const declared = await declaredColumns(json, found.header);
  if (declared.length === 0)
    return plainSource(json, () => entriesOf(json, container), startsWithArray(container), options);
  const { index } = found;
  const labelled = index?.count === container.count && areLabels(index.values);
  async function* records(): AsyncGenerator<Value[]> {
    if (labelled) {
      for await (const rows of zipped(json, [index, container], false))
        yield rows.map(([label, record]) => withIndex(label, record));
    } else for await (const { values } of entriesOf(json, container)) yield values;
  }
  return recordSource(
    json.file.name,
    records,
    labelled ? [{ name: 'index' }, ...declared] : declared,
  );
}
