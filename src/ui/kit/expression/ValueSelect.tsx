import { type ReactElement, useState } from 'react';
import { quoteName } from '../../../engine/expression/quote';
import { hasOrigin } from '../../../engine/table/clock';
import { type Field, isNumeric, isTime } from '../../../engine/table/field';
import { fieldLabel } from '../ColumnSelect';
import { type Choice, Select } from '../inputs';
import { useText } from '../text';
import { common } from '../messages';
import { useDoc } from '../../workspace/state/doc';
import { ExpressionField } from './ExpressionField';
import { expressionMessages } from './messages';

interface ValueProps {
  label: string;
  value: string | undefined;
  onChange(value: string): void;
  /** Makes "none" a choice. */
  onClear?(): void;
  /** What to call that choice. */
  none?: string;
  accept(field: Field): boolean;
  /** Also offer the year and the month of each time, which make better keys than the time. */
  periods?: boolean;
  /** Expressions to list before the columns. */
  suggested?: string[];
  bare?: boolean;
}

const EXPRESSION = Symbol('expression');

/** The column as a time, if it is one or its file or name says how to make one of it. */
function timeOf(field: Field): string | undefined {
  const { name, type } = field;
  if (isTime(type) || hasOrigin(field)) return quoteName(name);
  const scale = isNumeric(type) ? /unix|mjd/.exec(name.toLowerCase()) : null;
  return scale ? `from_${scale[0]}(${quoteName(name)})` : undefined;
}

function choicesOf(field: Field, periods = false): Choice<string>[] {
  const time = periods && timeOf(field);
  const calls = time ? [`year(${time})`, `year_month(${time})`] : [];
  return [
    { value: field.name, label: fieldLabel(field) },
    ...calls.map((call) => ({ value: call, label: call })),
  ];
}

/** A column from a list, or else an expression typed beneath it. */
export function ValueSelect({
  label,
  value,
  onChange,
  onClear,
  none,
  accept,
  periods,
  suggested = [],
  bare,
}: ValueProps): ReactElement {
  const words = useText(expressionMessages);
  const usual = useText(common);
  const listed = useDoc((doc) => doc.description.fields)
    .filter(accept)
    .flatMap((field) => choicesOf(field, periods));
  listed.unshift(...suggested.map((text) => ({ value: text, label: text })));
  const [asked, setAsked] = useState(false);
  const typing = asked || (value !== undefined && !listed.some((choice) => choice.value === value));
  const choices: Choice<string | undefined | typeof EXPRESSION>[] = [
    ...(onClear ? [{ value: undefined, label: none ?? usual.none }] : []),
    ...listed,
    { value: EXPRESSION, label: words.anExpression },
  ];
  function choose(choice: (typeof choices)[number]['value']): void {
    setAsked(choice === EXPRESSION);
    if (choice === undefined) onClear?.();
    else if (choice !== EXPRESSION) onChange(choice);
  }
  return (
    <div className="field">
      <Select
        bare={bare}
        label={label}
        value={typing ? EXPRESSION : value}
        choices={choices}
        onChange={choose}
      />
      {typing && (
        <ExpressionField
          bare
          kind="value"
          label={words.asExpression(label)}
          value={value ?? ''}
          autoFocus={asked}
          onChange={(text) => onChange(text.trim())}
          onClear={onClear}
        />
      )}
    </div>
  );
}
