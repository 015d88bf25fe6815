import { extent } from 'd3-array';
import type { Axis } from '../../figure/axis';
import { chartScene } from '../../figure/chart';
import type { Key } from '../../figure/legend';
import { THEME_COLOURS } from '../../figure/palette';
import { type Area, type Canvas, corners, type Mark, type Scene } from '../../figure/scene';
import type { ScreenPoint } from '../../sky/projection';
import { binMarks } from './bin-marks';
import type { HistData, HistLook } from './data';
import { heightsOf, type ScaledSeries, scaledSeries } from './heights';
import { histMessages } from './messages';
import { offsetLabel } from './origin';

/** In font sizes: a picture this tall has room for the labels of its axes. */
const LARGE = 16;
/** On a logarithmic axis the least value still needs some height. */
const LOG_FLOOR = 0.6;
const HEADROOM = 1.04;

export function withUnit({ name, unit }: { name: string; unit?: string }): string {
  return unit ? `${name} (${unit})` : name;
}

function xAxis(
  { field, origin, edges, log }: HistData,
  { xFlip }: HistLook,
  isLarge: boolean,
): Axis {
  const ends = { domain: [edges[0], edges[edges.length - 1]], flip: xFlip } as const;
  const isTime = field.holds === 'times';
  if (origin !== undefined) {
    const offset = offsetLabel(origin, isTime);
    return { ...ends, label: isLarge ? `${withUnit(field)}: ${offset}` : offset };
  }
  return {
    ...ends,
    kind: log ? 'log' : isTime ? 'time' : 'linear',
    label: isLarge ? withUnit(field) : undefined,
  };
}

function heightLabel(
  { field, weight, log }: HistData,
  look: HistLook,
  { language }: Canvas,
): string {
  const words = histMessages[language];
  const plain = weight ? words.sumOf(withUnit(weight)) : words.rows;
  const label = {
    auto: plain,
    counts: plain,
    share: weight ? words.shareOf(weight.name) : words.share,
    area: words.density(log ? 'dex' : field.holds === 'times' ? 's' : field.unit),
    peak: words.ofPeak,
  }[heightsOf(look)];
  return look.cumulative ? words.cumulative(label) : label;
}

function yAxis(series: ScaledSeries[], areCounts: boolean, isLog: boolean): Axis {
  const heights = series
    .flatMap(({ values }) => [...values])
    .filter((value) => Number.isFinite(value) && (!isLog || value > 0));
  const [low = 1, high = 1] = extent(heights);
  if (isLog) {
    const floor = LOG_FLOOR * (areCounts ? 1 : low);
    return { kind: 'log', domain: [floor, high * (high / floor) ** (HEADROOM - 1)] };
  }
  const top = high > 0 || low < 0 ? Math.max(0, high) : 1;
  return {
    kind: areCounts ? 'count' : 'linear',
    domain: [HEADROOM * Math.min(0, low), HEADROOM * top],
  };
}

/** Series that lie on each other let those below show through, and are told by their outlines. */
function seriesMarks(
  series: ScaledSeries[],
  edges: Float64Array,
  area: Area,
  { fontPx, theme }: Canvas,
): Mark[] {
  const outline = fontPx / 8;
  const bars = series.flatMap(({ role, values, colour }) =>
    binMarks(
      edges,
      values,
      area,
      role === 'subset' ? { colour, opacity: 0.35, outline } : { colour },
    ),
  );
  const [whole, ...others] = series;
  const isCovered =
    whole?.role === 'whole' &&
    others.some(
      ({ role, values }) =>
        role !== 'subset' && values.some((value, bin) => value > whole.values[bin]),
    );
  const style = { colour: THEME_COLOURS[theme].muted, opacity: 0, outline: 0.7 * outline };
  return isCovered ? [...bars, ...binMarks(edges, whole.values, area, style)] : bars;
}

function brushMarks(
  brush: [number, number],
  { x, width, height }: Area,
  { theme, fontPx }: Canvas,
): Mark[] {
  const colour = THEME_COLOURS[theme].highlight;
  // A logarithmic axis has no place for what is not positive, which lies past its low end.
  const lowEnd = x.invert(0) < x.invert(width) ? 0 : width;
  const ends = brush.map((value) =>
    Math.max(-fontPx, Math.min(width + fontPx, Number.isNaN(x(value)) ? lowEnd : x(value))),
  );
  const band = corners({ x: ends[0], y: 0, width: ends[1] - ends[0], height });
  const sides = ends.map((end): ScreenPoint[] => [
    [end, 0],
    [end, height],
  ]);
  return [
    { kind: 'path', lines: [band], closed: true, fill: { colour, opacity: 0.14 } },
    { kind: 'path', lines: sides, stroke: { colour, opacity: 1, width: fontPx / 10 } },
  ];
}

export function histogramScene(data: HistData, look: HistLook, canvas: Canvas): Scene {
  const { language } = canvas;
  const series = scaledSeries(data, look, canvas);
  const isLarge = canvas.isFigure === true || canvas.height >= LARGE * canvas.fontPx;
  const areCounts = !data.weight && (look.heights === 'auto' || look.heights === 'counts');
  const nameOf = ({ name, factor }: ScaledSeries): string =>
    factor > 1 ? `${name} × ${factor.toLocaleString(language)}` : name;
  const keys = (data.whole || data.rest ? series : []).map((one): Key => ({
    label: nameOf(one),
    colour: one.colour,
    mark: 'square',
  }));
  // Without a legend, the axis must say what is magnified.
  const magnified = look.hideLegend ? series.filter(({ factor }) => factor > 1).map(nameOf) : [];
  const label =
    heightLabel(data, look, canvas) + (magnified.length > 0 ? ` (${magnified.join(', ')})` : '');
  const isPlain = areCounts && !look.cumulative && magnified.length === 0;
  const y = {
    ...yAxis(series, areCounts, look.logCounts),
    label: isLarge || !isPlain ? label : undefined,
  };
  return chartScene({ x: xAxis(data, look, isLarge), y, keys, labels: look }, canvas, (area) => [
    ...seriesMarks(series, data.edges, area, canvas),
    ...(data.brush ? brushMarks(data.brush, area, canvas) : []),
  ]);
}
