/** `if(v = 'a', 1, if(v = 'b', 2, ...))` in one step, which is many times faster than each `if` in turn. */
import { type Column, columnOf, typeOf } from '../table/column';
import { concat, take, widen } from '../table/reshape';
import { compare } from './compare';
import { TRUE } from './logic';
import type { Expression, Literal } from './tree';
import { presenceOf, stepOf } from './vectors';

interface Cases {
  subject: Expression;
  cases: { equals: Literal; gives: Literal }[];
  otherwise: Expression;
}

const keyOf = (node: Expression): string =>
  JSON.stringify(node, (_, value: unknown) => (typeof value === 'bigint' ? `${value}n` : value));

/** Undefined unless the node compares one value with several constants in turn, to choose a constant. */
export function casesOf(node: Expression): Cases | undefined {
  const cases: Cases['cases'] = [];
  let [subject, otherwise]: [Expression | undefined, Expression] = [undefined, node];
  while (otherwise.kind === 'call' && otherwise.name === 'if' && otherwise.type === node.type) {
    const [test, gives, rest]: Expression[] = otherwise.args;
    if (test.kind !== 'binary' || test.operator !== '=' || gives.kind !== 'literal') break;
    if (test.right.kind !== 'literal' || test.right.value === null) break;
    if (keyOf((subject ??= test.left)) !== keyOf(test.left)) break;
    cases.push({ equals: test.right, gives });
    otherwise = rest;
  }
  return subject && cases.length > 1 ? { subject, cases, otherwise } : undefined;
}

function matchTexts(column: Column, texts: Uint8Array[], found: Uint32Array): void {
  const [offsets, bytes]: [Int32Array, Uint8Array] = [column.valueOffsets, column.values];
  const present = presenceOf(column);
  for (let row = 0; row < found.length; row++) {
    const [start, length] = [offsets[row], offsets[row + 1] - offsets[row]];
    for (let index = 0; present[row] && index < texts.length; index++) {
      const text = texts[index];
      if (text.length !== length) continue;
      let left = length;
      while (left > 0 && text[left - 1] === bytes[start + left - 1]) left--;
      if (left > 0) continue;
      found[row] = index;
      break;
    }
  }
}

/** For each row, the first case that it equals, or the number of cases. */
function matches(subject: Column, cases: Cases['cases']): Uint32Array {
  const found = new Uint32Array(subject.length).fill(cases.length);
  if (typeOf(subject) === 'text') {
    const texts = cases.map(({ equals }) => new TextEncoder().encode(String(equals.value)));
    matchTexts(subject, texts, found);
    return found;
  }
  for (const [index, { equals }] of [...cases.entries()].reverse()) {
    const truths = compare('=', subject, columnOf(equals, [equals.value]));
    for (let row = 0; row < found.length; row++) if (truths[row] === TRUE) found[row] = index;
  }
  return found;
}

export function chooseCase(
  { type }: Expression,
  { subject, cases, otherwise }: Cases,
  valuesOf: (node: Expression) => Column,
): Column {
  const [found, rest] = [matches(valuesOf(subject), cases), valuesOf(otherwise)];
  const [step, restStep] = [stepOf(found), stepOf(rest)];
  const rows = new Uint32Array(found.length === 1 ? rest.length : found.length);
  for (let row = 0; row < rows.length; row++) {
    const index = found[row & step];
    rows[row] = index < cases.length ? index : index + (row & restStep);
  }
  const choices = [...cases.map(({ gives }) => valuesOf(gives)), rest];
  return take(concat(choices.map((column) => widen(column, { type }))), rows);
}
