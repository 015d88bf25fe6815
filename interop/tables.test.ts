import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { runPython } from './python.ts';
import { scratchFolder, skysift } from './skysift.ts';

type Table = Record<string, { unit: string | null; values: unknown[] }>;

const folder = scratchFolder();
let reference: Table;

beforeAll(async () => {
  reference = JSON.parse((await runPython('interop/tables.py', 'write', folder)).stdout);
});

/** Has Skysift convert each file, and Python read the results, which come by output name. */
async function convert(pairs: string[][]): Promise<Record<string, Table>> {
  for (const [input, output] of pairs) {
    await skysift('table', join(folder, input), '-o', join(folder, output));
  }
  const outputs = pairs.map(([, output]) => join(folder, output));
  return JSON.parse((await runPython('interop/tables.py', 'read', ...outputs)).stdout);
}

function expected(file: string, leftOut: string[]): Table {
  const kept = Object.entries(reference).filter(([name]) => !leftOut.includes(name));
  const unit = file.includes('.csv') ? { unit: null } : {};
  return Object.fromEntries(kept.map(([name, column]) => [name, { ...column, ...unit }]));
}

describe('astropy and pyarrow read what Skysift writes', () => {
  const outputs = ['out.fits', 'out.vot', 'out.parquet', 'out.arrow', 'out.csv'];
  let tables: Record<string, Table>;
  beforeAll(async () => {
    tables = await convert(outputs.map((output) => ['pyarrow.arrow', output]));
  });

  test.each(outputs)('%s', (output) => {
    const table = expected(output, []);
    if (output === 'out.csv') table.flux.values = ['[1.5,2.5]', '[0,-1e-300]', '[1e+300,3]'];
    expect(tables[output]).toEqual(table);
  });
});

describe('Skysift reads what astropy and pyarrow write', () => {
  const flat = ['flux', 'hash', 'variable'];
  const withNulls = ['parallax', 'mag', 'visits', 'partner_id', 'name'];
  /** With the columns that each format cannot hold. */
  const inputs = Object.entries({
    'astropy.fits': [],
    'astropy.ecsv': [],
    'astropy.parquet': [],
    'tabledata.vot': ['hash'],
    'binary2.vot': ['hash'],
    'ipac.tbl': flat,
    'astropy.mrt': [...flat, 'mag', 'visits'],
    'ascii.fits': [...flat, ...withNulls],
    'pyarrow.parquet': [],
    'pyarrow.csv': ['flux'],
  });
  let tables: Record<string, Table>;
  beforeAll(async () => {
    tables = await convert(inputs.map(([input]) => [input, `${input}.arrow`]));
  });

  test.each(inputs)('%s', (input, leftOut) => {
    const table = expected(input, leftOut);
    // The position is saved with the unit that it was read in, even from CSV.
    for (const name of ['ra', 'dec']) table[name].unit = 'deg';
    expect(tables[`${input}.arrow`]).toEqual(table);
  });
});

describe("astropy's Table.read opens", () => {
  async function readByAstropy(input: string, output: string): Promise<Table> {
    await skysift('table', join(folder, input), '-o', join(folder, output));
    return JSON.parse(
      (await runPython('interop/tables.py', 'astropy', join(folder, output))).stdout,
    );
  }

  test('Parquet with a null in a text column', async () => {
    writeFileSync(join(folder, 'null-text.csv'), 'name,n\nVega,1\n,2\nProxima Centauri,3\n');
    const { name } = await readByAstropy('null-text.csv', 'null-text.parquet');
    expect(name.values).toEqual(['Vega', 'None', 'Proxima Centauri']);
  });

  test('FITS with long names, which Skysift gets back', async () => {
    const names = ['n'.repeat(68), 'n'.repeat(75), 'n'.repeat(76)];
    writeFileSync(join(folder, 'long.csv'), `${names}\n1,2,3\n`);
    const table = await readByAstropy('long.csv', 'long.fits');
    expect(Object.values(table).map(({ values }) => values)).toEqual([['1'], ['2'], ['3']]);
    expect((await skysift('table', join(folder, 'long.fits'))).stdout).toBe(`${names}\n1,2,3\n`);
  });

  test('FITS with the TDIM of the original', async () => {
    const { cube } = await readByAstropy('cube.fits', 'cube-copy.fits');
    expect(cube.values).toEqual([[0, 2, 4, 6, 8].map((first) => [`${first}`, `${first + 1}`])]);
  });
});
