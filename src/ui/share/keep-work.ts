import type { Sheet } from '../../engine/recipe/sheet';
import { valuesIn } from '../../engine/share/packed';
import { hasResults, type Payload, payloadText } from '../../engine/share/payload';
import { useReceived } from './received';
import { currentOf, useStore } from '../workspace/state/store';
import { writeKept } from './kept';

const KEEP_AFTER_MS = 300;
/** More would not fit in a browser's storage. */
const MAX_KEPT_VALUES = 600_000;

/** The recipe on screen. It is a new object whenever the work has changed. */
function currentSheet(): Sheet | undefined {
  return currentOf(useStore.getState())?.sheet ?? useReceived.getState().waiting?.sheet;
}

/** Takes out of the address what no longer says what is on screen, so that it is not copied or reloaded. */
function tidyAddress(payload: Payload | undefined): void {
  const address = new URL(location.href);
  const url = address.searchParams.get('url');
  const origin = payload && !hasResults(payload) ? payload.origin : undefined;
  const shown =
    origin?.kind === 'url' &&
    url &&
    URL.canParse(url, address) &&
    new URL(url, address).href === origin.url;
  if (url !== null && !shown) address.searchParams.delete('url');
  if (address.hash.startsWith('#view=')) address.hash = '';
  if (address.href !== location.href) history.replaceState(history.state, '', address);
}

function keep(sheet: Sheet | undefined): void {
  const { stored, sources } = currentOf(useStore.getState()) ?? {};
  const only =
    stored || !sources ? useReceived.getState().waiting?.only : sources.map(({ name }) => name);
  const write = (payload?: Payload): boolean =>
    writeKept(payload && { payload: payloadText(payload), only });
  const isSmall =
    stored && valuesIn([stored.results.results, stored.results.firstRows]) <= MAX_KEPT_VALUES;
  const results = sheet && isSmall ? { ...stored.results, sheet } : undefined;
  const payload = results ?? sheet;
  const kept = write(payload) || (results !== undefined && write(sheet));
  // Without storage, a link in the address is all that a reload has to go by.
  if (kept || !payload) tidyAddress(payload);
}

/** From now on, whatever is on screen is kept for a reload. On the first screen, nothing is. */
export function keepWork(): void {
  let [seen, timer]: [Sheet | undefined, number | undefined] = [undefined, undefined];
  const flush = (): void => {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    keep(seen);
  };
  const notice = (): void => {
    if (currentSheet() === seen) return;
    seen = currentSheet();
    timer ??= window.setTimeout(flush, KEEP_AFTER_MS);
  };
  useStore.subscribe(notice);
  useReceived.subscribe(notice);
  addEventListener('pagehide', flush);
  notice();
}
