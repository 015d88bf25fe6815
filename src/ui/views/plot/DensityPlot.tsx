import { type ReactElement, useLayoutEffect, useRef } from 'react';
import type { Density } from '../../../engine/analyses/scatter';
import { fieldLabel } from '../../kit/ColumnSelect';
import { Plot, type PlotAxis } from '../../kit/Plot';
import { formatCount, useText } from '../../kit/text';
import { useSettings } from '../../workspace/state/settings';
import { scaleKind } from '../charts/AxisOptions';
import { Brush } from '../charts/Brush';
import { densest, densityColours, densityPixels } from './density-image';
import { chartMessages } from '../charts/messages';

interface Drawn {
  shown: Density;
  behind?: Density;
  xFlip: boolean;
  yFlip: boolean;
}

function Cells(props: Drawn & { width: number; height: number }): ReactElement {
  const { shown, behind, xFlip, yFlip } = props;
  const theme = useSettings((settings) => settings.theme);
  const canvas = useRef<HTMLCanvasElement>(null);
  const ratio = Math.min(2, devicePixelRatio);
  const [width, height] = [props.width, props.height].map((size) => Math.ceil(size * ratio) || 1);
  useLayoutEffect(() => {
    const { buffer } = densityPixels(shown, behind, { width, height, xFlip, yFlip, theme, ratio });
    canvas.current
      ?.getContext('2d')
      ?.putImageData(new ImageData(new Uint8ClampedArray(buffer), width), 0, 0);
  }, [shown, behind, width, height, xFlip, yFlip, theme, ratio]);
  return (
    <foreignObject width={props.width} height={props.height} aria-hidden>
      <canvas ref={canvas} className="density" width={width} height={height} />
    </foreignObject>
  );
}

function plotAxis({ field, min, max, log }: Density['x'], flip: boolean): PlotAxis {
  return { domain: [min, max], label: fieldLabel(field), kind: scaleKind(field, log), flip };
}

export function DensityPlot({
  id,
  title,
  ...drawn
}: Drawn & { id: string; title: string }): ReactElement {
  const { x, y } = drawn.shown;
  return (
    <Plot label={title} x={plotAxis(x, drawn.xFlip)} y={plotAxis(y, drawn.yFlip)} heightRem={19}>
      {(area) => (
        <>
          <Cells {...drawn} width={area.width} height={area.height} />
          <Brush id={id} title={title} area={area} columns={[x.column, y.column]} />
        </>
      )}
    </Plot>
  );
}

const RAMP_STOP_EVERY = 16;

export function DensityKey({ density }: { density: Density }): ReactElement | null {
  const words = useText(chartMessages);
  const theme = useSettings((settings) => settings.theme);
  const stops = densityColours(theme).filter((_, level) => level % RAMP_STOP_EVERY === 0);
  const most = densest(density);
  return most === 1 ? null : (
    <span>
      1{' '}
      <i
        className="density-ramp"
        style={{ background: `linear-gradient(90deg, ${stops.join()})` }}
      />{' '}
      {formatCount(most)} {words.perCell}
    </span>
  );
}
