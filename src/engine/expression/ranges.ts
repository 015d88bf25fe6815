/**
 * The fast path for brushing: the conditions of a filter that compare a column with a number are
 * merged into one range for each column, which then takes a single pass with no branch.
 */
import type { Expression } from './tree';

/** Both ends are included. */
export interface Range {
  low: number;
  high: number;
}

/** The smallest double above a finite one. */
function nextAbove(value: number): number {
  // Adding 0 turns -0 into 0.
  const bits = new BigInt64Array(Float64Array.of(value + 0).buffer);
  bits[0] += value < 0 ? -1n : 1n;
  return new Float64Array(bits.buffer)[0];
}

function boundsOf(operator: string, [first, second]: number[]): Partial<Range> | undefined {
  if (operator === 'between') return { low: first, high: second };
  if (operator === '=') return { low: first, high: first };
  if (operator === '>=') return { low: first };
  if (operator === '<=') return { high: first };
  if (operator === '>') return { low: nextAbove(first) };
  return operator === '<' ? { high: -nextAbove(-first) } : undefined;
}

function rangeOf(node: Expression): [column: string, bounds: Partial<Range>] | undefined {
  if (node.kind !== 'binary' && node.kind !== 'call') return undefined;
  const [subject, ...limits] = node.kind === 'call' ? node.args : [node.left, node.right];
  const numbers = limits.map((limit) => (limit.kind === 'literal' ? limit.value : null));
  if (subject?.kind !== 'column' || !numbers.every(Number.isFinite)) return undefined;
  const bounds = boundsOf(node.kind === 'call' ? node.name : node.operator, numbers as number[]);
  return bounds && [subject.name, bounds];
}

function conditionsOf(node: Expression): Expression[] {
  const isAnd = node.kind === 'binary' && node.operator === 'and';
  return isAnd ? [node.left, node.right].flatMap(conditionsOf) : [node];
}

/** A filter is true where each named column is in its range and all the `others` are true. */
export function splitRanges(filter: Expression): {
  ranges: Map<string, Range>;
  others: Expression[];
} {
  const ranges = new Map<string, Range>();
  const others: Expression[] = [];
  for (const condition of conditionsOf(filter)) {
    const found = rangeOf(condition);
    if (!found) {
      others.push(condition);
      continue;
    }
    const [name, { low = -Infinity, high = Infinity }] = found;
    const before = ranges.get(name) ?? { low, high };
    ranges.set(name, { low: Math.max(low, before.low), high: Math.min(high, before.high) });
  }
  return { ranges, others };
}

/** Clears the mask where the value is outside the range or NaN. */
export function keepInRange(mask: Uint8Array, values: Float64Array, range: Range): void {
  // The plus signs tell the compiler that these are doubles before the loop, not in each turn.
  const low = +range.low;
  const high = +range.high;
  for (let i = 0; i < mask.length; i++) mask[i] &= +(values[i] >= low) & +(values[i] <= high);
}
