import { LayoutPanelLeft } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../../kit/Button';
import { SaveMenu } from '../../kit/SaveMenu';
import { useText } from '../../kit/text';
import { rowMessages } from './messages';
import { ROWS_ID, tileRows } from './tile';
import { useRows } from './use-rows';

/** The rows in the drawer. */
export default function RowsPanel(): ReactElement {
  const words = useText(rowMessages);
  const { tools, saving, grid } = useRows(ROWS_ID);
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
