import { type Column, columnOf, floatColumn } from '../table/column';
import { isFloat } from '../table/field';
import { take } from '../table/reshape';
import { numbersOf } from '../table/values';
import { calculate } from './arithmetic';
import { IMPLEMENTATIONS } from './calls/implementations';
import { casesOf, chooseCase } from './cases';
import { compare, isIn } from './compare';
import { combine, fromColumn, fromFlags, negate, toColumn, toMask, type Truths } from './logic';
import { keepInRange, splitRanges } from './ranges';
import type { ArithmeticOperator, ComparisonOperator, Expression, Scope } from './tree';
import { presenceOf } from './vectors';

/** Whether an operator gives the node its truth, rather than a column or a function. */
function isLogical(node: Expression): boolean {
  if (node.kind === 'call') return node.name === 'in' || node.name === 'between';
  return node.type === 'bool' && (node.kind === 'unary' || node.kind === 'binary');
}

/** Conditions stay one byte a row from one operator to the next, without becoming columns. */
function truthsOf(node: Expression, scope: Scope): Truths {
  if (node.kind === 'unary') {
    if (node.operator === 'not') return negate(truthsOf(node.operand, scope));
    const present = fromFlags(presenceOf(valuesOf(node.operand, scope)));
    return node.operator === 'is null' ? negate(present) : present;
  }
  if (node.kind === 'binary') {
    const { operator, left, right } = node;
    return operator === 'and' || operator === 'or'
      ? combine(operator, truthsOf(left, scope), truthsOf(right, scope))
      : compare(operator as ComparisonOperator, valuesOf(left, scope), valuesOf(right, scope));
  }
  if (node.kind !== 'call' || !isLogical(node)) return fromColumn(valuesOf(node, scope));
  const [value, ...others] = node.args.map((arg) => valuesOf(arg, scope));
  if (node.name === 'in') return isIn(value, others);
  return combine('and', compare('>=', value, others[0]), compare('<=', value, others[1]));
}

/** Has one row if the node is constant. Floats may have NaN in place of null. */
function valuesOf(node: Expression, scope: Scope): Column {
  if (isLogical(node)) return toColumn(truthsOf(node, scope));
  switch (node.kind) {
    case 'literal':
      return columnOf(node, [node.value]);
    case 'column':
      return scope.column(node.name);
    case 'unary': {
      const zero = columnOf({ type: 'int32' }, [0]);
      return calculate('-', [zero, valuesOf(node.operand, scope)], node.type);
    }
    case 'binary': {
      const sides = [valuesOf(node.left, scope), valuesOf(node.right, scope)];
      return calculate(node.operator as ArithmeticOperator, sides, node.type);
    }
    case 'call': {
      const cases = casesOf(node);
      if (cases) return chooseCase(node, cases, (part) => valuesOf(part, scope));
      const args = node.args.map((arg) => valuesOf(arg, scope));
      return IMPLEMENTATIONS[node.name](args, node.type, scope);
    }
  }
}

/** The expression's value in each row of the chunk. A computed NaN is null. */
export function evaluate(expression: Expression, scope: Scope): Column {
  const values = valuesOf(expression, scope);
  if (expression.kind === 'column') return values;
  const column = values.length === scope.rows ? values : take(values, new Uint8Array(scope.rows));
  return isFloat(expression.type) ? floatColumn(column.values, presenceOf(column)) : column;
}

/** One byte a row: 1 where the condition is true, 0 where it is false or null. */
export function evaluateMask(expression: Expression, scope: Scope): Uint8Array {
  const { ranges, others } = splitRanges(expression);
  const mask = new Uint8Array(scope.rows).fill(1);
  // On bytes that are 0 or 1, the and of truth values is the and of masks.
  for (const condition of others) combine('and', mask, toMask(truthsOf(condition, scope)));
  for (const [name, range] of ranges) keepInRange(mask, numbersOf(scope.column(name)), range);
  return mask;
}
