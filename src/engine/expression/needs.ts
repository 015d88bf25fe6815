import { POSITION_FUNCTIONS, RANDOM_FUNCTIONS } from './functions';
import type { Expression, Needs } from './tree';

function childrenOf(expression: Expression): Expression[] {
  if (expression.kind === 'unary') return [expression.operand];
  if (expression.kind === 'binary') return [expression.left, expression.right];
  return expression.kind === 'call' ? expression.args : [];
}

export function needsOf(expression: Expression): Needs {
  const columns = new Set<string>();
  const calls = new Set<string>();
  const visit = (node: Expression): void => {
    if (node.kind === 'column') columns.add(node.name);
    if (node.kind === 'call') calls.add(node.name);
    childrenOf(node).forEach(visit);
  };
  visit(expression);
  return {
    columns: [...columns],
    position: [...calls].some((name) => POSITION_FUNCTIONS.has(name)),
    rowNumbers: [...calls].some((name) => RANDOM_FUNCTIONS.has(name)),
  };
}
