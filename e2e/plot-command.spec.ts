import { readFile } from 'node:fs/promises';
import { expect, skysift, test } from './support/test';

const STARS = 'name,kind,tint,Vmag\nA,giant,1.1,2\nB,dwarf,0.5,5\nC,dwarf,1.5,9\nD,dwarf,,7\n';

test('plot draws two values, a histogram of one, or bars for text', async ({ file }) => {
  const [stars, track] = [
    await file('stars.csv', STARS),
    await file('track.csv', 'c,m\n0,1\n2,9\n'),
  ];
  async function wordsOf(...flags: string[]): Promise<string[]> {
    const figure = await file('figure.svg');
    expect(await skysift('plot', stars, ...flags, '-o', figure)).toMatchObject({ status: 0 });
    const svg = await readFile(figure, 'utf8');
    return Array.from(svg.matchAll(/<text[^>]*>([^<]*)/g), ([, text]) => text);
  }
  const plotted = await wordsOf(
    ...[
      '--x',
      'tint',
      '--y',
      'Vmag',
      '--title',
      'A & B',
      '--label',
      'name',
      '--subset',
      'Bright=Vmag < 3',
    ],
    ...['--layer', track, '--layer-x', 'c', '--layer-y', 'm'],
  );
  expect(plotted).toEqual(expect.arrayContaining(['A &#38; B', 'Bright', 'track', 'C', 'Vmag']));
  expect(plotted.join(' ')).toContain('Missing a value: 1.');
  expect(await wordsOf('--x', 'Vmag')).toEqual(expect.arrayContaining(['Vmag', 'Rows']));
  expect(await wordsOf('--x', 'kind')).toEqual(expect.arrayContaining(['dwarf', 'giant']));
});

test('plot refuses flags that would do nothing, and names a wrong column', async ({ file }) => {
  const [stars, figure] = [await file('stars.csv', STARS), await file('figure.svg')];
  for (const [flags, status, message] of [
    [['--x', 'Vmag', '--fit', '-o', figure], 2, '--fit needs --y'],
    [['--x', 'Vmag', '-o', `${figure}.csv`], 2, '.png, .svg or .pdf'],
    [['--x', 'tint', '--y', 'Vmg', '-o', figure], 1, 'Vmag'],
  ] as const) {
    expect(await skysift('plot', stars, ...flags)).toMatchObject({
      status,
      stderr: expect.stringContaining(message),
    });
  }
});
