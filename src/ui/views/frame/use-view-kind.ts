import { use } from 'react';
import { loadViewKind } from '../../../engine/views/shared/kinds';
import type { ViewKind } from '../../../engine/views/shared/view-kind';

const loading = new Map<string, Promise<ViewKind | undefined>>();

/** The module of a kind of view. The component waits in `Suspense` until it has loaded. */
export function useViewKind(kind: string): ViewKind | undefined {
  if (!loading.has(kind)) loading.set(kind, loadViewKind(kind));
  return use(loading.get(kind) as Promise<ViewKind | undefined>);
}
