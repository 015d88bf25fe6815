/** What sums the rows of a plot up: contours, a running median and a fit. */
import { analysis as fitAnalysis } from '../../analyses/scatter-fit';
import { analysis as medianAnalysis } from '../../analyses/scatter-median';
import { operandOf } from '../../expression/operand';
import { clamp } from '../../sky/projection';
import type { Source } from '../shared/source';
import { type Axes, binnedOf, scaledOf } from './axes';
import { contoursOf } from './contours';
import { MEDIAN_ROWS, type PlotAxis, type PlotData, type PlotView, type Series } from './data';
import { DAY_SECONDS } from './fit';
import { gatherSeries } from './gather-series';

/** A time is fitted as its MJD, so that the slope is per day. */
function fitted(axis: PlotAxis, { fields }: Source): { value: string; log: boolean } {
  const isDate = axis.isTime && !axis.log;
  return { value: isDate ? `mjd(${operandOf(axis.value, fields)})` : axis.value, log: axis.log };
}

export async function gatherTrends(
  { id, look }: PlotView,
  source: Source,
  axes: Axes,
  shown: Series,
): Promise<Pick<PlotData, 'contours' | 'median' | 'fit'>> {
  const scope = { id, where: look.trendWhere };
  const isOwn = scope.where !== undefined && [look.contours, look.median].includes(true);
  const series = isOwn ? (await gatherSeries(source, axes, scope)).series : shown;
  const bins = clamp(Math.round(Math.sqrt(series.rows) / 2), 3, 40);
  const errors = [look.yError, look.yErrorLow]
    .filter((error) => error !== undefined)
    .map((error) =>
      axes.y.isTime && !axes.y.log ? `${operandOf(error, source.fields)} / ${DAY_SECONDS}` : error,
    );
  const [median, fit] = await Promise.all([
    look.median
      ? source.run(
          medianAnalysis,
          { x: { ...binnedOf(axes.x), bins }, y: scaledOf(axes.y), minRows: MEDIAN_ROWS },
          scope,
        )
      : undefined,
    look.fit
      ? source.run(
          fitAnalysis,
          { x: fitted(axes.x, source), y: fitted(axes.y, source), errors },
          scope,
        )
      : undefined,
  ]);
  return {
    contours: look.contours ? contoursOf(series, axes) : undefined,
    median,
    fit,
  };
}
