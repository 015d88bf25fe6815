import { max } from 'd3-array';
import type { Axis } from '../../figure/axis';
import { chartScene } from '../../figure/chart';
import type { Labels } from '../../figure/labels';
import { THEME_COLOURS } from '../../figure/palette';
import type { Canvas, Scene } from '../../figure/scene';
import type { ScreenPoint } from '../../sky/projection';
import { binMarks } from '../hist/bin-marks';

interface SmallHistogram {
  /** One more than there are counts. */
  edges: ArrayLike<number>;
  counts: ArrayLike<number>;
  x: Omit<Axis, 'domain'>;
  yLabel?: string;
  /** Values that are marked with dashed lines, and what the legend calls them. */
  rules?: { values: number[]; label?: string };
  labels?: Labels;
}

/** A histogram that an analysis has counted on the way. */
export function smallHistogram(histogram: SmallHistogram, canvas: Canvas): Scene {
  const { edges, counts, x, yLabel, rules, labels } = histogram;
  const { accent, highlight: colour } = THEME_COLOURS[canvas.theme];
  const { fontPx } = canvas;
  const stroke = { colour, opacity: 1, width: fontPx / 8, dash: [fontPx / 3, fontPx / 4] };
  return chartScene(
    {
      x: { ...x, domain: [edges[0], edges[edges.length - 1]] },
      y: { kind: 'count', domain: [0, 1.05 * (max(Array.from(counts)) || 1)], label: yLabel },
      keys: rules?.label ? [{ label: rules.label, colour, mark: 'dashes' }] : [],
      labels,
    },
    canvas,
    (area) => {
      const lines = (rules?.values ?? []).map((value): ScreenPoint[] => [
        [area.x(value), 0],
        [area.x(value), area.height],
      ]);
      return [
        ...binMarks(edges, counts, area, { colour: accent }),
        { kind: 'path', lines, stroke },
      ];
    },
  );
}
