import type { ReactElement } from 'react';
import { fractionsOf, furtherColumns, type StatsParams } from '../../../engine/analyses/stats';
import { ValueSelect } from '../../kit/expression/ValueSelect';
import { TextField } from '../../kit/inputs';
import { useText } from '../../kit/text';
import { WeightSelect } from './Arguments';
import { statsMessages } from './messages';
import { parseFractions } from './fractions';

interface OptionsProps {
  params: StatsParams;
  /** Without a column: all of them. */
  onPick(column?: string): void;
  onChange(change: StatsParams): void;
}

export function StatsOptions({ params, onPick, onChange }: OptionsProps): ReactElement {
  const words = useText(statsMessages);
  return (
    <div className="stats-options">
      <ValueSelect
        label={words.titles.column}
        value={params.select?.join(', ')}
        accept={() => true}
        none={words.allColumns}
        onChange={onPick}
        onClear={() => onPick()}
      />
      {furtherColumns(params).length > 0 && (
        <>
          <WeightSelect
            value={params.weight}
            onChange={(weight) => onChange({ weight })}
            onClear={() => onChange({ weight: undefined })}
          />
          <TextField
            label={words.quantiles}
            value={fractionsOf(params).join(' ')}
            onChange={(text) => onChange({ quantiles: parseFractions(text) })}
          />
        </>
      )}
    </div>
  );
}
