import { brushX, type D3BrushEvent, select as d3Select } from 'd3';
import {
  type KeyboardEvent,
  type ReactElement,
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { Area } from '../../../engine/figure/scene';
import type { Step } from '../../../engine/recipe/steps';
import { useText } from '../../kit/text';
import { select } from '../../workspace/state/doc';
import { attempt } from '../../workspace/state/store';
import { useSelection } from '../charts/use-selection';
import { nudged, pixelsOf, type Span, valuesOf } from './brush-maths';
import { histogramMessages } from './messages';
import { useVerticalSwipe } from './use-swipe';

interface BrushProps {
  /** The chart's id in the recipe. */
  id: string;
  title: string;
  area: Area;
  /** The value along x. */
  column: string;
}

const ARROWS = new Map([
  ['ArrowLeft', -1],
  ['ArrowRight', 1],
]);

/** A d3 brush whose state is the chart's `range` step in the recipe. */
export function Brush({ id, title, area: { x, width, height }, column }: BrushProps): ReactElement {
  const words = useText(histogramMessages);
  const hintId = useId();
  const group = useRef<SVGGElement>(null);
  const [dragging, setDragging] = useState(false);
  const gesture = useRef({});
  const [swipe, swipeHandlers] = useVerticalSwipe();
  const range = useSelection(id)
    .filter((step) => step.kind === 'range')
    .find((step) => step.column === column);
  const span = range ? pixelsOf(x, [range.min, range.max], width) : null;

  function choose(pixels: Span | null): void {
    const values = pixels && valuesOf(x, pixels);
    const steps: Step[] = values ? [{ kind: 'range', column, min: values[0], max: values[1] }] : [];
    void attempt(() => select(id, steps, { gesture: gesture.current }));
  }
  const latest = useRef(choose);
  latest.current = choose;

  const behaviour = useMemo(
    () =>
      brushX()
        .extent([
          [0, 0],
          [width, height],
        ])
        .keyModifiers(false)
        .handleSize(matchMedia('(pointer: coarse)').matches ? 20 : 8)
        .on('start brush end', ({ type, selection, sourceEvent }: D3BrushEvent<unknown>) => {
          if (!sourceEvent) return;
          const pixels = selection as Span | null;
          const meant = type !== 'start' && !swipe.current?.vertical;
          if (meant && (!pixels || pixels[0] < pixels[1])) latest.current(pixels);
          if (type !== 'brush') {
            gesture.current = {};
            setDragging(type === 'start');
          }
        }),
    [width, height, swipe],
  );
  useEffect(() => void d3Select(group.current as SVGGElement).call(behaviour), [behaviour]);
  const wanted = JSON.stringify(span);
  useEffect(() => {
    if (!dragging)
      behaviour.move(d3Select(group.current as SVGGElement), JSON.parse(wanted) as Span | null);
  }, [behaviour, wanted, dragging]);

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    const way = ARROWS.get(key);
    if (!way && !['Escape', 'Delete', 'Backspace', 'Enter', ' '].includes(key)) return;
    event.preventDefault();
    // A run of arrow keys is one step to undo, like a drag.
    if (!way) gesture.current = {};
    if (way && span) choose(nudged(span, width, way, shiftKey));
    else if (way || key === 'Enter' || key === ' ') choose([width / 3, (2 * width) / 3]);
    else choose(null);
  }

  return (
    <g
      className="brush-area"
      {...swipeHandlers}
      role="application"
      tabIndex={0}
      aria-label={words.select(title)}
      aria-describedby={hintId}
      onKeyDown={onKeyDown}
      onBlur={() => (gesture.current = {})}
    >
      <desc id={hintId}>{words.keys}</desc>
      {span && (
        <path
          className="brush-veil"
          d={`M0,0H${span[0]}V${height}H0ZM${span[1]},0H${width}V${height}H${span[1]}Z`}
        />
      )}
      <g ref={group} className="brush" data-testid="brush" />
    </g>
  );
}
