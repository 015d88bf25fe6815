import { Decimal, makeData, Table, tableFromArrays, tableToIPC, Vector } from 'apache-arrow';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cellsOf } from '../../table/values';
import { memoryFile, openContext } from '../../testing/files';
import { anyMutation } from '../../testing/tables';
import { TypeMismatch } from '../reader';
import { reader } from './reader';
import { CHANGES, EVERY_TYPE, fixture } from '../columnar/testing/fixtures';
import { expectSuccessOrInputError, readTable } from '../testing/read';

const FILES = ['plain.arrow', 'lz4.arrow', 'zstd.arrows'];

test.each(FILES)(
  'every type in %s from pyarrow is read, whole or a row at a time',
  async (name) => {
    for (const chunkBytes of [1, 1 << 20]) {
      const { cells, said } = await readTable(reader, fixture(name), {}, chunkBytes);
      expect(cells).toEqual(EVERY_TYPE);
      for (const change of CHANGES) expect(said).toContain(change);
    }
  },
);

test('each batch of a stream uses the dictionary in force', async () => {
  expect((await readTable(reader, fixture('dictionary.arrows'))).cells).toEqual({
    kind: ['a', 'a', 'b', 'c'],
  });
});

test('a large batch is cut into chunks, and only the wanted column is read', async () => {
  const values = Float64Array.from({ length: 100_000 }, (_, i) => i);
  const whole = memoryFile(
    'a',
    tableToIPC(tableFromArrays({ a: values.slice(), b: values }), 'file'),
  );
  const { chunks, plan, fields } = await reader.open(whole, openContext({}, 400_000));
  let bytesRead = 0;
  const read = (start: number, end: number) => ((bytesRead += end - start), whole.read(start, end));
  const wanted = [{ index: 1, field: fields[1] }];
  const { columns } = await reader.decode({
    file: { ...whole, read },
    plan,
    part: chunks[1].part,
    wanted,
  });
  expect(columns[0].values).toEqual(values.subarray(25_000, 50_000));
  expect(bytesRead).toBeLessThan(210_000);
});

test('a whole decimal past 64 bits asks for text, which keeps its digits', async () => {
  const data = makeData({ type: new Decimal(0, 38), length: 1, data: Uint32Array.of(1, 0, 1, 0) });
  const file = memoryFile('a', tableToIPC(new Table({ id: new Vector([data]) })));
  const { chunks, plan, guessedTypes } = await reader.open(file, openContext());
  const decode = (type: 'int64' | 'text') =>
    reader.decode({
      file,
      plan,
      part: chunks[0].part,
      wanted: [{ index: 0, field: { name: 'id', type } }],
    });
  expect(guessedTypes).toBe(true);
  await expect(decode('int64')).rejects.toThrow(TypeMismatch);
  expect(cellsOf((await decode('text')).columns[0])).toEqual(['18446744073709551617']);
});

test.each(FILES)('%s says so when it is truncated', async (name) => {
  await expect(readTable(reader, fixture(name).subarray(0, -20))).rejects.toThrow('truncated');
});

test.each(FILES)('a changed %s gives a table or a message', async (name) => {
  const property = fc.asyncProperty(anyMutation(fixture(name)), (bytes) =>
    expectSuccessOrInputError(readTable(reader, bytes)),
  );
  await fc.assert(property, { numRuns: 100 });
});
