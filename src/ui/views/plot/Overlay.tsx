import { mean } from 'd3-array';
import { Focus, Minus, Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Area } from '../../../engine/figure/scene';
import type { PlotData, PlotView } from '../../../engine/views/scatter/data';
import { outlineOf, outlineRings } from '../../../engine/views/scatter/outline';
import { Button } from '../../kit/Button';
import { useText } from '../../kit/text';
import { select, useDoc, useHasRows } from '../../workspace/state/doc';
import { attempt } from '../../workspace/state/store';
import { KeepSubset } from '../../workspace/subsets/KeepSubset';
import { useSelection } from '../charts/use-selection';
import { RowCard } from '../row-card/RowCard';
import { resetLimits } from './edits';
import type { Gestures, Tool } from './gestures';
import { plotMessages } from './messages';
import { clampedTo, distance, pixelsAt } from './pixels';
import { shapeOf, stepsOf } from './shapes';
import { Surface } from './Surface';
import { Ring, Tip, useRowTexts } from './Tip';
import type { CameraControl } from './use-camera';
import { ZOOM_STEP } from './use-keys';
import { type PlotRow, usePicked } from './use-picked';

interface OverlayProps {
  view: PlotView;
  data: PlotData;
  area: Area;
  title: string;
  tool: Tool;
  camera: CameraControl;
}

type CardProps = Pick<OverlayProps, 'view' | 'data' | 'area'> & { row: PlotRow; onClose(): void };

/** It stands on the side away from its point. */
function Card({ row, view, data, area, onClose }: CardProps): ReactElement {
  const { label } = useRowTexts(row, data, view.look);
  return (
    <div className="plot-card" data-side={area.x(row.x) < area.width / 2 ? 'right' : 'left'}>
      <RowCard chunk={row.chunk} row={row.row} label={label} onClose={onClose} />
    </div>
  );
}

function Interactive({ view, data, area, title, tool, camera }: OverlayProps): ReactElement {
  const words = useText(plotMessages);
  const { id, look } = view;
  const [steps, hasRows] = [useSelection(id), useHasRows()];
  const { picked, pick, unpick } = usePicked(id, data, area);
  const plane = { x: data.x.value, y: data.y.value, xLog: data.x.log, yLog: data.y.log };
  const gestures: Gestures = {
    ...{ area, plane, tool, camera, pick, unpick },
    shape: shapeOf(steps, plane),
    select: (shape, gesture) => void attempt(() => select(id, stepsOf(shape, plane), { gesture })),
    reset: () => (camera.release(), resetLimits(id, plane)),
  };
  const selected = outlineOf(steps, id, data);
  const outline = selected && outlineRings(selected, area).at(-1);
  const isHigh = (mean(outline ?? [], ([, y]) => y) ?? 0) < 0.6 * area.height;
  const ring = picked && pixelsAt(area, [picked.x, picked.y]);
  const { left, top, width, height } = area;
  return (
    <>
      <Surface
        key={tool}
        {...{ title, gestures, outline }}
        tip={(at, reachPx) => <Tip {...{ at, reachPx, data, look, area }} />}
      >
        {ring && distance(ring, clampedTo(area, ring)) === 0 && <Ring at={ring} />}
      </Surface>
      <div className="plot-buttons" style={{ left, top, width, height }}>
        {hasRows && steps.length > 0 && (
          <div className="plot-selected" data-side={isHigh ? 'bottom' : 'top'}>
            <KeepSubset from={id} />
            <Button
              look="plain"
              icon={X}
              label={words.clear}
              onClick={() => gestures.select(undefined)}
            />
          </div>
        )}
        <div className="plot-zoom">
          <Button icon={Focus} label={words.reset} onClick={gestures.reset} />
          <Button
            icon={Plus}
            label={words.zoomIn}
            onClick={() => camera.move(area, { factor: ZOOM_STEP })}
          />
          <Button
            icon={Minus}
            label={words.zoomOut}
            onClick={() => camera.move(area, { factor: 1 / ZOOM_STEP })}
          />
        </div>
      </div>
      {picked && <Card row={picked} {...{ view, data, area }} onClose={unpick} />}
    </>
  );
}

/** All that lies over a plot's picture. It waits while the picture is still of other axes. */
export function Overlay(props: OverlayProps): ReactElement | null {
  const { params } = props.view;
  const { x, y } = props.data;
  const isOfView = useDoc(
    ({ stored }) =>
      Boolean(stored) ||
      (x.value === params.x &&
        y.value === params.y &&
        x.log === Boolean(params.xLog) &&
        y.log === Boolean(params.yLog)),
  );
  return isOfView ? <Interactive {...props} /> : null;
}
