import { analysis as labelsAnalysis } from '../../analyses/scatter-labels';
import { quoteName } from '../../expression/quote';
import { CATEGORY_COLOURS } from '../../figure/palette';
import { isNarrowed } from '../../recipe/sheet';
import { visibleSubsets } from '../../recipe/subsets';
import { type ColourBy, resolveColour, resolveNumber } from '../shared/colour-by';
import type { Source } from '../shared/source';
import type { Gathering } from '../shared/view-kind';
import { type Axes, gatherAxes, isMagnitudeIn, scaledOf } from './axes';
import type { PlotData, PlotView } from './data';
import { gatherLayer } from './gather-layers';
import { gatherSeries } from './gather-series';
import { MAX_LABELS, USUAL_BEST } from './look';
import { outlineOf } from './outline';

/** The best by `labelBy` are the same wherever the view is. Otherwise they are the largest, or the first, in view. */
function gatherLabels(
  { id, look }: PlotView,
  source: Source,
  axes: Axes,
): Promise<PlotData['labels']> | undefined {
  if (!look.label) return undefined;
  const isRanked = look.labelBy !== undefined;
  const [x, y] = [axes.x, axes.y].map(({ min, max, ...axis }) => ({
    ...scaledOf(axis),
    ...(!isRanked && { min, max }),
  }));
  const by = look.labelBy ?? look.size ?? undefined;
  const least =
    (isRanked ? look.labelLeast : undefined) ?? (by !== undefined && isMagnitudeIn(source, by));
  const count = look.labelCount ?? (isRanked ? USUAL_BEST : MAX_LABELS);
  return source.run(
    labelsAnalysis,
    { x, y, label: look.label, by, least, count },
    { id, where: look.labelWhere },
  );
}

/** Colours for curves and layers, with those that the rows have last. */
function spareColours({ sheet }: Source, by?: ColourBy): (at: number) => string {
  const coloured = [...visibleSubsets(sheet), ...(by?.kind === 'category' ? by.categories : [])];
  const isTaken = (one: string): number => Number(coloured.some(({ colour }) => colour === one));
  const colours = CATEGORY_COLOURS.toSorted((a, b) => isTaken(a) - isTaken(b));
  return (at) => colours[at % colours.length];
}

async function gatherCurves(
  texts: string[],
  { x }: Axes,
  colourOf: (at: number) => string,
): Promise<PlotData['functions']> {
  const { curveOf } = await import('./curves');
  return texts.map((expression, at) => ({
    ...curveOf(expression, x),
    expression,
    colour: colourOf(at),
  }));
}

export async function gather(
  view: PlotView,
  { source, size: room }: Gathering<PlotData>,
): Promise<PlotData> {
  const { id, look, layers = [] } = view;
  const { sheet } = source;
  const [axes, colour, size] = await Promise.all([
    gatherAxes(source, view, room),
    resolveColour(source, look),
    look.size ? resolveNumber(source, look.size) : undefined,
  ]);
  const { xError, xErrorLow, yError, yErrorLow, functions: texts = [] } = look;
  const details = { size: size?.expression, xError, xErrorLow, yError, yErrorLow };
  const spare = spareColours(source, colour);
  const [{ series: shown, leftOut }, whole, subsets, labels, layered, functions] =
    await Promise.all([
      gatherSeries(source, axes, { id }, { ...details, colour }),
      isNarrowed(sheet, id) ? gatherSeries(source, axes, { whole: true }) : undefined,
      Promise.all(
        visibleSubsets(sheet).map(async ({ name, colour: own }) => {
          const { series } = await gatherSeries(
            source,
            axes,
            { id, where: quoteName(name) },
            details,
          );
          return { ...series, name, colour: own };
        }),
      ),
      gatherLabels(view, source, axes),
      Promise.all(layers.map((layer, at) => gatherLayer(layer, source, axes, spare(at)))),
      texts.length > 0 ? gatherCurves(texts, axes, (at) => spare(layers.length + at)) : undefined,
    ]);
  const hasTrends = [look.contours, look.median, look.fit].includes(true);
  return {
    ...axes,
    ...{
      shown,
      leftOut,
      whole: whole?.series,
      subsets,
      colour,
      labels,
      layers: layered,
      functions,
    },
    ...(hasTrends &&
      (await (await import('./gather-trends')).gatherTrends(view, source, axes, shown))),
    size: size && { ...size, isMagnitude: isMagnitudeIn(source, size.expression) },
    outline: outlineOf(sheet.steps, id, axes),
  };
}
