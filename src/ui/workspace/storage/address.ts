import { currentOf, useStore } from '../state/store';
import { useReceived } from '../../share/received';

export const hasLink = (): boolean => location.hash.startsWith('#view=');

/** Takes out of the address what no longer says what is on screen, so that it is not copied or reloaded. */
export function tidyAddress(): void {
  const address = new URL(location.href);
  const url = address.searchParams.get('url');
  const doc = currentOf(useStore.getState());
  const origin = doc?.stored ? undefined : (doc ?? useReceived.getState().waiting)?.sheet.origin;
  const shown =
    origin?.kind === 'url' &&
    url &&
    URL.canParse(url, address) &&
    new URL(url, address).href === origin.url;
  if (url !== null && !shown) address.searchParams.delete('url');
  if (hasLink()) address.hash = '';
  if (address.href !== location.href) history.replaceState(history.state, '', address);
}
