import { analysis } from '../../analyses/scatter-series';
import type { Scope } from '../../recipe/sheet';
import type { ColourBy } from '../shared/colour-by';
import type { Source } from '../shared/source';
import { type Axes, binnedOf } from './axes';
import { MAX_POINTS, type PlotData, type Series } from './data';
import type { PlotLook } from './look';

/** What to find out about each row besides its place. */
export interface Details extends Pick<PlotLook, `${'x' | 'y'}Error${'' | 'Low'}`> {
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
  const read = (value?: string): Float32Array | undefined =>
    value === undefined ? undefined : new Float32Array(more[values.indexOf(value)]);
  const errors = (high?: string, low?: string): Series['points']['xError'] => {
    const [above, below] = [read(high ?? low), read(low ?? high)];
    return above && below && { high: above.map(Math.abs), low: below.map(Math.abs) };
  };
  const detailed = {
    ...{ x, y, chunk: points.chunk, row: points.row },
    ...{ colour: read(colour?.expression), size: read(size) },
    ...{ xError: errors(xError, xErrorLow), yError: errors(yError, yErrorLow) },
  };
  return { series: { rows, cells, points: detailed }, leftOut };
}
