import { nice, quantileSorted } from 'd3-array';
import type { Profile } from '../../analyses/profile';
import { isInteger, isTime } from '../../table/field';

/** What is left out is the analysis's own default: the full range, in equal steps. */
interface FirstAxis {
  min?: number;
  max?: number;
  log?: true;
}

const USUAL_BINS = 40;
/** Below this many values there is no telling an outlier from the rest. */
const MIN_VALUES = 20;

const quantile = (sorted: Float64Array, share: number): number =>
  quantileSorted(sorted as unknown as number[], share) as number;

/** Whether nearly all values are positive, span decades, and would crowd into the first bins. */
function wantsLog({ numbers, field }: Profile): boolean {
  const [least, low, middle, high] = [0.01, 0.05, 0.5, 0.95].map((share) =>
    quantile(numbers, share),
  );
  return !isTime(field.type) && least > 0 && high / low > 50 && middle < high / 8;
}

/** A scale and a range in which the bulk of the values can be read, whatever their outliers. */
function firstAxis(profile: Profile): FirstAxis {
  const { numbers, min, max, field } = profile;
  if (numbers.length < MIN_VALUES) return {};
  if (wantsLog(profile)) return { log: true };
  const [low, high] = [quantile(numbers, 0.1), quantile(numbers, 0.9)];
  const reach = 3 * (high - low);
  const bulk = numbers.filter((value) => value >= low - reach && value <= high + reach);
  const [first, last] = [bulk[0], bulk[bulk.length - 1]];
  if (!(first < last) || max - min < 1.6 * (last - first)) return {};
  const [from, to] = isTime(field.type) ? [first, last] : nice(first, last, 20);
  return { ...(min < from && { min: from }), ...(max > to && { max: to }) };
}

/** A share of the bulk's range. */
const MARGIN = 0.15;

/** The same with a margin at each end, so that a clump at the edge of the bulk is seen whole. */
export function firstPlotAxis(profile: Profile): FirstAxis {
  const axis = firstAxis(profile);
  if (axis.min === undefined && axis.max === undefined) return axis;
  const { min: low = profile.min, max: high = profile.max } = axis;
  const [min, max] = nice(low - MARGIN * (high - low), high + MARGIN * (high - low), 20);
  return { ...(min > profile.min && { min }), ...(max < profile.max && { max }) };
}

/** The range of the bulk with a number of bins. Those of small integers each hold the same count of integers. */
export function firstBins(profile: Profile): FirstAxis & { bins: number } {
  const axis = firstAxis(profile);
  const usual = Math.min(USUAL_BINS, Math.max(10, Math.round(2 * Math.sqrt(profile.present))));
  const [min, max] = [Math.ceil(axis.min ?? profile.min), Math.floor(axis.max ?? profile.max)];
  const integers = max - min + 1;
  const small = integers <= 25 * USUAL_BINS && Math.abs(min) < 2 ** 50;
  if (!isInteger(profile.field.type) || axis.log || !small) return { ...axis, bins: usual };
  const width = Math.max(1, Math.round(integers / USUAL_BINS));
  const bins = Math.ceil(integers / width);
  return { bins, min: min - 0.5, max: min - 0.5 + bins * width };
}
