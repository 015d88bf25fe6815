import { formatValue } from '../../figure/number-text';
import type { Language } from '../../figure/scene';
import { ENCLOSED, MEDIAN_ROWS, type PlotData, type PlotView } from './data';
import { plotMessages } from './messages';

/** What is drawn, what is left out, and how the lines were found. */
export function remarks(data: PlotData, { look }: PlotView, language: Language): string[] {
  const { shown, leftOut, colour, contours, median, fit, labels = [], layers = [] } = data;
  const words = plotMessages[language];
  const count = (rows: number): string => rows.toLocaleString(language);
  const said = (['missing', 'notPositive', 'outside'] as const)
    .filter((reason) => leftOut[reason] > 0)
    .map((reason) => words[reason](count(leftOut[reason])));
  said.unshift(words.drawn(count(shown.rows)));
  if (shown.cells.index.length > 0) {
    const { size, xError, yError } = shown.points;
    if (colour) said.push(words[colour.kind === 'number' ? 'means' : 'commonest'](colour.label));
    if (size ?? xError ?? yError) said.push(words.pointsOnly);
  }
  if (look.labelBy !== undefined && labels.length > 0)
    said.push(words.labelled(count(labels.length), look.labelBy));
  if (look.trendWhere !== undefined && (contours ?? median ?? fit))
    said.push(words.trendWhere(look.trendWhere));
  if (contours?.x.length === 0) said.push(words.noContours);
  else if (contours) {
    const percents = ENCLOSED.map((share) => share.toLocaleString(language, { style: 'percent' }));
    said.push(words.enclosing(new Intl.ListFormat(language).format(percents)));
  }
  if (median) said.push(words.steps(MEDIAN_ROWS));
  if (fit) {
    const { slope, rows, chiSquared = NaN, unweighed } = fit;
    said.push(Number.isFinite(slope) ? words.fitted(count(rows)) : words.tooFew);
    if (chiSquared >= 0 && rows > 2)
      said.push(words.weighted(formatValue(chiSquared / (rows - 2), 3)));
    if (unweighed) said.push(words.unweighed(count(unweighed)));
  }
  return [
    ...said,
    ...layers.flatMap(({ name, problem }) => (problem ? [words.layer[problem](name)] : [])),
  ];
}
