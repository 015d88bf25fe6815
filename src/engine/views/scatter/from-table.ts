/** A plot of what the `scatter` analysis printed: its cells that are not empty. */
import { max, min, sum } from 'd3-array';
import { binFinder, warp } from '../../analyses/scatter/plane';
import { clamp } from '../../sky/projection';
import { columnNamed, storedNumbers, type StoredTable } from '../../table/stored';
import { isMagnitude } from '../shared/magnitudes';
import type { AxisName } from './axes';
import { MAX_BINS, type PlotAxis, plotData, type PlotData, type PlotView } from './data';

/** The axis that spans the cells, and each cell's bin on it. */
function binsIn(
  table: StoredTable,
  { params }: PlotView,
  name: AxisName,
): { axis: PlotAxis; bins: Float64Array } | undefined {
  const [low, high] = ['low', 'high'].map((end) => columnNamed(table, `${name}_${end}`));
  if (!low || !high) return undefined;
  const [lows, highs] = [storedNumbers(low), storedNumbers(high)];
  const [value, log] = [String(params[name]), params[`${name}Log`] === true];
  const span = {
    log,
    min: params[`${name}Min`] ?? min(lows) ?? 1,
    max: params[`${name}Max`] ?? max(highs) ?? 10,
  };
  // Equal limits were widened when the rows were binned.
  span.min = Math.min(span.min, min(lows) ?? Infinity);
  span.max = Math.max(span.max, max(highs) ?? -Infinity);
  const along = (edge: number): number => warp(span, edge);
  const count = (along(span.max) - along(span.min)) / (along(highs[0]) - along(lows[0]));
  const axis = {
    ...{ ...span, value, name: value, unit: low.unit, isTime: low.type === 'timestamp' },
    isMagnitude: isMagnitude({ name: value, type: 'float64', unit: low.unit }),
    bins: clamp(Math.round(count) || 1, 1, MAX_BINS),
  };
  const binOf = binFinder(axis);
  return { axis, bins: lows.map((edge, at) => binOf((along(edge) + along(highs[at])) / 2)) };
}

export function fromTable(table: StoredTable, view: PlotView): PlotData | undefined {
  const [x, y, counts] = [
    binsIn(table, view, 'x'),
    binsIn(table, view, 'y'),
    columnNamed(table, 'count'),
  ];
  if (!x || !y || !counts) return undefined;
  const count = new Uint32Array(storedNumbers(counts));
  const index = Uint32Array.from(x.bins, (column, at) => y.bins[at] * x.axis.bins + column);
  const [none, nowhere] = [new Float64Array(), new Uint32Array()];
  const points = { x: none, y: none, chunk: nowhere, row: nowhere };
  const data: PlotData = {
    ...{ x: x.axis, y: y.axis, subsets: [] },
    shown: { rows: sum(count), points, cells: { index, count } },
    leftOut: { missing: 0, notPositive: 0, outside: 0 },
  };
  return plotData.safeParse(data).data;
}
