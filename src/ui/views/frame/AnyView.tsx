import { lazy, type ReactElement } from 'react';
import type { View } from '../../../engine/recipe/recipe';
import { Guard } from '../../kit/Alert';
import { useDoc } from '../../workspace/state/doc';
import { storedView } from '../../workspace/state/store';
import { moduleOf } from './modules';

const PlainView = lazy(() => import('./PlainView'));
const TableView = lazy(() => import('../../share/saved/TableView'));

/** A view of any kind, with its frame. */
export function AnyView({ view }: { view: View }): ReactElement {
  const Component = moduleOf(view)?.Component ?? PlainView;
  const stored = useDoc((doc) => storedView(doc, view.id));
  return (
    <Guard resetOn={view}>
      {stored && stored.data === undefined ? <TableView {...stored} /> : <Component view={view} />}
    </Guard>
  );
}
