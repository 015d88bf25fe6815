/** Functions of x. */
import { valueAlong } from '../../analyses/scatter/plane';
import { InputError } from '../../errors';
import { compile, needsOf } from '../../expression/compile';
import { evaluate } from '../../expression/evaluate';
import type { Expression, Scope } from '../../expression/tree';
import { floatColumn } from '../../table/column';
import { type Field, isNumeric, isTime } from '../../table/field';
import { numbersOf } from '../../table/values';
import type { Line, PlotAxis } from './data';

const STEPS = 600;
/** A curve runs on past each end by this share of the axis, for a drag. */
const BEYOND = 0.25;

/** All that a function may name. */
const FUNCTION_FIELDS: Field[] = [{ name: 'x', type: 'float64' }];

/** A fault is an `InputError`. */
function compileFunction(text: string): Expression {
  const expression = compile(text, FUNCTION_FIELDS);
  const { type } = expression;
  if ((isNumeric(type) || isTime(type)) && !needsOf(expression).position) return expression;
  throw new InputError({
    cause: `"${text}" is not a number that depends on x alone.`,
    remedy: 'Write only what y is equal to, such as 2 * x + 1.',
  });
}

export function curveOf(text: string, axis: PlotAxis): Line {
  const x = Float64Array.from({ length: STEPS + 1 }, (_, step) =>
    valueAlong(axis, (step / STEPS) * (1 + 2 * BEYOND) - BEYOND),
  );
  const scope: Scope = {
    ...{ rows: x.length, firstRow: 0, seed: 0, stream: text },
    column: () => floatColumn(x),
    sky: () => ({ lonDeg: new Float64Array(), latDeg: new Float64Array() }),
  };
  return { x, y: numbersOf(evaluate(compileFunction(text), scope)) };
}
