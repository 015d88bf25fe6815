import { type ColumnType, isInteger } from '../table/field';
import { closestName } from '../table/names';
import { checkCosmology, checkSkyArguments } from './check-sky';
import { declaredTime, timeInSystem } from './declared-times';
import { faultAt } from './fault';
import { type FunctionInfo, FUNCTIONS, POSITION_FUNCTIONS } from './functions';
import type { Syntax } from './parse';
import type { Call, Expression } from './tree';
import {
  arithmeticType,
  type Family,
  type Operand,
  requireAlike,
  requireFamily,
  sharedType,
} from './typing';

const ALIASES = new Map([
  ['log', 'ln'],
  ['min', 'least'],
  ['max', 'greatest'],
]);

/** What a parameter of each name takes. Those not named here take a number. */
const PARAMETERS: Record<string, Family[]> = {
  text: ['text'],
  part: ['text'],
  replacement: ['text'],
  separator: ['text'],
  time: ['time'],
  list: ['list'],
  text_or_list: ['text', 'list'],
  value: ['number', 'text', 'bool'],
  anything: ['text', 'number', 'bool', 'time', 'list'],
};

function parametersOf(signature: string): string[] {
  return signature.slice(signature.indexOf('(')).match(/\w+/g) ?? [];
}

function requireFunction({ value, offset, args }: Syntax): FunctionInfo {
  const info = FUNCTIONS.find(({ name }) => name === value.toLowerCase());
  if (!info) {
    const names = FUNCTIONS.map(({ name }) => name);
    // Such as abs_mag for absolute_magnitude.
    const abridged = names.find(
      (name) =>
        name.includes('_') &&
        new RegExp(`^${name.replaceAll('_', '[a-z]*_?')}[a-z]*$`, 'i').test(value),
    );
    const closest = closestName(names, value) ?? abridged;
    const remedy = closest ? `Did you mean "${closest}"?` : `Use one of: ${names.join(', ')}.`;
    throw faultAt(offset, `There is no function "${value}".`, remedy);
  }
  const { name, signature } = info;
  const fewest = parametersOf(signature.split('[')[0]).length;
  const most = signature.includes('...') ? Infinity : parametersOf(signature).length;
  if (args.length >= fewest && args.length <= most) return info;
  const cause = `${name} has too ${args.length < fewest ? 'few' : 'many'} arguments.`;
  throw faultAt(offset, cause, `Write it as ${signature}.`);
}

/** A function whose result is one of its arguments `a`, `b`, ... */
function checkChoice(name: string, operands: Operand[], offset: number): Call {
  const conditions = name === 'if' ? [requireFamily(operands[0], 'bool')] : [];
  const choices = requireAlike(operands.slice(conditions.length));
  const type = name === 'nullif' ? choices[0].type : sharedType(choices, offset);
  return { kind: 'call', type, name, args: [...conditions, ...choices] };
}

function resultType({ name, gives }: FunctionInfo, args: Expression[], offset: number): ColumnType {
  if (gives !== 'same') return gives;
  if (name === 'item') return args[0].item ?? 'float64';
  const type = arithmeticType(args);
  if (name === 'div' && !isInteger(type)) {
    throw faultAt(offset, 'div works on integers only.', 'Use floor(a / b) for other numbers.');
  }
  return name === 'round' && args.length > 1 ? 'float64' : type;
}

/** The functions that make a time honour what the file of a column declares. */
function checkDeclaredTime(name: string, [first]: Operand[]): Call | undefined {
  if (name === 'timestamp') return declaredTime(first.expression);
  if (name !== 'from_mjd' && name !== 'from_jd') return undefined;
  return timeInSystem(requireFamily(first, 'number'), name === 'from_jd' ? 'jd' : 'mjd');
}

export function checkCall(syntax: Syntax, operands: Operand[]): Call {
  const info = requireFunction(syntax);
  const name = ALIASES.get(info.name) ?? info.name;
  const parameters = parametersOf(info.signature);
  if (parameters.includes('a')) return checkChoice(name, operands, syntax.offset);
  if (name === 'inside' && operands.length % 2 === 1) {
    const { offset } = operands[operands.length - 1];
    throw faultAt(offset, 'The last corner has an x but no y.', `Write it as ${info.signature}.`);
  }
  if (parameters.includes('H0')) {
    return { kind: 'call', type: 'float64', name, args: checkCosmology(parameters, operands) };
  }
  const time = checkDeclaredTime(name, operands);
  if (time) return time;
  const args = POSITION_FUNCTIONS.has(name)
    ? checkSkyArguments(parameters, operands)
    : operands.map((operand, index) => {
        const parameter = parameters[Math.min(index, parameters.length - 1)];
        return requireFamily(operand, ...(PARAMETERS[parameter] ?? ['number']));
      });
  return { kind: 'call', type: resultType(info, args, syntax.offset), name, args };
}
