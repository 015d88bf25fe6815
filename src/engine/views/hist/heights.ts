/** How tall the bins of each series are drawn. */
import { cumsum, max, sum } from 'd3-array';
import type { Canvas } from '../../figure/scene';
import type { HistData, HistLook } from './data';
import { peakOf, type Series, seriesOf } from './series';

export interface ScaledSeries extends Series {
  /** How many times taller than the axis says it is drawn. */
  factor: number;
}

/** A series is dwarfed when the tallest is more than this many times its height. */
const DWARFED = 5;
/** How much of the tallest's height a magnified series may reach. */
const HEADROOM = 0.9;

/** The largest of 1, 2, 5, 10, 20 ... that leaves a dwarfed series below the tallest. */
function magnification(peak: number, tallest: number): number {
  const ratio = tallest / peak;
  if (!(ratio > DWARFED) || ratio === Infinity) return 1;
  const [digits, exponent] = (HEADROOM * ratio).toExponential().split('e');
  return Number(`${[5, 2, 1].find((digit) => digit <= Number(digits))}e${exponent}`);
}

/** The area under a cumulative histogram means nothing, so that ends at 1 like a share. */
export function heightsOf({ heights, cumulative }: HistLook): HistLook['heights'] {
  return heights === 'area' && cumulative ? 'share' : heights;
}

/** A cumulative series counts the rows outside the range too, so that zooming changes no height. */
function normalised(
  values: Float64Array,
  beyond: Iterable<number>,
  { edges, log }: HistData,
  look: HistLook,
): Float64Array {
  const [below = 0, above = 0] = look.cumulative ? beyond : [];
  const summed = look.cumulative ? cumsum(values).map((total) => below + total) : values;
  const heights = heightsOf(look);
  if (heights === 'auto' || heights === 'counts') return summed;
  const divisor = (heights === 'peak' ? peakOf(summed) : below + sum(values) + above) || Infinity;
  const widthOf = (bin: number): number =>
    log ? Math.log10(edges[bin + 1] / edges[bin]) : edges[bin + 1] - edges[bin];
  return summed.map((value, bin) => value / divisor / (heights === 'area' ? widthOf(bin) : 1));
}

export function scaledSeries(
  data: HistData,
  look: HistLook,
  canvas: Pick<Canvas, 'theme' | 'language'>,
): ScaledSeries[] {
  const sides = data.beyond ? seriesOf(data.beyond, canvas) : [];
  const all = seriesOf(data, canvas).map((series) => {
    const beyond = sides.find(({ role, name }) => role === series.role && name === series.name);
    return { ...series, values: normalised(series.values, beyond?.values ?? [], data, look) };
  });
  const tallest = max(all, ({ values }) => peakOf(values)) ?? 0;
  const magnifies = look.heights === 'auto' && !look.logCounts;
  return all.map((series) => {
    const factor = magnifies ? magnification(peakOf(series.values), tallest) : 1;
    return { ...series, factor, values: series.values.map((value) => value * factor) };
  });
}
