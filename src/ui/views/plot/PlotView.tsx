import { ArrowLeftRight, Hand, Lasso, Pentagon, SquareDashed } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import { analysis } from '../../../engine/analyses/scatter';
import type { View } from '../../../engine/recipe/recipe';
import { view as kind } from '../../../engine/views/scatter';
import { Button } from '../../kit/Button';
import { Segmented } from '../../kit/inputs';
import { Outcome } from '../../kit/Outcome';
import { useText } from '../../kit/text';
import { editSheet, useDoc, useHasRows } from '../../workspace/state/doc';
import { useParams } from '../../workspace/state/use-params';
import { useViewData, useViewSpec } from '../../workspace/state/use-view';
import '../charts/charts.css';
import { usePlace } from '../frame/place';
import { SceneView } from '../frame/SceneView';
import { useCanvas } from '../frame/use-canvas';
import { ViewFrame } from '../frame/ViewFrame';
import { AxisField } from './AxisField';
import { changeAxis, type PlotValues } from './edits';
import { type Tool, TOOLS } from './gestures';
import { MissingTables } from './LayerOptions';
import { plotMessages } from './messages';
import { Notes } from './Notes';
import { Overlay } from './Overlay';
import './plot.css';
import { PlotOptions } from './PlotOptions';
import { withAxesSwapped } from './sheet-changes';
import { useCamera } from './use-camera';

const ICONS = { pan: Hand, box: SquareDashed, polygon: Pentagon, lasso: Lasso };
const NO_LIMITS = { xMin: undefined, xMax: undefined, yMin: undefined, yMax: undefined };

interface ControlsProps {
  id: string;
  values: PlotValues;
  tool: Tool;
  onTool(tool: Tool): void;
}

function Controls({ id, values, tool, onTool }: ControlsProps): ReactElement {
  const words = useText(plotMessages);
  const field = (name: 'x' | 'y'): ReactElement => (
    <AxisField bare name={name} value={values[name]} onChange={(to) => changeAxis(id, name, to)} />
  );
  return (
    <div className="plot-controls">
      <div className="plot-axes">
        {field('x')}
        <Button
          icon={ArrowLeftRight}
          label={words.swap}
          onClick={() => void editSheet((sheet) => withAxesSwapped(sheet, id))}
        />
        {field('y')}
      </div>
      <Segmented
        label={words.drag}
        value={tool}
        choices={TOOLS.map((value) => ({ value, label: words.tools[value], icon: ICONS[value] }))}
        onChange={onTool}
      />
    </div>
  );
}

/** Once a selection has been kept as a subset the drawing is done, and the usual tool comes back. */
function useTool(usual: Tool): [Tool, (tool: Tool) => void] {
  const subsets = useDoc(({ sheet }) => sheet.subsets.length);
  const [chosen, setChosen] = useState({ tool: usual, subsets });
  if (chosen.subsets !== subsets)
    setChosen({ tool: subsets > chosen.subsets ? usual : chosen.tool, subsets });
  return [chosen.tool, (tool) => setChosen({ tool, subsets })];
}

/** A plot of one value against another, with its controls and gestures. */
export default function PlotView({ view }: { view: View }): ReactElement {
  const { id } = view;
  const [ref, canvas] = useCanvas();
  const [hasRows, place] = [useHasRows(), usePlace()];
  const [tool, setTool] = useTool(hasRows && place === 'panel' ? 'box' : 'pan');
  const spec = useViewSpec(kind, view);
  const [, setParams] = useParams(id, analysis, null);
  const camera = useCamera(setParams);
  const state = useViewData(kind, spec, canvas);
  const [data, { live }, { params }] = [state.result, camera, spec];
  const scene = useMemo(
    () => data && kind.scene(data, { ...spec, params: { ...spec.params, ...live } }, canvas),
    [data, spec, live, canvas],
  );
  const title = spec.look.title ?? kind.title(spec, canvas.language, data);
  return (
    <ViewFrame
      id={id}
      title={title}
      saving={{ id, analysis, params }}
      current={state.current && !live}
      rows={data?.shown.rows}
      controls={hasRows && <Controls id={id} values={params} tool={tool} onTool={setTool} />}
      options={<PlotOptions view={spec} data={data} />}
    >
      <div ref={ref} className="picture plot-picture" data-place={place}>
        <Outcome state={state} quiet>
          {() => scene && <SceneView scene={scene} label={title} />}
        </Outcome>
        {data && scene?.area && (
          <Overlay view={spec} area={scene.area} {...{ data, title, tool, camera }} />
        )}
      </div>
      {data && (
        <Notes
          view={spec}
          data={data}
          onShowAll={hasRows ? () => setParams(NO_LIMITS) : undefined}
        />
      )}
      {hasRows && <MissingTables view={spec} />}
    </ViewFrame>
  );
}
