import type { ReactElement } from 'react';
import { analysis } from '../../../engine/analyses/grid';
import { logColumns } from '../../../engine/recipe/observation-log';
import { isNumeric } from '../../../engine/table/field';
import { ValueSelect } from '../../kit/expression/ValueSelect';
import { isComparable } from '../group/defaults';
import { FrameChoice } from '../../kit/ColumnSelect';
import { NumberField } from '../../kit/inputs';
import { Section } from '../../kit/layout';
import { Outcome } from '../../kit/Outcome';
import { useText } from '../../kit/text';
import { useMapFrame } from '../../views/sky/use-map-frame';
import { useDoc } from '../../workspace/state/doc';
import { useAnalysis } from '../../workspace/state/use-analysis';
import { useParams } from '../../workspace/state/use-params';
import { PanelButtons } from '../shared/panel-view';
import { GridView } from './GridView';
import { gridMessages } from './messages';

const ID = 'grid';

export default function GridPanel(): ReactElement {
  const words = useText(gridMessages);
  const { instrument, exposure } = logColumns(useDoc((doc) => doc.description.fields));
  const [params, setParams] = useParams(ID, analysis, {
    frame: useMapFrame(),
    by: instrument?.name,
    sum: exposure && isNumeric(exposure.type) ? exposure.name : undefined,
  });
  const { size = 10, frame = 'icrs', by, sum } = params;
  const state = useAnalysis(analysis, params, { id: ID });
  return (
    <Section
      title={words.title}
      actions={<PanelButtons id={ID} title={words.title} saving={{ analysis, params }} />}
    >
      <div className="fields">
        <NumberField
          label={words.size}
          value={size}
          min={1e-4}
          max={180}
          onChange={(to) => setParams({ size: to })}
        />
        <FrameChoice value={frame} onChange={(to) => setParams({ frame: to })} />
      </div>
      <div className="fields value-fields">
        <ValueSelect
          label={words.by}
          value={by}
          accept={isComparable}
          periods
          onChange={(to) => setParams({ by: to })}
          onClear={() => setParams({ by: undefined })}
        />
        <ValueSelect
          label={words.sum}
          value={sum}
          accept={({ type }) => isNumeric(type)}
          onChange={(to) => setParams({ sum: to })}
          onClear={() => setParams({ sum: undefined })}
        />
      </div>
      <Outcome state={state}>{(grid) => <GridView grid={grid} />}</Outcome>
    </Section>
  );
}
