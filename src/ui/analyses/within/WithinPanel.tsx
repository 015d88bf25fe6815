import { LandPlot, Table2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { usualColumn } from '../../../engine/analyses/lookup/map-table';
import { analysis, REGION_KEEPS, type WithinSummary } from '../../../engine/analyses/within';
import { findField } from '../../../engine/table/names';
import { areaText } from '../../../engine/views/map/outlines';
import { Button } from '../../kit/Button';
import { NumberField, Segmented, TextField } from '../../kit/inputs';
import { Empty, Figures, More, Section } from '../../kit/layout';
import { Outcome } from '../../kit/Outcome';
import { SaveMenu } from '../../kit/SaveMenu';
import { formatCount, useText } from '../../kit/text';
import { useSettings } from '../../workspace/state/settings';
import type { Doc } from '../../workspace/state/store';
import { useAnalysis } from '../../workspace/state/use-analysis';
import { useParams } from '../../workspace/state/use-params';
import { useSecondTable } from '../shared/second-table';
import { MapChoice } from './MapChoice';
import { areasOfDoc } from './maps';
import { withinMessages } from './messages';
import { openRowsIn } from './open-rows';

const ID = 'within';

function Facts({ summary, map }: { summary: WithinSummary; map: Doc }): ReactElement {
  const words = useText(withinMessages);
  const language = useSettings((settings) => settings.language);
  const { kind, column, levelPercent, areaDeg2, rows, inside, offSky } = summary;
  const figures = [
    { label: words.inside, value: formatCount(inside) },
    { label: words.outside, value: formatCount(rows - inside - offSky) },
    { label: words.area, value: areaText(areaDeg2, language) },
  ];
  function meaning(of: string): string {
    if (levelPercent !== undefined)
      return words.credible(levelPercent.toLocaleString(language), of);
    return words[findField(map.description.fields, of) ? 'mask' : 'condition'](of);
  }
  return (
    <>
      {kind !== 'moc' && column !== undefined && <p className="hint">{meaning(column)}</p>}
      <Figures figures={figures} />
    </>
  );
}

export default function WithinPanel(): ReactElement {
  const words = useText(withinMessages);
  const { doc: map, subject: other } = useSecondTable(ID);
  const [params, setParams] = useParams(ID, analysis, other ? {} : null);
  const { keep = 'inside', level, column } = params ?? {};
  // Which rows are kept changes no figure.
  const state = useAnalysis(analysis, other ? { level, column } : null, { id: ID, other });
  const saving = { id: ID, analysis, params: params ?? {}, other, large: true };
  const areas = map && areasOfDoc(map);
  const shownLevel = level ?? (state.error ? undefined : state.result?.levelPercent);
  const levelField = (
    <NumberField
      label={words.level}
      value={shownLevel}
      min={0.001}
      max={100}
      onChange={(to) => setParams({ level: to })}
      onClear={() => setParams({ level: undefined })}
    />
  );
  return (
    <Section title={words.title} actions={other && <SaveMenu {...saving} />}>
      <MapChoice id={ID} kind={analysis.kind} label={words.region} ofMap={['level', 'column']} />
      {map ? (
        <>
          {shownLevel !== undefined && levelField}
          <Segmented
            label={words.keep}
            value={keep}
            choices={REGION_KEEPS.map((value) => ({ value, label: words.keeps[value] }))}
            onChange={(to) => setParams({ keep: to })}
          />
          <Outcome state={state}>
            {(summary) => (
              <>
                <Facts summary={summary} map={map} />
                <div className="row">
                  <Button icon={Table2} look="primary" onClick={() => void openRowsIn(map, saving)}>
                    {words.open[keep]}
                  </Button>
                </div>
                <p className="hint">{words.opens}</p>
              </>
            )}
          </Outcome>
          {areas && (!areas.isCoverage || column !== undefined) && (
            <More open={column !== undefined}>
              <TextField
                label={words.column}
                value={column ?? ''}
                placeholder={usualColumn(map.description.fields, areas)}
                onChange={(text) => setParams({ column: text.trim() || undefined })}
              />
              {shownLevel === undefined && levelField}
            </More>
          )}
        </>
      ) : (
        <Empty icon={LandPlot}>{words.intro}</Empty>
      )}
    </Section>
  );
}
