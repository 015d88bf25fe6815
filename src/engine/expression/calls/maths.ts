import { gaussian, randomKey, uniform } from '../../random';
import { floatColumn } from '../../table/column';
import { widen } from '../../table/reshape';
import { calculate } from '../arithmetic';
import { bigintAt, floatFunction, mapNumbers, wideIntegers } from '../vectors';
import type { Implementation } from './implementation';

function logarithm(log: (x: number) => number): Implementation {
  return floatFunction((x) => (x > 0 ? log(x) : NaN));
}

function round(x: number, digits: number): number {
  const scale = 10 ** Math.abs(Math.trunc(digits));
  const scaled = digits < 0 ? Math.abs(x) / scale : Math.abs(x) * scale;
  if (scaled >= 2 ** 53) return x;
  return Math.sign(x) * (digits < 0 ? Math.round(scaled) * scale : Math.round(scaled) / scale);
}

/** Integers are whole already. Adding 0 turns -0 into 0, so that the two form one group. */
function rounding(toWhole: (x: number, digits: number) => number): Implementation {
  const ofFloats = floatFunction((x, digits) => toWhole(x, digits) + 0);
  return (args, type) => (type === 'float64' ? ofFloats(args) : widen(args[0], { type }));
}

const abs: Implementation = (args, type) => {
  const sizes = mapNumbers(args, Math.abs);
  if (type === 'float64') return floatColumn(sizes);
  return wideIntegers(type, sizes, (row) => {
    const value = bigintAt(args[0], row);
    return value < 0n ? -value : value;
  });
};

/** `Math.hypot` is slow, so it gets only what overflows or underflows. Null wins over infinity. */
const hypot = floatFunction((x, y) => {
  const squares = x * x + y * y;
  return squares < 1e-290 || squares === Infinity ? Math.hypot(x, y) : Math.sqrt(squares);
});

function draws(draw: (key: number, counter: number) => number): Implementation {
  return ([place], _type, { seed, stream, firstRow, rows }) => {
    const key = randomKey(seed, `${stream} ${place.values[0]}`);
    const values = new Float64Array(rows);
    for (let row = 0; row < rows; row++) values[row] = draw(key, firstRow + row);
    return floatColumn(values);
  };
}

export const MATHS: Record<string, Implementation> = {
  abs,
  sign: floatFunction(Math.sign),
  floor: rounding(Math.floor),
  ceil: rounding(Math.ceil),
  round: rounding(round),
  div: (args, type) => calculate('div', args, type),
  sqrt: floatFunction(Math.sqrt),
  hypot: (args) => args.reduce((sum, side) => hypot([sum, side])),
  pow: (args, type) => calculate('^', args, type),
  exp: floatFunction(Math.exp),
  ln: logarithm(Math.log),
  log10: logarithm(Math.log10),
  log2: logarithm(Math.log2),
  sin: floatFunction(Math.sin),
  cos: floatFunction(Math.cos),
  tan: floatFunction(Math.tan),
  asin: floatFunction(Math.asin),
  acos: floatFunction(Math.acos),
  atan: floatFunction(Math.atan),
  atan2: floatFunction(Math.atan2),
  degrees: floatFunction((x) => x * (180 / Math.PI)),
  radians: floatFunction((x) => x * (Math.PI / 180)),
  pi: () => floatColumn(Float64Array.of(Math.PI)),
  random: draws(uniform),
  gaussian: draws(gaussian),
};
