import { type ReactElement, useEffect } from 'react';
import { viewIn, withView } from '../../../engine/recipe/sheet';
import { editSheet, useDoc } from '../../workspace/state/doc';
import { withOther } from '../../workspace/state/other-tables';
import { useSecondTable } from '../shared/second-table';
import { TableChoice } from '../shared/TableChoice';
import { isMap } from './maps';

/** Picks the map that a view works with. Where just one other table is a map, that is it. */
export function MapChoice(props: { id: string; kind: string; label: string }): ReactElement {
  const { id, kind } = props;
  const ownId = useDoc((doc) => doc.id);
  const { docs, other } = useSecondTable(id);
  const maps = docs.filter((doc) => doc.id !== ownId && isMap(doc));
  const only = !other && maps.length === 1 ? maps[0] : undefined;
  useEffect(() => {
    if (!only) return;
    void editSheet(
      (before) => {
        const { sheet, id: table } = withOther(before, only);
        return withView(sheet, { id, kind, params: viewIn(sheet, id)?.params ?? {}, with: table });
      },
      { gesture: 'quiet' },
    );
  }, [only, id, kind]);
  return <TableChoice {...props} suits={isMap} />;
}
