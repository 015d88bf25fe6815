import type { ReactElement } from 'react';
import { fractionsOf, type StatsParams } from '../../../engine/analyses/stats';
import { TextField } from '../../kit/inputs';
import { useText } from '../../kit/text';
import { WeightSelect } from './Arguments';
import { statsMessages } from './messages';
import { parseFractions } from './fractions';

interface OptionsProps {
  params: StatsParams;
  onChange(change: StatsParams): void;
}

export function StatsOptions({ params, onChange }: OptionsProps): ReactElement {
  const words = useText(statsMessages);
  return (
    <div className="fields value-fields stats-options">
      <TextField
        label={words.quantiles}
        value={fractionsOf(params).join(' ')}
        onChange={(text) => onChange({ quantiles: parseFractions(text) })}
      />
      <WeightSelect
        value={params.weight}
        onChange={(weight) => onChange({ weight })}
        onClear={() => onChange({ weight: undefined })}
      />
    </div>
  );
}
