import { expect, test } from 'vitest';
import { batchOf } from '../../table/batch';
import { writeBatches } from '../../testing/files';
import { readTable } from '../testing/read';
import { ASTROPY_KEY, VOPARQUET_KEY } from './labels';
import { reader } from './reader';
import { writer } from './writer';

async function readWith(metadata: Record<string, string>) {
  const batch = batchOf([
    [{ name: 'a', type: 'float64' }, [1, -99]],
    [{ name: 'a.mask', type: 'bool' }, [false, true]],
    [{ name: 'b', type: 'float64' }, [5, 6]],
  ]);
  return readTable(reader, await writeBatches(writer, [batch], { metadata }));
}

test('VOParquet gives systems to columns by their names', async () => {
  const { fields, system } = await readWith({
    [VOPARQUET_KEY]: `<VOTABLE><RESOURCE><COOSYS ID="c" system="galactic"/><TABLE>
      <FIELD name="gone"/><FIELD name="b" unit="deg" ref="c"/></TABLE></RESOURCE></VOTABLE>`,
  });
  expect(fields[2]).toEqual({ name: 'b', type: 'float64', unit: 'deg', sky: { system } });
  expect(system).toEqual({ frame: 'galactic' });
});

test("astropy's meta gives the table its system", async () => {
  const { system } = await readWith({ [ASTROPY_KEY]: 'meta: {RADESYS: FK4, EQUINOX: 1900.0}' });
  expect(system).toEqual({ frame: 'fk4', equinox: 'B1900' });
});

test('the statistics of a column after a mask stay its own', async () => {
  const a = { __class__: 'a.MaskedColumn', data: { name: 'a' }, mask: { name: 'a.mask' } };
  const { cells, chunks } = await readWith({
    [ASTROPY_KEY]: JSON.stringify({ meta: { __serialized_columns__: { a } } }),
  });
  expect(cells).toEqual({ a: [1, null], b: [5, 6] });
  expect(chunks[0].ranges?.[1]).toEqual({ min: 5, max: 6 });
});
