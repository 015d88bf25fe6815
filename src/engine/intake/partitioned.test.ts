import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openTable } from '../../workers/testing/engine';
import { analysis as table } from '../analyses/table';
import { safeName } from '../partitioned/paths';
import { catalogOf, partitioned, sortedRows } from '../partitioned/testing/folders';

const FIXTURE = join(import.meta.dirname, '..', 'partitioned', 'fixtures', 'version-1');
const INDEX = 'old/_partitions.json';

function version1(): Record<string, string> {
  const paths = readdirSync(FIXTURE, { recursive: true, encoding: 'utf8' });
  const files = paths.filter((path) => path.includes('.'));
  return Object.fromEntries(
    files.map((path) => [
      `old/${path.replaceAll('\\', '/')}`,
      readFileSync(join(FIXTURE, path), 'utf8'),
    ]),
  );
}

test('a folder of version 1 opens, and a cone skips its partitions', async () => {
  expect(await sortedRows(version1(), ['name'])).toEqual([
    'east',
    'lost',
    'north',
    'south',
    'west',
  ]);
  const cone = { kind: 'cone', lonDeg: 0, latDeg: 1.5, radiusDeg: 1 } as const;
  const { run } = await openTable(version1(), { steps: [cone] });
  expect(await run(table)).toMatchObject({ result: 2, pruning: { files: 5, skipped: 3 } });
});

type Damage = (files: Record<string, string>) => unknown;
const inIndex =
  (from: string | RegExp, to: string): Damage =>
  (files) =>
    (files[INDEX] = files[INDEX].replace(from, to));

test.each<[string, Damage, RegExp]>([
  ['unfinished', (files) => (files['old/_INCOMPLETE'] = ''), /^old: .* did not finish/],
  ['short of a file', (files) => delete files['old/0-0/part-00000.csv'], /0-0.* not in the folder/],
  ['changed', (files) => (files['old/0-0/part-00000.csv'] += 'x,1,2\n'), /cut short or changed/],
  ['from a newer Skysift', inIndex('Partitions": 1', 'Partitions": 2'), /version 2/],
  ['with half an index', inIndex(/"columns"[^]*/, ''), /not JSON/],
  [
    'with bounds out of range',
    inIndex(/"decl_max": [^,]+/, '"decl_max": 91'),
    /partitions.0.decl_max/,
  ],
])('a folder that is %s is refused', async (_, damage, message) => {
  const files = version1();
  damage(files);
  await expect(openTable(files)).rejects.toThrow(message);
});

test('a file that was added to the folder is read too', async () => {
  const files = { ...version1(), 'old/more.csv': 'name,ra,dec\nnew,1.5,2.5\n' };
  expect(await sortedRows(files, ['name'])).toContain('new');
});

test('HATS properties keep odd column names, also without our index', async () => {
  const position = { lon: ' α: \\x', lat: 'δ=', frame: 'icrs', unit: 'deg' } as const;
  const read = { names: ['id', position.lon, position.lat] };
  const { files } = await partitioned(
    catalogOf([[1.5, 2.5]]),
    { by: 'healpix' },
    { read, position },
  );
  delete files['out/_partitions.json'];
  expect((await openTable(files)).tables[0].layout.position).toEqual(position);
});

test.each([
  ['../../etc/passwd', 'etc_passwd'],
  ['a=b c:d\\e\n', 'a_b_c_d_e_'],
  ['_.étoiles', 'étoiles'],
  ['...', 'table'],
  ['x'.repeat(300), 'x'.repeat(50)],
])('the name %j is safe in a file name', (name, safe) => {
  expect(safeName(name)).toBe(safe);
});
