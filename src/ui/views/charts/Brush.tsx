import { brush, type BrushSelection, brushX, type D3BrushEvent, select as d3Select } from 'd3';
import {
  type KeyboardEvent,
  type ReactElement,
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { Step } from '../../../engine/recipe/steps';
import type { PlotArea } from '../../kit/Plot';
import { useText } from '../../kit/text';
import { select } from '../../workspace/state/doc';
import { attempt } from '../../workspace/state/store';
import { nudged, pixelsOf, type Span, valuesOf } from './brush-maths';
import { useSelection } from './use-linked';
import { useVerticalSwipe } from './use-swipe';
import { chartMessages } from './messages';

interface BrushProps {
  /** The chart's id in the recipe. */
  id: string;
  title: string;
  area: PlotArea;
  /** The value along x and, for a brush in two dimensions, along y. */
  columns: string[];
}

/** For each arrow key: its axis, the way it moves on screen, and whether with Shift it grows. */
const ARROWS = new Map([
  ['ArrowLeft', [0, -1, -1]],
  ['ArrowRight', [0, 1, 1]],
  ['ArrowUp', [1, -1, 1]],
  ['ArrowDown', [1, 1, -1]],
]);

/** d3 gives one span as it is, and two as the corners of their rectangle. */
function spansOf(selection: BrushSelection | null): Span[] {
  if (!selection) return [];
  const [a, b] = selection;
  return Array.isArray(a) && Array.isArray(b)
    ? [
        [a[0], b[0]],
        [a[1], b[1]],
      ]
    : [selection as Span];
}

function selectionOf([x, y]: Span[]): BrushSelection | null {
  return y
    ? [
        [x[0], y[0]],
        [x[1], y[1]],
      ]
    : (x ?? null);
}

/** A d3 brush whose state is the chart's `range` steps in the recipe. */
export function Brush({ id, title, area, columns }: BrushProps): ReactElement {
  const words = useText(chartMessages);
  const hintId = useId();
  const group = useRef<SVGGElement>(null);
  const [dragging, setDragging] = useState(false);
  const gesture = useRef({});
  const [swipe, swipeHandlers] = useVerticalSwipe();
  const { width, height } = area;
  const [scales, sizes] = [
    [area.x, area.y],
    [width, height],
  ];
  const flat = columns.length === 1;
  const ranges = useSelection(id).filter((step) => step.kind === 'range');
  // One of a rectangle's two chips may have been removed, which leaves a band.
  const spans = (ranges.length > 0 ? columns : []).map((column, axis): Span => {
    const range =
      ranges[axis]?.column === column ? ranges[axis] : ranges.find((one) => one.column === column);
    return range ? pixelsOf(scales[axis], [range.min, range.max], sizes[axis]) : [0, sizes[axis]];
  });

  function choose(pixels: Span[]): void {
    const steps = pixels.map((span, axis): Step => {
      const [min, max] = valuesOf(scales[axis], span);
      return { kind: 'range', column: columns[axis], min, max };
    });
    void attempt(() => select(id, steps, { gesture: gesture.current }));
  }
  const latest = useRef(choose);
  latest.current = choose;

  const behaviour = useMemo(
    () =>
      (flat ? brushX() : brush())
        .extent([
          [0, 0],
          [width, height],
        ])
        .keyModifiers(false)
        .handleSize(matchMedia('(pointer: coarse)').matches ? 20 : 8)
        .on('start brush end', ({ type, selection, sourceEvent }: D3BrushEvent<unknown>) => {
          if (!sourceEvent) return;
          const pixels = spansOf(selection);
          const meant = type !== 'start' && !swipe.current?.vertical;
          if (meant && pixels.every(([low, high]) => low < high)) latest.current(pixels);
          if (type !== 'brush') {
            gesture.current = {};
            setDragging(type === 'start');
          }
        }),
    [flat, width, height, swipe],
  );
  useEffect(() => void d3Select(group.current as SVGGElement).call(behaviour), [behaviour]);
  const wanted = JSON.stringify(selectionOf(spans));
  useEffect(() => {
    if (!dragging)
      behaviour.move(
        d3Select(group.current as SVGGElement),
        JSON.parse(wanted) as BrushSelection | null,
      );
  }, [behaviour, wanted, dragging]);

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    const [axis, way, growth] = ARROWS.get(key) ?? [];
    const isArrow = axis < columns.length;
    if (!isArrow && !['Escape', 'Delete', 'Backspace', 'Enter', ' '].includes(key)) return;
    event.preventDefault();
    // A run of arrow keys is one step to undo, like a drag.
    if (!isArrow) gesture.current = {};
    if (isArrow && spans.length > 0)
      choose(spans.with(axis, nudged(spans[axis], sizes[axis], shiftKey ? growth : way, shiftKey)));
    else if (isArrow || key === 'Enter' || key === ' ')
      choose(columns.map((_, i) => [sizes[i] / 3, (2 * sizes[i]) / 3]));
    else choose([]);
  }

  const [[left, right], [top, bottom] = [0, height]] = spans.length > 0 ? spans : [[0, width]];
  return (
    <g
      className="brush-area"
      data-flat={flat}
      {...(flat && swipeHandlers)}
      role="application"
      tabIndex={0}
      aria-label={words.select(title)}
      aria-describedby={hintId}
      onKeyDown={onKeyDown}
      onBlur={() => (gesture.current = {})}
    >
      <desc id={hintId}>{words.keys}</desc>
      {spans.length > 0 && (
        <path
          className="brush-veil"
          d={`M0,0H${width}V${height}H0ZM${left},${top}H${right}V${bottom}H${left}Z`}
        />
      )}
      <g ref={group} className="brush" data-testid="brush" />
    </g>
  );
}
