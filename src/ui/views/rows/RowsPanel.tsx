import { LayoutPanelLeft } from 'lucide-react';
import type { ReactElement } from 'react';
import { tiled } from '../../../engine/recipe/arrange';
import { withLook, withView } from '../../../engine/recipe/sheet';
import { Button } from '../../kit/Button';
import { SaveMenu } from '../../kit/SaveMenu';
import { useText } from '../../kit/text';
import { editSheet } from '../../workspace/state/doc';
import { rowMessages } from './messages';
import { useRows } from './use-rows';

const ID = 'rows';

function tileRows(): void {
  void editSheet((sheet) => {
    const withRows = withView(sheet, { id: ID, kind: 'rows', params: {} });
    return withLook({ ...withRows, layout: tiled(sheet.layout, ID) }, 'drawer', { open: false });
  });
}

/** The rows in the drawer. */
export default function RowsPanel(): ReactElement {
  const words = useText(rowMessages);
  const { tools, saving, grid } = useRows(ID);
  return (
    <>
      <div className="drawer-actions rows-actions">
        {tools}
        <SaveMenu {...saving} label={words.save} />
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
