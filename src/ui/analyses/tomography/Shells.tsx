import { skyViewSchema } from '../../../engine/figure/sky-view';
import { MAP_ID } from '../../../engine/recipe/layout';
import { useLook } from '../../workspace/state/use-params';
import { greatest, range } from 'd3-array';
import { Layers } from 'lucide-react';
import { type CSSProperties, type ReactElement, useMemo } from 'react';
import { analysis, type Shell, type Tomography } from '../../../engine/analyses/tomography';
import { frameData } from '../../../engine/figure/camera';
import { colourScale } from '../../../engine/figure/colour-scale';
import { isTime } from '../../../engine/table/field';
import { Empty } from '../../kit/layout';
import { Outcome } from '../../kit/Outcome';
import { formatCount, formatTime, formatValue, useText } from '../../kit/text';
import { useSize } from '../../kit/use-size';
import { common } from '../../kit/messages';
import { CanvasSkyMap } from '../../views/sky/map/CanvasSkyMap';
import { ColourBar } from '../../views/sky/map/Legends';
import { skyMapMessages } from '../../views/sky/messages';
import { useSettings } from '../../workspace/state/settings';
import { useAnalysis } from '../../workspace/state/use-analysis';
import { ID, useSlicing } from './slicing';
import { tomographyMessages } from './messages';
import './tomography.css';

const SAMPLED_PIXELS = 4000;
const CAPTION_REM = 2;
const LEAST_WIDTH_REM = 10;

/** One colour range for all shells. The brightest thousandth is cut, or it would leave the rest dark. */
function sharedDomain(shells: Shell[]): [number, number] {
  const step = Math.ceil(
    Math.max(1, ...shells.map(({ map }) => map.values.length)) / SAMPLED_PIXELS,
  );
  const sample = shells.flatMap(({ map }) =>
    range(0, map.values.length, step).map((i) => map.values[i]),
  );
  const sorted = Float64Array.from(sample).filter(Number.isFinite).sort();
  return [sorted[0] ?? 0, sorted[Math.floor(sorted.length * 0.999)] ?? 1];
}

/** Enough significant digits to tell the edges of every shell apart. */
function digitsFor(shells: Shell[]): number {
  const apart = (digits: number): boolean =>
    shells.every(({ low, high }) => formatValue(low, digits) !== formatValue(high, digits));
  return range(3, 15).find(apart) ?? 15;
}

/** The grid that makes maps of 2 by 1 largest while all are in view, or else scrolls. */
function bestGrid(count: number, width: number, height: number, remPx: number): CSSProperties {
  const [captionPx, leastPx] = [CAPTION_REM * remPx, LEAST_WIDTH_REM * remPx];
  const most = Math.max(1, Math.min(count, Math.floor(width / leastPx)));
  const mapWidth = (columns: number): number =>
    Math.min(width / columns, 2 * (height / Math.ceil(count / columns) - captionPx));
  const columns = greatest(range(1, most + 1), mapWidth) ?? 1;
  return {
    gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))`,
    gridAutoRows: `${Math.floor(Math.max(leastPx, mapWidth(columns)) / 2 + captionPx)}px`,
  };
}

function ShellMaps({
  result: { field, shells },
  complete,
}: {
  result: Tomography;
  complete: boolean;
}): ReactElement {
  const words = useText(tomographyMessages);
  const { rows: rowsWord } = useText(common);
  const mapWords = useText(skyMapMessages);
  const theme = useSettings((settings) => settings.theme);
  const [sky] = useLook(MAP_ID, skyViewSchema);
  const [ref, { width, height, remPx }] = useSize();
  const domain = useMemo(() => sharedDomain(shells), [shells]);
  const camera = useMemo(
    () => frameData(greatest(shells, ({ rows }) => rows)?.map ?? null),
    [shells],
  );
  const view = { ...sky, camera, overlays: { ...sky.overlays, constellations: false } };
  const { label, unit } = shells[0].map;
  const digits = digitsFor(shells);
  const edgeText = (edge: number): string =>
    isTime(field.type) ? formatTime(edge) : formatValue(edge, digits);
  return (
    <>
      <div
        ref={ref}
        className="shells"
        role="group"
        aria-label={words.shells}
        tabIndex={0}
        style={bestGrid(shells.length, width, height, remPx)}
      >
        {shells.map(({ low, high, rows, map }, index) => {
          const name = words.range(edgeText(low), edgeText(high));
          return (
            <figure key={index}>
              <CanvasSkyMap
                compact
                testId="shell-map"
                text={{ name }}
                {...{ map, rows, view, theme, domain, complete }}
                frame={map.frame}
              />
              <figcaption>
                <strong>{name}</strong> {formatCount(rows)} {rowsWord}
              </figcaption>
            </figure>
          );
        })}
      </div>
      <div className="shells-legend">
        <ColourBar
          legend={{ label, unit, scale: colourScale([], { ...sky, domain }) }}
          text={mapWords}
        />
      </div>
    </>
  );
}

/** One small map for each shell, in place of the main sky. */
export default function Shells(): ReactElement {
  const words = useText(tomographyMessages);
  const [params] = useSlicing();
  const state = useAnalysis(analysis, params, { id: ID });
  if (!params) return <Empty icon={Layers}>{words.choose}</Empty>;
  return (
    <div className="tomography">
      <Outcome state={state}>
        {(result) => <ShellMaps result={result} complete={state.current} />}
      </Outcome>
    </div>
  );
}
