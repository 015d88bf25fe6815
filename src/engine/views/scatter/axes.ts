/** The axes of a plot: as they are gathered, and as they are drawn. */
import { analysis as extentAnalysis, NO_REACH, type Reach } from '../../analyses/scatter-extent';
import { type Binned, type Scaled, valueAlong } from '../../analyses/scatter/plane';
import { rangeError } from '../../analyses/shared/bins';
import type { Axis } from '../../figure/axis';
import type { Size } from '../../figure/scene';
import { preparationOf } from '../../recipe/sheet';
import { clamp } from '../../sky/projection';
import { isTime } from '../../table/field';
import { findField } from '../../table/names';
import { fieldIn } from '../shared/colour-by';
import { isMagnitudeValue } from '../shared/magnitudes';
import type { Source } from '../shared/source';
import type { PlotAxis, PlotData, PlotParams, PlotView } from './data';
import type { PlotLook } from './look';

export type AxisName = 'x' | 'y';
export type Axes = Pick<PlotData, AxisName>;
export type Errors = Pick<PlotLook, `${AxisName}Error${'' | 'Low'}`>;

/** The share of the range that is added at an end that was not set. */
const PADDING = 0.04;
/** And the most that is added for error bars, so that one long bar does not squeeze the rows. */
const BAR_ROOM = 0.15;
const CELL_PX = 2;
/** About what ticks and labels take. */
const MARGIN_PX = { x: 80, y: 50 };
const MOST_BINS = { x: 640, y: 400 };

export function isMagnitudeIn({ stored, sheet }: Source, value: string): boolean {
  return isMagnitudeValue(value, stored, preparationOf(sheet, { whole: true }).steps);
}

/** An axis as the view's parameters have it. */
type Asked = Scaled & { min?: number; max?: number };

function askedOf(params: PlotParams, name: AxisName): Asked {
  const [min, max] = [params[`${name}Min`], params[`${name}Max`]];
  return { value: params[name], log: params[`${name}Log`] ?? false, min, max };
}

/** Between the ends that were set, and a little beyond the data at those that were not. */
function limitsOf(
  { min, max, log }: Asked,
  { min: least, max: greatest, barMin, barMax }: Reach,
): { min: number; max: number } {
  const isReversed = min !== undefined && max !== undefined && min > max;
  if (isReversed || (log && Math.min(min ?? 1, max ?? 1) <= 0))
    throw rangeError(min ?? least, max ?? greatest, log);
  const found = least <= greatest ? [least, greatest] : [Number(log), log ? 10 : 1];
  const low = min ?? Math.min(found[0], max ?? Infinity);
  const high = max ?? Math.max(found[1], low);
  if (low === high) {
    const half = Math.max(0.5, Math.abs(low) * 1e-9);
    return log ? { min: low / 2, max: high * 2 } : { min: low - half, max: high + half };
  }
  const beyond = (from: number, to: number, share: number): number[] =>
    [-share, 1 + share].map((along) =>
      clamp(
        valueAlong({ min: from, max: to, log }, along),
        log ? Number.MIN_VALUE : -Number.MAX_VALUE,
        Number.MAX_VALUE,
      ),
    );
  const [floor, ceiling] = beyond(low, high, BAR_ROOM);
  // Values that are all positive, such as radii, get no room below zero for their bars.
  const lowest = low >= 0 ? Math.max(0, floor) : floor;
  const [from, to] = beyond(clamp(barMin, lowest, low), clamp(barMax, high, ceiling), PADDING);
  return { min: min ?? Math.min(low, from), max: max ?? Math.max(high, to) };
}

/** What gives the lengths of the error bars below and above. One that is given alone serves for both. */
export function errorsOf(look: Errors, name: AxisName): [low: string, high: string] | undefined {
  const [low, high = low] = [look[`${name}ErrorLow`], look[`${name}Error`]];
  return high === undefined ? undefined : [low ?? high, high];
}

/** The limits come from all rows, so that a selection does not move the axes. */
export async function gatherAxes(
  source: Source,
  { params, look }: PlotView,
  size: Size,
): Promise<Axes> {
  const [x, y] = [askedOf(params, 'x'), askedOf(params, 'y')];
  const isSet = [x.min, x.max, y.min, y.max].every((end) => end !== undefined);
  const reaching = {
    x: { ...scaledOf(x), errors: errorsOf(look, 'x') },
    y: { ...scaledOf(y), errors: errorsOf(look, 'y') },
  };
  const extent = isSet ? undefined : await source.run(extentAnalysis, reaching, { whole: true });
  const axisOf = (name: AxisName, asked: Asked, length: number): PlotAxis => {
    const field = fieldIn(source, asked.value);
    const isMagnitude = isMagnitudeIn(source, asked.value);
    const isComputed = !findField(source.fields, asked.value);
    // In steps of 8, so that not every change of size bins again.
    const bins = 8 * Math.round((length - MARGIN_PX[name]) / CELL_PX / 8);
    return {
      ...scaledOf(asked),
      ...limitsOf(asked, extent?.[name] ?? NO_REACH),
      name: field.name,
      unit: field.unit ?? (isMagnitude && isComputed ? 'mag' : undefined),
      isTime: isTime(field.type),
      isMagnitude,
      bins: clamp(bins, 24, MOST_BINS[name]),
    };
  };
  return { x: axisOf('x', x, size.width), y: axisOf('y', y, size.height) };
}

export function scaledOf({ value, log }: Scaled): Scaled {
  return { value, log };
}

/** An axis as the analyses take it. */
export function binnedOf({ value, log, min, max, bins }: PlotAxis): Binned {
  return { value, log, min, max, bins };
}

/** An axis at the view's present limits, which a drag may have moved since the data were gathered. */
export function shownAxis(data: Axes, { params, look }: PlotView, name: AxisName): Axis {
  const axis = data[name];
  const asked = askedOf(params, name);
  const [min, max] = [asked.min ?? axis.min, asked.max ?? axis.max];
  const isSame = asked.value === axis.value && asked.log === axis.log;
  const applies = isSame && Number.isFinite(max - min) && min < max && (!axis.log || min > 0);
  return {
    domain: applies ? [min, max] : [axis.min, axis.max],
    label: axis.unit && !axis.isTime ? `${axis.name} (${axis.unit})` : axis.name,
    kind: axis.log ? 'log' : axis.isTime ? 'time' : 'linear',
    flip: name === 'x' ? (look.xFlip ?? false) : (look.yFlip ?? axis.isMagnitude),
  };
}
