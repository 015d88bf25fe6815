import { chartScene } from '../../figure/chart';
import type { Key } from '../../figure/legend';
import { THEME_COLOURS } from '../../figure/palette';
import type { Area, Canvas, Mark, Scene } from '../../figure/scene';
import { shownAxis } from './axes';
import type { PlotData, PlotView, Series } from './data';
import { labelMarks } from './label-marks';
import { strokeMarks, strokesOf } from './lines';
import { plotMessages } from './messages';
import { outlineRings } from './outline';
import { faintPaint, plainPaint, shownPaint } from './paints';
import { type Paint, type Pen, seriesMarks } from './series-marks';
import { penOf, sizing } from './sizes';

/** With no more rows than this in view, every label is placed, however far it must go. */
const FEW_ROWS = 30;

const dotKey = (label: string, colour: string): Key => ({ label, colour, mark: 'dot' });

/** The page draws the selection itself, with handles. */
function outlineMarks({ outline }: PlotData, area: Area, canvas: Canvas): Mark[] {
  if (!outline || !canvas.isFigure) return [];
  const width = canvas.fontPx / 11;
  const { text: colour } = THEME_COLOURS[canvas.theme];
  const stroke = { colour, opacity: 1, width, dash: [4 * width, 2.5 * width] };
  return [{ kind: 'path', lines: outlineRings(outline, area), closed: true, stroke }];
}

export function scene(data: PlotData, view: PlotView, canvas: Canvas): Scene {
  const { theme, language } = canvas;
  const { shown, whole, subsets, layers = [], labels = [] } = data;
  const { look } = view;
  const words = plotMessages[language];
  const [x, y] = [shownAxis(data, view, 'x'), shownAxis(data, view, 'y')];
  const painted = shownPaint(data, look, theme, language);
  const { radiusOf, keys: sizeKeys } = sizing(data, canvas);
  const faint = whole && faintPaint(whole, theme);
  const strokes = strokesOf(data, x, canvas);
  const under = whole ?? shown;
  const over = (series: Series, colour: string): [Paint, Pen] => [
    plainPaint(series, colour, theme),
    { ...penOf(series, canvas, under), radiusOf },
  ];
  const pictures: [Paint, Pen][] = [
    ...(faint ? [[faint, penOf(whole, canvas)] as [Paint, Pen]] : []),
    [painted.paint, { ...penOf(shown, canvas, under), radiusOf }],
    // The smallest last, so that a larger one does not hide it.
    ...subsets.toSorted((a, b) => b.rows - a.rows).map((subset) => over(subset, subset.colour)),
    ...layers.flatMap(({ series, colour }) => (series ? [over(series, colour)] : [])),
  ];
  const keys = [
    ...subsets.map(({ name, colour }) => dotKey(name, colour)),
    ...painted.keys,
    ...(faint ? [dotKey(words.all, faint.point(0))] : []),
    ...layers.flatMap(({ name, colour, series }) => (series ? [dotKey(name, colour)] : [])),
    ...strokes.map(({ key }) => key),
    ...layers.flatMap(({ name, colour, problem }): Key[] =>
      problem === 'closed' ? [{ label: words.closed(name), colour, mark: 'dashes' }] : [],
    ),
    ...sizeKeys,
  ];
  const areChosen = (look.labelBy ?? look.labelWhere ?? look.labelCount) !== undefined;
  const chart = { x, y, keys, colourBars: painted.bar && [painted.bar], labels: look };
  return chartScene(chart, canvas, (area) => {
    const marks = [
      ...pictures.flatMap(([paint, pen]) => seriesMarks(paint, pen, data, area)),
      ...strokes.flatMap((stroke) => strokeMarks(stroke, area, canvas)),
      ...outlineMarks(data, area, canvas),
    ];
    const style = { isRinged: areChosen, mayWander: areChosen || shown.rows <= FEW_ROWS };
    return [...marks, ...labelMarks(labels, style, marks, area, canvas)];
  });
}
