import fc from 'fast-check';
import { parquetMetadata, parquetReadObjects } from 'hyparquet';
import { ByteWriter, parquetWriteBuffer } from 'hyparquet-writer';
import { writeMetadata } from 'hyparquet-writer/src/metadata.js';
import { expect, test } from 'vitest';
import { concatBytes } from '../../bytes';
import { batchOf } from '../../table/batch';
import { writeBatches } from '../../testing/files';
import { anyCell, anyMutation } from '../../testing/tables';
import { CHANGES, EVERY_TYPE, fixture } from '../columnar/testing/fixtures';
import { expectSuccessOrInputError, readTable } from '../testing/read';
import { reader } from './reader';
import { writer } from './writer';

test('every type from pyarrow is read', async () => {
  const { cells, said } = await readTable(reader, fixture('types.parquet'));
  expect(cells).toEqual(EVERY_TYPE);
  for (const change of CHANGES) expect(said).toContain(change);
});

test('every codec is read, and so are INT96 timestamps', async () => {
  const { int96, ...codecs } = (await readTable(reader, fixture('codecs.parquet'))).cells;
  expect(int96).toEqual(Array.from({ length: 500 }, (_, i) => BigInt(i * 1e6)));
  expect(Object.values(codecs)).toEqual(Array(5).fill(int96.map((_, i) => (i % 50) / 4)));
});

const KINDS = [
  ['BOOLEAN', anyCell.bool, ['RLE']],
  ['INT32', anyCell.int32, ['RLE_DICTIONARY', 'DELTA_BINARY_PACKED', 'BYTE_STREAM_SPLIT']],
  ['INT64', anyCell.timestamp, ['RLE_DICTIONARY', 'DELTA_BINARY_PACKED']],
  ['FLOAT', anyCell.float32, ['RLE_DICTIONARY', 'BYTE_STREAM_SPLIT']],
  ['DOUBLE', anyCell.float64, ['RLE_DICTIONARY', 'BYTE_STREAM_SPLIT']],
  ['STRING', anyCell.text, ['RLE_DICTIONARY', 'DELTA_LENGTH_BYTE_ARRAY', 'DELTA_BYTE_ARRAY']],
] as const;

/** One column in any encoding, page size and row group size, as hyparquet-writer writes it. */
const anyFile = fc
  .tuple(fc.constantFrom(...KINDS), fc.boolean())
  .chain(([[type, cell, encodings], nullable]) =>
    fc.tuple(
      fc
        .record({
          data: fc.array(nullable ? fc.option(cell) : cell, {
            minLength: 1,
            maxLength: 300,
            size: 'max',
          }),
          encoding: fc.constantFrom('PLAIN', ...encodings),
        })
        .map((column) => ({ ...column, name: 'x', type, nullable })),
      fc.integer({ min: 20, max: 400 }),
      fc.integer({ min: 50, max: 300 }),
    ),
  )
  .map(([column, pageSize, rowGroupSize]) =>
    parquetWriteBuffer({ columnData: [column], pageSize, rowGroupSize }),
  );

test('pages decode as hyparquet decodes them, however the row groups are cut', async () => {
  const property = fc.asyncProperty(
    anyFile,
    fc.integer({ min: 1, max: 100 }),
    async (file, chunkBytes) => {
      const { cells } = await readTable(reader, new Uint8Array(file), {}, chunkBytes);
      expect(cells.x).toEqual((await parquetReadObjects({ file })).map(({ x }) => x));
    },
  );
  await fc.assert(property, { numRuns: 150 });
});

test('a large row group is cut into chunks, and floats that do not shrink are stored plain', async () => {
  const values = Array.from({ length: 270_000 }, (_, i) => (i % 1000 ? Math.sin(i) : null));
  const bytes = await writeBatches(writer, [batchOf([[{ name: 'x', type: 'float64' }, values]])]);
  const { chunks, cells } = await readTable(reader, bytes, {}, 1000);
  expect(parquetMetadata(bytes).row_groups[0].columns[0].meta_data?.codec).toBe('UNCOMPRESSED');
  expect(chunks.map(({ rows }) => rows)).toEqual([135_000, 135_000]);
  expect(cells.x.every((value, i) => value === values[i])).toBe(true);
});

test('ranges bound the numbers of a row group, leaving out NaN and never rounding inwards', async () => {
  const batch = batchOf([
    [{ name: 'dec', type: 'float64' }, [NaN, -1.5, null, 2]],
    [{ name: 'id', type: 'uint64' }, [5n, 2n ** 63n + 1n, 7n, null]],
    [{ name: 'none', type: 'float32' }, [NaN, null, null, null]],
    [{ name: 'list', type: 'list', item: 'int32' }, [[1], [], [], []]],
  ]);
  const { ranges } = (await readTable(reader, await writeBatches(writer, [batch]))).chunks[0];
  expect(ranges).toEqual({ 0: { min: -1.5, max: 2 }, 1: { min: 5, max: 2 ** 63 + 2048 } });
});

const RA = { name: 'ra', type: 'float64', unit: 'deg', ucd: 'pos.eq.ra', description: 'East' };
const withPair = (key: string, value: string) =>
  new Uint8Array(
    parquetWriteBuffer({ columnData: [{ name: 'ra', data: [1.5] }], kvMetadata: [{ key, value }] }),
  );

test('labels are read from astropy and from VOParquet', async () => {
  const votable = `<VOTABLE><TABLE><FIELD name="ra" unit="deg" ucd="pos.eq.ra">
    <DESCRIPTION>East</DESCRIPTION></FIELD></TABLE></VOTABLE>`;
  for (const bytes of [
    fixture('astropy.parquet'),
    withPair('IVOA.VOTable-Parquet.content', votable),
  ]) {
    expect(await readTable(reader, bytes)).toMatchObject({ fields: [RA], notices: [] });
  }
});

test('unreadable labels cost a notice, not the table', async () => {
  const { cells, said } = await readTable(reader, withPair('table_meta_yaml', '[['));
  expect([cells.ra, said]).toEqual([[1.5], expect.stringContaining('units')]);
});

/** A valid file with its footer rewritten. */
function withFooter(change: (group: any) => void) {
  const bytes = withPair('', '');
  const footer = parquetMetadata(bytes);
  const output = new ByteWriter();
  change(footer.row_groups[0]);
  writeMetadata(output, footer as never);
  return concatBytes([
    bytes.subarray(0, -8 - footer.metadata_length),
    output.getBytes(),
    bytes.subarray(-4),
  ]);
}

test.each([
  ['truncated', fixture('types.parquet').subarray(0, 2000)],
  ['impossible number of rows', withFooter((group) => (group.num_rows = 2n ** 40n))],
  ['disagree', withFooter((group) => (group.num_rows = 2n ** 30n))],
  [
    'fewer values',
    withFooter((group) => (group.num_rows = group.columns[0].meta_data.num_values = 2n ** 30n)),
  ],
  [
    'outside the file',
    withFooter((group) => (group.columns[0].meta_data.total_compressed_size = 2n ** 30n)),
  ],
  ['LZO', withFooter((group) => (group.columns[0].meta_data.codec = 'LZO'))],
  ['whole folder', withFooter((group) => (group.columns[0].file_path = 'part-0.parquet'))],
])('the message says "%s"', async (words, bytes) => {
  await expect(readTable(reader, bytes)).rejects.toThrow(words);
});

test('a changed file gives a table or a message', async () => {
  const valid = fc.oneof(
    fc.constantFrom('types.parquet', 'codecs.parquet').map(fixture),
    anyFile.map((file) => new Uint8Array(file)),
  );
  const property = fc.asyncProperty(valid.chain(anyMutation), (bytes) =>
    expectSuccessOrInputError(readTable(reader, bytes, {}, 10)),
  );
  await fc.assert(property, { numRuns: 200 });
});
