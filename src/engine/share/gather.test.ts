import { sum } from 'd3-array';
import { expect, test } from 'vitest';
import { openTable } from '../../workers/testing/engine';
import { sceneSvg } from '../figure/scene-svg';
import { loadAnalysis } from '../job/analyses';
import type { SheetInput } from '../recipe/sheet';
import type { StoredTable } from '../table/stored';
import { loadViewKind, VIEW_KINDS } from '../views/shared/kinds';
import { specOf } from '../views/shared/view-kind';
import { CANVAS, openSource } from '../views/testing/draw';
import { gatherResults, gatherRows } from './gather';
import { resultsText, validateResults } from './results';
import { holdingRows, withoutSingleRows } from './single-rows';
import { EVERY_VIEW, NEBULAE, STARS } from './testing/every-view';
import { storedPictures } from './testing/scenes';

/** Kinds that came after the fixtures of version 2, which hold `EVERY_VIEW`. */
const LATER_VIEWS = [
  { id: 'combine', kind: 'combine', params: { op: 'add', nside: 1 }, with: 'nebulae' },
];

async function everyView(views: object[] = [...EVERY_VIEW.views, ...LATER_VIEWS]) {
  const source = await openSource(STARS, { ...EVERY_VIEW, views } as SheetInput, {
    nebulae: NEBULAE,
  });
  const { results, leftOut } = await gatherResults(source, { sizeOf: () => CANVAS });
  return { source, leftOut, stored: validateResults(JSON.parse(resultsText(results)), 'a') };
}

const only = (...ids: string[]) => EVERY_VIEW.views.filter(({ id }) => ids.includes(id));

function printed({ columns }: StoredTable) {
  const lines = columns[0].cells.map((_, row) =>
    columns.map(({ cells }) => cells[row] ?? '').join(),
  );
  return `${[columns.map(({ name }) => name).join(), ...lines].join('\n')}\n`;
}

test('every kind of view is drawn from what is stored as it is from the table', async () => {
  const { source, leftOut, stored } = await everyView();
  const pictures = await storedPictures(stored);
  const drawn = source.sheet.views.filter(({ kind }) => VIEW_KINDS.includes(kind));
  expect(leftOut).toEqual([]);
  expect(drawn.map(({ kind }) => kind).sort()).toEqual(VIEW_KINDS.toSorted());
  for (const view of drawn) {
    const kind = (await loadViewKind(view.kind))!;
    const spec = specOf(kind, source.sheet, view);
    const data = await kind.gather(spec, { source, size: CANVAS, show() {} });
    expect(pictures[view.id], view.id).toBe(sceneSvg(kind.scene(data, spec, CANVAS)));
  }
});

test('the counts, the columns and the position are stored', async () => {
  const { stored } = await everyView([]);
  expect(stored).toMatchObject({ rows: 34, subsetRows: [12], position: { lon: 'ra', lat: 'dec' } });
  expect(stored.fields!.slice(-2).map(({ name }) => name)).toEqual(['flux', 'Bright']);
});

test.each(['group', 'stats', 'esi', 'grid'])(
  'the table of %s is what the command prints',
  async (id) => {
    const { csv } = await openTable(STARS, EVERY_VIEW);
    const { stored } = await everyView(only(id));
    const { spec, table } = stored.results.find((result) => result.spec.id === id)!;
    expect(printed(table!)).toBe(await csv(await loadAnalysis(spec.kind), spec.params));
  },
);

test('single rows are known, and can be left out', async () => {
  const { stored } = await everyView(only('map', 'plot', 'hist', 'rows'));
  const ids = (await holdingRows(stored.results)).map(({ spec }) => spec.id);
  expect(ids).toEqual(['map', 'plot', 'rows']);
  const bare = await withoutSingleRows(stored);
  expect(await holdingRows(bare.results)).toEqual([]);
  const charts = { ...bare, results: bare.results.filter(({ spec }) => ids.includes(spec.id)) };
  const pictures = await storedPictures(charts);
  expect(Object.keys(pictures)).toEqual(['map', 'plot']);
  expect(pictures.map).toContain('>Bright<');
  expect(sum((charts.results[0].data as any).tints.map.values)).toBe(12);
  expect(resultsText(charts)).not.toMatch(/star \d|Owl/);
  expect(sum((charts.results[1].data as any).shown.cells.count)).toBe(34);
});

test('without single rows, planets keep their ranking and lose their places', async () => {
  const { stored } = await everyView(only('esi'));
  expect(resultsText(stored)).toContain('lonDeg');
  const bare = await withoutSingleRows(stored);
  expect(resultsText(bare)).not.toContain('lonDeg');
  expect((await storedPictures(bare)).esi).toMatch(/>star \d+</);
});

test('without single rows, a sky keeps the colours of its categories, or of its own values', async () => {
  const bareSky = async (own: object) => {
    const { stored } = await everyView([{ id: 'map', kind: 'map', ...own }]);
    const bare = await withoutSingleRows(stored);
    return { svg: (await storedPictures(bare)).map, tints: (bare.results[0].data as any).tints };
  };
  const { svg, tints } = await bareSky({ params: { nside: 64 }, look: { colour: 'kind' } });
  expect([tints.by, sum(tints.map.values)]).toEqual(['categories', 34]);
  expect(svg.match(/>[abc]</g)?.sort()).toEqual(['>a<', '>b<', '>c<']);
  expect((await bareSky({ params: { value: 'mean(mag)' } })).tints).toBeUndefined();
});

test('the main sky is stored before the recipe has it, rows only as a tile, and a refusal is named', async () => {
  const views = ['table', 'rows', 'esi'].map((kind) => ({ id: kind, kind }));
  const { results, leftOut } = await gatherResults(await openSource('ra,dec\n1,2\n', { views }));
  expect(results.results.map(({ spec }) => spec.id)).toEqual(['map']);
  expect(leftOut.map(({ view }) => view.id)).toEqual(['esi']);
});

test('rows are capped, and keep large integers, times and gaps exact', async () => {
  const line = (i: number) =>
    `${9007199254740993n + BigInt(i)},2020-01-01T00:00:01,${i % 2 ? '' : 1.5}`;
  const lines = ['id,seen,mag', ...Array.from({ length: 1200 }, (_, i) => line(i))];
  const rows = await gatherRows(await openSource(lines.join('\n'), {}), 1100);
  expect(rows.rows).toBe(1200);
  expect(printed(rows)).toBe(`${lines.slice(0, 1101).join('\n')}\n`);
});
