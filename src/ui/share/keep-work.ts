import { hasResults, type Parcel, parcelText } from '../../engine/share/parcel';
import { heldRows } from '../../engine/share/results';
import { useReceived } from './saved/store';
import { currentOf, useStore } from '../workspace/state/store';
import { writeKept } from './kept';

const KEEP_AFTER_MS = 300;
/** More would not fit in a browser's storage. */
const MAX_KEPT_ROWS = 200_000;

function currentParcel(): Parcel | undefined {
  const { results, waiting } = useReceived.getState();
  return currentOf(useStore.getState())?.recipe ?? results ?? waiting?.recipe;
}

/** Takes out of the address what no longer says what is on screen, so that it is not copied or reloaded. */
function tidyAddress(parcel: Parcel | undefined): void {
  const address = new URL(location.href);
  const url = address.searchParams.get('url');
  const origin = parcel && !hasResults(parcel) ? parcel.origin : undefined;
  const shown =
    origin?.kind === 'url' &&
    url &&
    URL.canParse(url, address) &&
    new URL(url, address).href === origin.url;
  if (url !== null && !shown) address.searchParams.delete('url');
  if (address.hash.startsWith('#view=')) address.hash = '';
  if (address.href !== location.href) history.replaceState(history.state, '', address);
}

function small(parcel: Parcel): Parcel {
  if (!hasResults(parcel)) return parcel;
  const rows = parcel.results.reduce((sum, { table }) => sum + heldRows(table), 0);
  return rows > MAX_KEPT_ROWS ? parcel.recipe : parcel;
}

function keep(parcel: Parcel | undefined): void {
  const only =
    currentOf(useStore.getState())?.sources.map(({ name }) => name) ??
    useReceived.getState().waiting?.only;
  const kept = writeKept(parcel && { parcel: parcelText(small(parcel)), only });
  // Without storage, a link in the address is all that a reload has to go by.
  if (kept || !parcel) tidyAddress(parcel);
}

/** From now on, whatever is on screen is kept for a reload. On the first screen, nothing is. */
export function keepWork(): void {
  let [seen, timer]: [Parcel | undefined, number | undefined] = [undefined, undefined];
  const flush = (): void => {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    keep(seen);
  };
  const notice = (): void => {
    if (currentParcel() === seen) return;
    seen = currentParcel();
    timer ??= window.setTimeout(flush, KEEP_AFTER_MS);
  };
  useStore.subscribe(notice);
  useReceived.subscribe(notice);
  addEventListener('pagehide', flush);
  notice();
}
