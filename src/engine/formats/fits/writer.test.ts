import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Batch, batchOf } from '../../table/batch';
import { cellText } from '../../table/cell-text';
import { type Cell, type Field, isTime } from '../../table/field';
import { cellsOf } from '../../table/values';
import { writeBatches } from '../../testing/files';
import { anyBatch, anyCell } from '../../testing/tables';
import { readTable } from '../testing/read';
import { extentOf } from '../extents';
import { testDeclarations } from '../testing/declarations';
import { reader } from './reader';
import { writer } from './writer';

/** The cells after the losses that the writer declares. */
function keptCells({ type, item }: Field, cells: Cell[]): Cell[] {
  if (item) {
    const lists = cells.map((cell) => keptCells({ name: '', type: item }, (cell ?? []) as Cell[]));
    const length = Math.max(1, ...lists.map((list) => list.length));
    return lists.map((list) => Array.from({ length }, (_, i) => list[i] ?? null));
  }
  return cells.map((cell) => (isTime(type) && cell !== null ? cellText({ type }, cell) : cell));
}

const roundTrip = async (batch: Batch) => readTable(reader, await writeBatches(writer, [batch]));

test('any table comes back as it was written, at any chunk size', async () => {
  const text = anyCell.text.map((cell) => (cell as string).replace(/ +$/, '') || null);
  const property = fc.asyncProperty(
    anyBatch({ cells: { text } }),
    fc.integer({ min: 1, max: 2000 }),
    async (batch, chunkBytes) => {
      const file = await writeBatches(writer, [batch, batch]);
      expect(file.length % 2880).toBe(0);
      const { cells } = await readTable(reader, file, {}, chunkBytes);
      batch.fields.forEach((field, index) => {
        const kept = keptCells(field, cellsOf(batch.columns[index]));
        expect(cells[field.name]).toEqual([...kept, ...kept]);
      });
    },
  );
  await fc.assert(property, { numRuns: 200 });
});

test('long labels with quotes are kept, also without rows', async () => {
  const description = "The star's distance & its error. ".repeat(9).trim();
  const field: Field = {
    name: 'n'.repeat(90),
    type: 'float32',
    unit: 'pc',
    ucd: 'pos',
    description,
  };
  expect((await roundTrip(batchOf([[field, []]]))).fields).toEqual([field]);
});

test('nulls survive in a column that reaches both ends of its type', async () => {
  const cells = [-(2 ** 31), null, 2 ** 31 - 1];
  expect((await roundTrip(batchOf([[{ name: 'n', type: 'int32' }, cells]]))).cells.n).toEqual(
    cells,
  );
  const taken = batchOf([[{ name: 'n', type: 'int32' }, [...cells, -(2 ** 31) + 987_654_321]]]);
  await expect(roundTrip(taken)).rejects.toThrow(/column n: .*spare integer/);
});

test('what FITS cannot keep is said', async () => {
  const batch = batchOf([
    [{ name: 'déc', type: 'float64', unit: 'µas' }, [1]],
    [{ name: 'night', type: 'date' }, [0n]],
    [{ name: 'flux', type: 'list', item: 'float32' }, [null]],
  ]);
  const extents = { rows: 1, columns: batch.columns.map(extentOf) };
  expect(writer.losses?.({ name: 't', fields: batch.fields, extents })?.join('\n')).toMatch(
    /"déc" is written as "dec".*\n.*"night".*ISO.*\n.*"flux" are padded/,
  );
  expect((await roundTrip(batch)).fields[0]).toMatchObject({ name: 'dec', unit: 'uas' });
});

testDeclarations(writer, reader);
