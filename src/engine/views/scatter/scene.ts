import { chartScene } from '../../figure/chart';
import type { Key } from '../../figure/legend';
import { THEME_COLOURS } from '../../figure/palette';
import type { Area, Canvas, Mark, Scene } from '../../figure/scene';
import { shownAxis } from './axes';
import type { PlotData, PlotView } from './data';
import { plotMessages } from './messages';
import { outlineRings } from './outline';
import { faintPaint, plainPaint, shownPaint } from './paints';
import { seriesMarks } from './series-marks';
import { penOf, sizing } from './sizes';

export function scene(data: PlotData, view: PlotView, canvas: Canvas): Scene {
  const { theme, language } = canvas;
  const { shown, whole, outline } = data;
  const { paint, keys: own, bar } = shownPaint(data, view.look, theme, language);
  const { radiusOf, keys: sizeKeys } = sizing(data, canvas);
  const faint = whole && faintPaint(whole, theme);
  const keys: Key[] = [
    ...data.subsets.map(({ name, colour }): Key => ({ label: name, colour, mark: 'dot' })),
    ...own,
    ...(faint
      ? [{ label: plotMessages[language].all, colour: faint.point(0), mark: 'dot' } as const]
      : []),
    ...sizeKeys,
  ];
  const [x, y] = [shownAxis(data, view, 'x'), shownAxis(data, view, 'y')];
  const chart = { x, y, keys, colourBars: bar && [bar], labels: view.look };
  return chartScene(chart, canvas, (area: Area): Mark[] => [
    ...(faint ? seriesMarks(faint, penOf(whole, canvas), data, area) : []),
    ...seriesMarks(paint, { ...penOf(shown, canvas), radiusOf }, data, area),
    ...data.subsets
      .toSorted((a, b) => b.rows - a.rows)
      .flatMap((subset) =>
        seriesMarks(
          plainPaint(subset, subset.colour, 0.6),
          { ...penOf(subset, canvas), radiusOf },
          data,
          area,
        ),
      ),
    ...(outline && canvas.isFigure
      ? [
          {
            kind: 'path',
            lines: outlineRings(outline, area),
            closed: true,
            stroke: { colour: THEME_COLOURS[theme].text, opacity: 1, width: 1 },
          } as const,
        ]
      : []),
  ]);
}
