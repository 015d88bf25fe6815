import type { ReactElement } from 'react';
import { isoText } from '../../../engine/figure/number-text';
import { NumberField, TextField } from '../../kit/inputs';

interface BoundProps {
  label: string;
  /** The value is Unix seconds, and is shown and typed as a date in UTC. */
  time: boolean;
  value: number | undefined;
  /** The value in force while there is none. */
  automatic?: number;
  onChange(value: number): void;
  onClear?(): void;
}

function secondsOf(text: string): number {
  const [day, time = '00:00'] = text.trim().replace(/Z$/, '').split(/[T ]/);
  return Date.parse(`${day}T${time}Z`) / 1000;
}

/** One end of a range of numbers or times. */
export function BoundField({ time, automatic, ...field }: BoundProps): ReactElement {
  if (!time) {
    const placeholder = automatic === undefined ? '' : String(Number(automatic.toPrecision(6)));
    return <NumberField {...field} placeholder={placeholder} />;
  }
  const take = (text: string): void => {
    if (text.trim() === '') field.onClear?.();
    else if (!Number.isNaN(secondsOf(text))) field.onChange(secondsOf(text));
  };
  const shown = { value: isoText(field.value), placeholder: isoText(automatic) };
  return <TextField label={field.label} {...shown} onChange={take} />;
}
