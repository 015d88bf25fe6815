/** Chooses the colours of a plot's rows, and says in a legend what they mean. */
import { max } from 'd3-array';
import { interpolateRgb, quantize } from 'd3-interpolate';
import { sumsAround } from '../../analyses/scatter/cells';
import { binFinder, warp } from '../../analyses/scatter/plane';
import { colourScale, type Legend } from '../../figure/colour-scale';
import type { Key } from '../../figure/legend';
import { memoize } from '../../figure/memoize';
import { LEVELS, paletteColours, type Theme, THEME_COLOURS } from '../../figure/palette';
import type { Language } from '../../figure/scene';
import {
  categoryKeys,
  type ColourBy,
  colourLegend,
  colourOf,
  missingKey,
} from '../shared/colour-by';
import type { Encoding } from '../shared/encoding';
import type { PlotData, Series } from './data';
import { plotMessages } from './messages';
import type { Paint } from './series-marks';

/** From a lone row to the fullest cell. */
const FAINT: Record<Theme, [string, string]> = {
  light: ['#d5dae5', '#a9b2c6'],
  dark: ['#2c354b', '#434e6a'],
};
const NEUTRAL: Record<Theme, string> = { light: '#9ba5bb', dark: '#66728e' };
const SHADES = 32;
/** The part of a palette that shows density. A lone point has its first colour, so that must stand out. */
const DENSITY_RAMP: Record<Theme, [number, number]> = { light: [0.18, 0.97], dark: [0.44, 1] };
/** Points show how crowded they are once this many share a bin. */
const CROWDED = 4;

interface Painted {
  paint: Paint;
  keys: Key[];
  bar?: Legend;
}

/** One colour, which turns towards `deep` in fuller cells. */
const shadedPaint = memoize((series: Series, colour: string, deep: string): Paint => {
  const { count } = series.cells;
  const shades = quantize(interpolateRgb(colour, deep), SHADES);
  const step = (SHADES - 1) / Math.log(Math.max(10, max(count) ?? 0));
  return {
    series,
    cell: (at) => shades[Math.round(step * Math.log(count[at]))] ?? colour,
    point: () => colour,
  };
});

export function plainPaint(series: Series, colour: string, theme: Theme): Paint {
  return shadedPaint(series, colour, interpolateRgb(colour, THEME_COLOURS[theme].text)(0.55));
}

export function faintPaint(series: Series, theme: Theme): Paint {
  return shadedPaint(series, ...FAINT[theme]);
}

/** For each point, the mean count of the nine bins around it. */
function crowdingOf({ x, y, shown: { points } }: PlotData): number[] {
  const [columnOf, lineOf] = [binFinder(x), binFinder(y)];
  const cells = Array.from(
    points.x,
    (across, at) => lineOf(warp(y, points.y[at])) * x.bins + columnOf(warp(x, across)),
  );
  const counts = new Uint32Array(x.bins * y.bins);
  for (const cell of cells) counts[cell]++;
  const around = sumsAround(counts, x.bins, 1);
  return cells.map((cell) => Math.max(1, around[cell] / 9 || 0));
}

function byDensity(data: PlotData, encoding: Encoding, theme: Theme, language: Language): Painted {
  const { shown: series } = data;
  const { count } = series.cells;
  const [from, to] = DENSITY_RAMP[theme];
  const colours = paletteColours(encoding.palette).map(
    (_, at, all) => all[Math.round(from * (LEVELS - 1) + at * (to - from))],
  );
  const crowding = count.length > 0 ? [] : crowdingOf(data);
  const most = max(count) ?? max(crowding) ?? 0;
  if (count.length === 0 && most < CROWDED)
    return { paint: plainPaint(series, colours[0], theme), keys: [] };
  const { palette, scale: name = 'log', colourMin: min = 1, colourMax } = encoding;
  const values = count.length > 0 ? count : crowding;
  const limits = { min, max: colourMax ?? Math.max(min + 1, Math.ceil(most)) };
  const scale = { ...colourScale(values, { palette, scale: name, ...limits }), colours };
  const shade = (rows: number): string => colours[scale.level(rows)] ?? colours[0];
  return {
    paint: {
      series,
      cell: (at) => shade(count[at]),
      point: (at) => shade(crowding[at] ?? 1),
      rank: (at) => crowding[at] ?? 0,
    },
    keys: [],
    bar: { label: plotMessages[language].density, scale },
  };
}

function byValue(series: Series, by: ColourBy, encoding: Encoding, language: Language): Painted {
  const [cells = [], points = []] = [series.cells.colour, series.points.colour];
  const shade = colourOf(by, encoding);
  const paint: Paint = { series, cell: (at) => shade(cells[at]), point: (at) => shade(points[at]) };
  if (by.kind === 'number') {
    const lacks = [cells, points].some((values) => values.some(Number.isNaN));
    return {
      paint: { ...paint, rank: (at) => Number(!Number.isNaN(points[at])) },
      keys: lacks ? [missingKey(language)] : [],
      bar: colourLegend(by, encoding),
    };
  }
  const present = new Set([...cells, ...points]);
  // The categories come from the commonest down, so this puts rare ones on top.
  const rank = (at: number): number => (by.categories[points[at]]?.role ? -1 : points[at]);
  return { paint: { ...paint, rank }, keys: categoryKeys(by, language, present) };
}

const paintedAs = memoize((data: PlotData, text: string, theme: Theme, language: Language) => {
  const encoding = JSON.parse(text) as Encoding;
  const words = plotMessages[language];
  if (data.colour) return byValue(data.shown, data.colour, encoding, language);
  if (data.subsets.length > 0) {
    const key: Key = { label: words.rest, colour: NEUTRAL[theme], mark: 'dot' };
    return { paint: plainPaint(data.shown, key.colour, theme), keys: [key] };
  }
  const painted = byDensity(data, encoding, theme, language);
  const key: Key = { label: words.selected, colour: painted.paint.point(-1), mark: 'dot' };
  return { ...painted, keys: data.whole ? [key] : [] };
});

/** The rows that are shown: by the plot's colour, in grey under subsets, or else by their density. */
export function shownPaint(
  data: PlotData,
  look: Encoding,
  theme: Theme,
  language: Language,
): Painted {
  const { palette, scale, colourMin, colourMax } = look;
  return paintedAs(data, JSON.stringify({ palette, scale, colourMin, colourMax }), theme, language);
}
