import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { anyMutation } from '../../testing/tables';
import { expectSuccessOrInputError, readTable } from '../testing/read';
import { reader } from './reader';

const DAY = 86_400_000_000n;
const STYLES = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd hh:mm"/>
  <numFmt numFmtId="165" formatCode="[Red]0.0&quot; days&quot;"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
  <cellXfs>${[0, 14, 164, 165, 47].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`;
const STRINGS = '<sst><si><r><t>Ve</t></r><r><t>ga_x0021_</t></r><rPh><t>x</t></rPh></si></sst>';

/** A cell is given as its XML, or as the number or text in it. */
function cell(content: string | number | null) {
  if (typeof content === 'number') return `<c><v>${content}</v></c>`;
  return content?.startsWith('<')
    ? content
    : `<c t="inlineStr"><is><t>${content ?? ''}</t></is></c>`;
}

const styled = (style: number, value: number) => `<c s="${style}"><v>${value}</v></c>`;
const sheet = (rows: (string | number | null)[][]) =>
  `<worksheet><sheetData>${rows.map((row) => `<row>${row.map(cell).join('')}</row>`).join('')}</sheetData></worksheet>`;

function workbook(sheets: Record<string, string | Uint8Array>, properties = '') {
  const names = Object.keys(sheets);
  const link = (id: string, kind: string) =>
    `<Relationship Id="${id}" Type="a/${kind}" Target="${id}.xml"/>`;
  const parts = {
    'workbook.xml': `<workbook><workbookPr ${properties}/>${names.map((name) => `<sheet name="${name}" r:id="${name}"/>`).join('')}</workbook>`,
    '_rels/workbook.xml.rels': `<R>${names.map((name) => link(name, 'worksheet'))}${link('s', 'styles')}${link('t', 'sharedStrings')}</R>`,
    's.xml': STYLES,
    't.xml': STRINGS,
    ...Object.fromEntries(names.map((name) => [`${name}.xml`, sheets[name]])),
  };
  return zipSync(
    Object.fromEntries(
      Object.entries(parts).map(([path, xml]) => [
        `xl/${path}`,
        typeof xml === 'string' ? strToU8(xml) : xml,
      ]),
    ),
  );
}

const EVERY_KIND = sheet([
  ['name', 'flag', 'day', 'start', 'period', 'ra', 'ratio'],
  [
    '<c t="s"><v>0</v></c>',
    '<c t="b"><v>1</v></c>',
    styled(1, 25_570),
    styled(2, 25_569.5),
    styled(3, 1.5),
    styled(4, 45_015.25 / 86_400),
    '<c t="e"><v>#DIV/0!</v></c>',
  ],
  [
    '<c t="str"><f>A1</f><v>Sol</v></c>',
    '<c r="E3"><f>1+1</f><v/></c>',
    '<c r="G3"><f>1+1</f><v>2</v></c>',
  ],
]);

test('strings, booleans, dates, times, formulas and errors are read as they show', async () => {
  const { cells, said } = await readTable(reader, workbook({ a: EVERY_KIND }));
  expect(cells).toEqual({
    name: ['Vega!', 'Sol'],
    flag: [true, null],
    day: [DAY, null],
    start: [DAY / 2n, null],
    period: [1.5, null],
    ra: ['12:30:15.25', null],
    ratio: [null, 2n],
  });
  expect(said).toMatch(/#DIV\/0![^]*no saved result, such as the one in E3/);
});

test('dates may count from 1904', async () => {
  const bytes = workbook({ a: sheet([['day'], [styled(1, 24_108)]]) }, 'date1904="1"');
  expect((await readTable(reader, bytes)).cells).toEqual({ day: [DAY] });
});

test.each([2, 3])(
  'titles, margins, units and empty rows are no part of a table of %d columns',
  async (width) => {
    const rows = [
      ['ra', 'dec', 'mag'],
      ['deg', 'deg', 'mag'],
      [1.5, 2.5, 3.5],
      [],
      [4.5, 5.5, 6.5],
    ];
    const bytes = workbook({
      a: sheet([['My stars'], [], ...rows.map((row) => [null, ...row.slice(0, width)])]),
    });
    const table = await readTable(reader, bytes);
    expect(table.fields).toHaveLength(width);
    expect(table.fields[0]).toEqual({ name: 'ra', type: 'float64', unit: 'deg' });
    expect(table.cells.dec).toEqual([2.5, 5.5]);
    expect(table.said).toContain('title');
    expect((await readTable(reader, bytes, { skipLines: 5, header: false })).cells.col1).toEqual([
      4.5,
    ]);
  },
);

test('the first sheet with cells opens, and any other by its name', async () => {
  const bytes = workbook({
    blank: sheet([]),
    stars: sheet([['a'], [1]]),
    moons: sheet([['b'], [2]]),
  });
  expect(await readTable(reader, bytes)).toMatchObject({
    cells: { a: [1n] },
    detected: { table: '2' },
  });
  expect((await readTable(reader, bytes, { table: 'Moons' })).cells).toEqual({ b: [2n] });
  await expect(readTable(reader, bytes, { table: '1' })).rejects.toThrow('"blank" is empty');
});

test('a changed workbook or sheet gives a table or a message', async () => {
  const changed = fc.oneof(
    anyMutation(workbook({ a: EVERY_KIND })),
    anyMutation(strToU8(EVERY_KIND)).map((a) => workbook({ a })),
  );
  await fc.assert(
    fc.asyncProperty(changed, (bytes) => expectSuccessOrInputError(readTable(reader, bytes))),
    { numRuns: 100 },
  );
});
