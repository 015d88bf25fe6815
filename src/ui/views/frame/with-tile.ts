import { tiled } from '../../../engine/recipe/arrange';
import { type Sheet, withLook } from '../../../engine/recipe/sheet';

/** Puts a new view among the tiles, and closes the drawer to give them its room. */
export function withTile(sheet: Sheet, id: string): Sheet {
  return withLook({ ...sheet, layout: tiled(sheet.layout, id) }, 'drawer', { open: false });
}

/** A view that loads on demand is on screen within this many frames. */
const MAX_FRAMES = 30;

/** A view that changes place is drawn anew, so the keyboard's focus must follow it there. */
export function focusOn(id: string, from: Element | null, frames = MAX_FRAMES): void {
  requestAnimationFrame(() => {
    const button = document.querySelector<HTMLElement>(`[data-testid="place-${id}"]`);
    const isLost = document.activeElement === document.body || document.activeElement === from;
    if (button && isLost) button.focus();
    else if (!button && frames > 0) focusOn(id, from, frames - 1);
  });
}

/** On a phone a new tile may be off the screen, and by keyboard it is many keys away. */
export function revealTile(id: string): void {
  if (document.activeElement?.matches(':focus-visible')) focusOn(id, document.activeElement);
  requestAnimationFrame(() =>
    document.querySelector(`[data-testid="tile-${id}"]`)?.scrollIntoView({ block: 'nearest' }),
  );
}
