import { type ReactElement, useState } from 'react';
import { contoursSchema, MAX_CONTOURS } from '../../../../engine/views/map/outline-data';
import { Alert } from '../../../kit/Alert';
import { TextField } from '../../../kit/inputs';
import { useText } from '../../../kit/text';
import { layerMessages } from './messages';

interface Props {
  value: number[];
  /** An emptied field gives no levels. */
  onChange(levels: number[]): void;
}

/** Credible levels in percent, typed as a list. */
export function LevelsField({ value, onChange }: Props): ReactElement {
  const words = useText(layerMessages);
  const [isRefused, setRefused] = useState(false);
  function take(text: string): void {
    const typed = text.split(/[\s,;%]+/).filter(Boolean);
    const { data } = contoursSchema.safeParse(typed.map(Number));
    setRefused(!data);
    if (data) onChange(data.toSorted((a, b) => a - b));
  }
  return (
    <>
      <TextField label={words.levels} value={value.join(', ')} onChange={take} />
      {isRefused && <Alert message={words.badLevels(MAX_CONTOURS)} />}
    </>
  );
}
