import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readText } from '../testing/read';

const read = (...lines: string[]) => readText(`${lines.join('\n')}\n`);

test('alignment beats a count of words that happens to fit', async () => {
  const content = [
    'Name       RA      Dec     B mag',
    'IC 10      5.1     59.3    11.8',
    'Abell 85   10.4    -9.3    14.7',
  ].join('\n');
  const { columns, opened } = await readText(content);
  expect(columns).toEqual({
    Name: ['IC 10', 'Abell 85'],
    RA: [5.1, 10.4],
    Dec: [59.3, -9.3],
    'B mag': [11.8, 14.7],
  });
  expect((await readText(content, opened.detected)).columns).toEqual(columns);
});

test('a commented header, a row of units and a blank cell keep their places', async () => {
  const rows = ['IC 10        5.1    59.3', 'Mira         34.8   -3.0   6.5'];
  const expected = { 'Star name': ['IC 10', 'Mira'], RA: [5.1, 34.8], 'V mag': [null, 6.5] };
  const commented = await read('# Star name  RA     Dec    V mag', ...rows);
  const header = ['Star name    RA     Dec    V mag', '             deg    deg    mag'];
  expect(commented.columns).toMatchObject(expected);
  expect((await read(...header, ...rows)).columns).toMatchObject(expected);
});

test("pandas's row numbers stay out of a spaced heading's column", async () => {
  const { columns } = await read(
    '  Star name    ra  V mag',
    '0     IC 10   5.1    9.5',
    '1      Mira  34.8    6.5',
  );
  expect(Object.values(columns)).toEqual([
    [0n, 1n],
    ['IC 10', 'Mira'],
    [5.1, 34.8],
    [9.5, 6.5],
  ]);
});

test.each([
  ['x y z   flux', '10.5 2 3  4.5', '1.25 5 6  7.5'],
  ['name ra     dec', 'Mira 34.8   -3.0', 'Capella 9.2 46.0'],
  ['kind band   flux', 'star V      4.5', 'nebula R    7.5'],
  ['flux kind   n', '4.5 star    1', '17.25 blend 2'],
])('the columns of "%s" are not run together by chance', async (header, ...rows) => {
  expect(Object.keys((await read(header, ...rows)).columns)).toEqual(header.split(/ +/));
});

test('spaced headings and names stay whole, flush left or right', async () => {
  const measure = (max: number) => fc.integer({ min: -max, max }).map((whole) => whole + 0.25);
  const star = fc.tuple(
    fc.constantFrom('Mira', 'M 31', 'NGC 1275', '3C 84', '47 Tuc', 'Alpha Cen A', 'HD 12 B'),
    measure(300),
    measure(80),
    measure(20),
  );
  const headings = fc.tuple(
    fc.constantFrom('Name', 'Star name', 'Object ID'),
    fc.constantFrom('RA', 'RA (deg)', 'Right ascension'),
    fc.constantFrom('Dec', 'Dec (deg)'),
    fc.constantFrom('V mag', 'Distance in pc', 'Radial velocity'),
  );
  const style = fc.constantFrom(
    ['padEnd', '  '],
    ['padStart', '  '],
    ['padStart', ' '],
  ) as fc.Arbitrary<['padEnd' | 'padStart', string]>;
  await fc.assert(
    fc.asyncProperty(
      headings,
      fc.array(star, { minLength: 2 }),
      style,
      async (names, stars, [pad, gap]) => {
        const rows = [names, ...stars].map((row) => row.map(String));
        const widths = names.map((_, i) => Math.max(...rows.map((row) => row[i].length)));
        const lines = rows.map((row) => row.map((cell, i) => cell[pad](widths[i])).join(gap));
        expect((await read(...lines)).columns).toEqual(
          Object.fromEntries(names.map((name, i) => [name, stars.map((one) => one[i])])),
        );
      },
    ),
    { seed: 11, numRuns: 100 },
  );
});
