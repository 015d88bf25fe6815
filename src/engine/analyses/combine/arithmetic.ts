/** Two maps of one frame and one resolution, pixel by pixel. NaN stands for a blank. */
import { pixelCount } from '../../sky/healpix';
import { type HealpixMap, pixelsWhere, valuesAt } from '../../sky/healpix-map';
import { concatNumbers, rowRange } from '../../table/reshape';
import { distinct } from '../map/pixel-sums';
import { knownBeyondDeg, nearPlane, type Zeros } from '../map/zeros';
import type { CombineParams, Operation } from './params';
import type { Side } from './sides';
import { unitOf } from './units';

/** Up to this order, the zeros of a map of counts with holes in it can all be listed. */
const MOST_LISTED_ORDER = 10;

const SIGNS = { add: '+', subtract: '−', multiply: '×', divide: '/' };

/** How many pixels that one map or both had are blank in the result, by the reason. */
export type Blanks = Record<'inFirst' | 'inSecond' | 'byZero' | 'masked', number>;

export interface Combined {
  map: HealpixMap;
  zeros?: Zeros;
  blanks: Blanks;
}

type Rule = Pick<CombineParams, 'op' | 'invert'>;

function operatorOf({ op, invert = false }: Rule): (a: number, b: number) => number {
  const operators: Record<Operation, (a: number, b: number) => number> = {
    add: (a, b) => a + b,
    subtract: (a, b) => a - b,
    multiply: (a, b) => a * b,
    divide: (a, b) => (b === 0 ? NaN : a / b),
    mask: (a, b) => ((b === 0) === invert ? a : NaN),
  };
  return operators[op];
}

function unionOf(a: HealpixMap, b: HealpixMap): Float64Array {
  const whole = [a, b].find(({ order, pixels }) => pixels.length === pixelCount(order));
  return whole?.pixels ?? distinct(concatNumbers([a.pixels, b.pixels]));
}

function valuesOf({ map, zeros }: Side, pixels: Float64Array): Float64Array {
  const values = valuesAt(map, pixels, zeros ? 0 : NaN);
  if (!zeros) return values;
  const isMasked = nearPlane(map, knownBeyondDeg(map, zeros));
  for (let i = 0; i < pixels.length; i++) if (isMasked(pixels[i])) values[i] = NaN;
  return values;
}

export function combined(first: Side, second: Side, rule: Rule): Combined {
  const { op, invert } = rule;
  const { order, frame } = first.map;
  const operator = operatorOf(rule);
  // All the sky outside a mask holds counts, and a blank must now mean that the mask took it.
  const isWhole = op === 'mask' && invert && first.zeros && order <= MOST_LISTED_ORDER;
  const pixels = isWhole
    ? new Float64Array(rowRange(0, pixelCount(order)))
    : unionOf(first.map, second.map);
  const [values, others] = [valuesOf(first, pixels), valuesOf(second, pixels)];
  const blanks = { inFirst: 0, inSecond: 0, byZero: 0, masked: 0 };
  for (let i = 0; i < values.length; i++) {
    const [a, b] = [values[i], others[i]];
    values[i] = operator(a, b);
    if (!Number.isNaN(values[i])) continue;
    if (op === 'mask') blanks.masked += +!Number.isNaN(a);
    else if (Number.isNaN(a)) blanks.inFirst++;
    else if (Number.isNaN(b)) blanks.inSecond++;
    else if (op === 'divide' && b === 0) blanks.byZero++;
  }

  const zeros =
    first.zeros && second.zeros && op !== 'mask' && op !== 'divide'
      ? { maskedPlaneDeg: Math.max(first.zeros.maskedPlaneDeg, second.zeros.maskedPlaneDeg) }
      : undefined;
  const label =
    op === 'mask'
      ? `${first.map.label}, masked`
      : `${first.map.label} ${SIGNS[op]} ${second.map.label}`;
  const unit = unitOf(op, first.map.unit, second.map.unit);
  // A product of two footprints is their overlap, and not their union filled with zeros.
  const dropsZeros = zeros !== undefined && op === 'multiply';
  const map = pixelsWhere(
    { order, frame, pixels, values, label, unit },
    (value) => !Number.isNaN(value) && !(dropsZeros && value === 0),
  );
  return { map, zeros, blanks };
}
