import { useState } from 'react';
import type { Area } from '../../../engine/figure/scene';
import { cornerAt } from './drags';
import { type Pair, valuesAt } from './pixels';

/** A step of the recipe holds no more. */
const MAX_CORNERS = 1000;

export interface Draft {
  /** As values, so that they follow a pan or a zoom. */
  corners: Pair[];
  /** A corner on the first one closes the polygon. */
  add(at: Pair, reachPx: number): void;
  takeBack(): void;
  /** Does nothing until there are three corners. */
  close(): void;
  cancel(): void;
}

/** A polygon that is being drawn corner by corner. */
export function useDraft(area: Area, onClosed: (corners: Pair[]) => void): Draft {
  const [corners, setCorners] = useState<Pair[]>([]);
  function close(): void {
    if (corners.length < 3) return;
    setCorners([]);
    onClosed(corners);
  }
  function add(at: Pair, reachPx: number): void {
    if (cornerAt(corners.slice(0, 1), area, at, reachPx) === 0) return close();
    const isRepeated = cornerAt(corners.slice(-1), area, at, 2) === 0;
    if (!isRepeated && corners.length < MAX_CORNERS) setCorners([...corners, valuesAt(area, at)]);
  }
  return {
    ...{ corners, add, close },
    takeBack: () => setCorners(corners.slice(0, -1)),
    cancel: () => setCorners([]),
  };
}
