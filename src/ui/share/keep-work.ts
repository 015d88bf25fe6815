import { hasResults, type Payload, payloadText } from '../../engine/share/payload';
import { heldRows } from '../../engine/table/stored';
import { useReceived } from './saved/store';
import { currentOf, useStore } from '../workspace/state/store';
import { writeKept } from './kept';

const KEEP_AFTER_MS = 300;
/** More would not fit in a browser's storage. */
const MAX_KEPT_ROWS = 200_000;

function currentPayload(): Payload | undefined {
  const { results, waiting } = useReceived.getState();
  return currentOf(useStore.getState())?.sheet ?? results ?? waiting?.sheet;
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

function small(payload: Payload): Payload {
  if (!hasResults(payload)) return payload;
  const rows = payload.results.reduce((sum, { table }) => sum + heldRows(table), 0);
  return rows > MAX_KEPT_ROWS ? payload.sheet : payload;
}

function keep(payload: Payload | undefined): void {
  const only =
    currentOf(useStore.getState())?.sources.map(({ name }) => name) ??
    useReceived.getState().waiting?.only;
  const kept = writeKept(payload && { payload: payloadText(small(payload)), only });
  // Without storage, a link in the address is all that a reload has to go by.
  if (kept || !payload) tidyAddress(payload);
}

/** From now on, whatever is on screen is kept for a reload. On the first screen, nothing is. */
export function keepWork(): void {
  let [seen, timer]: [Payload | undefined, number | undefined] = [undefined, undefined];
  const flush = (): void => {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    keep(seen);
  };
  const notice = (): void => {
    if (currentPayload() === seen) return;
    seen = currentPayload();
    timer ??= window.setTimeout(flush, KEEP_AFTER_MS);
  };
  useStore.subscribe(notice);
  useReceived.subscribe(notice);
  addEventListener('pagehide', flush);
  notice();
}
