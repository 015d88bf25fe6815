import { Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { GROUP_FUNCTIONS, type GroupFunction } from '../../../engine/analyses/group/reducers';
import { type Aggregate, parseAggregate } from '../../../engine/analyses/shared/aggregate';
import { hasNumbers } from '../../../engine/analyses/shared/numeric';
import { ValueSelect } from '../../kit/expression/ValueSelect';
import { Button } from '../../kit/Button';
import { Select } from '../../kit/inputs';
import { useText } from '../../kit/text';
import { useDoc } from '../../workspace/state/doc';
import { isComparable, likelyAggregates } from './defaults';
import { groupMessages } from './messages';

/** A recipe may hold any text here. The analysis says what is wrong with it. */
function partsOf(text: string): Aggregate<GroupFunction> {
  try {
    return parseAggregate(text, GROUP_FUNCTIONS);
  } catch {
    return { name: 'count', value: text };
  }
}

interface AggregatesProps {
  texts: string[];
  /** Replaces, adds or (without `text`) removes the aggregate at `index`. */
  onChange(index: number, text?: string): void;
}

export function Aggregates({ texts, onChange }: AggregatesProps): ReactElement {
  const words = useText(groupMessages);
  const description = useDoc((doc) => doc.description);
  const next = likelyAggregates(description).find((text) => !texts.includes(text));
  const functions = GROUP_FUNCTIONS.map((name) => ({ value: name, label: words.functions[name] }));
  return (
    <>
      {texts.map(partsOf).map(({ name, value }, index) => (
        <div key={index} className="fields value-fields">
          <Select
            label={words.compute}
            value={name}
            choices={functions}
            onChange={(to) => onChange(index, `${to}(${value})`)}
          />
          <ValueSelect
            label={words.of}
            value={value}
            accept={name === 'sum' || name === 'mean' ? hasNumbers : isComparable}
            onChange={(to) => onChange(index, `${name}(${to})`)}
          />
          <Button icon={X} label={words.remove} onClick={() => onChange(index)} />
        </div>
      ))}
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
