/** A fitted line, as it is drawn and as it is written. */
import { range } from 'd3-array';
import { unwarp, valueAlong, warp } from '../../analyses/scatter/plane';
import type { Axis } from '../../figure/axis';
import { formatValue } from '../../figure/number-text';
import type { Axes } from './axes';
import type { Line, PlotAxis, PlotData } from './data';

type Fit = NonNullable<PlotData['fit']>;

export const DAY_SECONDS = 86_400;
const MJD_OF_1970 = 40_587;
const STEPS = 48;

const isDate = ({ isTime, log }: PlotAxis): boolean => isTime && !log;

/** The line across the view, and the outline of a band one error wide on each side. */
export function fitLines(fit: Fit, axes: Axes, { domain }: Axis): Record<'line' | 'band', Line> {
  const span = { log: axes.x.log, min: domain[0], max: domain[1] };
  const x = Float64Array.from(range(STEPS + 1), (step) => valueAlong(span, step / STEPS));
  const heights = (errors: number): Float64Array =>
    x.map((value) => {
      const at = isDate(axes.x) ? value / DAY_SECONDS + MJD_OF_1970 : warp(axes.x, value);
      const error = Math.hypot(fit.pivotError, (at - fit.pivot) * fit.slopeError) || 0;
      const height = fit.intercept + fit.slope * at + errors * error;
      return isDate(axes.y) ? (height - MJD_OF_1970) * DAY_SECONDS : unwarp(axes.y, height);
    });
  const band = {
    x: Float64Array.of(...x, ...x.toReversed()),
    y: Float64Array.of(...heights(1), ...heights(-1).reverse()),
  };
  return { line: { x, y: heights(0) }, band };
}

/** A value to the place of its error's second digit. */
function measured(value: number, error: number): string {
  if (!Number.isFinite(error) || error <= Math.abs(value) * 1e-10 || error < 1e-90)
    return formatValue(value, 6);
  const last = Math.floor(Math.log10(Number(error.toPrecision(2)))) - 1;
  const first = Math.floor(Math.log10(Math.max(Math.abs(value), error)));
  const power = first < -3 || first > 5 ? first : 0;
  const [middle, spread] = [value, error].map((one) =>
    ((Math.round(one / 10 ** last) * 10 ** last) / 10 ** power).toFixed(Math.max(0, power - last)),
  );
  return `(${middle} ± ${spread})${power === 0 ? '' : `e${power}`}`;
}

/** Such as "log y = (0.512 ± 0.013) log x − (1.20 ± 0.11)". */
export function fitText({ slope, slopeError, intercept, interceptError }: Fit, axes: Axes): string {
  const [x, y] = (['x', 'y'] as const).map((name) =>
    axes[name].log ? `log ${name}` : isDate(axes[name]) ? `mjd(${name})` : name,
  );
  const rise = `${slope < 0 ? '−' : ''}${measured(Math.abs(slope), slopeError)}`;
  return `${y} = ${rise} ${x} ${intercept < 0 ? '−' : '+'} ${measured(Math.abs(intercept), interceptError)}`;
}
