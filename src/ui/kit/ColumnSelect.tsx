import type { ReactElement } from 'react';
import { type Frame, FRAMES } from '../../engine/sky/frame-names';
import type { Field } from '../../engine/table/field';
import { useDoc } from '../workspace/state/doc';
import { Segmented, Select } from './inputs';
import { useText } from './text';
import { common } from './messages';

interface ColumnProps {
  label: string;
  bare?: boolean;
  value: string | undefined;
  onChange(name: string): void;
  /** Makes "none" a choice, called so or by `noneLabel`. */
  onClear?(): void;
  noneLabel?: string;
  accept?(field: Field): boolean;
}

export function fieldLabel({ name, unit }: Pick<Field, 'name' | 'unit'>): string {
  return unit ? `${name} (${unit})` : name;
}

/** A choice among the columns of the current table. */
export function ColumnSelect({
  accept,
  onChange,
  onClear,
  noneLabel,
  ...rest
}: ColumnProps): ReactElement {
  const words = useText(common);
  const fields = useDoc((doc) => doc.description.fields).filter((field) => accept?.(field) ?? true);
  const unchosen = onClear ? (noneLabel ?? words.none) : words.choose;
  const choices = [
    ...(onClear || rest.value === undefined ? [{ value: undefined, label: unchosen }] : []),
    ...fields.map((field) => ({ value: field.name, label: fieldLabel(field) })),
  ];
  return (
    <Select
      {...rest}
      choices={choices}
      onChange={(name) => (name === undefined ? onClear?.() : onChange(name))}
    />
  );
}

export function FrameChoice({
  value,
  onChange,
}: {
  value: Frame;
  onChange(frame: Frame): void;
}): ReactElement {
  const words = useText(common);
  const choices = FRAMES.map((frame) => ({ value: frame, label: words[frame] }));
  return <Segmented label={words.frame} value={value} onChange={onChange} choices={choices} />;
}
