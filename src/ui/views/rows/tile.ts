import { withView } from '../../../engine/recipe/sheet';
import { editSheet } from '../../workspace/state/doc';
import { withTile } from '../frame/with-tile';

export const ROWS_ID = 'rows';

/** Moves the rows from the drawer to a tile. */
export function tileRows(): void {
  void editSheet((sheet) =>
    withTile(withView(sheet, { id: ROWS_ID, kind: 'rows', params: {} }), ROWS_ID),
  );
}
