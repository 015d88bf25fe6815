import type { ReactElement } from 'react';
import { compileFilter, compileValue } from '../../../engine/expression/compile';
import { InputError, type Problem } from '../../../engine/errors';
import type { Field } from '../../../engine/table/field';

export type ExpressionKind = 'filter' | 'value';

export function problemOf(
  text: string,
  kind: ExpressionKind,
  fields: readonly Field[],
): Problem | undefined {
  try {
    (kind === 'filter' ? compileFilter : compileValue)(text, fields);
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error.problem;
    throw error;
  }
}

const REACH = 24;

interface FaultProps {
  id: string;
  text: string;
  problem: Problem;
}

/** What is wrong with an expression, under a copy of it with the place marked. */
export function Fault({ id, text, problem }: FaultProps): ReactElement {
  const { offset = 0, cause, remedy, place } = problem;
  const marked = /^(?:[\p{L}\p{N}_.]+|.?)/su.exec(text.slice(offset))?.[0] ?? '';
  const end = offset + marked.length;
  return (
    <div id={id} className="expression-fault" role="alert" data-offset={offset}>
      <span className="visually-hidden">{place}: </span>
      <code aria-hidden>
        {offset > REACH && '…'}
        {text.slice(Math.max(0, offset - REACH), offset)}
        <mark>{marked || ' '}</mark>
        {text.slice(end, end + REACH)}
        {text.length > end + REACH && '…'}
      </code>
      {cause} {remedy}
    </div>
  );
}
