import { bisectLeft, bisectRight, range, ticks } from 'd3-array';
import { rgb } from 'd3-color';
import { format } from 'd3-format';
import { clamp } from '../sky/projection';
import { memoize } from './memoize';
import { LEVELS, paletteColours } from './palette';
import type { PaletteName, ScaleName } from './sky-view';

const SAMPLED_VALUES = 2048;
/** The least distance between ticks, as a share of the bar. */
const TICK_GAP = 0.13;

export interface Tick {
  /** From 0 to 1 along the bar. */
  at: number;
  text: string;
}

export interface ColourScale {
  name: ScaleName;
  colours: string[];
  ticks: Tick[];
  /** The index in `colours` of a value that is not NaN. */
  level(value: number): number;
}

export interface ScaleOptions {
  palette: PaletteName;
  scale?: ScaleName;
  /** A range shared between maps. The colours then depend on nothing else. */
  domain?: readonly [number, number];
  /** Ends that the user set. Values beyond one have its colour. */
  min?: number;
  max?: number;
  /** The middle of the diverging colours is then grey, since a white dot could not be seen on paper. */
  ofDots?: boolean;
}

interface Spread {
  low: number;
  high: number;
  whole: boolean;
  /** A sorted sample, with both extremes. */
  sample: number[];
}

interface Stretch {
  position(value: number): number;
  /** Values worth a tick, the best first. */
  marks: number[];
}

function spreadOf(values: ArrayLike<number>): Spread {
  const stride = Math.ceil(values.length / SAMPLED_VALUES);
  const sample: number[] = [];
  let low = Infinity;
  let high = -Infinity;
  let untilNext = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!Number.isFinite(value)) continue;
    if (value < low) low = value;
    if (value > high) high = value;
    if (untilNext-- > 0) continue;
    sample.push(value);
    untilNext = stride - 1;
  }
  if (sample.length === 0) return { low: 0, high: 1, whole: true, sample: [0, 1] };
  sample.push(low, high);
  sample.sort((a, b) => a - b);
  return { low, high, whole: sample.every(Number.isInteger), sample };
}

const quantile = ({ sample }: Spread, share: number): number =>
  sample[Math.round(share * (sample.length - 1))];

function suitableScale(spread: Spread, { min, max }: ScaleOptions): ScaleName {
  const { low, high } = spread;
  // Whoever sets both ends has dealt with the outliers, and expects even steps between them.
  if (min !== undefined && max !== undefined) return low > 0 && high > 50 * low ? 'log' : 'linear';
  // A probability falls off by hundreds of powers of ten, and a logarithm would flatten its peak.
  if (low > 0 && high > 1e15 * low) return 'linear';
  if (low > 0 && high > 8 * quantile(spread, 0.5)) return 'log';
  const bulk = quantile(spread, 0.9) - quantile(spread, 0.1);
  return bulk > 0 && bulk < (high - low) / 20 ? 'equalised' : 'linear';
}

function linear({ low, high, whole }: Spread): Stretch {
  const marks = ticks(low, high, 5).filter((value) => !whole || Number.isInteger(value));
  return { position: (value) => (value - low) / (high - low), marks };
}

/** Where the values reach zero or below, it is linear near zero and logarithmic on either side. */
function logarithmic(spread: Spread): Stretch {
  const { low, high, sample } = spread;
  const largest = Math.max(-low, high);
  const sizes = sample.map(Math.abs).filter((size) => size > 0);
  const smallest = low > 0 ? low : Math.max(Math.min(...sizes), largest / 1e4);
  const warp = (value: number): number =>
    low > 0 ? Math.log(Math.max(value, low)) : Math.asinh(value / smallest);
  const [start, span] = [warp(low), warp(high) - warp(low)];
  const powers = range(Math.floor(Math.log10(smallest)), Math.log10(largest) + 1);
  const digits = powers.length > 5 ? [1] : powers.length > 3 ? [1, 3] : [1, 2, 5];
  const round = digits.flatMap((digit) => powers.map((power) => Number(`${digit}e${power}`)));
  const narrow = low > 0 && high < 5 * low;
  return {
    position: (value) => (warp(value) - start) / span,
    marks: narrow ? linear(spread).marks : [0, ...round.flatMap((value) => [value, -value])],
  };
}

/** Each colour covers as many pixels as any other. Equal values share their middle rank. */
function equalised(spread: Spread): Stretch {
  const { sample, low, high, whole } = spread;
  const knots = [...new Set(sample)];
  const ranks = knots.map((knot) => bisectLeft(sample, knot) + bisectRight(sample, knot));
  const position = (value: number): number => {
    const i = clamp(bisectRight(knots, value), 1, knots.length - 1);
    const share = (value - knots[i - 1]) / (knots[i] - knots[i - 1]);
    const rank = ranks[i - 1] + share * (ranks[i] - ranks[i - 1]);
    return (rank - ranks[0]) / (ranks[ranks.length - 1] - ranks[0]);
  };
  const inner = [0.5, 0.25, 0.75].map((share) => quantile(spread, share));
  const digits = clamp(Math.ceil(Math.log10(Math.abs(inner[0]) / (inner[2] - inner[1]))) + 2, 3, 9);
  const rounded = inner.map((value) => (whole ? value : Number(value.toPrecision(digits || 3))));
  return { position, marks: [low, high, ...rounded] };
}

/** The shortest texts that tell the values apart. */
function tickTexts(values: number[]): string[] {
  for (let digits = 3; ; digits++) {
    const texts = values.map((value) => {
      const size = Math.abs(value);
      if (size >= 1e12 || (size > 0 && size < 1e-3)) return format(`.${digits - 1}~e`)(value);
      if (size >= 1e4 && digits === 3) return format('.3~s')(value);
      return format(`.${size >= 1e3 ? Math.max(4, digits) : digits}~r`)(value);
    });
    const gap = Math.min(...values.slice(1).map((value, i) => value - values[i]));
    const resolved = Math.max(...values.map(Math.abs)) / 10 ** (digits - 1) <= 2 * gap;
    const crowded = values[0] > values[values.length - 1] / 2 || values[values.length - 1] < 0;
    if (digits >= 15 || (new Set(texts).size === texts.length && (resolved || !crowded))) {
      return texts;
    }
  }
}

function ticksOf({ position, marks }: Stretch, { low, high }: Spread): Tick[] {
  const kept: number[] = [];
  for (const mark of marks.filter((value) => value >= low && value <= high)) {
    const clear = kept.every((other) => Math.abs(position(other) - position(mark)) >= TICK_GAP);
    if (clear) kept.push(mark);
  }
  const values = kept.length > 1 ? kept.sort((a, b) => a - b) : [low, high];
  return tickTexts(values).map((text, i) => ({ at: position(values[i]), text }));
}

/** The spread between the ends that were set. Two in the wrong order are swapped. */
function limited(spread: Spread, { min, max }: ScaleOptions): Spread {
  if (min === undefined && max === undefined) return spread;
  const reach = spread.high - spread.low || 1;
  const from = min ?? (max === undefined || spread.low < max ? spread.low : max - reach);
  const to = max ?? (spread.high > from ? spread.high : from + reach);
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  const sample = [low, ...spread.sample.filter((value) => value > low && value < high), high];
  return { low, high, whole: spread.whole && [low, high].every(Number.isInteger), sample };
}

/** Puts 0 in the middle, however far the ends are from it. */
function centred({ position, marks }: Stretch): Stretch {
  const zero = position(0);
  return {
    marks: [0, ...marks],
    position(value) {
      const at = position(value);
      return 0.5 + (at - zero) / (2 * (at < zero ? zero : 1 - zero));
    },
  };
}

/** Widens a range where that reads better, but not at an end that was set. */
function widened(spread: Spread, name: ScaleName, { palette, min, max }: ScaleOptions): Spread {
  const { low, high, whole } = spread;
  if (low === high) {
    const sample = low > 0 ? [0, low] : [low, low === 0 ? 1 : 0];
    return { low: sample[0], high: sample[1], whole, sample };
  }
  if (palette === 'blue-red' && name !== 'equalised' && low < 0 && high > 0) {
    if (min !== undefined && max !== undefined) return spread;
    const reach = min === undefined ? (max ?? Math.max(-low, high)) : -min;
    return { ...spread, low: -reach, high: reach };
  }
  // In a sparse map of counts nearly every pixel holds 1, which must not be the faintest colour.
  return name === 'linear' && whole && low === 1 && min === undefined
    ? { ...spread, low: 0 }
    : spread;
}

const greyInTheMiddle = memoize((colours: string[]) =>
  colours.map((colour, at) =>
    rgb(colour)
      .darker(0.7 * (1 - Math.abs((2 * at) / LEVELS - 1)) ** 2)
      .formatHex(),
  ),
);

export function colourScale(values: ArrayLike<number>, options: ScaleOptions): ColourScale {
  const { palette, domain } = options;
  const found = limited(spreadOf(domain ?? values), options);
  const suited = domain
    ? found.low > 0 && found.high > 50 * found.low
      ? 'log'
      : 'linear'
    : suitableScale(found, options);
  // Equalising follows one map's own values, so it cannot be shared.
  const name = !options.scale || (domain && options.scale === 'equalised') ? suited : options.scale;
  const spread = widened(found, name, options);
  const even = { linear, log: logarithmic, equalised }[name](spread);
  const isDiverging = palette === 'blue-red' && spread.low < 0 && spread.high > 0;
  const stretch = isDiverging ? centred(even) : even;
  const colours = paletteColours(palette);
  return {
    name,
    colours: palette === 'blue-red' && options.ofDots ? greyInTheMiddle(colours) : colours,
    ticks: ticksOf(stretch, spread),
    level: (value) => Math.round(clamp(stretch.position(value), 0, 1) * (LEVELS - 1)),
  };
}

/** A colour bar and what it measures. */
export interface Legend {
  label: string;
  unit?: string;
  scale: ColourScale;
}

export function legendTitle({ label, unit }: Legend): string {
  return unit ? `${label} (${unit})` : label;
}

/** A value for a read-out: whole numbers in full, others to five digits. */
export function valueText(value: number): string {
  return format(Number.isSafeInteger(value) ? ',' : ',.5~g')(value);
}
