import { tiled } from '../../../engine/recipe/arrange';
import { type Sheet, withLook } from '../../../engine/recipe/sheet';

/** Puts a new view among the tiles, and closes the drawer to give them its room. */
export function withTile(sheet: Sheet, id: string): Sheet {
  return withLook({ ...sheet, layout: tiled(sheet.layout, id) }, 'drawer', { open: false });
}

/** On a phone, a new tile may be off the screen. */
export function revealTile(id: string): void {
  requestAnimationFrame(() =>
    document.querySelector(`[data-testid="tile-${id}"]`)?.scrollIntoView({ block: 'nearest' }),
  );
}
