import fc from 'fast-check';
import { expect, test } from 'vitest';
import { batchOf } from '../../table/batch';
import { cellText } from '../../table/cell-text';
import { type Cell, type Field, isTime } from '../../table/field';
import { cellsOf } from '../../table/values';
import { writeBatches } from '../../testing/files';
import { anyBatch, anyCell } from '../../testing/tables';
import { readTable } from '../testing/read';
import { testDeclarations } from '../testing/declarations';
import { reader } from './reader';
import { writer } from './writer';

/** A cell after the losses that the writer declares. */
function keptCell(field: Field, cell: Cell): Cell {
  if (!Array.isArray(cell)) return cell;
  if (field.item === 'text' || isTime(field.item!)) return cellText(field, cell);
  return cell.length > 0 ? cell : null;
}

test('any table comes back as it was written', async () => {
  const text = anyCell.text.map((cell) => (cell as string).trim() || null);
  const batches = anyBatch({ cells: { text, uint64: fc.bigInt(0n, 2n ** 63n - 1n) } });
  const property = fc.asyncProperty(batches, async (batch) => {
    const { cells, notices } = await readTable(reader, await writeBatches(writer, [batch, batch]));
    expect(notices).toEqual([]);
    batch.fields.forEach((field, index) => {
      const kept = cellsOf(batch.columns[index]).map((cell) => keptCell(field, cell));
      expect(cells[field.name]).toEqual([...kept, ...kept]);
    });
  });
  await fc.assert(property, { numRuns: 200 });
});

test('markup in names, labels and cells stays text', async () => {
  const markup = '"/></TD><TD>]]>&amp;<!--';
  const field: Field = { name: markup, type: 'text', unit: markup, description: markup };
  const file = await writeBatches(writer, [batchOf([[field, [markup, 'a\r\n\x01b']]])]);
  expect(await readTable(reader, file)).toMatchObject({
    fields: [field],
    cells: { [markup]: [markup, 'a\r\n\ufffdb'] },
  });
});

test('ids past 2^63 keep every digit, as text', async () => {
  const file = await writeBatches(writer, [
    batchOf([[{ name: 'id', type: 'uint64' }, [2n ** 63n]]]),
  ]);
  expect((await readTable(reader, file)).cells.id).toEqual(['9223372036854775808']);
});

testDeclarations(writer, reader);
