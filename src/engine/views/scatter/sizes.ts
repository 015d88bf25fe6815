/** How large the dots of a plot are. */
import { colourScale } from '../../figure/colour-scale';
import type { Key } from '../../figure/legend';
import { LEVELS, THEME_COLOURS } from '../../figure/palette';
import type { Canvas } from '../../figure/scene';
import { clamp } from '../../sky/projection';
import type { PlotData, Series } from './data';
import type { Pen } from './series-marks';

/** The fewer the points, the larger. Beside cells they are hardly larger than one. */
function radiusFor({ points, cells }: Series, { width, height, fontPx, isFigure }: Canvas): number {
  const spacing = cells.index.length > 0 ? 0 : Math.sqrt((width * height) / points.x.length);
  return clamp(0.115 * spacing, (isFigure ? 0.07 : 0.095) * fontPx, 0.28 * fontPx);
}

/** A few points over many others are larger than those, but not so large that they hide them. */
export function penOf(series: Series, canvas: Canvas, under = series): Pen {
  const [own, beneath] = [radiusFor(series, canvas), radiusFor(under, canvas)];
  const radius = Math.min(own, (own + beneath) / 2);
  return { radius, opacity: series.points.size ? 0.8 : 0.9, lineWidth: canvas.fontPx / 12 };
}

/** The radius for each value of the plot's size, with a key. A brighter magnitude is larger. */
export function sizing(
  { size, shown }: PlotData,
  canvas: Canvas,
): Pick<Pen, 'radiusOf'> & { keys: Key[] } {
  if (!size) return { keys: [] };
  const { label, unit, sample, isMagnitude } = size;
  const { level, ticks } = colourScale(sample, {
    palette: 'viridis',
    scale: isMagnitude ? 'linear' : undefined,
  });
  const least = Math.max(0.08 * canvas.fontPx, 0.6 * radiusFor(shown, canvas));
  const greatest = clamp(3 * radiusFor(shown, canvas), 0.4 * canvas.fontPx, 0.65 * canvas.fontPx);
  const radiusAt = (share: number): number =>
    least + (greatest - least) * (isMagnitude ? 1 - share : share) ** 1.5;
  const chosen = new Set([0, ticks.length >> 1, ticks.length - 1]);
  return {
    radiusOf: (value) => radiusAt(level(value) / (LEVELS - 1)) || 0.7 * least,
    keys: Array.from(chosen, (at, place) => ({
      label: `${place === 0 ? `${label} ` : ''}${ticks[at].text}${unit ? ` ${unit}` : ''}`,
      colour: THEME_COLOURS[canvas.theme].muted,
      mark: 'dot',
      radius: radiusAt(ticks[at].at),
    })),
  };
}
