import { tiledViews } from '../../recipe/layout';
import type { View } from '../../recipe/recipe';
import type { Sheet } from '../../recipe/sheet';
import type { ViewKind } from './view-kind';

// The folder is the list: a file added there gives the analysis of its name a picture.
const modules = import.meta.glob<ViewKind>(['../*.ts', '!**/*.test.ts'], { import: 'view' });

const loaders = new Map(
  Object.entries(modules).map(([path, load]) => [path.slice('../'.length, -'.ts'.length), load]),
);

export const VIEW_KINDS = [...loaders.keys()];

/** Undefined for an analysis that has no picture. */
export async function loadViewKind(kind: string): Promise<ViewKind | undefined> {
  return loaders.get(kind)?.();
}

/**
 * The views in the figure of a layout: its tiles, and the other charts if those are wanted or are all
 * there is. With no chart at all, it is every view, for the caller to draw or to refuse.
 */
export function viewsInFigure({ views, layout }: Sheet, isAll = false): View[] {
  const drawable = views.filter(({ kind }) => loaders.has(kind));
  const tiled = drawable.filter(({ id }) => tiledViews(layout).includes(id));
  if (tiled.length > 0 && !isAll) return tiled;
  const charts = drawable.filter((view) => tiled.includes(view) || view.kind !== 'rows');
  return charts.length > 0 ? charts : views;
}
