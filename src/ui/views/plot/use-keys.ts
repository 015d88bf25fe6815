import { type DOMAttributes, type KeyboardEvent, useRef, useState } from 'react';
import { cornerAt, withCornerAt } from './drags';
import type { Gestures } from './gestures';
import { clampedTo, type Pair, pixelsAt } from './pixels';
import { boxOf, type Spans, spansOf } from './shapes';
import type { Draft } from './use-draft';

export const ZOOM_STEP = 2;

const ARROWS = new Map<string, Pair>([
  ['ArrowLeft', [-1, 0]],
  ['ArrowRight', [1, 0]],
  ['ArrowUp', [0, -1]],
  ['ArrowDown', [0, 1]],
]);
const ZOOMS = new Map([
  ['+', ZOOM_STEP],
  ['=', ZOOM_STEP],
  ['-', 1 / ZOOM_STEP],
]);
/** How far an arrow key goes, as a share of the area. */
const STEP = { pan: 1 / 10, cursor: 1 / 40, fine: 1 / 200 };

interface Keys {
  handlers: DOMAttributes<HTMLElement>;
  /** Where the keys point, while they are in use. */
  cursor?: Pair;
}

/** All that the pointer does on a plot, by keyboard. */
export function useKeys(gestures: Gestures, draft: Draft): Keys {
  const { area, tool, shape, camera } = gestures;
  const sizes = [area.width, area.height];
  const [shares, setShares] = useState<Pair>([0.5, 0.5]);
  const [inUse, setInUse] = useState(false);
  /** The corner of the selected polygon that moves with the cursor. */
  const [held, setHeld] = useState(-1);
  /** A run of arrow keys is one step to undo, like a drag. */
  const run = useRef({});
  const cursor: Pair = [shares[0] * area.width, shares[1] * area.height];
  const shown = inUse && tool !== 'box' ? cursor : undefined;
  const pointAt = ([x, y]: Pair): void => setShares([x / area.width, y / area.height]);
  const along = (way: Pair, share: number): Pair =>
    way.map((sign, axis) => sign * share * sizes[axis]) as Pair;

  function moveCursor(by: Pair): void {
    const to = clampedTo(area, [cursor[0] + by[0], cursor[1] + by[1]]);
    pointAt(to);
    if (shape?.kind === 'polygon' && held in shape.vertices)
      gestures.select(withCornerAt(shape, held, area, to), run.current);
  }

  function selectMiddle(): void {
    gestures.select(boxOf(sizes.map((size) => [size / 3, (2 * size) / 3]) as Spans, area));
  }

  /** Right and up make it larger. */
  function moveBox(by: Pair, resizes: boolean): void {
    if (shape?.kind !== 'box') return selectMiddle();
    const spans = spansOf(shape, area).map(([low, high], axis) => {
      if (!resizes) return [low + by[axis], high + by[axis]];
      const growth = (axis === 0 ? by[axis] : -by[axis]) / 2;
      return high - low + 2 * growth >= 1 ? [low - growth, high + growth] : [low, high];
    });
    gestures.select(boxOf(spans as Spans, area, shape), run.current);
  }

  function onArrow(way: Pair, { shiftKey, ctrlKey }: KeyboardEvent): void {
    if (ctrlKey || (tool === 'pan' && !shiftKey)) camera.move(area, { by: along(way, -STEP.pan) });
    else if (tool === 'box') moveBox(along(way, STEP.cursor), shiftKey);
    else moveCursor(along(way, shiftKey && tool !== 'pan' ? STEP.fine : STEP.cursor));
  }

  /** Adds a corner, or else takes up or puts down one of the selected polygon. */
  function onCorner(): void {
    if (held >= 0) return setHeld(-1);
    const vertices = shape?.kind === 'polygon' && draft.corners.length === 0 ? shape.vertices : [];
    const corner = cornerAt(vertices, area, cursor, Math.hypot(...sizes) * (STEP.cursor / 2));
    if (corner < 0) return draft.add(cursor, 2);
    setHeld(corner);
    pointAt(pixelsAt(area, vertices[corner]));
  }

  function onEnter(key: string): void {
    if (tool === 'pan') gestures.pick(cursor, Infinity);
    else if (tool === 'box') selectMiddle();
    else if (key === 'Enter' && draft.corners.length >= 3) draft.close();
    else onCorner();
  }

  /** Undoes the nearest thing, and says whether there was one. */
  function onBack(key: string): boolean {
    if (draft.corners.length > 0) (key === 'Escape' ? draft.cancel : draft.takeBack)();
    else if (held >= 0) setHeld(-1);
    else if (gestures.unpick()) return true;
    else if (shape) gestures.select(undefined);
    else return false;
    return true;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    const [way, factor] = [ARROWS.get(key), ZOOMS.get(key)];
    if (event.metaKey || event.altKey || (event.ctrlKey && !way)) return;
    if (!way) run.current = {};
    if (way) onArrow(way, event);
    else if (factor) camera.move(area, { factor, at: shown });
    else if (key === '0') gestures.reset();
    else if (key === 'Enter' || key === ' ') onEnter(key);
    else if (!['Escape', 'Backspace', 'Delete'].includes(key) || !onBack(key)) return;
    if (way) setInUse(true);
    event.preventDefault();
    event.stopPropagation();
  }

  const handlers: Keys['handlers'] = {
    onKeyDown,
    onFocus: ({ currentTarget }) => setInUse(currentTarget.matches(':focus-visible')),
    onBlur: () => (setInUse(false), setHeld(-1), (run.current = {})),
    onMouseDown: () => (setInUse(false), setHeld(-1)),
  };
  return { handlers, cursor: shown };
}
