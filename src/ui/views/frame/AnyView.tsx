import { lazy, type ReactElement } from 'react';
import type { View } from '../../../engine/recipe/recipe';
import { Guard } from '../../kit/Alert';
import { moduleOf } from './modules';

const PlainView = lazy(() => import('./PlainView'));

/** A view of any kind, with its frame. */
export function AnyView({ view }: { view: View }): ReactElement {
  const Component = moduleOf(view)?.Component ?? PlainView;
  return (
    <Guard resetOn={view}>
      <Component view={view} />
    </Guard>
  );
}
