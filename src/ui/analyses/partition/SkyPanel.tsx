import { type ReactElement, useMemo, useState } from 'react';
import { analysis } from '../../../engine/analyses/partition';
import { MAX_BANDS } from '../../../engine/analyses/partition/params';
import { NumberField, Select } from '../../kit/inputs';
import { Empty, Section } from '../../kit/layout';
import { Notices } from '../../kit/Notices';
import { Outcome } from '../../kit/Outcome';
import { SaveMenu } from '../../kit/SaveMenu';
import { formatCount, useText } from '../../kit/text';
import { useSettings } from '../../workspace/state/settings';
import { useSkyLayer } from '../../workspace/state/sky';
import { type AnalysisState, useAnalysis } from '../../workspace/state/use-analysis';
import { useParams } from '../../workspace/state/use-params';
import './partition.css';
import { RuleCard, type RuleName } from './RuleCard';
import type { Params } from './save';
import { SaveButtons } from './SaveButtons';
import { loadLegend, shapesOf, type SkyCut } from './shapes';
import { Sizes } from './Sizes';
import { partitionMessages } from './messages';

const ID = 'partition';
const MAX_DRAWN = 20_000;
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
  return useAnalysis(analysis, paramsFor(rule, { target, bands })) as AnalysisState<SkyCut>;
}

function Chosen({ cut, params }: { cut: SkyCut; params: Params }): ReactElement {
  const words = useText(partitionMessages);
  const theme = useSettings((settings) => settings.theme);
  const count = cut.partitions.length;
  const layer = useMemo(() => {
    const shapeLegend = loadLegend(theme, words.load);
    return count > MAX_DRAWN ? null : { shapes: shapesOf(cut), shapeLegend, dimMap: true };
  }, [cut, count, theme, words]);
  useSkyLayer(ID, layer);
  if (count === 0) return <Empty>{words.none}</Empty>;
  const messages = [
    ...(layer ? [] : [words.tooMany]),
    ...(cut.unplaced > 0 ? [words.unplaced(formatCount(cut.unplaced))] : []),
  ];
  return (
    <>
      <Sizes cut={cut} />
      <Notices notices={messages.map((message) => ({ message }))} />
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
      actions={<SaveMenu analysis={analysis} params={params} label={words.saveCounts} />}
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
