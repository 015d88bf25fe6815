/** The series that histograms and bars draw: the rows shown, the whole behind them, and subsets. */
import { max } from 'd3-array';
import { z } from 'zod';
import type { HistogramSeries } from '../../analyses/hist-series';
import { MAX_BINS } from '../../analyses/shared/bins';
import { THEME_COLOURS } from '../../figure/palette';
import type { Canvas } from '../../figure/scene';
import type { Subset } from '../../recipe/subsets';
import { colourSchema, float64s } from '../shared/data-schemas';
import { histMessages } from './messages';

const values = float64s.refine(({ length }) => length <= MAX_BINS, 'Too many values');

export const seriesSchema = z.object({
  /** Of the rows that other views select: a count or a sum for each bin. */
  values,
  /** The same before any selection, if there is one. */
  whole: values.optional(),
  subsets: z.array(z.object({ name: z.string(), colour: colourSchema, values })).max(100),
  /** Of the rows that are in none of the subsets. */
  rest: values.optional(),
});

export type SeriesData = z.output<typeof seriesSchema>;

export function allHaveLength(
  { values, whole, subsets, rest }: SeriesData,
  length: number,
): boolean {
  const all = [values, whole, rest, ...subsets.map((subset) => subset.values)];
  return all.every((one) => one === undefined || one.length === length);
}

/** One series of a result, without the rows that are in no bin. */
export function binValues({ series }: HistogramSeries, at = 0): Float64Array {
  return (series[at].weights ?? series[at].counts).slice(0, -1);
}

export function seriesData(
  shown: HistogramSeries,
  subsets: Subset[],
  whole?: Float64Array,
): SeriesData {
  return {
    values: binValues(shown),
    ...(whole && { whole }),
    subsets: subsets.map(({ name, colour }, at) => ({
      name,
      colour,
      values: binValues(shown, at + 1),
    })),
    ...(subsets.length > 0 && { rest: binValues(shown, subsets.length + 1) }),
  };
}

export interface Series {
  role: 'whole' | 'shown' | 'rest' | 'subset';
  name: string;
  colour: string;
  values: Float64Array;
}

const GREYS = {
  light: { whole: '#d3d8e3', rest: '#8f9ab3' },
  dark: { whole: '#353d52', rest: '#74809c' },
};

/** The lowest first. */
export function seriesOf(
  data: SeriesData,
  { theme, language }: Pick<Canvas, 'theme' | 'language'>,
): Series[] {
  const { values, whole, subsets, rest } = data;
  const [words, greys] = [histMessages[language], GREYS[theme]];
  const all: Series[] = [];
  if (whole) all.push({ role: 'whole', name: words.whole, colour: greys.whole, values: whole });
  if (!rest)
    all.push({ role: 'shown', name: words.selected, colour: THEME_COLOURS[theme].accent, values });
  else if (rest.some(Boolean))
    all.push({ role: 'rest', name: words.rest, colour: greys.rest, values: rest });
  return [...all, ...subsets.map((subset) => ({ ...subset, role: 'subset' as const }))];
}

export function peakOf(values: Float64Array): number {
  return max(values, (value) => (Number.isFinite(value) ? Math.abs(value) : 0)) ?? 0;
}
