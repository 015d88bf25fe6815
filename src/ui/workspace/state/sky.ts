import { useEffect } from 'react';
import { create } from 'zustand';
import type { PointLayer } from '../../../engine/figure/layers';
import type { Tool } from '../../views/sky/map/selection';

/** What the page keeps of its skies that is no part of the recipe. */
interface Sky {
  /** The row that was clicked in the table. Every sky marks it. */
  marked: PointLayer | null;
  /** What dragging on the main sky does. */
  tool: Tool;
  /** The rows that the main sky leaves out for lack of a position. */
  offSky: number;
}

export const useSky = create<Sky>(() => ({ marked: null, tool: 'pan', offSky: 0 }));

/** Marks a row on the skies while the component is mounted. Memoise `marked`. */
export function useSkyMark(marked: PointLayer | null): void {
  useEffect(() => {
    if (!marked) return undefined;
    useSky.setState({ marked });
    return () => useSky.setState((sky) => (sky.marked === marked ? { marked: null } : sky));
  }, [marked]);
}
