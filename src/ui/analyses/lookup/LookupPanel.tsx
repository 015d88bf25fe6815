import { Pipette, Table2 } from 'lucide-react';
import type { ReactElement } from 'react';
import type { z } from 'zod';
import { analysis } from '../../../engine/analyses/lookup';
import { isNamedProbability, usualColumn } from '../../../engine/analyses/lookup/map-table';
import { Button } from '../../kit/Button';
import { fieldLabel } from '../../kit/ColumnSelect';
import { Checkbox } from '../../kit/inputs';
import { Empty, Figures, More, Section } from '../../kit/layout';
import { common } from '../../kit/messages';
import { Outcome } from '../../kit/Outcome';
import { SaveMenu } from '../../kit/SaveMenu';
import { formatCount, useText } from '../../kit/text';
import { openResult } from '../../workspace/state/save';
import type { Doc } from '../../workspace/state/store';
import { useAnalysis } from '../../workspace/state/use-analysis';
import { useParams } from '../../workspace/state/use-params';
import { useSecondTable } from '../shared/second-table';
import { MapChoice } from '../within/MapChoice';
import { areasOfDoc } from '../within/maps';
import { lookupMessages } from './messages';

const ID = 'lookup';

type Params = z.input<typeof analysis.params>;

interface ChoiceProps {
  map: Doc;
  params: Params;
  onChange(change: Params): void;
}

function ColumnChoice({ map, params, onChange }: ChoiceProps): ReactElement | null {
  const words = useText(lookupMessages);
  const { fields } = map.description;
  const areas = areasOfDoc(map);
  if (!areas) return null;
  const usual = usualColumn(fields, areas);
  const { columns = usual === undefined ? [] : [usual], credibleLevel = false } = params;
  const own = fields.filter(({ healpix, sky }) => !healpix && !sky?.main);
  // A recipe may name what this map lacks, and that must be there to be unticked.
  const offered = [...own, ...columns.map((name) => ({ name }))].filter(
    ({ name }, at, all) => all.findIndex((one) => one.name === name) === at,
  );
  function toggle(name: string, isOn: boolean): void {
    const next = isOn ? [...columns, name] : columns.filter((one) => one !== name);
    onChange({ columns: next.length > 0 ? next : undefined });
  }
  const level = columns.length > 0 && (credibleLevel || !areas.isCoverage) && (
    <Checkbox
      label={words.credibleLevel(columns[0])}
      value={credibleLevel}
      onChange={(isOn) => onChange({ credibleLevel: isOn })}
    />
  );
  const isProbability = own.some((field) => field.name === columns[0] && isNamedProbability(field));
  return (
    <div role="group" aria-label={words.columns} className="stack">
      <span className="field-label">{words.columns}</span>
      {offered.map((field) => (
        <Checkbox
          key={field.name}
          label={fieldLabel(field)}
          value={columns.includes(field.name)}
          onChange={(isOn) => toggle(field.name, isOn)}
        />
      ))}
      {isProbability || !level ? level : <More open={credibleLevel}>{level}</More>}
    </div>
  );
}

export default function LookupPanel(): ReactElement {
  const [words, { openAsTable }] = [useText(lookupMessages), useText(common)];
  const { doc: map, subject: other } = useSecondTable(ID);
  const [params, setParams] = useParams(ID, analysis, other ? {} : null);
  const state = useAnalysis(analysis, other ? params : null, { id: ID, other });
  const saving = { id: ID, analysis, params: params ?? {}, other, large: true };
  return (
    <Section title={words.title} actions={other && <SaveMenu {...saving} />}>
      <MapChoice
        id={ID}
        kind={analysis.kind}
        label={words.map}
        ofMap={['columns', 'credibleLevel']}
      />
      {map ? (
        <>
          <ColumnChoice map={map} params={saving.params} onChange={setParams} />
          <Outcome state={state}>
            {({ rows, found }) => (
              <>
                <Figures
                  figures={[
                    { label: words.found, value: formatCount(found) },
                    { label: words.missing, value: formatCount(rows - found) },
                  ]}
                />
                <div className="row">
                  <Button icon={Table2} look="primary" onClick={() => void openResult(saving)}>
                    {openAsTable}
                  </Button>
                </div>
              </>
            )}
          </Outcome>
        </>
      ) : (
        <Empty icon={Pipette}>{words.intro}</Empty>
      )}
    </Section>
  );
}
