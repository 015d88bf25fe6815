import { LayoutPanelLeft } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { lookOf } from '../../../engine/recipe/sheet';
import { Button } from '../../kit/Button';
import { useText } from '../../kit/text';
import { SaveView } from '../../share/figure/SaveView';
import { useDoc } from '../../workspace/state/doc';
import { rowMessages } from './messages';
import { ROWS_ID, tileRows } from './tile';
import { useRows } from './use-rows';

/** The rows in the drawer. */
export default function RowsPanel(): ReactElement {
  const words = useText(rowMessages);
  const { tools, saving, grid } = useRows(ROWS_ID);
  const look = useDoc(({ sheet }) => lookOf(sheet, ROWS_ID));
  const view = useMemo(() => ({ id: ROWS_ID, kind: 'rows', params: {}, look }), [look]);
  return (
    <>
      <div className="drawer-actions rows-actions">
        {tools}
        <SaveView id={ROWS_ID} unlisted={view} saving={saving} label={words.save} />
        <Button
          icon={LayoutPanelLeft}
          label={words.tile}
          data-testid="place-rows"
          onClick={tileRows}
        />
      </div>
      {grid}
    </>
  );
}
