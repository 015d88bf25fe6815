import { type ReactElement, type ReactNode, useEffect, useEffectEvent, useId, useRef } from 'react';
import { useText } from '../../kit/text';
import { cornerAt, cursorOf, gripAt } from './drags';
import type { Gestures } from './gestures';
import { plotMessages } from './messages';
import { AXES, type Pair, pixelsAt } from './pixels';
import { polygonOf } from './shapes';
import { useDraft } from './use-draft';
import { useKeys } from './use-keys';
import { axisOf, MOUSE_REACH_PX, pixelIn, usePointer } from './use-pointer';

/** The turn of the wheel that doubles the size, in pixels. A trackpad's pinch reports less. */
const DOUBLING_PX = { wheel: 300, pinch: 70 };
const LINE_PX = 33;
const MAX_TURN_PX = 240;

const pathOf = (points: Pair[]): string =>
  points.map(([x, y], at) => `${at === 0 ? 'M' : 'L'}${x.toFixed(1)},${y.toFixed(1)}`).join('');

function Handles({ at }: { at: Pair[] }): ReactElement[] {
  return at.map(([x, y], index) => (
    <circle key={index} className="plot-handle" cx={x} cy={y} r={at.length > 12 ? 2.5 : 4} />
  ));
}

function cursorAt({ area, tool, shape }: Gestures, at: Pair): string | undefined {
  if (tool === 'pan' || !shape || (tool === 'box') !== (shape.kind === 'box')) return undefined;
  if (shape.kind === 'polygon')
    return cornerAt(shape.vertices, area, at, MOUSE_REACH_PX) >= 0 ? 'move' : undefined;
  const grip = gripAt(shape, area, at, MOUSE_REACH_PX);
  return grip && cursorOf(grip);
}

/** Whether the plot is in something that the wheel should scroll. */
const isInScroller = (surface: Element): boolean =>
  getComputedStyle(surface).getPropertyValue('--scrolls') !== '';

interface SurfaceProps {
  title: string;
  gestures: Gestures;
  /** The edge of the selection. */
  outline?: Pair[];
  /** What to show for the nearest row within reach of a pixel. */
  tip(at: Pair, reachPx: number): ReactNode;
  children?: ReactNode;
}

/** Lies over a plot's area and axes. It takes the pointer and the keys, and draws the selection. */
export function Surface({ title, gestures, outline, tip, children }: SurfaceProps): ReactElement {
  const words = useText(plotMessages);
  const { area, plane, tool, shape, camera } = gestures;
  const { left, top, width, height } = area;
  const hintId = useId();
  const surface = useRef<HTMLDivElement>(null);
  const draft = useDraft(area, (corners) => gestures.select(polygonOf(corners, plane)));
  const { hover, line, ...pointer } = usePointer(gestures, draft);
  const { cursor, ...keys } = useKeys(gestures, draft);

  const onWheel = useEffectEvent((event: WheelEvent) => {
    const element = event.currentTarget as Element;
    const isAsked = event.ctrlKey || event.metaKey;
    if (!isAsked && isInScroller(element)) return;
    event.preventDefault();
    const turn = event.deltaY * (event.deltaMode === 0 ? 1 : LINE_PX);
    const doubling = DOUBLING_PX[isAsked && Math.abs(turn) < 50 ? 'pinch' : 'wheel'];
    const factor = 2 ** (-Math.max(-MAX_TURN_PX, Math.min(MAX_TURN_PX, turn)) / doubling);
    camera.move(area, { factor, at: pixelIn(element, event), only: axisOf(event) });
  });
  // React's own wheel listener is passive, and so cannot keep the page from scrolling.
  useEffect(() => {
    const [element, listener] = [surface.current, (event: WheelEvent) => onWheel(event)];
    element?.addEventListener('wheel', listener, { passive: false });
    return () => element?.removeEventListener('wheel', listener);
  }, []);

  const corners = draft.corners.map((corner) => pixelsAt(area, corner));
  const isDrawing = corners.length > 0 || line.length > 0;
  const isEditable = tool !== 'pan' && (tool === 'box') === (shape?.kind === 'box');
  const drawHint = (tool === 'polygon' || tool === 'lasso') && !shape && words.howTo[tool];
  const pointed = cursor ?? hover;
  return (
    <div
      ref={surface}
      className="plot-surface"
      style={{ left, top, width, height, cursor: hover && cursorAt(gestures, hover) }}
      data-tool={tool}
      data-testid="plot-area"
      role="application"
      tabIndex={0}
      aria-label={title}
      aria-describedby={hintId}
      {...pointer.handlers}
      {...keys.handlers}
    >
      {AXES.map((name) => (
        <div key={name} data-axis={name} style={name === 'y' ? { width: left } : undefined} />
      ))}
      <svg aria-hidden>
        {shape && outline && !isDrawing && (
          <>
            <path className="plot-veil" d={`M0,0H${width}V${height}H0Z${pathOf(outline)}Z`} />
            <path className="plot-selection" d={`${pathOf(outline)}Z`} />
            {isEditable && (
              <Handles
                at={
                  shape.kind === 'box' ? outline : shape.vertices.map((one) => pixelsAt(area, one))
                }
              />
            )}
          </>
        )}
        {isDrawing && (
          <path
            className="plot-draft"
            d={pathOf([...line, ...corners, ...(pointed ? [pointed] : [])])}
          />
        )}
        <Handles at={corners} />
        {cursor && <path className="plot-cursor" d={`M${cursor.join()}m-12,0h24m-12,-12v24`} />}
      </svg>
      {children}
      <div aria-live="polite">
        {pointed &&
          tool !== 'polygon' &&
          !isDrawing &&
          tip(pointed, cursor && tool === 'pan' ? Infinity : MOUSE_REACH_PX)}
      </div>
      {drawHint && <p className="plot-hint plot-draw-hint">{drawHint}</p>}
      <p id={hintId} className="plot-hint plot-keys">
        {words.keys[tool === 'lasso' ? 'polygon' : tool]} {words.keys.zoom}
      </p>
    </div>
  );
}
