import type { ReactElement } from 'react';
import { Field } from '../../kit/inputs';
import { useText } from '../../kit/text';
import { subsetMessages } from './messages';

interface NameProps {
  value: string;
  onChange(name: string): void;
  autoFocus?: boolean;
}

/** A subset's name. It is selected on focus, so that typing replaces the proposal. */
export function NameField({ value, onChange, autoFocus }: NameProps): ReactElement {
  return (
    <Field label={useText(subsetMessages).name}>
      {(id) => (
        <input
          id={id}
          type="text"
          autoComplete="off"
          spellCheck={false}
          maxLength={200}
          autoFocus={autoFocus}
          value={value}
          onFocus={(event) => event.target.select()}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    </Field>
  );
}
