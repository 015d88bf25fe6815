import type { ReactElement } from 'react';
import { aggregatesOf, analysis } from '../../../engine/analyses/group';
import { ValueSelect } from '../../kit/expression/ValueSelect';
import { Checkbox, NumberField, Select } from '../../kit/inputs';
import { More, Section } from '../../kit/layout';
import { Outcome } from '../../kit/Outcome';
import { SaveMenu } from '../../kit/SaveMenu';
import { useText } from '../../kit/text';
import { useDoc } from '../../workspace/state/doc';
import { useAnalysis } from '../../workspace/state/use-analysis';
import { useParams } from '../../workspace/state/use-params';
import { Aggregates } from './Aggregates';
import { isComparable, likelyCategory } from './defaults';
import { GroupView, LISTED_GROUPS } from './GroupView';
import { groupMessages } from './messages';

const ID = 'group';

const replaced = (list: string[], index: number, item?: string): string[] =>
  list.toSpliced(index, 1, ...(item === undefined ? [] : [item]));

export default function GroupPanel(): ReactElement {
  const words = useText(groupMessages);
  const category = likelyCategory(useDoc((doc) => doc.description));
  const [params, setParams] = useParams(ID, analysis, { by: category ? [category.name] : [] });
  const { by = [], rankBy, top, perOuter = false } = params;
  const agg = aggregatesOf({ agg: params.agg ?? [], rankBy });
  // The recipe keeps every group for saving; the page asks only for those that it lists.
  const listed = perOuter ? params : { ...params, top: Math.min(top ?? Infinity, LISTED_GROUPS) };
  const state = useAnalysis(analysis, listed, { id: ID });

  function setKey(index: number, key?: string): void {
    const keys = replaced(by, index, key);
    setParams({ by: keys, perOuter: (perOuter && keys.length > 1) || undefined });
  }

  /** The bars follow the first aggregate that is added, and then whichever they were on. */
  function setAggregate(index: number, text?: string): void {
    const followed = agg.length === 0 || (index < agg.length && agg[index] === rankBy);
    setParams({ agg: replaced(agg, index, text), rankBy: followed ? text : rankBy });
  }

  const rankings = [
    { value: undefined, label: words.rowCount },
    ...agg.map((text) => ({ value: text, label: text })),
  ];
  return (
    <Section title={words.title} actions={<SaveMenu id={ID} analysis={analysis} params={params} />}>
      <div className="fields value-fields">
        {[...by, undefined].map((key, index) => (
          <ValueSelect
            key={index}
            label={index === 0 ? words.by : words.thenBy}
            value={key}
            accept={isComparable}
            periods
            onChange={(to) => setKey(index, to)}
            onClear={() => setKey(index)}
          />
        ))}
      </div>
      {by.length > 1 && (
        <Checkbox
          label={words.perOuter(by.slice(0, -1).join(', '))}
          value={perOuter}
          onChange={(on) => setParams({ perOuter: on, top: undefined })}
        />
      )}
      <Aggregates texts={agg} onChange={setAggregate} />
      <Outcome state={state}>{(result) => <GroupView result={result} rankBy={rankBy} />}</Outcome>
      <More>
        <div className="fields">
          <Select
            label={words.rankBy}
            value={rankBy}
            choices={rankings}
            onChange={(to) => setParams({ agg, rankBy: to })}
          />
          <NumberField
            label={words.top}
            value={top}
            integer
            min={1}
            max={1e9}
            placeholder={perOuter ? '1' : words.all}
            onChange={(to) => setParams({ top: to })}
            onClear={() => setParams({ top: undefined })}
          />
        </div>
      </More>
    </Section>
  );
}
