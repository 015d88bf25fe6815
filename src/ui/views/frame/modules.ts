import type { ComponentType } from 'react';
import type { View } from '../../../engine/recipe/recipe';

/**
 * What a folder's `view.ts` exports as `viewModule`, to give a kind of view its own controls and
 * gestures. A kind without one is shown as its plain scene. Keep that file light, with `Component` lazy.
 */
export interface ViewModule {
  accepts(view: View): boolean;
  /** Unless it is among the tiles, it is listed under Charts. */
  isChart?: boolean;
  Component: ComponentType<{ view: View }>;
}

const MODULES = Object.values(
  import.meta.glob<ViewModule>('../../**/view.ts', { eager: true, import: 'viewModule' }),
);

export function moduleOf(view: View): ViewModule | undefined {
  return MODULES.find(({ accepts }) => accepts(view));
}

/** Whether a view is listed under Charts while it is not among the tiles. */
export function isChart(view: View): boolean {
  return view.kind === 'map' || moduleOf(view)?.isChart === true;
}
