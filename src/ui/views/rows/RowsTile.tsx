import type { ReactElement } from 'react';
import type { View } from '../../../engine/recipe/recipe';
import { useText } from '../../kit/text';
import { useHasRows } from '../../workspace/state/doc';
import PlainView from '../frame/PlainView';
import { ViewFrame } from '../frame/ViewFrame';
import { rowMessages } from './messages';
import { useRows } from './use-rows';

function LiveRows({ id }: { id: string }): ReactElement {
  const { name } = useText(rowMessages);
  const { tools, saving, grid } = useRows(id);
  return (
    <ViewFrame
      id={id}
      title={name}
      current
      saving={saving}
      tools={<div className="rows-actions">{tools}</div>}
    >
      {grid}
    </ViewFrame>
  );
}

/** The rows among the tiles. Results without their table have only the first few, as a picture. */
export default function RowsTile({ view }: { view: View }): ReactElement {
  return useHasRows() ? <LiveRows id={view.id} /> : <PlainView view={view} />;
}
