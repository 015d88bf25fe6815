import { analysis } from '../../analyses/scatter-series';
import type { Scope } from '../../recipe/sheet';
import type { ColourBy } from '../shared/colour-by';
import type { Source } from '../shared/source';
import { type Axes, type AxisName, binnedOf, type Errors, errorsOf } from './axes';
import { type Compact, compact } from './compact';
import { MAX_POINTS, type PlotData, type Series } from './data';

/** What to find out about each row besides its place. */
interface Details extends Errors {
  colour?: ColourBy;
  size?: string;
}

export async function gatherSeries(
  source: Source,
  axes: Axes,
  scope: Scope,
  details: Details = {},
): Promise<{ series: Series } & Pick<PlotData, 'leftOut'>> {
  const { colour, size, xError, xErrorLow, yError, yErrorLow } = details;
  const wanted = [colour?.expression, size, xError, xErrorLow, yError, yErrorLow];
  const values = [...new Set(wanted.filter((value) => value !== undefined))];
  const { rows, cells, points, ...leftOut } = await source.run(
    analysis,
    {
      ...{ x: binnedOf(axes.x), y: binnedOf(axes.y), values, maxPoints: MAX_POINTS },
      colour: colour?.expression,
      categories: colour?.kind === 'category' ? Math.max(1, colour.categories.length) : undefined,
    },
    scope,
  );
  const [x, y, ...more] = points.values;
  const read = (value?: string): Compact | undefined =>
    value === undefined ? undefined : compact(more[values.indexOf(value)]);
  const errors = (name: AxisName): Series['points']['xError'] => {
    const [low, high] = errorsOf(details, name)?.map((value) => read(value)?.map(Math.abs)) ?? [];
    return low && high && { low, high };
  };
  const detailed = {
    ...{ x, y, chunk: points.chunk, row: points.row },
    ...{ colour: read(colour?.expression), size: read(size) },
    ...{ xError: errors('x'), yError: errors('y') },
  };
  const binned = { ...cells, colour: cells.colour && compact(cells.colour) };
  return { series: { rows, cells: binned, points: detailed }, leftOut };
}
