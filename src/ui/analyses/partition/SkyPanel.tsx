import { type ReactElement, useState } from 'react';
import { analysis } from '../../../engine/analyses/partition';
import { MAX_BANDS } from '../../../engine/analyses/partition/params';
import { balanceOf } from '../../../engine/partitioned/balance';
import type { SkyCut } from '../../../engine/views/partition/areas';
import { cutJob } from '../../../engine/views/partition/job';
import { NumberField, Select } from '../../kit/inputs';
import { Empty, Figures, Section } from '../../kit/layout';
import { Outcome } from '../../kit/Outcome';
import { formatCount, useText } from '../../kit/text';
import { type AnalysisState, useAnalysis } from '../../workspace/state/use-analysis';
import { useParams } from '../../workspace/state/use-params';
import { PanelButtons, PanelPicture } from '../shared/panel-view';
import AreasPicture from './AreasPicture';
import './partition.css';
import { RuleCard, type RuleName } from './RuleCard';
import type { Params } from './save';
import { SaveButtons } from './SaveButtons';
import { partitionMessages } from './messages';

const ID = 'partition';
const FORMATS = [
  { value: 'csv', label: 'CSV' },
  { value: 'parquet', label: 'Parquet' },
] as const;

function paramsFor(rule: RuleName, { target, bands, format }: Params): Params {
  // What is undefined here takes a setting of another rule out of the recipe.
  const unset = {
    bands: undefined,
    split: undefined,
    format: undefined,
    time: undefined,
    scale: undefined,
  };
  return rule === 'healpix'
    ? { ...unset, by: 'healpix', target }
    : { ...unset, by: 'sky', target, split: rule, bands, format };
}

function useRule(rule: RuleName, { target, bands }: Params): AnalysisState<SkyCut> {
  return useAnalysis(analysis, cutJob(paramsFor(rule, { target, bands }))) as AnalysisState<SkyCut>;
}

function Chosen({ cut, params }: { cut: SkyCut; params: Params }): ReactElement {
  const words = useText(partitionMessages);
  const { partitions: count, smallest, largest, mean } = balanceOf(cut.partitions, cut.target);
  if (count === 0) return <Empty>{words.none}</Empty>;
  return (
    <>
      <PanelPicture id={ID} as={AreasPicture} />
      <Figures
        figures={[
          { label: words.smallest, value: formatCount(smallest) },
          { label: words.mean, value: formatCount(Math.round(mean)) },
          { label: words.largest, value: formatCount(largest) },
        ]}
      />
      <SaveButtons params={params} files={count} />
    </>
  );
}

export default function SkyPanel(): ReactElement {
  const words = useText(partitionMessages);
  const [stored, set] = useParams(ID, analysis, {});
  const chosen = stored.by === 'healpix' ? 'healpix' : (stored.split ?? 'equal-width');
  // While HEALPix is chosen the recipe has no bands, but the other two rules keep theirs.
  const [aside, setAside] = useState<Params>({});
  const settings = chosen === 'healpix' ? { ...aside, target: stored.target } : stored;
  const params = paramsFor(chosen, settings);
  const states = {
    'equal-width': useRule('equal-width', settings),
    'equal-count': useRule('equal-count', settings),
    healpix: useRule('healpix', settings),
  };
  const cut = states[chosen].result;
  function choose(rule: RuleName): void {
    setAside(settings);
    set(paramsFor(rule, settings));
  }
  return (
    <Section
      title={words.title}
      actions={
        <PanelButtons
          id={ID}
          title={words.title}
          saving={{ analysis, params }}
          label={words.saveCounts}
        />
      }
    >
      <div className="rule-cards" role="radiogroup" aria-label={words.rule}>
        {(Object.keys(states) as RuleName[]).map((rule) => (
          <RuleCard
            key={rule}
            rule={rule}
            cut={states[rule].error ? undefined : states[rule].result}
            chosen={rule === chosen}
            onChoose={() => choose(rule)}
          />
        ))}
      </div>
      <p className="hint">{words.about[chosen]}</p>
      <div className="fields">
        <NumberField
          label={words.target}
          integer
          min={1}
          value={params.target ?? cut?.target}
          onChange={(target) => set({ target })}
          onClear={() => set({ target: undefined })}
        />
        {chosen !== 'healpix' && (
          <>
            <NumberField
              label={words.bands}
              integer
              min={1}
              max={MAX_BANDS}
              value={params.bands ?? (cut?.by === 'sky' ? cut.rule.bands.count : undefined)}
              onChange={(bands) => set({ bands })}
              onClear={() => set({ bands: undefined })}
            />
            <Select
              label={words.format}
              value={params.format ?? 'csv'}
              choices={FORMATS}
              onChange={(format) => set({ format })}
            />
          </>
        )}
      </div>
      <Outcome state={states[chosen]} quiet>
        {(result) => <Chosen cut={result} params={params} />}
      </Outcome>
    </Section>
  );
}
