import { type Sheet, sheetAt } from '../../engine/recipe/sheet';
import { addressOf, isFetchable, type Origin } from '../../engine/recipe/origins';
import { parseLink } from '../../engine/share/link';
import { hasResults, type Payload, parsePayload } from '../../engine/share/payload';
import { showResults, useReceived, waitForData, type Waiting } from './received';
import { type OpenOptions, openOrigin } from '../workspace/state/open';
import { type Doc, useStore } from '../workspace/state/store';
import { requireFit } from './fit';
import type { Kept } from './kept';

/** Asks before anything is fetched from another host: the request alone tells it of the user. */
function mayOpen(origin: Origin): Promise<boolean> | boolean {
  const url = addressOf(origin);
  if (url === undefined || new URL(url).origin === location.origin) return true;
  useReceived.getState().asking?.answer(false);
  return new Promise((resolve) => {
    const answer = (agreed: boolean): void => {
      useReceived.setState({ asking: undefined });
      resolve(agreed);
    };
    useReceived.setState({ asking: { url, answer } });
  });
}

/** Loads the recipe's other tables, unless they are open already or are local files. */
export async function openOthers(sheet: Sheet): Promise<void> {
  for (const { id, origin } of sheet.others) {
    const isOpen = (doc: Doc): boolean =>
      JSON.stringify(doc.sheet.origin) === JSON.stringify(origin);
    if (!isFetchable(origin) || useStore.getState().docs.some(isOpen)) continue;
    if (await mayOpen(origin))
      await openOrigin(origin, { sheet: sheetAt(sheet, id), background: true });
  }
}

/** Opens data under a recipe, and says whether that worked. */
export async function openUnder(
  { sheet, file }: Waiting,
  open: (options: OpenOptions) => Promise<Doc[]>,
): Promise<boolean> {
  const opened = await open({ sheet, check: (table) => requireFit(table, sheet, file) });
  if (opened.length > 0) await openOthers(sheet);
  return opened.length > 0;
}

/** Loads the data that a recipe names. Where that cannot be done, it asks for the file. */
export async function followRecipe(waiting: Waiting): Promise<void> {
  const { origin } = waiting.sheet;
  const may = isFetchable(origin) && (await mayOpen(origin));
  const before = useStore.getState().currentId;
  if (may && (await openUnder(waiting, (options) => openOrigin(origin, options)))) return;
  // The user may have cancelled in order to open something else.
  if (useStore.getState().currentId === before) waitForData(waiting);
}

async function followPayload(payload: Payload, only?: string[]): Promise<void> {
  if (hasResults(payload)) await showResults(payload, only);
  else await followRecipe({ sheet: payload, only });
}

export async function followLink(fragment: string): Promise<void> {
  await followPayload(await parseLink(fragment));
}

export async function followKept({ payload, only }: Kept): Promise<void> {
  await followPayload(await parsePayload(payload, 'The work kept from before the reload'), only);
}

export async function followUrl(given: string): Promise<void> {
  const url = URL.canParse(given, location.href) ? new URL(given, location.href).href : given;
  // What is no web address is never fetched, and gets its message from the attempt to open it.
  const isWeb = /^https?:\/\//i.test(url) && URL.canParse(url);
  if (!isWeb || (await mayOpen({ kind: 'url', url }))) await openOrigin({ kind: 'url', url });
}
