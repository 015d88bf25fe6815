import { Plus, X } from 'lucide-react';
import { Fragment, type ReactElement } from 'react';
import { takesNumbers } from '../../../engine/analyses/group/measures';
import { GROUP_FUNCTIONS } from '../../../engine/analyses/group/reducers';
import type { Aggregate } from '../../../engine/analyses/shared/aggregate';
import { hasNumbers } from '../../../engine/analyses/shared/numeric';
import { ValueSelect } from '../../kit/expression/ValueSelect';
import { Button } from '../../kit/Button';
import { Select } from '../../kit/inputs';
import { useText } from '../../kit/text';
import { useDoc } from '../../workspace/state/doc';
import { changedAggregate, partsOf } from '../stats/aggregates';
import { SecondArgument } from '../stats/Arguments';
import { statisticMessages } from '../stats/statistic-messages';
import { isComparable, likelyAggregates } from './defaults';
import { groupMessages } from './messages';

interface AggregatesProps {
  texts: string[];
  /** Replaces, adds or (without `text`) removes the aggregate at `index`. */
  onChange(index: number, text?: string): void;
}

export function Aggregates({ texts, onChange }: AggregatesProps): ReactElement {
  const words = useText(groupMessages);
  const description = useDoc((doc) => doc.description);
  const next = likelyAggregates(description).find((text) => !texts.includes(text));
  const labels = { ...words.functions, ...useText(statisticMessages).names };
  const functions = GROUP_FUNCTIONS.map((name) => ({ value: name, label: labels[name] }));
  return (
    <>
      {texts.map((text, index) => {
        const aggregate = partsOf(text, GROUP_FUNCTIONS) ?? { name: 'count', value: text };
        const change = (to: Partial<Aggregate>): void =>
          onChange(index, changedAggregate(aggregate, to, description.fields));
        return (
          <Fragment key={index}>
            <div className="fields value-fields">
              <Select
                label={words.compute}
                value={aggregate.name}
                choices={functions}
                onChange={(name) => change({ name })}
              />
              <ValueSelect
                label={words.of}
                value={aggregate.value}
                accept={takesNumbers(aggregate.name) ? hasNumbers : isComparable}
                onChange={(value) => change({ value })}
              />
              <Button icon={X} label={words.remove} onClick={() => onChange(index)} />
            </div>
            <SecondArgument aggregate={aggregate} onChange={change} />
          </Fragment>
        );
      })}
      {next && (
        <div className="row">
          <Button icon={Plus} look="quiet" onClick={() => onChange(texts.length, next)}>
            {words.add}
          </Button>
        </div>
      )}
    </>
  );
}
