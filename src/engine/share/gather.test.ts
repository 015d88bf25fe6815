import { expect, test } from 'vitest';
import { loadAnalysis } from '../../engine/job/analyses';
import { resultsText, validateResults } from '../../engine/share/results';
import { type StoredTable } from '../../engine/table/stored';
import { skyPictures } from '../../engine/share/stored-maps';
import { openTable } from '../../workers/testing/engine';
import { gatherResults, gatherRows } from './gather';
import { refusalOf } from './refusal';

const STARS = `id,ra,dec,mag,kind,seen
9007199254740993,10,20,1.5,a,2020-01-01T00:00:00
2,10.1,20,2.5,b,2020-01-02T00:00:00
3,200,-40,3.5,a,2020-01-03T00:00:00
4,300,5,,a,2020-01-04T00:00:00
`;
const spec = (kind: string, params = {}) => ({ id: kind, kind, params });

async function opened(text = STARS) {
  const all = await openTable(text);
  return {
    ...all,
    from: { engine: all.engine, table: all.subject.table, sheet: all.subject.preparation },
  };
}

function printed({ columns }: StoredTable) {
  const lines = columns[0].cells.map((_, row) =>
    columns.map(({ cells }) => cells[row] ?? '').join(),
  );
  return `${[columns.map(({ name }) => name).join(), ...lines].join('\n')}\n`;
}

test('each stored result is the table that the command prints', async () => {
  const { from, csv } = await opened();
  const specs = [
    spec('map'),
    spec('hist', { column: 'seen', bins: 3 }),
    spec('group', { by: ['kind'], agg: ['mean(mag)'] }),
    spec('grid', { sum: 'mag', by: 'kind' }),
    spec('scatter', { x: 'ra', y: 'mag' }),
    spec('tomography', { column: 'mag', shells: 2 }),
    spec('stats', { select: ['mag'] }),
  ];
  const gathered = await gatherResults(from, specs);
  const { results, rows, times } = validateResults(JSON.parse(resultsText(gathered.results)), 'a');
  expect([results.length, rows, times]).toEqual([specs.length, 4, ['seen']]);
  for (const { spec, table } of results)
    expect(printed(table)).toBe(await csv(await loadAnalysis(spec.kind), spec.params));
  expect(results.map((result) => skyPictures(result)?.length)).toEqual([1, 0, 0, 2, 0, 2, 0]);
  expect(
    skyPictures(results[3])![0]
      .shapes!.map(({ value }) => value)
      .sort(),
  ).toEqual([1, 1, 2]);
});

test('an analysis that gives rows is passed over, and one that is refused is named', async () => {
  const { from } = await opened();
  const { results, leftOut } = await gatherResults(from, [
    spec('table'),
    spec('match'),
    spec('esi'),
  ]);
  expect(results.results).toEqual([]);
  expect(leftOut.map(({ spec }) => spec.id)).toEqual(['esi']);
});

test('rows are capped, and keep large integers and times exact', async () => {
  const rows = await gatherRows((await opened()).from, 2, 4);
  expect(rows.rows).toBe(4);
  expect(printed(rows)).toBe(`${STARS.split('\n').slice(0, 3).join('\n')}\n`);
});

test('a refusal is found without reading the table through', async () => {
  const { engine, from } = await opened('a,b\n1,x\n2,y\n');
  const reason = async (kind: string, params = {}) =>
    (await refusalOf(engine, from, spec(kind, params)))?.message;
  expect(await reason('hist', { column: 'a' })).toBeUndefined();
  expect(await reason('group', { by: ['b'] })).toBeUndefined();
  expect(await reason('stats')).toBeUndefined();
  expect(await reason('hist', { column: 'mag' })).toMatch(/mag/);
  expect(await reason('map')).toMatch(/position/);
  expect(await reason('table', { select: ['mag'] })).toMatch(/mag/);
});
