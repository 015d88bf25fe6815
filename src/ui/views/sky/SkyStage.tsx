import { skyViewSchema } from '../../../engine/figure/sky-view';
import { viewIn } from '../../../engine/recipe/sheet';
import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { useShallow } from 'zustand/shallow';
import type { Point } from '../../../engine/analyses/points';
import type { DrawnRegion } from '../../../engine/figure/layers';
import { selectionShapes } from '../../../engine/recipe/figure-parts';
import { Outcome } from '../../kit/Outcome';
import { useText } from '../../kit/text';
import type { Viewport } from './map/props';
import { SkyMap } from './map/SkyMap';
import { select, useDoc } from '../../workspace/state/doc';
import { useSettings } from '../../workspace/state/settings';
import { useSky } from '../../workspace/state/sky';
import { attempt } from '../../workspace/state/store';
import { useLook } from '../../workspace/state/use-params';
import { GoTo } from './GoTo';
import { objectsView } from './objects';
import { OtherTable } from './OtherTable';
import { RowCard } from '../row-card/RowCard';
import './sky.css';
import { SkyToolbar } from './SkyToolbar';
import { useConstellations } from './use-constellations';
import { MAP_ID } from '../../../engine/recipe/layout';
import { useMainMap } from './use-map';
import { OBJECTS_LAYER, useZoomed } from './use-zoom';
import { skyMapMessages } from './messages';

/** A run of pans and zooms is one step to undo. */
const MOVING = {};

/** The main sky map with its controls, tied to the current table's recipe. */
export function SkyStage(): ReactElement {
  const text = useText(skyMapMessages);
  const theme = useSettings((settings) => settings.theme);
  const [view, setView] = useLook(MAP_ID, skyViewSchema);
  const selections = useDoc(useShallow((doc) => selectionShapes(doc.sheet.steps)));
  const [objects] = useLook(MAP_ID, objectsView);
  const [layers, tool] = [useSky((sky) => sky.layers), useSky((sky) => sky.tool)];
  const [viewport, setViewport] = useState<Viewport>();
  const table = useDoc((doc) => doc.table);
  const [picked, setPicked] = useState<{ point: Point; table: object }>();
  const overlay = useDoc(({ sheet }) => viewIn(sheet, MAP_ID)?.layers?.[0]?.table);
  const main = useMainMap();
  const { frame, shown, whole } = main;
  const { detail, layer, points: found } = useZoomed(main, viewport, objects);
  const constellations = useConstellations(view.overlays.constellations);

  const drawn = useMemo(() => {
    const all = [...layers.values()];
    const dimmed = all.some(({ dimMap }) => dimMap);
    return {
      dimmed,
      points: [...(layer && !dimmed ? [layer] : []), ...all.flatMap(({ points = [] }) => points)],
      shapes: [...all.flatMap(({ shapes = [] }) => shapes), ...selections],
      shapeLegend: all.find(({ shapeLegend }) => shapeLegend)?.shapeLegend,
    };
  }, [layers, layer, selections]);
  const [map, wholeMap] = [shown.result?.map ?? null, whole.result?.map];
  const [rows, offSky] = [shown.result?.rows ?? 0, whole.result?.offSky ?? 0];
  const content = useMemo(() => {
    const { dimmed, ...marks } = drawn;
    const maps = dimmed
      ? { map: null, backdrop: map }
      : { map, detail, backdrop: wholeMap === map ? null : wholeMap };
    return { ...marks, ...maps, frame, view, theme, constellations, rows };
  }, [drawn, map, detail, wholeMap, frame, view, theme, constellations, rows]);
  useEffect(() => {
    useSky.setState({ shown: content, offSky });
    return () => useSky.setState({ shown: null, offSky: 0 });
  }, [content, offSky]);

  const pick = (point?: Point): void => setPicked(point && { point, table });
  const onPick = (id: string, index: number): void => {
    if (id === OBJECTS_LAYER) pick(found?.[index]);
    for (const { onPick: handle } of layers.values()) handle?.(id, index);
  };
  const onSelect = (region: DrawnRegion): void =>
    void attempt(() => select(MAP_ID, [{ ...region, frame }]));
  return (
    <>
      <SkyToolbar map={main}>
        <GoTo frame={frame} onFound={pick} />
      </SkyToolbar>
      <div className="sky-area">
        <SkyMap
          {...content}
          testId="sky-map"
          text={text}
          tool={tool}
          complete={shown.current}
          onViewChange={(sky) => setView({ camera: sky.camera }, { gesture: MOVING })}
          onViewport={setViewport}
          onSelect={onSelect}
          onPick={onPick}
        />
        {(shown.error || shown.resume) && (
          <div className="sky-trouble">
            <Outcome state={shown}>{() => null}</Outcome>
          </div>
        )}
        {overlay !== undefined && viewport && (
          <OtherTable id={overlay} frame={frame} viewport={viewport} />
        )}
        {picked?.table === table && <RowCard {...picked.point} onClose={() => pick()} />}
      </div>
    </>
  );
}
