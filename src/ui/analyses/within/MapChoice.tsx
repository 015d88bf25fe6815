import { type ReactElement, useEffect } from 'react';
import { MAP_ID } from '../../../engine/recipe/layout';
import { viewIn, withView } from '../../../engine/recipe/sheet';
import { useText } from '../../kit/text';
import { editSheet, useDoc } from '../../workspace/state/doc';
import { withOther } from '../../workspace/state/other-tables';
import { useSecondTable } from '../shared/second-table';
import { TableChoice } from '../shared/TableChoice';
import { isMap } from './maps';
import { withinMessages } from './messages';

interface Props {
  id: string;
  kind: string;
  label: string;
  /** The parameters that suit one map only, and so are cleared when another is chosen. */
  ofMap: string[];
}

/** Picks the map that a view works with. Where just one other table is a map, that is it. */
export function MapChoice({ ofMap, ...props }: Props): ReactElement {
  const { id, kind } = props;
  const words = useText(withinMessages);
  const ownId = useDoc((doc) => doc.id);
  const { docs, other, doc: map } = useSecondTable(id);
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
  const cleared = Object.fromEntries(ofMap.map((name) => [name, undefined]));
  const isSmoothed = map && Boolean(viewIn(map.sheet, MAP_ID)?.params.smooth);
  return (
    <>
      <TableChoice {...props} suits={isMap} paramsFor={() => cleared} />
      {isSmoothed && <p className="hint">{words.unsmoothed}</p>}
    </>
  );
}
