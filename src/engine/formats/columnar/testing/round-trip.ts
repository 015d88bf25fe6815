import fc from 'fast-check';
import { expect, test } from 'vitest';
import { batchOf } from '../../../table/batch';
import type { Field } from '../../../table/field';
import { writeBatches } from '../../../testing/files';
import { anyBatch } from '../../../testing/tables';
import type { Reader } from '../../reader';
import type { Writer } from '../../writer';
import { cellsByName, readTable } from '../../testing/read';

/** What every format with our types and labels must give back. */
export function testRoundTrip(writer: Writer<any>, reader: Reader<any, any>) {
  test('any table comes back as it was written, at any chunk size', async () => {
    const roundTrip = fc.asyncProperty(
      anyBatch(),
      fc.integer({ min: 1, max: 2000 }),
      async (batch, chunkBytes) => {
        const table = await readTable(
          reader,
          await writeBatches(writer, [batch, batch]),
          {},
          chunkBytes,
        );
        expect(table.fields).toEqual(batch.fields);
        expect(table.cells).toEqual(cellsByName([batch, batch]));
      },
    );
    await fc.assert(roundTrip, { numRuns: 150 });
  });

  test('labels and our own metadata are kept, also without rows', async () => {
    const fields: Field[] = [
      {
        name: '__proto__',
        type: 'float64',
        unit: 'µas',
        ucd: 'pos.eq.ra',
        description: 'a "b": c',
      },
      { name: 'flux.g', type: 'list', item: 'float32', unit: 'Jy' },
    ];
    const metadata = { 'skysift.cell': '3', other: 'x' };
    const bytes = await writeBatches(writer, [batchOf(fields.map((field) => [field, []]))], {
      metadata,
    });
    const table = await readTable(reader, bytes);
    expect(table).toMatchObject({ fields, chunks: [], notices: [] });
    expect(table.metadata).toEqual({ 'skysift.cell': '3' });
  });
}
