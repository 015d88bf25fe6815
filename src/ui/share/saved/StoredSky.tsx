import { sum } from 'd3-array';
import { type ReactElement, useEffect, useMemo, useState } from 'react';
import type { Constellation } from '../../../engine/figure/layers';
import { OVERLAYS, PROJECTIONS, type SkyView } from '../../../engine/figure/sky-view';
import { selectionShapes, skyViewOf } from '../../../engine/recipe/figure-parts';
import type { AnalysisSpec } from '../../../engine/recipe/recipe';
import { MAP_ID } from '../../../engine/recipe/layout';
import { type Sheet, withLook } from '../../../engine/recipe/sheet';
import type { Results } from '../../../engine/share/results';
import type { SkyPicture } from '../../../engine/share/stored-maps';
import { type Frame, FRAMES } from '../../../engine/sky/frame-names';
import { convertPoint } from '../../../engine/sky/frames';
import { Checkbox, Segmented, Select } from '../../kit/inputs';
import { Popover } from '../../kit/Popover';
import { formatValue, useText } from '../../kit/text';
import { common } from '../../kit/messages';
import { CanvasSkyMap } from '../../views/sky/map/CanvasSkyMap';
import { skyMapMessages, skyMessages } from '../../views/sky/messages';
import { useSettings } from '../../workspace/state/settings';
import { useSky } from '../../workspace/state/sky';
import { resultName, savedMessages } from './messages';

export interface ViewerProps {
  stored: Results;
  /** Looking at the results in another way changes their recipe's view. */
  onChange(sheet: Sheet): void;
  constellations?: Constellation[];
}

interface NamedPicture extends SkyPicture {
  spec: AnalysisSpec;
}

/** The recipe with its maps shown in another frame. A zoomed view stays on the same stars. */
function inFrame(sheet: Sheet, id: string, from: Frame, to: Frame): Sheet {
  const { camera } = skyViewOf(sheet);
  const [lonDeg, latDeg] = convertPoint(camera?.lonDeg ?? 0, camera?.latDeg ?? 0, from, to);
  const moved = camera && camera.zoom > 1 ? { ...camera, lonDeg, latDeg } : undefined;
  const views = sheet.views.map((spec) =>
    spec.id === id ? { ...spec, params: { ...spec.params, frame: to } } : spec,
  );
  return withLook({ ...sheet, views }, MAP_ID, { camera: moved });
}

function Overlays({
  view,
  onChange,
}: {
  view: SkyView;
  onChange(view: SkyView): void;
}): ReactElement {
  const words = useText(skyMessages);
  return (
    <Popover button={{ children: words.display }}>
      {() =>
        OVERLAYS.map((name) => (
          <Checkbox
            key={name}
            label={words.overlays[name]}
            value={view.overlays[name]}
            onChange={(on) => onChange({ ...view, overlays: { ...view.overlays, [name]: on } })}
          />
        ))
      }
    </Popover>
  );
}

/** One of the stored maps, shells or grids, in any frame and projection. */
export function StoredSky({
  stored,
  onChange,
  constellations,
  pictures,
}: ViewerProps & { pictures: NamedPicture[] }): ReactElement {
  const [words, names, sky] = [useText(savedMessages), useText(common), useText(skyMessages)];
  const { sheet } = stored;
  const { steps } = sheet;
  const view = useMemo(() => skyViewOf(sheet), [sheet]);
  const theme = useSettings((settings) => settings.theme);
  const [chosen, setChosen] = useState(() =>
    Math.max(
      0,
      pictures.findIndex(({ spec }) => spec.kind === sheet.layout.panel),
    ),
  );
  const picture = pictures[chosen] ?? pictures[0];
  const asked = sheet.views.find(({ id }) => id === picture.spec.id)?.params.frame;
  const frame = FRAMES.find((name) => name === asked) ?? picture.frame;
  const drawn = useMemo(() => {
    const { map, shapes = [], shapeLegend } = picture;
    const rows = map?.label === 'count' ? sum(map.values) : stored.rows;
    return { map, shapeLegend, rows, shapes: [...shapes, ...selectionShapes(steps)] };
  }, [picture, steps, stored.rows]);
  const lines = view.overlays.constellations ? constellations : undefined;
  const content = useMemo(
    () => ({ ...drawn, frame, view, theme, constellations: lines }),
    [drawn, frame, view, theme, lines],
  );
  useEffect(() => {
    useSky.setState({ shown: content });
    return () => useSky.setState({ shown: null });
  }, [content]);

  const setView = (next: SkyView): void =>
    onChange(withLook(sheet, MAP_ID, { camera: undefined, ...next }));
  const choices = pictures.map(({ spec, shell, shapeLegend }, value) => {
    const part = shell?.map((edge) => formatValue(edge, 3)).join(' – ') ?? shapeLegend?.label;
    return { value, label: `${resultName(spec, words)}${part ? ` · ${part}` : ''}` };
  });
  return (
    <div className="stored-sky">
      <div className="row">
        <Segmented
          label={names.frame}
          value={frame}
          choices={FRAMES.map((value) => ({ value, label: names[value] }))}
          onChange={(to) => onChange(inFrame(sheet, picture.spec.id, frame, to))}
        />
        <Select
          bare
          label={sky.projection}
          value={view.projection}
          choices={PROJECTIONS.map((value) => ({ value, label: sky.projections[value] }))}
          onChange={(projection) => setView({ ...view, projection })}
        />
        {pictures.length > 1 && (
          <Select
            bare
            label={words.picture}
            value={chosen}
            choices={choices}
            onChange={setChosen}
          />
        )}
        <Overlays view={view} onChange={setView} />
      </div>
      <div className="stored-map">
        <CanvasSkyMap
          {...content}
          complete
          testId="sky-map"
          text={useText(skyMapMessages)}
          onViewChange={setView}
        />
      </div>
    </div>
  );
}
