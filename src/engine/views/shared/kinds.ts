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
