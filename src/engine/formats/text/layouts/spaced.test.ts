import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readText } from '../testing/read';

const read = (...lines: string[]) => readText(`${lines.join('\n')}\n`);

test.each([
  ['name ra note', '"faint, blended, red"', 'faint, blended, red'],
  ['# name ra note', '"faint; blended; red"', 'faint; blended; red'],
  ['name ra note', 'g,r,i,z', 'g,r,i,z'],
])('under "%s", spaces separate a cell such as %s', async (header, cell, note) => {
  const { columns } = await read(header, `s1 1.5 ${cell}`, `s2 2.5 ${cell}`, `s3 3.5 ${cell}`);
  expect(columns).toEqual({
    name: ['s1', 's2', 's3'],
    ra: [1.5, 2.5, 3.5],
    note: [note, note, note],
  });
});

describe('names with spaces', () => {
  const [ra, dec] = [
    [31.25, 140.5, 4.5],
    [12.5, -40.25, -4.25],
  ];
  const NAMES = [
    ['XYZ 11', 'Q1', 'XYZ 12'],
    ['Vega', 'Q1', 'Alpha Cen A'],
    ['NGC 1', 'NGC 2', 'NGC 3'],
    ['NGC 1', 'IC 2', 'M 3'],
    ['Alpha Cen', '47 Tuc', 'Large Magellanic Cloud'],
    ['TOI 700.01', 'Q1', 'TOI 700.02'],
  ];
  describe.each(['name ra dec', '# name ra dec', 'ra dec name', 'n name ra dec'])(
    '%s',
    (header) => {
      test.each(NAMES)('%s, %s and %s stay whole', async (...name) => {
        const all: Record<string, unknown[]> = { n: [1n, 2n, 3n], name, ra, dec };
        const keys = header.replace('# ', '').split(' ');
        const rows = name.map((_, row) => keys.map((key) => all[key][row]).join(' '));
        const { columns, malformed } = await read(header, ...rows);
        expect(columns).toEqual(Object.fromEntries(keys.map((key) => [key, all[key]])));
        expect(malformed).toEqual([]);
      });
    },
  );

  test('joining gets a notice, and what was detected reads the same again', async () => {
    const content = 'name ra dec\nXYZ 11 31.25 12.5\nQ1 140.5 -40.25\nXYZ 12 14.5 -4.25\n';
    const { notices, opened, columns } = await readText(content);
    expect(notices).toMatch('joined in "name"');
    expect((await readText(content, opened.detected)).columns).toEqual(columns);
  });

  test('new names for the columns change no row', async () => {
    const content = 'name ra dec\nVega 1.5 2.5\nQ1 3.5 4.5\nM 31 5.5 6.5\n';
    const { columns } = await readText(content, { names: ['a', 'b', 'c'] });
    expect(columns.a).toEqual(['Vega', 'Q1', 'M 31']);
  });

  test('a late row whose extra word is no part of a name is malformed', async () => {
    const rows = Array<string>(400).fill('XYZ 11 31.25 12.5');
    const late = ['Q1 1.5 2.5 doubtful', 'Q2 1.5 2.5 3.5', 'Q3 1.5 2.5 # seen twice'];
    const { columns, malformed } = await read('name ra dec', ...rows, ...late);
    expect([malformed, columns.name.at(-1)]).toEqual([[402, 403], 'Q3']);
  });

  test.each([
    [['name type ra', 'Alpha Cen star 1.5', 'Vega star 2.5', 'Sirius white dwarf 3.5']],
    [['ra dec mag', '1.5 2.5 3.5 4.5', '5.5 6.5 7.5 8.5']],
  ])('%j has no one reading, and is refused with its line', async (lines) => {
    await expect(read(...lines)).rejects.toThrow(/line 2: This line has 4 words for the 3 names/);
  });

  test.each([
    [['name ra dec', '1 Vega 1.5 2.5', '2 Deneb 3.5 4.5']],
    [['"name" "ra" "dec"', '"a" "Vega" 1.5 2.5', '"b" "Deneb" 3.5 4.5']],
    [['    name   ra  dec', '0   Vega  1.5  2.5', '1  Deneb  3.5  4.5']],
  ])('the row names of %j are no part of a name', async (lines) => {
    const { columns } = await read(...lines);
    expect(columns).toMatchObject({ name: ['Vega', 'Deneb'], ra: [1.5, 3.5] });
  });

  test.each([
    ['Last night at dawn', 'T1 5 6 7 1.5 2.5', 6],
    ['# RA and Dec', '1.5 2.5 3.5 4.5', 4],
    ['# RA and Dec', '1.5  2.5  3.5  4.5', 4],
    ['name n [Fe/H]', 'Vega 1 2', 3],
    ['name n (deg)', 'Vega 1 2', 3],
  ])('"%s" joins nothing in "%s"', async (title, row, count) => {
    expect((await read(title, row, row)).fields).toHaveLength(count);
  });

  test('a commented header places aligned names and blanks', async () => {
    const { columns } = await read(
      '# name      ra      dec    mag',
      'Alpha Cen   219.9  -60.8   0.1',
      'M 31         10.7   41.3',
      'Vega        279.2   38.8   0.5',
    );
    expect(columns).toMatchObject({ name: ['Alpha Cen', 'M 31', 'Vega'], mag: [0.1, null, 0.5] });
  });
});

describe('sexagesimal with spaces', () => {
  const RA = ['02 05 10.50', '09 22 40.00', '17 03 10.25'];
  const DEC = ['+12 30 15.0', '-00 15 30.0', '63 07 30.5'];
  const rowsOf = (names: string[]) => names.map((name, i) => `${name} ${RA[i]} ${DEC[i]} ${i}.5`);

  describe.each([
    ['Name RA Dec V'],
    ['# Name   RA           Dec          V'],
    ['#Name RA (J2000) Dec (J2000) V'],
    ['Name RA (J2000) Dec (J2000) V'],
    ['# Stars that we saw last night'],
    [''],
  ])('under "%s"', (header) => {
    test.each([
      ['T01', 'T02', 'T03'],
      ['NGC 1', 'Vega', 'Alpha Cen A'],
      ['10', '11', '12'],
    ])('beside %s', async (...names) => {
      const { columns, notices, fields } = await read(header, ...rowsOf(names));
      const [name, ...others] = Object.values(columns);
      expect([name.map(String), ...others]).toEqual([names, RA, DEC, [0.5, 1.5, 2.5]]);
      expect(fields[3].name).toBe(header.includes('V') ? 'V' : 'col4');
      expect(notices).toMatch('joined');
    });
  });

  test.each([
    ['id ra dec', 'a 02 05.5 +12 30', { ra: ['02 05.5'], dec: ['+12 30'] }],
    ['id ra dec v', 'a 02 05 10 +12 30 11.5', { dec: ['+12 30'], v: [11.5] }],
    ['id ra dec', 'a 02 05 10 - 00 30 15', { dec: ['- 00 30 15'] }],
    ['id coords v', 'a 02 05 10 +12 30 15 1.5', { coords: ['02 05 10 +12 30 15'] }],
    ['id ra dec [Fe/H]', 'a 02 05 10 +12 30 15 1.5', { '[Fe/H]': [1.5] }],
    ['t ra dec', '2020-01-02 00:00 1.5 2.5', { t: [1577923200000000n], ra: [1.5] }],
    ['h m s d am as', '02 05 10 +12 30 15', { h: [2n], as: [15n] }],
    ['', '12 05 21 13 45 10 1.5', { col6: [10n], col7: [1.5] }],
  ])('the header "%s" decides how "%s" is joined', async (header, row, columns) => {
    expect((await read(header, row)).columns).toMatchObject(columns);
  });

  test('a name for each word keeps the words apart', async () => {
    const { columns } = await readText('02 05 10 +12 30 15\n', { names: [...'abcdef'] });
    expect(columns.f).toEqual([15n]);
  });

  test('a row with a word more in its name and a value less is not shifted', async () => {
    const rows = Array<string>(400).fill('T01 02 05 10.5 +12 30 15 6.5');
    const { malformed } = await read('Name RA Dec V', ...rows, 'NGC 1 02 05 10 +12 30 15');
    expect(malformed).toEqual([402]);
  });
});

test('names and positions stay in their cells, however the columns are padded', async () => {
  const two = (max: number) => fc.nat(max).map((value) => String(value).padStart(2, '0'));
  const parts = (max: number) => fc.tuple(two(max), two(59), two(59)).map((all) => all.join(' '));
  const star = fc.record({
    Name: fc.constantFrom('Vega', 'M 31', 'NGC 1275', '3C 273', '47 Tuc', 'Alpha Cen A', 'HD 12 B'),
    RA: parts(23),
    Dec: fc.tuple(fc.constantFrom('+', '-'), parts(89)).map((all) => all.join('')),
    V: fc.nat(20).map((whole) => whole + 0.25),
  });
  const KEYS = ['Name', 'RA', 'Dec', 'V'] as const;
  const WIDTHS = [11, 8, 9, 5];
  const padded = (text: string, width: number, share?: number) =>
    share === undefined
      ? text
      : text.padStart(text.length + share * (width - text.length)).padEnd(width);
  const style = fc.record({
    share: fc.constantFrom(undefined, 0, 0.5, 1),
    gap: fc.constantFrom(' ', '  '),
    mark: fc.constantFrom('', '#', '# '),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.array(star, { minLength: 2 }),
      style,
      async (stars, { share, gap, mark }) => {
        const line = (cells: unknown[]) =>
          cells.map((cell, i) => padded(String(cell), WIDTHS[i], share)).join(gap);
        const rows = stars.map((one) => line(KEYS.map((key) => one[key])));
        const { columns } = await read(mark + line([...KEYS]), ...rows);
        expect(columns).toEqual(
          Object.fromEntries(KEYS.map((key) => [key, stars.map((one) => one[key])])),
        );
      },
    ),
    { seed: 11, numRuns: 60 },
  );
});

test.each(['==== ====', '---- ----'])('a closing rule of %s is no row', async (rule) => {
  const { columns, malformed } = await read(
    rule,
    'name   ra',
    rule,
    'Mira 34.8',
    'Vega  9.5',
    rule,
  );
  expect([columns, malformed]).toEqual([{ name: ['Mira', 'Vega'], ra: [34.8, 9.5] }, []]);
});

test('a last row of dashes is a row of nulls where no rule is drawn', async () => {
  expect((await read('ra dec', '1.5 2.5', '--- ---')).columns.ra).toEqual([1.5, null]);
});
