import { customRotation } from '../sky/custom-frame';
import { FRAMES } from '../sky/frame-names';
import { numbersOf } from '../table/values';
import { evaluate } from './evaluate';
import { faultAt } from './fault';
import { needsOf } from './needs';
import type { Expression, Literal, Scope } from './tree';
import { literal, type Operand, requireFamily } from './typing';

function checkFrame({ expression, offset }: Operand): Literal {
  const name = expression.kind === 'literal' ? String(expression.value).toLowerCase() : '';
  if (FRAMES.some((frame) => frame === name)) return literal('text', name);
  throw faultAt(offset, 'This is not a frame.', `Write one of '${FRAMES.join("', '")}'.`);
}

/** What the parameter needs and the value is not, if anything. */
function unmetNeed(parameter: string, value: number): string | false {
  if (parameter === 'order') {
    return !(Number.isInteger(value) && value >= 0 && value <= 29) && 'an order from 0 to 29';
  }
  if (parameter === 'radius_deg') return !(value >= 0) && 'a radius of 0 degrees or more';
  if (parameter.includes('lat')) return !(Math.abs(value) <= 90) && 'a latitude from -90 to 90';
  if (parameter === 'H0') return !(value > 0 && value < Infinity) && 'H0 in km/s/Mpc, such as 70';
  if (parameter === 'Om') return !(value >= 0 && value < Infinity) && 'a density of 0 or more';
  return !Number.isFinite(value) && (parameter === 'Ol' ? 'a density' : 'a longitude in degrees');
}

/** The value of an operand such as `10 / 60` or `hms('05:35:17')`, which no row changes. */
function checkConstant(parameter: string, operand: Operand, remedy: string): Literal {
  const expression = requireFamily(operand, 'number');
  const { columns, position, rowNumbers } = needsOf(expression);
  if (columns.length > 0 || position || rowNumbers) {
    throw faultAt(operand.offset, 'This must be the same for every row.', remedy);
  }
  const [value] = numbersOf(evaluate(expression, { rows: 1 } as Scope));
  const need = unmetNeed(parameter, value);
  if (!need) return literal('float64', value);
  const shown = Number.isNaN(value) ? 'Null' : value;
  throw faultAt(operand.offset, `${shown} is out of range.`, `Give ${need}.`);
}

/** A redshift, and then the cosmology's parameters as literals. */
export function checkCosmology(parameters: string[], [z, ...rest]: Operand[]): Expression[] {
  if (rest.length === 1) {
    throw faultAt(rest[0].offset, 'H0 needs Om after it.', 'Add the matter density, such as 0.3.');
  }
  const constants = rest.map((one, at) =>
    checkConstant(parameters[at + 1], one, 'Write a number.'),
  );
  return [requireFamily(z, 'number'), ...constants];
}

function checkCustomFrame(args: Literal[], offset: number): void {
  const [poleLon, poleLat, lon, lat] = args.map(({ value }) => Number(value));
  if (customRotation({ pole: [poleLon, poleLat], origin: [lon, lat] })) return;
  const cause = 'The origin is on the pole, or opposite it.';
  throw faultAt(offset, cause, 'Give an origin about 90 degrees from the pole.');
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
    const remedy = 'Write a number, or use separation(…) to measure between columns.';
    return checkConstant(parameter, operand, remedy);
  });
  if (parameters.includes('origin_lon')) checkCustomFrame(args, operands[2].offset);
  return args.length < parameters.length ? [...args, literal('text', 'icrs')] : args;
}
