import { Divide, Table2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { analysis } from '../../../engine/analyses/combine';
import { OPERATIONS } from '../../../engine/analyses/combine/params';
import type { HealpixMap } from '../../../engine/sky/healpix-map';
import { type MapParams, skyLook } from '../../../engine/views/map/look';
import { Button } from '../../kit/Button';
import { FrameChoice } from '../../kit/ColumnSelect';
import { Select } from '../../kit/inputs';
import { Empty, More, Section } from '../../kit/layout';
import { common } from '../../kit/messages';
import { Notices } from '../../kit/Notices';
import { useText } from '../../kit/text';
import { ColourScaleFields } from '../../views/encoding/EncodingFields';
import { ResolutionChoice, SmoothingField, ValueChoice } from '../../views/sky/MapFields';
import { DocContext, useDoc } from '../../workspace/state/doc';
import { openResult } from '../../workspace/state/save';
import { type Doc, tableName } from '../../workspace/state/store';
import { useAnalysis } from '../../workspace/state/use-analysis';
import { useLook } from '../../workspace/state/use-params';
import { PanelButtons, PanelPicture } from '../shared/panel-view';
import { useSecondTable } from '../shared/second-table';
import { TableChoice } from '../shared/TableChoice';
import CombinePicture from './CombinePicture';
import { combinePanelMessages } from './messages';
import { COMBINE_ID, type Params, secondAsShown, useCombineParams } from './use-combine-params';

interface FieldsProps {
  params: Params;
  setParams(change: Partial<Params>): void;
}

function OperationChoice({ params, setParams }: FieldsProps): ReactElement {
  const words = useText(combinePanelMessages);
  const names = [...OPERATIONS, 'inverse'] as const;
  return (
    <>
      <Select
        label={words.operation}
        value={params.invert ? 'inverse' : params.op}
        choices={names.map((value) => ({ value, label: words.operations[value] }))}
        onChange={(to: (typeof names)[number]) =>
          setParams(to === 'inverse' ? { op: 'mask', invert: true } : { op: to, invert: undefined })
        }
      />
      {params.op === 'mask' && <p className="hint">{words.maskHint}</p>}
    </>
  );
}

type SideParams = Pick<MapParams, 'value' | 'smooth'>;

function SideFields(props: {
  title: string;
  params: SideParams;
  onChange(params: SideParams): void;
}): ReactElement {
  const { title, params, onChange } = props;
  const setParams = (change: SideParams): void => onChange({ ...params, ...change });
  return (
    <div role="group" aria-label={title} className="stack">
      <p className="hint">{title}</p>
      <div className="fields">
        <ValueChoice params={params} setParams={setParams} />
        <SmoothingField params={params} setParams={setParams} />
      </div>
    </div>
  );
}

function Sides({ params, setParams, second }: FieldsProps & { second: Doc }): ReactElement {
  const words = useText(combinePanelMessages);
  const name = useDoc(tableName);
  return (
    <More title={words.sides}>
      <SideFields
        title={words.firstIs(name)}
        params={{ value: params.value, smooth: params.smooth }}
        onChange={setParams}
      />
      <DocContext value={second}>
        <SideFields
          title={words.secondIs(tableName(second))}
          params={{ value: params.otherValue, smooth: params.otherSmooth }}
          onChange={({ value, smooth }) => setParams({ otherValue: value, otherSmooth: smooth })}
        />
      </DocContext>
    </More>
  );
}

function ResultFields({
  params,
  setParams,
  map,
}: FieldsProps & { map?: HealpixMap }): ReactElement {
  const words = useText(combinePanelMessages);
  const [look, setLook] = useLook(COMBINE_ID, skyLook);
  return (
    <More title={words.result}>
      <FrameChoice
        value={params.frame ?? map?.frame ?? 'icrs'}
        onChange={(frame) => setParams({ frame })}
      />
      <ResolutionChoice params={params} setParams={setParams} order={map?.order} />
      <ColourScaleFields value={look} onChange={setLook} />
    </More>
  );
}

export default function CombinePanel(): ReactElement {
  const words = useText(combinePanelMessages);
  const { openAsTable } = useText(common);
  const { doc, subject: other } = useSecondTable(COMBINE_ID);
  const [params, setParams] = useCombineParams(doc);
  const shown = params && { ...params, forDisplay: true };
  const { result, notices, error } = useAnalysis(analysis, shown, { id: COMBINE_ID, other });
  const saving = params && { id: COMBINE_ID, analysis, params, other };
  return (
    <Section
      title={words.title}
      actions={saving && <PanelButtons id={COMBINE_ID} title={words.title} saving={saving} />}
    >
      <TableChoice
        id={COMBINE_ID}
        kind={analysis.kind}
        label={words.second}
        suits={({ description }) => description.position !== null}
        paramsFor={secondAsShown}
      />
      {doc && params && saving ? (
        <>
          <OperationChoice params={params} setParams={setParams} />
          <PanelPicture id={COMBINE_ID} as={CombinePicture} />
          <div className="row">
            <Button
              icon={Table2}
              look="primary"
              data-testid="open-combined"
              disabled={error !== undefined || result?.map.pixels.length === 0}
              onClick={() => void openResult(saving)}
            >
              {openAsTable}
            </Button>
          </div>
          <Sides params={params} setParams={setParams} second={doc} />
          <ResultFields params={params} setParams={setParams} map={result?.map} />
          <Notices notices={notices.filter(({ isOnMap }) => !isOnMap)} />
        </>
      ) : (
        <Empty icon={Divide}>{words.intro}</Empty>
      )}
    </Section>
  );
}
