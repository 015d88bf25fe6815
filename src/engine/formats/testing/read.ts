import { expect } from 'vitest';
import { InputError } from '../../errors';
import type { Batch } from '../../table/batch';
import type { Cell } from '../../table/field';
import { cellsOf } from '../../table/values';
import { memoryFile, openContext } from '../../testing/files';
import type { ReadOptions } from '../read-options';
import { type Reader, TypeMismatch } from '../reader';
import { reader as arrow } from '../arrow/reader';

type Opener = Pick<Reader<any, any>, 'open'> & Partial<Reader<any, any>>;

/** Opens a file and decodes every chunk, as the pool does. `cells` is keyed by column name. */
export async function readTable(
  reader: Opener,
  content: string | Uint8Array,
  options: ReadOptions = {},
  chunkBytes?: number,
) {
  const { file, ...rest } = await reader.open(
    memoryFile('sample', content),
    openContext(options, chunkBytes),
  );
  const opened = structuredClone(rest);
  const { decode } = (opened.decoder ? arrow : reader) as Reader<any, any>;
  const wanted = opened.fields.map((field, index) => ({ index, field }));
  const columns = wanted.map((): Cell[][] => []);
  const notices = [...opened.notices];
  for (const { part, rows } of opened.chunks) {
    const decoded = await decode({ file, plan: opened.plan, part, wanted });
    if (decoded.rows !== rows || decoded.columns.some(({ length }) => length !== rows)) {
      throw new Error('A chunk has the wrong number of rows.');
    }
    decoded.columns.forEach((column, i) => columns[i].push(cellsOf(column)));
    notices.push(...(decoded.notices ?? []));
  }
  const cells = Object.fromEntries(opened.fields.map(({ name }, i) => [name, columns[i].flat()]));
  const types = Object.fromEntries(
    opened.fields.map(({ name, type, item }) => [name, item ? `${type} of ${item}` : type]),
  );
  return {
    ...opened,
    notices,
    cells,
    types,
    said: notices.map(({ message }) => message).join('\n'),
  };
}

/** The cells of batches end to end, in the form that `readTable` gives. */
export function cellsByName(batches: Batch[]) {
  return Object.fromEntries(
    batches[0].fields.map(({ name }, i) => [
      name,
      batches.flatMap(({ columns }) => cellsOf(columns[i])),
    ]),
  );
}

export async function expectSuccessOrInputError(attempt: Promise<unknown>) {
  await attempt.catch((error) => {
    // The pool answers a mismatch by widening the column.
    if (!(error instanceof TypeMismatch)) expect(error).toBeInstanceOf(InputError);
  });
}
