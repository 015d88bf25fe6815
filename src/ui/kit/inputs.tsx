import type { LucideIcon } from 'lucide-react';
import { type ComponentProps, type ReactElement, type ReactNode, useId, useState } from 'react';

export interface Choice<Value> {
  value: Value;
  label: string;
  icon?: LucideIcon;
}

interface Labelled {
  label: string;
  /** Keep the label for screen readers only. */
  bare?: boolean;
}

interface Controlled<Value> extends Labelled {
  value: Value;
  onChange(value: Value): void;
}

export function Field({
  label,
  bare,
  children,
}: Labelled & { children(id: string): ReactNode }): ReactElement {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id} className={bare ? 'visually-hidden' : 'field-label'}>
        {label}
      </label>
      {children(id)}
    </div>
  );
}

/** A choice among values of any type, `undefined` included. */
export function Select<Value>({
  value,
  onChange,
  choices,
  ...labelled
}: Controlled<Value> & { choices: readonly Choice<Value>[] }): ReactElement {
  const known = choices.some((choice) => choice.value === value);
  const all = known ? choices : [{ value, label: String(value ?? '') }, ...choices];
  return (
    <Field {...labelled}>
      {(id) => (
        <select
          id={id}
          value={all.findIndex((choice) => choice.value === value)}
          onChange={(event) => onChange(all[Number(event.target.value)].value)}
        >
          {all.map((choice, index) => (
            <option key={index} value={index}>
              {choice.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

/** A few choices, all in view. One with an icon shows only that. */
export function Segmented<Value>({
  label,
  value,
  onChange,
  choices,
}: Controlled<Value> & { choices: readonly Choice<Value>[] }): ReactElement {
  const name = useId();
  return (
    <div className="segmented" role="radiogroup" aria-label={label}>
      {choices.map(({ icon: Icon, ...choice }, index) => (
        <label key={index} title={Icon && choice.label}>
          <input
            type="radio"
            name={name}
            checked={choice.value === value}
            onChange={() => onChange(choice.value)}
          />
          {Icon && <Icon aria-hidden />}
          <span className={Icon && 'visually-hidden'}>{choice.label}</span>
        </label>
      ))}
    </div>
  );
}

export function Checkbox({ label, value, onChange }: Controlled<boolean>): ReactElement {
  return (
    <label className="checkbox">
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  );
}

type InputProps = Omit<ComponentProps<'input'>, 'value' | 'onChange' | 'min' | 'max'>;

/** Text that takes effect on Enter or on leaving the field, not on every key. */
export function TextField({
  label,
  bare,
  value,
  onChange,
  ...input
}: Controlled<string> & InputProps): ReactElement {
  const [draft, setDraft] = useState<string | null>(null);
  const finish = (): void => {
    if (draft !== null && draft !== value) onChange(draft);
    setDraft(null);
  };
  return (
    <Field label={label} bare={bare}>
      {(id) => (
        <input
          id={id}
          type="text"
          autoComplete="off"
          spellCheck={false}
          {...input}
          value={draft ?? value}
          onChange={(event) => setDraft(event.target.value)}
          onBlur={finish}
          onKeyDown={(event) => event.key === 'Enter' && finish()}
        />
      )}
    </Field>
  );
}

interface NumberProps extends Labelled, Pick<InputProps, 'placeholder' | 'autoFocus'> {
  value: number | undefined;
  onChange(value: number): void;
  /** Called when the field is emptied. Without it, an empty field goes back to its value. */
  onClear?(): void;
  min?: number;
  max?: number;
  integer?: boolean;
}

/** A number, brought within its bounds. A decimal comma is understood. */
export function NumberField({
  value,
  onChange,
  onClear,
  min = -Infinity,
  max = Infinity,
  integer,
  ...rest
}: NumberProps): ReactElement {
  const take = (text: string): void => {
    const number = Number(integer ? text.replace(/[\s,]/g, '') : text.replace(',', '.'));
    if (text.trim() === '') onClear?.();
    else if (Number.isFinite(number))
      onChange(Math.min(max, Math.max(min, integer ? Math.round(number) : number)));
  };
  return (
    <TextField
      {...rest}
      inputMode={min >= 0 ? 'decimal' : 'text'}
      value={String(value ?? '')}
      onChange={take}
    />
  );
}
