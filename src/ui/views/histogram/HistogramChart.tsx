import { ZoomIn, ZoomOut } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { analysis } from '../../../engine/analyses/hist';
import type { View } from '../../../engine/recipe/recipe';
import { view as kind } from '../../../engine/views/hist';
import type { HistData } from '../../../engine/views/hist/data';
import { Button } from '../../kit/Button';
import { Outcome } from '../../kit/Outcome';
import { useText } from '../../kit/text';
import { editSheet, useHasRows } from '../../workspace/state/doc';
import { useViewData, useViewSpec } from '../../workspace/state/use-view';
import { KeepSubset } from '../../workspace/subsets/KeepSubset';
import '../charts/charts.css';
import { usePlace } from '../frame/place';
import { SceneView } from '../frame/SceneView';
import { useCanvas } from '../frame/use-canvas';
import { ViewFrame } from '../frame/ViewFrame';
import { Brush } from './Brush';
import './histogram.css';
import { LeftOutNote } from './LeftOutNote';
import { histogramMessages } from './messages';
import { MainControls, Options } from './Options';
import { drawnAxis, type HistSpec, zoomedIn, zoomedOut } from './range';

/** In font sizes: above a picture this wide, the main controls fit on one line. */
const WIDE = 50;

/** One button, so that the keyboard's focus stays on it when it turns from zooming in to out. */
function ZoomButton({ spec, data }: { spec: HistSpec; data: HistData }): ReactElement | null {
  const words = useText(histogramMessages);
  const zoomsIn = data.brush !== undefined;
  if (!zoomsIn && !spec.look.unzoomed) return null;
  return (
    <Button
      icon={zoomsIn ? ZoomIn : ZoomOut}
      label={zoomsIn ? words.zoomIn : words.zoomOut}
      data-testid={`zoom-${spec.id}`}
      onClick={() =>
        void editSheet((sheet) => (zoomsIn ? zoomedIn(sheet, spec, data) : zoomedOut(sheet, spec)))
      }
    />
  );
}

export default function HistogramChart({ view }: { view: View }): ReactElement {
  const words = useText(histogramMessages);
  const [hasRows, isLarge] = [useHasRows(), usePlace() === 'tile'];
  const [ref, canvas] = useCanvas();
  const spec = useViewSpec(kind, view);
  const state = useViewData(kind, spec, canvas);
  const { id, params, look } = spec;
  const data = state.result;
  const title = look.title ?? kind.title(spec, canvas.language, data);
  // Where the brush can be moved it draws itself.
  const scene = useMemo(
    () => data && kind.scene(hasRows ? { ...data, brush: undefined } : data, spec, canvas),
    [data, hasRows, spec, canvas],
  );
  const isWide = isLarge && canvas.width >= WIDE * canvas.fontPx;
  const drawn = data && state.current ? drawnAxis(params.column, data) : {};
  return (
    <ViewFrame
      id={id}
      title={title}
      description={data?.field.description}
      saving={{ id, analysis, params: { ...params, ...drawn } }}
      current={state.current}
      rows={data?.rows}
      tools={
        <>
          {isLarge && <KeepSubset from={id} />}
          {hasRows && data && <ZoomButton spec={spec} data={data} />}
        </>
      }
      controls={isWide && <MainControls spec={spec} data={data} inLine />}
      options={<Options spec={spec} data={data} withMain={!isWide} />}
    >
      <div ref={ref} className="picture histogram">
        <Outcome state={state} quiet>
          {({ brushed }) =>
            scene?.area && (
              <SceneView scene={scene} label={words.histogram(title)}>
                {hasRows && brushed !== undefined && (
                  <Brush id={id} title={title} area={scene.area} column={brushed} />
                )}
              </SceneView>
            )
          }
        </Outcome>
      </div>
      {data && <LeftOutNote id={id} data={data} />}
    </ViewFrame>
  );
}
