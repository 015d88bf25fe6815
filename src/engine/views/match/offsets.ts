/** Where each match lies from its row, with east to the left as on the sky. */
import { type Chart, chartScene } from '../../figure/chart';
import type { Labels } from '../../figure/labels';
import type { Key } from '../../figure/legend';
import { circleLine, crossLines } from '../../figure/marks';
import { THEME_COLOURS } from '../../figure/palette';
import type { Area, Canvas, Mark, Scene } from '../../figure/scene';
import { clamp, type ScreenPoint } from '../../sky/projection';
import type { MatchData } from './data';
import { matchMessages } from './messages';
import { CONTRAST } from './separations';

type Offsets = NonNullable<MatchData['offsets']>;

const MARGIN = 1.08;

function offsetMarks(data: MatchData, offsets: Offsets, area: Area, canvas: Canvas): Mark[] {
  const { x, y, width, height } = area;
  const { fontPx } = canvas;
  const { accent, muted, outline, empty } = THEME_COLOURS[canvas.theme];
  const { east, north, median } = offsets;
  const radius = clamp(
    (0.12 * Math.min(width, height)) / east.length ** 0.5,
    fontPx / 12,
    fontPx / 4.5,
  );
  const dots = Array.from(east, (one, at) => ({
    x: x(one),
    y: y(north[at]),
    radius,
    colour: accent,
  }));
  const axes: ScreenPoint[][] = [
    [
      [x(0), 0],
      [x(0), height],
    ],
    [
      [0, y(0)],
      [width, y(0)],
    ],
  ];
  const limit = data.isRadiusByRow ? [] : [circleLine([x(0), y(0)], y(0) - y(data.radiusArcsec))];
  const dash = [0.35 * fontPx, 0.2 * fontPx];
  const cross = dots.length > 0 ? crossLines([x(median[0]), y(median[1])], 0.4 * fontPx) : [];
  return [
    { kind: 'path', lines: axes, stroke: { colour: outline, opacity: 1, width: fontPx / 14 } },
    { kind: 'path', lines: limit, stroke: { colour: muted, opacity: 1, width: fontPx / 10, dash } },
    { kind: 'dots', dots, opacity: clamp(20 / dots.length ** 0.5, 0.3, 0.9) },
    { kind: 'path', lines: cross, stroke: { colour: empty, opacity: 0.9, width: fontPx / 3.5 } },
    { kind: 'path', lines: cross, stroke: { colour: CONTRAST, opacity: 1, width: fontPx / 6 } },
  ];
}

export function offsetsScene(
  data: MatchData,
  offsets: Offsets,
  labels: Labels,
  canvas: Canvas,
): Scene {
  const words = matchMessages[canvas.language];
  const keys: Key[] = [{ label: words.median, colour: CONTRAST, mark: 'cross' }];
  if (!data.isRadiusByRow)
    keys.push({ label: words.radius, colour: THEME_COLOURS[canvas.theme].muted, mark: 'dashes' });
  const chartOf = (eastArcsec: number, northArcsec: number): Chart => ({
    x: { domain: [-eastArcsec, eastArcsec], label: words.east, flip: true },
    y: { domain: [-northArcsec, northArcsec], label: words.north },
    ...{ keys, labels },
  });
  const reach = MARGIN * data.radiusArcsec;
  const shapeFor = (northArcsec: number): number => {
    const { width, height } = chartScene(chartOf(reach, northArcsec), canvas, () => [])
      .area as Area;
    return width / height;
  };
  // The upright axis comes first, since its labels decide how wide the other is.
  const northArcsec = reach / Math.min(1, shapeFor(reach));
  const chart = chartOf(northArcsec * shapeFor(northArcsec), northArcsec);
  return chartScene(chart, canvas, (area) => offsetMarks(data, offsets, area, canvas));
}
