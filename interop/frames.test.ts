import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { csvParse } from 'd3';
import { beforeAll, describe, expect, test } from 'vitest';
import { separationDeg } from '../src/engine/sky/regions.ts';
import { runPython } from './python.ts';
import { scratchFolder, skysift } from './skysift.ts';

type Places = [number, number][];

const SYSTEMS = [
  'icrs',
  'galactic',
  'ecliptic',
  'ecliptic:B1950',
  'supergalactic',
  'fk4',
  'fk4:B1900',
  'fk4-no-e',
  'fk5:J1975',
];
const ENDINGS = ['csv', 'fits', 'vot', 'parquet', 'arrow'];

const folder = scratchFolder();
const input = join(folder, 'input.csv');
const byAstropy = async (...files: string[]): Promise<Places[]> =>
  JSON.parse((await runPython('interop/frames.py', ...files)).stdout);
let expected: Places[];

beforeAll(async () => {
  writeFileSync(input, 'id,ra,dec\n1,186.6385,2.3287\n2,0.01,89.5\n3,359.9,-41\n4,77,-89.9\n');
  expected = await byAstropy(...SYSTEMS.map((system) => `${input}:${system}`));
});

function expectSame(found: Places, wanted: Places) {
  expect(found).toHaveLength(wanted.length);
  wanted.forEach((place, row) => expect(separationDeg(...place, ...found[row])).toBeLessThan(1e-8));
}

describe.each(SYSTEMS.map((system, at) => [system, at] as const))('a table in %s', (system, at) => {
  const [frame, equinox] = system.split(':');
  const flags = ['--lon', 'ra', '--lat', 'dec', '--input-frame', frame, '--workers', '1'];
  const saved = (ending: string) => join(folder, `saved-${at}.${ending}`);

  test.each(ENDINGS)('saved as %s, opens where astropy puts it', async (ending) => {
    await skysift(
      'table',
      input,
      ...flags,
      ...(equinox ? ['--input-equinox', equinox] : []),
      '-o',
      saved(ending),
    );
    const { stdout } = await skysift('table', saved(ending), '--frame', 'icrs', '--workers', '1');
    expectSame(
      csvParse(stdout).map((row) => [+row.sky_lon, +row.sky_lat]),
      expected[at],
    );
  });

  test('is declared so that astropy finds it in FITS and VOTable', async () => {
    // COOSYS has no word for FK4 without E-terms.
    const endings = frame === 'fk4-no-e' ? ['fits'] : ['fits', 'vot'];
    for (const found of await byAstropy(...endings.map(saved))) expectSame(found, expected[at]);
  });
});
