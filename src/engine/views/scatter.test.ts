import { range, sum } from 'd3-array';
import { polygonContains } from 'd3-polygon';
import { expect, test } from 'vitest';
import { openTable } from '../../workers/testing/engine';
import { analysis } from '../analyses/scatter';
import { analysis as nearest } from '../analyses/scatter-nearest';
import { textWidth } from '../figure/marks';
import type { Canvas, Mark } from '../figure/scene';
import { gaussian } from '../random';
import type { View } from '../recipe/recipe';
import type { SheetInput } from '../recipe/sheet';
import { view as kind } from './scatter';
import type { PlotData, PlotView } from './scatter/data';
import { cellAt, nearestParams, pointAt } from './scatter/pick';
import { CANVAS, drawView, flatMarks, openSource } from './testing/draw';

const PLANETS = `name,mass,radius,up,down,method,Vmag
Ares,1,1.1,0.2,-0.1,Transit,9
Brigid,4,1.5,0.3,-0.2,Transit,12
Ceres,17,3.9,0.5,-0.3,Velocity,5
Dagda,95,9.1,1,-2,Transit,7
Eos,318,11.2,2,-1,,10
`;

/** Too many rows to be points, and one far from the rest. */
const CLUMP = `x,y\n${range(21_000)
  .map((i) => `${gaussian(1, i).toFixed(3)},${gaussian(2, i).toFixed(3)}\n`)
  .join('')}12,9\n`;

interface Extras extends SheetInput, Pick<View, 'layers'> {
  canvas?: Partial<Canvas>;
  tables?: Record<string, string>;
}

async function plot(
  table: string,
  params: View['params'],
  look: View['look'] = {},
  extras: Extras = {},
) {
  const { canvas, tables, layers, ...sheet } = extras;
  const views = [{ id: 'plot', kind: 'scatter', params, look, layers }];
  const drawn = await drawView(table, { ...sheet, views }, { canvas, others: tables });
  const [data, view] = [drawn.data as PlotData, drawn.view as PlotView];
  return {
    ...drawn,
    data,
    view,
    area: drawn.scene.area!,
    remarks: kind.remarks!(data, view, 'en'),
  };
}

const dotsIn = (marks: Mark[]) => marks.flatMap((mark) => (mark.kind === 'dots' ? mark.dots : []));
const MASS_RADIUS = { x: 'mass', y: 'radius', xLog: true, yLog: true };

test('a few rows are points with colours, sizes, error bars, names and a fit', async () => {
  const { data, texts, svg } = await plot(PLANETS, MASS_RADIUS, {
    ...{ colour: 'method', size: 'Vmag', label: 'name' },
    ...{ yError: 'up', yErrorLow: 'down', fit: true },
  });
  expect([...data.shown.points.colour!]).toEqual([0, 0, 1, 0, 2]);
  expect([...data.shown.points.yError!.low]).toEqual([0.1, 0.2, 0.3, 2, 1]);
  expect(texts).toEqual(expect.arrayContaining(['Transit', 'Velocity', 'No value', 'Ares', 'Eos']));
  expect(texts).toContainEqual(
    expect.stringMatching(/^log y = \(0\.4\d\d ± 0\.0\d\d\) log x [+−] \(/),
  );
  await expect(svg).toMatchFileSnapshot('__snapshots__/scatter-points.svg');
});

test('Julian dates minutes apart have their own colours, and luminosities their sizes and errors', async () => {
  const table =
    'x,jd,lum,error\n1,2460000.01,1e43,1e42\n2,2460000.02,2e43,3e42\n3,2460000.03,4e43,1e42\n';
  const look = { colour: 'jd', size: 'lum', yError: 'error', hideLegend: true };
  const { marks, data } = await plot(table, { x: 'x', y: 'lum' }, look);
  expect(new Set(dotsIn(marks).map(({ colour }) => colour)).size).toBe(3);
  expect(new Set(dotsIn(marks).map(({ radius }) => radius)).size).toBe(3);
  expect([...data.shown.points.yError!.high]).toEqual([1e42, 3e42, 1e42]);
});

test('bins keep the digits of their means', async () => {
  const { data } = await plot(CLUMP, { x: 'x', y: 'y' }, { colour: '2460000 + x / 100' });
  expect(new Set(data.shown.cells.colour).size).toBeGreaterThan(20);
});

test('an infinity is missing, since no zoom brings it into view', async () => {
  const { data } = await plot('x,y\n1,1\ninf,2\n3,-inf\n', { x: 'x', y: 'y' });
  expect(data.leftOut).toEqual({ missing: 2, notPositive: 0, outside: 0 });
});

test('a brighter magnitude is a larger dot', async () => {
  const { marks, area } = await plot(PLANETS, MASS_RADIUS, { size: 'Vmag', hideLegend: true });
  const masses = dotsIn(marks).map(({ x }) => Math.round(area.x.invert(x)));
  expect(masses).toEqual([17, 95, 1, 318, 4]);
  const radii = dotsIn(marks).map(({ radius }) => radius);
  expect(radii[0]).toBeGreaterThan(2 * radii[4]);
});

test('a magnitude runs bright-up, a computed one too, unless it is told not to', async () => {
  const runsDown = async (y: string, look = {}) => {
    const { area } = await plot(PLANETS, { x: 'mass', y }, look);
    return area.y(2) > area.y(1);
  };
  expect(await runsDown('Vmag - 5 * log10(mass)')).toBe(true);
  expect(await runsDown('Vmag', { yFlip: false })).toBe(false);
  expect(await runsDown('radius')).toBe(false);
});

test('every row is drawn or is said to be left out, and none sits on the frame', async () => {
  const table = 'x,y\n1,1\n2,10\n3,\n4,0\n5,-1\n9,5\n';
  const { remarks, marks, area } = await plot(table, { x: 'x', y: 'y', yLog: true, xMax: 6 });
  expect(remarks).toEqual([
    'Rows drawn: 2.',
    'Missing a value: 1.',
    'Zero or negative on a logarithmic axis: 2.',
    'Out of view: 1.',
  ]);
  for (const { x, y } of dotsIn(marks))
    expect(Math.min(x, y, area.width - x, area.height - y)).toBeGreaterThan(5);
});

test.each([
  ['no rows', 'x,y\n1,\n,2\n', 0],
  ['one row', 'x,y\n1e20,5\n', 1],
  ['the extremes of doubles', 'x,y\n-1.7e308,1e-300\n1.7e308,2e-300\n', 2],
  ['times', 'x,y\n2024-01-01,1\n2024-03-01,2\n', 2],
])('a plot of %s is drawn, with every trend', async (_, table, rows) => {
  const look = { fit: true, median: true, contours: true, colour: 'y', size: 'y', label: 'y' };
  const { data, svg } = await plot(table, { x: 'x', y: 'y' }, look);
  expect(data.shown.rows).toBe(rows);
  expect(svg).not.toMatch(/NaN|Infinity/);
});

test('text on an axis, limits in the wrong order and a function of a column are refused', async () => {
  await expect(plot(PLANETS, { x: 'name', y: 'mass' })).rejects.toThrow(/"name" holds text/);
  await expect(plot(PLANETS, { ...MASS_RADIUS, xMin: 5, xMax: 1 })).rejects.toThrow(/from 5 to 1/);
  await expect(plot(PLANETS, MASS_RADIUS, { functions: ['mass'] })).rejects.toThrow(/mass/);
});

test('many rows are density with their outliers as points, and a pixel leads to its row', async () => {
  const { data, marks, area, texts } = await plot(CLUMP, { x: 'x', y: 'y' }, { contours: true });
  const { cells, points } = data.shown;
  expect(sum(cells.count) + points.x.length).toBe(21_001);
  expect(points.x.length).toBeLessThan(1000);
  expect(texts).toContain('Rows per bin');
  expect(marks.filter((mark) => mark.kind === 'image')).toHaveLength(2);
  const outlier = pointAt(data, area, [area.x(12) + 2, area.y(9)]);
  expect(outlier).toMatchObject({ x: 12, y: 9, chunk: 0, row: 21_000 });
  const core: [number, number] = [area.x(0), area.y(0)];
  expect(pointAt(data, area, core)).toBeUndefined();
  expect(cellAt(data, area, core)!.rows).toBeGreaterThan(10);
  const found = await (await openSource(CLUMP, {})).run(nearest, nearestParams(data, area, core));
  expect(Math.hypot(found!.x, found!.y)).toBeLessThan(0.05);

  const { x, y } = data.contours!;
  const outer = range(x.findIndex(Number.isNaN)).map((at): [number, number] => [x[at], y[at]]);
  const inside = range(2000).filter((i) =>
    polygonContains(outer, [gaussian(1, i), gaussian(2, i)]),
  );
  expect(inside.length / 2000).toBeCloseTo(0.9, 1);
});

test('old data are drawn at the limits of a drag, but not on the axes of other columns', async () => {
  const { data, view } = await plot(PLANETS, { x: 'mass', y: 'radius' });
  const areaWith = (params: object) =>
    kind.scene(data, { ...view, params: { ...view.params, ...params } }, CANVAS).area!;
  expect(areaWith({ xMin: 10, xMax: 100 }).x.invert(0)).toBe(10);
  expect(areaWith({ x: 'up', xMin: 10, xMax: 100 }).x.invert(0)).toBe(data.x.min);
  expect(areaWith({ xMin: 100, xMax: 10 }).x.invert(0)).toBe(data.x.min);
});

test('a selection shows against the whole, subsets on top, and its own as an outline', async () => {
  const { data, texts, marks, svg } = await plot(
    PLANETS,
    MASS_RADIUS,
    {},
    {
      steps: [
        { kind: 'range', column: 'Vmag', min: 0, max: 9.5, from: 'hist' },
        { kind: 'range', column: 'mass', min: 10, max: 200, from: 'plot' },
      ],
      subsets: [
        { name: 'Giant planets', expression: 'mass > 50', colour: '#e8702a' },
        { name: 'Hidden', expression: 'true', colour: '#000000', hidden: true },
      ],
      canvas: { isFigure: true },
    },
  );
  expect([data.whole!.rows, data.shown.rows, ...data.subsets.map(({ rows }) => rows)]).toEqual([
    5, 3, 1,
  ]);
  expect(texts.slice(0, 3)).toEqual(['Giant planets', 'Other rows', 'All rows']);
  expect(dotsIn(marks).at(-1)!.colour).toBe('#e8702a');
  expect(data.outline).toEqual({ x: [10, 200], polygons: [] });
  await expect(svg).toMatchFileSnapshot('__snapshots__/scatter-subsets.svg');
});

test('the best are all labelled, and no label covers a row or another label', async () => {
  const rows = range(300).map((i) => `row ${i},${gaussian(3, i)},${gaussian(4, i)}\n`);
  const limits = { xMin: -6, xMax: 6, yMin: -6, yMax: 6 };
  const { marks } = await plot(
    `name,x,y\n${rows.join('')}`,
    { x: 'x', y: 'y', ...limits },
    {
      ...{ label: 'name', labelBy: 'x^2 + y^2', labelLeast: true },
    },
  );
  const labels = marks.flatMap((mark) => (mark.kind === 'text' && mark.halo ? [mark] : []));
  expect(labels).toHaveLength(10);
  for (const label of labels) {
    const covers = ({ x, y }: { x: number; y: number }, width = 0, height = 0): boolean =>
      Math.abs(x - label.x) < (textWidth(label.text, label.size) + width) / 2 &&
      Math.abs(y - label.y) < (label.size + height) / 2;
    expect(dotsIn(marks).filter((dot) => covers(dot))).toEqual([]);
    expect(labels.filter((one) => covers(one, textWidth(one.text, one.size), one.size))).toEqual([
      label,
    ]);
  }
});

test('functions and other tables are drawn on top, and a table that is not open is named', async () => {
  const { data, texts, remarks, svg } = await plot(
    PLANETS,
    MASS_RADIUS,
    { functions: ['x ^ 0.5'] },
    {
      others: [
        { id: 'model', name: 'Model' },
        { id: 'gone', name: 'Gone' },
      ],
      tables: { model: 'm,r\n1,1\n10,2\n100,4\n' },
      layers: [
        { table: 'model', look: { x: 'm', y: 'r' } },
        { table: 'model', look: { x: 'm', y: '2 * r', mark: 'points', name: 'Twice' } },
        { table: 'model' },
        { table: 'gone' },
      ],
    },
  );
  const [curve] = data.functions!;
  expect(curve.y[300]).toBeCloseTo(Math.sqrt(curve.x[300]), 12);
  expect([...data.layers![1].series!.points.y]).toEqual([2, 4, 8]);
  expect(texts.slice(0, 4)).toEqual(['Twice', 'Model', 'y = x ^ 0.5', 'Gone (not open)']);
  expect(remarks.slice(1)).toEqual([
    '"Model" is not drawn: choose its columns for x and y.',
    '"Gone" is not drawn: that table is not open.',
  ]);
  expect(svg).toContain('stroke-dasharray');
});

test('the printed cells of the analysis are drawn where they were counted', async () => {
  const params = { ...MASS_RADIUS, xBins: 6, yBins: 4, xMin: 0.1, xMax: 1e5 };
  const [header, ...lines] = (await (await openTable(PLANETS)).csv(analysis, params))
    .trim()
    .split('\n');
  const columns = header.split(',').map((name, at) => {
    return {
      name,
      type: 'float64' as const,
      cells: lines.map((line) => Number(line.split(',')[at])),
    };
  });
  const view = { id: 'plot', kind: 'scatter', params, look: kind.look.parse({}) };
  const data = kind.fromTable!({ rows: lines.length, columns }, view)!;
  expect([data.x.bins, data.y.bins]).toEqual([6, 4]);
  expect([[...data.shown.cells.index], [...data.shown.cells.count]]).toEqual([
    [1, 14, 20, 21],
    [2, 1, 1, 1],
  ]);
  expect(flatMarks(kind.scene(data, view, CANVAS).marks).map((mark) => mark.kind)).toContain(
    'image',
  );
  expect(kind.fromTable!({ rows: 0, columns: [] }, view)).toBeUndefined();
});

test('error bars do not take an axis of positive values far below zero', async () => {
  const table = 'x,radius,error\n1,0.5,40\n2,30,1\n';
  const { data } = await plot(table, { x: 'x', y: 'radius' }, { yError: 'error' });
  expect(data.y.min).toBeGreaterThan(-2);
  expect(data.y.max).toBeGreaterThan(31);
});
