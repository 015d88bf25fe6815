import { type Sheet, sheetAt } from '../../engine/recipe/sheet';
import { isFetchable, isSameOrigin, type Origin } from '../../engine/recipe/origins';
import { tablesUsedBy } from '../../engine/recipe/recipe';
import { filesInLink, parseLink } from '../../engine/share/link';
import { hasResults, type Payload, parsePayload } from '../../engine/share/payload';
import { sourceOfBlob } from '../../workers/browser/store';
import { showResults, waitForData, type Waiting } from './received';
import { mayOpen } from '../workspace/state/fetch';
import { type OpenOptions, openOrigin } from '../workspace/state/open';
import { apartFromOpen, heldBehind, missingFor } from '../workspace/state/held';
import { same } from '../workspace/state/same';
import { type Doc, type Held, useStore } from '../workspace/state/store';
import { requireFit } from './fit';

/** Opens a table if it takes no file from the user. */
async function openUnaided(origin: Origin | undefined, options: OpenOptions): Promise<Doc[]> {
  if (!origin || missingFor(origin, options.held).length > 0) return [];
  const held = heldBehind(origin, options.held);
  return held.length > 0 || (await mayOpen(origin)) ? openOrigin(origin, { ...options, held }) : [];
}

/** Opens those of the recipe's other tables that are at hand or can be fetched. */
export async function openOthers(sheet: Sheet, held?: Held[]): Promise<void> {
  const shown = [sheet, ...sheet.others].flatMap(({ views }) => views.flatMap(tablesUsedBy));
  for (const { id, origin, read, views } of sheet.others) {
    const isOpen = (doc: Doc): boolean =>
      isSameOrigin(doc.sheet.origin, origin) && (!origin || same(doc.sheet.read, read));
    // A result that only leads to another is not made a second time.
    const isOnTheWay = origin?.kind === 'result' && views.length === 0 && !shown.includes(id);
    if (isOnTheWay || useStore.getState().docs.some(isOpen)) continue;
    await openUnaided(origin, { sheet: sheetAt(sheet, id), background: true, held });
  }
}

type Open = (options: OpenOptions & { sheet: Sheet }) => Promise<Doc[]>;

/** Opens the table that the recipe names. Whoever calls this has the user's leave to ask its address. */
export const openOwn: Open = (options) => openOrigin(options.sheet.origin as Origin, options);

/** Opens data under a recipe, and says whether that worked. */
export async function openUnder({ file, ...waiting }: Waiting, open: Open): Promise<boolean> {
  const { sheet, held } = apartFromOpen(waiting.sheet, waiting.held);
  const opened = await open({ sheet, held, check: (table) => requireFit(table, sheet, file) });
  if (opened.length > 0) await openOthers(sheet, held);
  return opened.length > 0;
}

/** Whether a recipe's table can be opened with no file from the user. One that is merely open is not taken. */
function isAtHand({ origin }: Sheet, held: Held[] = []): boolean {
  if (origin?.kind === 'result') return missingFor(origin, held).length === 0;
  return isFetchable(origin) || held.some((one) => isSameOrigin(one.origin, origin));
}

/** Loads the data that a recipe names. Where that cannot be done, it asks for the file. */
export async function followRecipe(waiting: Waiting): Promise<void> {
  const { sheet, held } = waiting;
  const before = useStore.getState().currentId;
  const open: Open = (options) => openUnaided(options.sheet.origin, options);
  if (isAtHand(sheet, held) && (await openUnder(waiting, open))) return;
  // The user may have cancelled in order to open something else.
  if (useStore.getState().currentId === before) waitForData(waiting);
}

async function followPayload(payload: Payload, only?: string[], held?: Held[]): Promise<void> {
  if (hasResults(payload)) await showResults(payload, only, held);
  else await followRecipe({ sheet: payload, only, held });
}

export async function followLink(fragment: string): Promise<void> {
  const payload = await parseLink(fragment);
  const held = (await filesInLink(fragment)).map(({ origin, name, blob }) => ({
    origin,
    sources: [sourceOfBlob(name, blob)],
  }));
  await followPayload(payload, undefined, held);
}

export async function followKept(payload: string, only?: string[]): Promise<void> {
  await followPayload(await parsePayload(payload, 'The work kept from before the reload'), only);
}

export async function followUrl(given: string): Promise<void> {
  const url = URL.canParse(given, location.href) ? new URL(given, location.href).href : given;
  // What is no web address is never fetched, and gets its message from the attempt to open it.
  const isWeb = /^https?:\/\//i.test(url) && URL.canParse(url);
  if (!isWeb || (await mayOpen({ kind: 'url', url }))) await openOrigin({ kind: 'url', url });
}
