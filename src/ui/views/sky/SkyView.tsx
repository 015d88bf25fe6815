import { type ReactElement, useMemo, useState } from 'react';
import type { Point } from '../../../engine/analyses/points';
import type { DrawnRegion } from '../../../engine/figure/layers';
import type { SkyContent } from '../../../engine/figure/sky-content';
import { MAP_ID } from '../../../engine/recipe/layout';
import type { View } from '../../../engine/recipe/recipe';
import { selectionOf } from '../../../engine/recipe/sky-selection';
import { view as skyKind } from '../../../engine/views/map';
import { contentOf } from '../../../engine/views/map/content';
import { displayFrame } from '../../../engine/views/map/display-frame';
import { skyLook } from '../../../engine/views/map/look';
import { OBJECTS_LAYER } from '../../../engine/views/map/object-layer';
import { notesOf } from '../../../engine/views/map/remarks';
import { Outcome } from '../../kit/Outcome';
import { useText } from '../../kit/text';
import { select, useDoc, useHasRows } from '../../workspace/state/doc';
import { useSky } from '../../workspace/state/sky';
import { attempt } from '../../workspace/state/store';
import { useLook } from '../../workspace/state/use-params';
import { useViewSpec } from '../../workspace/state/use-view';
import { KeepSubset } from '../../workspace/subsets/KeepSubset';
import { useCanvas } from '../frame/use-canvas';
import { RowCard } from '../row-card/RowCard';
import { GoTo } from './GoTo';
import type { Tool } from './map/selection';
import { SkyMap } from './map/SkyMap';
import { skyMapMessages } from './messages';
import { pickInPanel } from './pick-in-panel';
import './sky.css';
import { SkyToolbar } from './SkyToolbar';
import { useMapFrame } from './use-map-frame';
import { useSkyData } from './use-sky-data';

/** A run of pans and zooms is one step to undo. */
const MOVING = {};

type Picked = Pick<Point, 'chunk' | 'row'> & { label?: string };

/** What dragging does. Panels can choose that for the main sky. */
function useTool(id: string): [Tool, (tool: Tool) => void] {
  const own = useState<Tool>('pan');
  const shared = useSky((sky) => sky.tool);
  return id === MAP_ID ? [shared, (tool) => useSky.setState({ tool })] : own;
}

/** A sky with its controls. */
export function SkyView({ view }: { view: View }): ReactElement {
  const { id } = view;
  const text = useText(skyMapMessages);
  const [area, canvas] = useCanvas();
  const { theme, language } = canvas;
  const spec = useViewSpec(skyKind, view);
  const [, setLook] = useLook(id, skyLook);
  const state = useSkyData(spec, canvas);
  const data = state.result;
  const [table, hasRows, chosenFrame] = [useDoc((doc) => doc.table), useHasRows(), useMapFrame(id)];
  const [tool, setTool] = useTool(id);
  const [picked, setPicked] = useState<{ point: Picked; table: object }>();
  const marked = useSky((sky) => sky.marked);

  const content = useMemo((): SkyContent => {
    if (!data)
      return { map: null, frame: displayFrame(spec.look, chosenFrame), view: spec.look, theme };
    const own = contentOf(data, spec, { theme, language });
    return marked ? { ...own, points: [...(own.points ?? []), marked] } : own;
  }, [data, spec, chosenFrame, theme, language, marked]);
  const { frame } = content;

  const pick = (point?: Picked): void => setPicked(point && { point, table });
  function onPick(layerId: string, index: number): void {
    const { objects, panel } = data ?? {};
    if (layerId === OBJECTS_LAYER && objects)
      pick({
        chunk: objects.chunk[index],
        row: objects.row[index],
        label: objects.labels?.[index],
      });
    else if (panel?.layers.points?.some((layer) => layer.id === layerId))
      void attempt(() => pickInPanel(layerId, index));
  }
  const onSelect = (region: DrawnRegion): void =>
    void attempt(() => select(id, [selectionOf(region, frame)]));
  return (
    <section className="sky" aria-label={spec.look.title}>
      <SkyToolbar view={spec} frame={frame} order={data?.map.order} tool={tool} onTool={setTool}>
        <GoTo id={id} frame={frame} onFound={pick} />
      </SkyToolbar>
      <div className="sky-area" ref={area}>
        <SkyMap
          content={content}
          rows={data?.rows ?? 0}
          isWhole={state.current || data?.pending === 'extras'}
          isReady={state.current}
          notes={data ? notesOf(data, language) : []}
          testId={id === MAP_ID ? 'sky-map' : `sky-${id}`}
          text={text}
          tool={hasRows ? tool : 'pan'}
          onCamera={(camera) => setLook({ camera }, { gesture: MOVING })}
          onSelect={onSelect}
          onPick={hasRows ? onPick : undefined}
        />
        <div className="sky-keep">
          <KeepSubset from={id} />
        </div>
        {(state.error || state.resume) && (
          <div className="sky-trouble">
            <Outcome state={state}>{() => null}</Outcome>
          </div>
        )}
        {picked?.table === table && <RowCard {...picked.point} onClose={() => pick()} />}
      </div>
    </section>
  );
}
