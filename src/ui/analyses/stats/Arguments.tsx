import type { ReactElement } from 'react';
import type { Aggregate } from '../../../engine/analyses/shared/aggregate';
import { hasNumbers } from '../../../engine/analyses/shared/numeric';
import { ValueSelect } from '../../kit/expression/ValueSelect';
import { NumberField } from '../../kit/inputs';
import { useText } from '../../kit/text';
import { useDoc } from '../../workspace/state/doc';
import { inverseVariances } from './aggregates';
import { statisticMessages } from './statistic-messages';

interface WeightProps {
  value: string | undefined;
  bare?: boolean;
  onChange(weight: string): void;
  onClear?(): void;
}

/** A column, an expression, or 1/σ² of one of the table's columns of errors. */
export function WeightSelect(props: WeightProps): ReactElement {
  const { weight } = useText(statisticMessages);
  const fields = useDoc((doc) => doc.description.fields);
  const suggested = [...inverseVariances(fields).values()];
  return <ValueSelect {...props} label={weight} accept={hasNumbers} suggested={suggested} />;
}

interface ArgumentProps {
  aggregate: Aggregate;
  bare?: boolean;
  onChange(change: Pick<Aggregate, 'fraction' | 'weight'>): void;
}

/** The field for an aggregate's quantile or weight, if it has one. */
export function SecondArgument({ aggregate, bare, onChange }: ArgumentProps): ReactElement | null {
  const words = useText(statisticMessages);
  if (aggregate.weight !== undefined) {
    return (
      <WeightSelect
        bare={bare}
        value={aggregate.weight}
        onChange={(weight) => onChange({ weight })}
      />
    );
  }
  if (aggregate.fraction === undefined) return null;
  return (
    <NumberField
      bare={bare}
      label={words.fraction}
      value={aggregate.fraction}
      min={0}
      max={1}
      onChange={(fraction) => onChange({ fraction })}
    />
  );
}
