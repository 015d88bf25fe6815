import { group, mean, median, range, sum } from 'd3-array';
import { expect, test } from 'vitest';
import { openTable } from '../../../workers/testing/engine';
import { gaussian } from '../../random';
import { newSheet, preparationOf } from '../../recipe/sheet';
import { analysis as fit } from '../scatter-fit';
import { analysis as labels } from '../scatter-labels';
import { analysis as line } from '../scatter-line';
import { analysis as runningMedian } from '../scatter-median';
import { analysis as nearest } from '../scatter-nearest';
import { analysis as series } from '../scatter-series';
import { analysis as rowAnalysis } from '../row';

const csv = (rows: object[]): string =>
  [Object.keys(rows[0]), ...rows.map(Object.values)].map((cells) => `${cells.join()}\n`).join('');

const CLOUD = range(3000).map((id) => ({
  id,
  x: gaussian(1, id) * (id % 100 === 0 ? 4 : 0.5),
  y: gaussian(2, id) * (id % 100 === 0 ? 4 : 0.5),
  name: `star ${id % 700}`,
}));
/** In about ten chunks. */
const cloud = () => openTable(csv(CLOUD), {}, { chunkBytes: 16_384 });
const linear = (value: string) => ({ value, log: false });
const binned = (value: string, bins = 80) => ({ ...linear(value), min: -20, max: 20, bins });
const cellOf = ({ x, y }: { x: number; y: number }): number =>
  Math.floor((y + 20) * 2) * 80 + Math.floor((x + 20) * 2);

test('a dense core is cells with their mean colour, and each other row is a point', async () => {
  const { run } = await cloud();
  const asked = { x: binned('x'), y: binned('y'), colour: 'id', values: ['id'], maxPoints: 200 };
  const { rows, cells, points } = (await run(series, asked)).result;
  const byCell = group(CLOUD, cellOf);
  expect([rows, sum(cells.count) + points.row.length]).toEqual([3000, 3000]);
  cells.index.forEach((cell, at) => {
    expect(cells.count[at]).toBe(byCell.get(cell)!.length);
    expect(cells.colour![at]).toBeCloseTo(
      mean(byCell.get(cell)!, ({ id }) => id)!,
      2,
    );
  });
  const [xs, , ids] = points.values;
  const far = CLOUD.filter(({ x, y }) => Math.hypot(x, y) > 4).map(({ id }) => id);
  expect(far.length).toBeGreaterThan(10);
  expect([...ids]).toEqual(expect.arrayContaining(far));
  expect([...xs]).toEqual(Array.from(ids, (id) => CLOUD[id].x));
  const { result } = await run(rowAnalysis, { chunk: points.chunk.at(-1), row: points.row.at(-1) });
  expect(result[0].text).toBe(String(ids.at(-1)));
});

test('a cell takes its commonest category, and points never outnumber their limit', async () => {
  const { run } = await cloud();
  const colour = 'if(id % 10 = 0, 0, if(x < 0, 1, 2))';
  const asked = { x: binned('x'), y: binned('y'), colour, categories: 3, maxPoints: 10 };
  const { cells, points } = (await run(series, asked)).result;
  const colourAt = (x: number) => cells.colour![cells.index.indexOf(cellOf({ x, y: 0.1 }))];
  expect([colourAt(-0.1), colourAt(0.1)]).toEqual([1, 2]);
  expect(points.row.length).toBeLessThanOrEqual(10);
});

test('the cells that are kept follow a zoom, and a column that is defined anew', async () => {
  const { engine, subject } = await cloud();
  async function rowsIn(expression: string, min: number): Promise<number> {
    const preparation = preparationOf(
      newSheet({ steps: [{ kind: 'derive', name: 'z', expression }] }),
    );
    const asked = { x: binned('x'), y: { ...binned('z'), min }, maxPoints: 0 };
    return (await engine.run({ ...subject, preparation }, series, asked)).result.rows;
  }
  const above = CLOUD.filter(({ y }) => y >= 1).length;
  expect([await rowsIn('y', -20), await rowsIn('y', 1), await rowsIn('y + 99', 1)]).toEqual([
    3000,
    above,
    0,
  ]);
});

test('the running median is exact in each step that has enough rows', async () => {
  const { run } = await cloud();
  const { result } = await run(runningMedian, { x: binned('x', 40), y: linear('y'), minRows: 3 });
  const steps = [...group(CLOUD, ({ x }) => Math.floor(x))]
    .sort(([a], [b]) => a - b)
    .flatMap(([, rows]) => (rows.length >= 3 ? [rows] : []));
  for (const name of ['x', 'y'] as const) {
    const wanted = steps.map((rows) =>
      expect.closeTo(
        median(rows, (row) => row[name])!,
        14,
      ),
    );
    expect([...result[name]]).toEqual(wanted);
  }
});

const MEASURED = `x,y,high,low
1,2.9,0.2,-0.4
2,5.2,0.3,-0.3
3,6.8,0.2,-0.6
5,11.5,0.5,-0.5
8,16.4,0.9,-0.5
13,27.3,1.4,-1
`;

// The numbers are those of scipy.stats.linregress and of numpy.polyfit(w=1/error, cov='unscaled').
test.each([
  [[], false, [2.007565789473684, 0.976315789473686, 0.0439384913623513, 0.29583800699883095]],
  [
    ['high', 'low'],
    false,
    [
      2.000827455647695, 1.0217092861120385, 0.07252517292412917, 0.26208719802419156,
      2.58234094986,
    ],
  ],
  [
    ['high', 'low'],
    true,
    [
      0.8810421630023967, 0.43827080919837325, 0.0294960339933688, 0.0234606012373579,
      3.50978438347,
    ],
  ],
])('a fit with the errors %j and logarithms %s is that of numpy', async (errors, log, wanted) => {
  const { run } = await openTable(MEASURED);
  const { result } = await run(fit, { x: { value: 'x', log }, y: { value: 'y', log }, errors });
  const { slope, intercept, slopeError, interceptError, chiSquared } = result;
  expect(
    [slope, intercept, slopeError, interceptError, chiSquared].slice(0, wanted.length),
  ).toEqual(wanted.map((value) => expect.closeTo(value, 10)));
});

test('a fit stays accurate over many chunks far from the origin, and counts rows with no error', async () => {
  const { run } = await cloud();
  const asked = { x: linear('2460000 + x'), y: linear('3 * x + 1'), errors: ['id % 1000'] };
  expect((await run(fit, asked)).result).toMatchObject({
    slope: expect.closeTo(3, 8),
    intercept: expect.closeTo(1 - 3 * 2_460_000, 1),
    rows: 2997,
    unweighed: 3,
  });
});

test('the best rows are labelled, each name once and at its best row', async () => {
  const { run } = await cloud();
  const asked = { x: linear('x'), y: linear('y'), by: 'y', count: 10 };
  for (const [label, nameOf] of [
    ['name', (id: number) => `star ${id % 700}`],
    ['id % 11', (id: number) => String(id % 11)],
  ] as const) {
    const names = group(
      CLOUD.toSorted((a, b) => b.y - a.y),
      ({ id }) => nameOf(id),
    );
    const { result } = await run(labels, { ...asked, label });
    expect(result.map(({ text, y }) => [text, y])).toEqual(
      [...names].slice(0, 10).map(([text, [best]]) => [text, best.y]),
    );
  }
});

test('the nearest row is found in any chunk, but only within reach', async () => {
  const { run } = await cloud();
  const around = (x: number, y: number) => ({
    x: { ...linear('x'), at: x, reach: 0.1 },
    y: { ...linear('y'), at: y, reach: 0.1 },
  });
  const { x, y } = CLOUD[2345];
  expect((await run(nearest, around(x + 1e-6, y))).result).toMatchObject({ x, y });
  expect((await run(nearest, around(50, 50))).result).toBeNull();
});

test('a line keeps the order of its rows, breaks where its key changes, and says when it was cut', async () => {
  const { run } = await openTable('age,x,y\n1,3,1\n1,1,2\n2,2,3\n2,0,4\n');
  const { result } = await run(line, { x: 'x', y: 'y', by: 'age', limit: 3 });
  expect([[...result.x], result.isCut]).toEqual([[3, 1, NaN, 2], true]);
});
