import { tiled } from '../../../engine/recipe/arrange';
import { withLook, withView } from '../../../engine/recipe/sheet';
import { editSheet } from '../../workspace/state/doc';

export const ROWS_ID = 'rows';

/** Moves the rows from the drawer to a tile. */
export function tileRows(): void {
  void editSheet((sheet) => {
    const withRows = withView(sheet, { id: ROWS_ID, kind: 'rows', params: {} });
    return withLook({ ...withRows, layout: tiled(sheet.layout, ROWS_ID) }, 'drawer', {
      open: false,
    });
  });
}
