import { type ReactElement, useState } from 'react';
import { quoteName } from '../../engine/expression/quote';
import { type Field, isTime } from '../../engine/table/field';
import { fieldLabel } from '../kit/ColumnSelect';
import { type Choice, Select, TextField } from '../kit/inputs';
import { useText } from '../kit/text';
import { common } from '../kit/words';
import { useDoc } from '../state/doc';
import { groupWords } from './words';
import './value-select.css';

interface ValueProps {
  label: string;
  value: string | undefined;
  onChange(value: string): void;
  /** Makes "none" a choice. */
  onClear?(): void;
  accept(field: Field): boolean;
  /** Also offer the year and the month of each time, which make better keys than the time. */
  periods?: boolean;
}

const EXPRESSION = Symbol('expression');

function choicesOf(field: Field, periods = false): Choice<string>[] {
  const parts = periods && isTime(field.type) ? ['year', 'year_month'] : [];
  const calls = parts.map((part) => `${part}(${quoteName(field.name)})`);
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
  accept,
  periods,
}: ValueProps): ReactElement {
  const words = useText(groupWords);
  const { none } = useText(common);
  const listed = useDoc((doc) => doc.description.fields)
    .filter(accept)
    .flatMap((field) => choicesOf(field, periods));
  const [asked, setAsked] = useState(false);
  const typing = asked || (value !== undefined && !listed.some((choice) => choice.value === value));
  const choices: Choice<string | undefined | typeof EXPRESSION>[] = [
    ...(onClear ? [{ value: undefined, label: none }] : []),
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
        label={label}
        value={typing ? EXPRESSION : value}
        choices={choices}
        onChange={choose}
      />
      {typing && (
        <TextField
          bare
          label={words.asExpression(label)}
          value={value ?? ''}
          autoFocus={asked}
          onChange={(text) => (text.trim() ? onChange(text.trim()) : onClear?.())}
        />
      )}
    </div>
  );
}
