import { type DOMAttributes, type MouseEvent, type PointerEvent, useRef, useState } from 'react';
import type { AxisName } from '../../../engine/views/scatter/axes';
import { boxBetween, cornerAt, draggedBox, gripAt, withCornerAt } from './drags';
import type { Gestures } from './gestures';
import { clampedTo, distance, type Pair } from './pixels';
import { freehandCorners, polygonOf } from './shapes';
import type { Draft } from './use-draft';

export const MOUSE_REACH_PX = 8;
const FINGER_REACH_PX = 18;
/** A press that moves less than this share of its reach is a click. */
const SLACK = 0.45;

interface Drag {
  move(to: Pair, by: Pair): void;
  end?(): void;
  cancel?(): void;
}

interface Press {
  start: Pair;
  reachPx: number;
  axis?: AxisName;
  /** Undefined while it may still be a click. */
  drag?: Drag;
}

type Place = Pick<globalThis.MouseEvent, 'clientX' | 'clientY'>;

export function pixelIn(surface: Element, { clientX, clientY }: Place): Pair {
  const { left, top } = surface.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

/** The axis that an event happened on, if it was not inside the area. */
export function axisOf({ target }: { target: EventTarget | null }): AxisName | undefined {
  return (target as HTMLElement).dataset.axis as AxisName | undefined;
}

const middleOf = ([a, b]: Pair[]): Pair => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];

interface Pointer {
  handlers: DOMAttributes<HTMLElement>;
  /** Where a pointer that is not dragging is. */
  hover?: Pair;
  /** The freehand line so far. */
  line: Pair[];
}

/** Clicks, drags and pinches on a plot. */
export function usePointer(gestures: Gestures, draft: Draft): Pointer {
  const { area, plane, tool, shape, camera } = gestures;
  const [hover, setHover] = useState<Pair>();
  const [line, setLine] = useState<Pair[]>([]);
  const press = useRef<Press>(undefined);
  /** Where each pointer that is down is in the window, which stays put when the area does not. */
  const down = useRef(new Map<number, Pair>());

  function freehand(start: Pair): Drag {
    const points = [start];
    return {
      move(to) {
        const next = clampedTo(area, to);
        if (distance(next, points[points.length - 1]) >= 2) points.push(next);
        setLine([...points]);
      },
      end() {
        const drawn = polygonOf(freehandCorners(points, area), plane);
        if (drawn) gestures.select(drawn);
        setLine([]);
      },
      cancel: () => setLine([]),
    };
  }

  function panning(only?: AxisName): Drag {
    const { move, release } = camera;
    return { move: (_, by) => move(area, { by, only }, true), end: release, cancel: release };
  }

  function dragOf({ start, reachPx, axis }: Press, pans: boolean): Drag {
    if (pans || axis || tool === 'pan' || draft.corners.length > 0) return panning(axis);
    const gesture = {};
    const selecting = (shapeAt: (to: Pair) => typeof shape): Drag => ({
      move: (to) => gestures.select(shapeAt(to), gesture),
      cancel: () => gestures.select(shape, gesture),
    });
    if (tool === 'box') {
      const grip = shape?.kind === 'box' && gripAt(shape, area, start, reachPx);
      return selecting((to) =>
        grip ? draggedBox(shape, grip, area, start, to) : boxBetween(area, start, to),
      );
    }
    if (shape?.kind === 'polygon') {
      const corner = cornerAt(shape.vertices, area, start, reachPx);
      if (corner >= 0) return selecting((to) => withCornerAt(shape, corner, area, to));
    }
    return tool === 'lasso' ? freehand(start) : panning();
  }

  function onPointerDown(event: PointerEvent<HTMLElement>): void {
    if (event.button > 1) return;
    (event.target as Element).setPointerCapture(event.pointerId);
    down.current.set(event.pointerId, [event.clientX, event.clientY]);
    if (down.current.size > 1 && press.current) {
      press.current.drag?.cancel?.();
      press.current.drag = panning(press.current.axis);
      return;
    }
    const reachPx = event.pointerType === 'touch' ? FINGER_REACH_PX : MOUSE_REACH_PX;
    press.current = { start: pixelIn(event.currentTarget, event), reachPx, axis: axisOf(event) };
  }

  function pinch(event: PointerEvent<HTMLElement>, before: Pair[], after: Pair[]): void {
    const [[clientX, clientY], [x, y]] = [middleOf(before), middleOf(after)];
    const factor =
      Math.max(1, distance(after[0], after[1])) / Math.max(1, distance(before[0], before[1]));
    const at = pixelIn(event.currentTarget, { clientX, clientY });
    camera.move(
      area,
      { factor, at, by: [x - clientX, y - clientY], only: press.current?.axis },
      true,
    );
  }

  function onPointerMove(event: PointerEvent<HTMLElement>): void {
    const at = pixelIn(event.currentTarget, event);
    const [now, last] = [press.current, down.current.get(event.pointerId)];
    if (!now || !last) return setHover(axisOf(event) ? undefined : at);
    if (!now.drag && distance(at, now.start) < SLACK * now.reachPx) return;
    const before = [...down.current.values()];
    down.current.set(event.pointerId, [event.clientX, event.clientY]);
    setHover(undefined);
    if (before.length > 1) return pinch(event, before, [...down.current.values()]);
    // The middle button and Shift move the plot, whatever the tool.
    now.drag ??= dragOf(now, event.buttons === 4 || event.shiftKey);
    now.drag.move(at, [event.clientX - last[0], event.clientY - last[1]]);
  }

  function lift({ pointerId }: PointerEvent, how: 'end' | 'cancel'): void {
    if (down.current.delete(pointerId) && down.current.size === 0) press.current?.drag?.[how]?.();
  }

  function onClick(event: MouseEvent): void {
    if (!press.current || press.current.drag || press.current.axis || event.detail > 1) return;
    const { start, reachPx } = press.current;
    if (tool === 'polygon') {
      const isOnCorner =
        shape?.kind === 'polygon' && cornerAt(shape.vertices, area, start, reachPx) >= 0;
      if (draft.corners.length > 0 || !isOnCorner) draft.add(start, reachPx);
    } else gestures.pick(start, reachPx);
  }

  function onDoubleClick(event: MouseEvent): void {
    if (tool === 'polygon' && !axisOf(event)) return draft.close();
    gestures.unpick();
    gestures.reset();
  }

  const handlers: Pointer['handlers'] = {
    ...{ onPointerDown, onPointerMove, onClick, onDoubleClick },
    onPointerUp: (event) => lift(event, 'end'),
    onPointerCancel: (event) => lift(event, 'cancel'),
    onPointerLeave: () => setHover(undefined),
  };
  return { handlers, hover, line };
}
