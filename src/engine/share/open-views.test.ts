import { expect, test } from 'vitest';
import { tiledViews } from '../recipe/layout';
import { openViews, sheetShowing } from './open-views';
import { validateResults } from './results';

const column = (name: string, cells: number[]) => ({ name, type: 'float64', cells });
const TABLE = {
  rows: 2,
  columns: [column('low', [0, 3]), column('high', [3, 6]), column('count', [2, 4])],
};
const hist = (id: string) => ({ id, kind: 'hist', params: { column: 'seen' } });

function resultsOf(results: object[], parts: object = {}) {
  const given = {
    skysiftResults: 2,
    recipe: { skysift: 2 },
    table: 't',
    rows: 6,
    results,
    ...parts,
  };
  return validateResults(given, 'a');
}

test.each([[{ edges: 'none' }], [{ $: 'Float64Array', bytes: '!' }], [null]])(
  'the damaged data %j give way to the table, and else are marked',
  async (data) => {
    const [drawn, lost] = await openViews(
      resultsOf([
        { spec: hist('a'), data, table: TABLE },
        { spec: hist('b'), data },
      ]),
    );
    expect(drawn).toMatchObject({ isUndrawn: false, data: { values: Float64Array.of(2, 4) } });
    expect(lost).toMatchObject({ isUndrawn: true, data: undefined });
  },
);

test('the times that version 1 lists are drawn as times', async () => {
  const [{ data }] = await openViews(
    resultsOf([{ spec: hist('a'), table: TABLE }], { times: ['seen'] }),
  );
  expect(data).toMatchObject({ field: { holds: 'times' } });
});

test('a picture that is made from a table shows what was selected in it', async () => {
  const steps = [
    { kind: 'range', column: 'seen', min: 1, max: 2, from: 'a' },
    { kind: 'cone', frame: 'icrs', lonDeg: 1, latDeg: 2, radiusDeg: 3, from: 'map' },
  ];
  const map = { id: 'map', kind: 'map', params: { nside: 1, value: 'mean(z)' } };
  const results = [
    { spec: hist('a'), table: TABLE },
    { spec: map, table: { rows: 1, columns: [column('pixel', [4]), column('value', [0.5])] } },
  ];
  expect(await openViews(resultsOf(results, { recipe: { skysift: 1, steps } }))).toMatchObject([
    { data: { brush: [1, 2] } },
    { data: { rows: 6, regions: [{ kind: 'cone', radiusDeg: 3 }] } },
  ]);
});

test('results that have no tile take the place of a sky that is not stored', async () => {
  const tilesOf = async (specs: object[], layout = {}) => {
    const recipe = { skysift: 2, layout: { main: layout } };
    const results = resultsOf(
      specs.map((spec) => ({ spec, table: TABLE })),
      { recipe },
    );
    const sheet = sheetShowing(results.sheet, await openViews(results));
    expect(sheet.views).toEqual(specs);
    return tiledViews(sheet.layout);
  };
  const stats = { id: 'stats', kind: 'stats', params: {} };
  expect(await tilesOf([stats, hist('a'), hist('b')])).toEqual(['a', 'b']);
  expect(await tilesOf([hist('a'), hist('b')], { panel: 'b' })).toEqual(['b']);
  expect(await tilesOf([stats])).toEqual(['stats']);
  expect(await tilesOf([hist('a'), hist('b')], { columns: [{ tiles: [{ view: 'b' }] }] })).toEqual([
    'b',
  ]);
});
