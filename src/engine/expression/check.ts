import { InputError } from '../errors';
import type { Field } from '../table/field';
import { requireField } from '../table/names';
import { checkCall } from './check-call';
import { checkUnits } from './check-units';
import { checkDepth } from './fault';
import { RANDOM_FUNCTIONS } from './functions';
import type { Syntax } from './parse';
import type { ArithmeticOperator, ComparisonOperator, Expression } from './tree';
import {
  arithmeticType,
  literal,
  numberLiteral,
  type Operand,
  requireAlike,
  requireFamily,
} from './typing';

export function columnNode({ name, type, item, time }: Field): Expression {
  return { kind: 'column', name, type, ...(item && { item }), ...(time && { time }) };
}

function checkName({ value, offset }: Syntax, fields: readonly Field[]): Expression {
  try {
    return columnNode(requireField(fields, value));
  } catch (error) {
    throw error instanceof InputError ? new InputError({ ...error.problem, offset }) : error;
  }
}

/** Balanced, so that the tree of a long run stays shallow. */
function joined(operator: 'and' | 'or', conditions: Expression[]): Expression {
  if (conditions.length === 1) return conditions[0];
  const half = Math.ceil(conditions.length / 2);
  const left = joined(operator, conditions.slice(0, half));
  const right = joined(operator, conditions.slice(half));
  return { kind: 'binary', type: 'bool', operator, left, right };
}

function checkArithmetic(operator: ArithmeticOperator, operands: Operand[]): Expression {
  const numbers = operands.map((operand) => requireFamily(operand, 'number'));
  const [left, right] = numbers;
  const type = operator === '/' || operator === '^' ? 'float64' : arithmeticType(numbers);
  if (right) return { kind: 'binary', type, operator, left, right };
  return { kind: 'unary', type: type === 'uint64' ? 'int64' : type, operator: '-', operand: left };
}

function checkOperator(operator: string, operands: Operand[]): Expression {
  switch (operator) {
    case 'and':
    case 'or':
      return joined(
        operator,
        operands.map((operand) => requireFamily(operand, 'bool')),
      );
    case 'not':
      return { kind: 'unary', type: 'bool', operator, operand: requireFamily(operands[0], 'bool') };
    case 'is null':
    case 'is not null':
      return { kind: 'unary', type: 'bool', operator, operand: operands[0].expression };
    case 'in':
    case 'between':
      return { kind: 'call', type: 'bool', name: operator, args: requireAlike(operands) };
  }
  if ('+-*/%^'.includes(operator)) return checkArithmetic(operator as ArithmeticOperator, operands);
  const [left, right] = requireAlike(operands);
  return { kind: 'binary', type: 'bool', operator: operator as ComparisonOperator, left, right };
}

/** Gives each name its column and each node its type. */
export function check(root: Syntax, fields: readonly Field[]): Expression {
  let draws = 0;
  const visit = (syntax: Syntax, depth: number): Expression => {
    const { kind, value, offset, args } = syntax;
    checkDepth(depth, offset);
    if (kind === 'name') return checkName(syntax, fields);
    if (kind === 'number') return numberLiteral(value);
    if (kind === 'text') return literal('text', value);
    if (kind === 'keyword') {
      return value === 'null' ? literal('float64', null) : literal('bool', value === 'true');
    }
    if (kind === 'operator' && value === '-' && args.length === 1 && args[0].kind === 'number') {
      return numberLiteral(`-${args[0].value}`);
    }
    const operands = args.map((arg) => ({ expression: visit(arg, depth + 1), offset: arg.offset }));
    if (kind === 'operator') return checkOperator(value, operands);
    const call = checkCall(syntax, operands);
    checkUnits(call, fields, args.at(-1)?.offset ?? offset);
    return RANDOM_FUNCTIONS.has(call.name) ? { ...call, args: [literal('int32', draws++)] } : call;
  };
  return visit(root, 1);
}
