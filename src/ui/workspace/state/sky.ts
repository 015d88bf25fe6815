import { useEffect } from 'react';
import { create } from 'zustand';
import type { SkyContent } from '../../../engine/figure/sky-content';
import type { Tool } from '../../views/sky/map/selection';

/** What a panel draws on the main sky map. */
export interface SkyLayer extends Pick<SkyContent, 'points' | 'shapes' | 'shapeLegend'> {
  /** Show the map of the rows only faintly, since this layer has colours of its own. */
  dimMap?: boolean;
  onPick?(layerId: string, index: number): void;
}

interface Sky {
  layers: ReadonlyMap<string, SkyLayer>;
  /** What dragging on the map does. */
  tool: Tool;
  /** All that the main map shows right now, for figures and saved pages. */
  shown: (SkyContent & { rows: number }) | null;
  /** The rows that the main map leaves out for lack of a position. */
  offSky: number;
}

export const useSky = create<Sky>(() => ({
  layers: new Map(),
  tool: 'pan',
  shown: null,
  offSky: 0,
}));

function setLayer(id: string, layer: SkyLayer | null): void {
  const layers = new Map(useSky.getState().layers);
  if (layer) layers.set(id, layer);
  else if (!layers.delete(id)) return;
  useSky.setState({ layers });
}

/** Draws a layer on the main map while the component is mounted. Memoise `layer`. */
export function useSkyLayer(id: string, layer: SkyLayer | null): void {
  useEffect(() => {
    setLayer(id, layer);
    return () => setLayer(id, null);
  }, [id, layer]);
}
