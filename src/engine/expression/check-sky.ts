import { FRAMES } from '../sky/frame-names';
import { numbersOf } from '../table/values';
import { evaluate } from './evaluate';
import { faultAt } from './fault';
import { needsOf } from './needs';
import type { Literal, Scope } from './tree';
import { literal, type Operand, requireFamily } from './typing';

function checkFrame({ expression, offset }: Operand): Literal {
  const name = expression.kind === 'literal' ? String(expression.value).toLowerCase() : '';
  if (FRAMES.some((frame) => frame === name)) return literal('text', name);
  throw faultAt(offset, 'This is not a frame.', `Write one of '${FRAMES.join("', '")}'.`);
}

/** The value of an operand such as `10 / 60` or `hms('05:35:17')`, which no row changes. */
function constantOf(operand: Operand): number {
  const expression = requireFamily(operand, 'number');
  const { columns, position, rowNumbers } = needsOf(expression);
  if (columns.length > 0 || position || rowNumbers) {
    const remedy = 'Write a number, or use separation(…) to measure between columns.';
    throw faultAt(operand.offset, 'This must be the same for every row.', remedy);
  }
  return numbersOf(evaluate(expression, { rows: 1 } as Scope))[0];
}

/** What the parameter needs and the value is not, if anything. */
function unmetNeed(parameter: string, value: number): string | false {
  if (parameter === 'order') {
    return !(Number.isInteger(value) && value >= 0 && value <= 29) && 'an order from 0 to 29';
  }
  if (parameter === 'radius_deg') return !(value >= 0) && 'a radius of 0 degrees or more';
  if (parameter.startsWith('lat')) return !(Math.abs(value) <= 90) && 'a latitude from -90 to 90';
  return !Number.isFinite(value) && 'a longitude in degrees';
}

/** The arguments of a function on the table's position, all as literals and with the frame. */
export function checkSkyArguments(parameters: string[], operands: Operand[]): Literal[] {
  const isPolygon = parameters.includes('lon3');
  if (isPolygon && operands.length % 2 === 0) {
    const { offset } = operands[operands.length - 1];
    throw faultAt(offset, 'The last corner has no latitude.', 'Give the corners in pairs.');
  }
  const args = operands.map((operand, index) => {
    const parameter = parameters[index] ?? (index % 2 === 1 ? 'lon' : 'lat');
    if (parameter === 'frame') return checkFrame(operand);
    const value = constantOf(operand);
    const need = unmetNeed(parameter, value);
    if (!need) return literal('float64', value);
    const shown = Number.isNaN(value) ? 'Null' : value;
    throw faultAt(operand.offset, `${shown} is out of range.`, `Give ${need}.`);
  });
  return args.length < parameters.length ? [...args, literal('text', 'icrs')] : args;
}
