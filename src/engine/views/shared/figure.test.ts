import fc from 'fast-check';
import { sum } from 'd3-array';
import { expect, test } from 'vitest';
import { editableIn } from '../../figure/labels';
import { FIGURE_SIZES, PAPERS } from '../../figure/paper';
import { overlap, textBoxes } from '../../figure/testing/boxes';
import { layoutSchema } from '../../recipe/layout';
import { newSheet, type SheetInput } from '../../recipe/sheet';
import { flatMarks, openSource } from '../testing/draw';
import { type FigureChoices, figureOf, roomIn } from './figure';
import { captionText } from './figure-caption';
import { placesOf } from './figure-layout';
import { loadViewKind, viewsInFigure } from './kinds';
import { specOf } from './view-kind';

const STARS = `mag,colour\n${Array.from({ length: 40 }, (_, i) => `${i / 4},${(i * 7) % 5}`).join('\n')}\n`;
const hist = (id: string, column: string, look = {}) => ({
  id,
  kind: 'hist',
  params: { column, bins: 4 },
  look,
});
const tiles = (...columns: string[][]) => ({
  columns: columns.map((ids) => ({ tiles: ids.map((view) => ({ view })) })),
});

async function draw(parts: SheetInput, given: Partial<FigureChoices> = {}) {
  const usual = {
    size: 'two-column',
    theme: 'light',
    language: 'en',
    credit: 'Simulated',
  } as const;
  const choices = { ...usual, hasTitle: true, hasCaption: true, ...given };
  const source = await openSource(STARS, parts);
  const { sheet } = source;
  const ids = sheet.views.map(({ id }) => id);
  const panels = sheet.views.map(async (one) => {
    const kind = (await loadViewKind(one.kind))!;
    const [view, size] = [
      specOf(kind, sheet, one),
      roomIn(sheet.layout, ids, choices.size, one.id),
    ];
    return { kind, view, data: await kind.gather(view, { source, size, show() {} }) };
  });
  const facts = { sheet, name: 'stars', rows: 40, isTime: () => false };
  const figure = figureOf(await Promise.all(panels), facts, choices);
  const boxes = textBoxes(figure.scene.marks);
  return { ...figure, boxes, texts: boxes.map(({ text }) => text) };
}

test('a caption states the row count, the filters, the selections and the subsets that are drawn', () => {
  const sheet = newSheet({
    steps: [
      { kind: 'derive', name: 'flux', expression: '10 ^ -mag' },
      { kind: 'where', expression: 'mag < 9' },
      { kind: 'range', column: 'seen', min: 0, max: 86400, from: 'hist-1' },
      { kind: 'cone', lonDeg: 10, latDeg: 20, radiusDeg: 0.5, from: 'map' },
    ],
    subsets: [
      { name: 'Red', expression: 'colour > 3', colour: '#aa0000' },
      { name: 'Unseen', expression: 'colour < 1', colour: '#0000aa', hidden: true },
    ],
  });
  const facts = {
    sheet,
    name: 'stars',
    rows: 671,
    allRows: 50_000,
    isTime: (value: string) => value === 'seen',
  };
  const panels = [{ id: 'hist-1', letter: '(a)', remarks: ['3 rows have no value'] }];
  expect(captionText(facts, panels, 'en')).toBe(
    '671 of 50,000 rows selected. Filters: mag < 9. ' +
      'Selection in (a), which also shows the rows outside it: 1970-01-01 ≤ seen ≤ 1970-01-02. ' +
      'Selection: Within 30′ of α 10°, δ 20°. Subsets: Red (colour > 3). (a) 3 rows have no value.',
  );
  expect(captionText(facts, panels, 'es')).toContain(
    '671 de 50.000 filas en la selección. Filtros',
  );
  expect(captionText({ ...facts, sheet: newSheet(), rows: 1, allRows: 1 }, [], 'fr')).toBe(
    '1 ligne.',
  );
});

test('tiles become lettered panels in reading order, under the title of the recipe', async () => {
  const views = [
    hist('low', 'mag / 2'),
    hist('right', 'colour', { title: 'Colours' }),
    hist('top', 'mag'),
  ];
  const { texts } = await draw({
    title: 'Three',
    views,
    layout: tiles(['top', 'low'], ['right']),
  });
  expect(texts[0]).toBe('Three');
  expect(texts.filter((text) => /^\(\w\)/.test(text))).toEqual([
    '(a) mag',
    '(b) Colours',
    '(c) mag / 2',
  ]);
});

test.each(FIGURE_SIZES)(
  'in a %s figure no text touches another or leaves the page',
  async (size) => {
    const steps = Array.from({ length: 9 }, (_, i) => ({
      kind: 'where' as const,
      expression: `mag < ${100 + i}`,
    }));
    const views = ['a', 'b', 'c', 'd'].map((id) =>
      hist(id, 'mag', { title: 'A long name '.repeat(9) }),
    );
    const { boxes, scene, texts } = await draw(
      { title: 'Long '.repeat(40), steps, views, layout: tiles(['a'], ['b']) },
      { size },
    );
    expect(texts.join(' ')).toContain(steps.map(({ expression }) => expression).join('; '));
    expect(
      boxes.filter((box, at) => boxes.slice(0, at).some((other) => overlap(box, other))),
    ).toEqual([]);
    const isOut = ({ x, y, width, height }: (typeof boxes)[number]) =>
      x < 0 || y < 0 || x + width > scene.width || y + height > scene.height;
    expect(boxes.filter(isOut)).toEqual([]);
  },
);

test('text is 7 to 9 pt in a journal, and a slide is 16:9', async () => {
  const parts = { views: [hist('a', 'mag')] };
  for (const size of ['one-column', 'two-column'] as const) {
    const marks = flatMarks((await draw(parts, { size })).scene.marks);
    expect(
      marks.filter((mark) => mark.kind === 'text' && (mark.size < 7 || mark.size > 9)),
    ).toEqual([]);
  }
  const { scene } = await draw(parts, { size: 'slide' });
  expect(scene.width / scene.height).toBe(16 / 9);
});

test('the caption of a crowded slide is no larger than the text of its panels', async () => {
  const views = ['a', 'b', 'c'].map((id) => hist(id, 'mag'));
  const { scene } = await draw({ views, layout: tiles(['a', 'b', 'c']) }, { size: 'slide' });
  const texts = flatMarks(scene.marks).filter((mark) => mark.kind === 'text');
  const sizeOf = (start: string) => texts.find(({ text }) => text.startsWith(start))!.size;
  expect(sizeOf('40 rows')).toBeLessThanOrEqual(sizeOf('(a)'));
});

test('labels can be rewritten, and the title, caption and credit left out', async () => {
  const subsets = [{ name: 'Red', expression: 'colour > 1', colour: '#aa0000' }];
  const usual = editableIn((await draw({ subsets, views: [hist('a', 'mag')] })).scene.marks);
  expect(usual).toMatchObject({ xLabel: ['mag'], legend: expect.arrayContaining(['Red']) });
  const look = { title: 'Mine', xLabel: 'G', yLabel: '', legendNames: { Red: 'Giants' } };
  const bare = { hasTitle: false, hasCaption: false, credit: '' };
  const { texts, title } = await draw({ subsets, views: [hist('a', 'mag', look)] }, bare);
  expect(title).toBe('Mine');
  const others = usual.legend.filter((name) => name !== 'Red');
  expect(texts.filter((text) => /[a-z]/i.test(text)).sort()).toEqual(
    ['G', 'Giants', ...others].sort(),
  );
});

test('panels fill their room and never overlap, however they are arranged', () => {
  const size = fc.integer({ min: 1, max: 20 });
  const columns = fc.array(fc.tuple(size, fc.array(size, { minLength: 1, maxLength: 3 })), {
    minLength: 1,
    maxLength: 5,
  });
  fc.assert(
    fc.property(columns, fc.nat(5), fc.constantFrom(...FIGURE_SIZES), (given, more, paper) => {
      const layout = layoutSchema.parse({
        columns: given.map(([size, sizes], i) => ({
          size,
          tiles: sizes.map((size, j) => ({ view: `${i}-${j}`, size })),
        })),
      });
      const tiled = layout.columns!.flatMap((column) => column.tiles.map(({ view }) => view));
      const ids = [...tiled, ...Array.from({ length: more }, (_, i) => `side-${i}`)];
      const places = placesOf(layout, ids, PAPERS[paper]);
      expect(places.map(({ id }) => id).sort()).toEqual(ids.sort());
      expect(sum(places, ({ width, height }) => width * height)).toBeCloseTo(1);
      const inner = places.map((one) => ({
        ...one,
        width: one.width - 1e-9,
        height: one.height - 1e-9,
      }));
      expect(inner.some((one, at) => inner.slice(0, at).some((other) => overlap(one, other)))).toBe(
        false,
      );
    }),
    { seed: 1 },
  );
});

test('the figure of a layout has its tiles, or all the charts if none is a tile', () => {
  const views = [
    hist('a', 'mag'),
    hist('b', 'mag'),
    { id: 'rows', kind: 'rows' },
    { id: 'info', kind: 'info' },
  ];
  const ids = (layout = {}, isAll = false) =>
    viewsInFigure(newSheet({ views, layout }), isAll).map(({ id }) => id);
  expect(ids(tiles(['b'], ['rows']))).toEqual(['b', 'rows']);
  expect(ids(tiles(['b']), true)).toEqual(['a', 'b']);
  expect(ids()).toEqual(['a', 'b']);
});
