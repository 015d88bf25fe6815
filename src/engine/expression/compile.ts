import { InputError, type Problem } from '../errors';
import type { Field } from '../table/field';
import { findField } from '../table/names';
import { check, columnNode } from './check';
import { parse } from './parse';
import { quoteName } from './quote';
import { isPlainName } from './tokens';
import type { Expression } from './tree';
import { requireFamily } from './typing';

export { needsOf } from './needs';

const EXCERPT_REACH = 40;

/** A column such as B-V that is written, without its backticks, where the fault is. */
function bareNameAt(text: string, offset: number, fields: readonly Field[]): Field | undefined {
  return fields.find(({ name }) => {
    const start = text.lastIndexOf(name, offset);
    const covers = start >= 0 && offset < start + name.length;
    return covers && !isPlainName(name) && !/[`'\w]/.test(text[start - 1] ?? '');
  });
}

function locate(problem: Problem, text: string, fields: readonly Field[]): Problem {
  const { offset = 0 } = problem;
  const [start, end] = [Math.max(0, offset - EXCERPT_REACH), offset + EXCERPT_REACH];
  const excerpt = `${start > 0 ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`;
  const bare = bareNameAt(text, offset, fields);
  const remedy = bare ? `Write the column as ${quoteName(bare.name)}.` : problem.remedy;
  return { ...problem, offset, place: `character ${offset + 1} of "${excerpt}"`, remedy };
}

function compileAs(kind: 'value' | 'filter', text: string, fields: readonly Field[]): Expression {
  try {
    const syntax = parse(text);
    const expression = check(syntax, fields);
    if (kind === 'value') return expression;
    return requireFamily({ expression, offset: syntax.offset }, 'bool');
  } catch (error) {
    throw error instanceof InputError ? new InputError(locate(error.problem, text, fields)) : error;
  }
}

/** Parses and checks an expression. A fault is an `InputError` with the character's `offset`. */
export function compile(text: string, fields: readonly Field[]): Expression {
  return compileAs('value', text, fields);
}

/** Like `compile`, for an expression that must be true or false. */
export function compileFilter(text: string, fields: readonly Field[]): Expression {
  return compileAs('filter', text, fields);
}

/** The column that has this text as its name, however odd, or else the text as an expression. */
export function compileValue(text: string, fields: readonly Field[]): Expression {
  const field = findField(fields, text);
  return field ? columnNode(field) : compile(text, fields);
}
