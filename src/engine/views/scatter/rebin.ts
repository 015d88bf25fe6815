/** A plot with larger bins and no points: smaller, and with no row's own values. */
import { greatest, sum } from 'd3-array';
import { binFinder, warp } from '../../analyses/scatter/plane';
import { compact } from './compact';
import type { PlotAxis, PlotData, Series } from './data';

/** Fewer bins than this along an axis say too little. */
const LEAST_BINS = 32;

/** Some rows in a bin, with their mean number or their category. */
type Part = [count: number, colour: number];

function meanOf(parts: Part[]): number {
  const known = parts.filter(([, colour]) => !Number.isNaN(colour));
  return sum(known, ([count, colour]) => count * colour) / sum(known, ([count]) => count);
}

function commonestOf(parts: Part[]): number {
  const rowsOf = ([, category]: Part): number =>
    sum(parts, ([count, other]) => (other === category ? count : 0));
  return greatest(parts, rowsOf)?.[1] ?? NaN;
}

function rebinned(data: PlotData, factor: number): PlotData {
  const wider = (axis: PlotAxis): PlotAxis =>
    axis.bins % factor === 0 ? { ...axis, bins: axis.bins / factor } : axis;
  const [x, y] = [wider(data.x), wider(data.y)];
  const [findX, findY] = [binFinder(x), binFinder(y)];
  const colourOf = data.colour?.kind === 'category' ? commonestOf : meanOf;
  function binned<Some extends Series>(series: Some): Some {
    const { points, cells } = series;
    const bins = new Map<number, Part[]>();
    const add = (column: number, line: number, part: Part): void => {
      const index = line * x.bins + column;
      if (column >= 0 && line >= 0 && !bins.get(index)?.push(part)) bins.set(index, [part]);
    };
    cells.index.forEach((index, at) =>
      add(
        Math.floor(((index % data.x.bins) * x.bins) / data.x.bins),
        Math.floor((Math.floor(index / data.x.bins) * y.bins) / data.y.bins),
        [cells.count[at], cells.colour?.[at] ?? NaN],
      ),
    );
    points.x.forEach((value, at) =>
      add(findX(warp(x, value)), findY(warp(y, points.y[at])), [1, points.colour?.[at] ?? NaN]),
    );
    const index = Uint32Array.from(bins.keys()).sort();
    const parts = Array.from(index, (one) => bins.get(one) as Part[]);
    const [values, places] = [new Float64Array(), new Uint32Array()];
    return {
      ...series,
      points: { x: values, y: values, chunk: places, row: places },
      cells: {
        index,
        count: Uint32Array.from(parts, (some) => sum(some, ([count]) => count)),
        colour: (cells.colour ?? points.colour) && compact(Float64Array.from(parts, colourOf)),
      },
    };
  }
  return {
    ...{ ...data, x, y, size: undefined },
    shown: binned(data.shown),
    whole: data.whole && binned(data.whole),
    subsets: data.subsets.map(binned),
    layers: data.layers?.map((layer) => ({
      ...layer,
      series: layer.series && binned(layer.series),
    })),
  };
}

export function holdsRows({ shown, whole, subsets, labels = [], layers = [] }: PlotData): boolean {
  const series = [shown, whole, ...subsets, ...layers.map((layer) => layer.series)];
  const hasPoints = series.some((one) => one && one.points.x.length > 0);
  return hasPoints || labels.length > 0 || layers.some(({ line }) => line);
}

export function withoutRows(data: PlotData): PlotData {
  const binned = rebinned(data, 2);
  return { ...binned, labels: undefined, layers: binned.layers?.filter(({ line }) => !line) };
}

export function* forLink(data: PlotData): Generator<PlotData> {
  yield data;
  for (const factor of [2, 4, 8]) {
    if (factor === 2 || data.x.bins / factor >= LEAST_BINS) yield rebinned(data, factor);
  }
}
