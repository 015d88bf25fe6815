import { InputError } from '../../engine/errors';
import {
  isFetchable,
  isSameOrigin,
  originName,
  originsBehind,
  type ResultOrigin,
} from '../../engine/recipe/origins';
import { originOfFile } from '../../engine/recipe/origins/files';
import { parseRecipe } from '../../engine/share/recipe-file';
import { pageData } from '../../engine/share/page';
import { hasResults, parsePayload } from '../../engine/share/payload';
import { MAX_SHARED_BYTES, recognise, textOf } from '../../engine/share/recognise';
import { showResults, useReceived, waitForData, type Waiting } from './received';
import { track } from '../workspace/state/activity';
import { editSheet } from '../workspace/state/doc';
import { engine } from '../workspace/state/engine';
import { dealFiles, missingFor } from '../workspace/state/held';
import { type NamedFile, openFiles, openSources, sourcesOfFiles } from '../workspace/state/open';
import { currentOf, type Doc, type Held, useStore } from '../workspace/state/store';
import { receiveForWorkspace } from '../workspace/storage/receive';
import { requireFit } from './fit';
import { followRecipe, openOthers, openOwn, openUnder } from './follow';

interface SharedFile extends NamedFile {
  kind: keyof typeof MAX_SHARED_BYTES;
}

/** A folder may hold thousands of files, so only those named like a recipe or a page are looked into. */
async function sharedAmong(files: NamedFile[]): Promise<SharedFile[]> {
  const likely = files.filter(({ name }) => !name.includes('/') || /\.(json|html?)$/i.test(name));
  // A file that cannot be read gets its message when it is opened as data.
  const kinds = await Promise.all(likely.map(({ file }) => recognise(file).catch(() => undefined)));
  return likely.flatMap((one, index) => (kinds[index] ? { ...one, kind: kinds[index] } : []));
}

function read({ name, file, kind }: SharedFile): Promise<string> {
  if (file.size <= MAX_SHARED_BYTES[kind]) return textOf(file);
  throw new InputError({
    file: name,
    cause: `This ${kind} is larger than ${MAX_SHARED_BYTES[kind] >> 20} MiB.`,
    remedy: 'Save it again from Skysift, with less in it.',
  });
}

/** Puts a recipe in place of the table's own, as one step to undo. */
async function applyTo(doc: Doc, { sheet, file }: Waiting): Promise<void> {
  const reread = JSON.stringify(sheet.read) !== JSON.stringify(doc.sheet.read);
  await track(file, async (tracking) => {
    const [table] = reread ? await engine.open(doc.sources, sheet.read, tracking) : [doc.table];
    await requireFit(table, sheet, file).finally(() => reread && engine.close(table));
  });
  if (useStore.getState().currentId !== doc.id) return;
  await editSheet(({ name, origin }) => ({ name, ...sheet, origin }));
  useStore.setState({ failure: null });
  await openOthers(sheet);
}

/** Takes files for the tables that a result is made from, and makes it once all are there. */
async function supply(waiting: Waiting, origin: ResultOrigin, data: NamedFile[]): Promise<void> {
  const { next, held: before = [], ...rest } = waiting;
  const [files, missing] = [sourcesOfFiles(data), missingFor(origin, before)];
  const inputs = originsBehind(origin);
  const wanted = inputs.filter((one) =>
    (next ? [next] : missing).some((it) => isSameOrigin(it, one)),
  );
  // Files that bear the names of the inputs stand for them, even where those are open.
  const dealt = dealFiles(inputs, files, wanted);
  const left = files.filter((file) => dealt.every(({ sources }) => !sources.includes(file)));
  const isReplaced = (one: Held): boolean =>
    dealt.some((it) => isSameOrigin(it.origin, one.origin));
  const held = [...dealt, ...before.filter((one) => !isReplaced(one))];
  if (dealt.length === 0 && missing.length > 0) {
    throw new InputError({
      file: data.map(({ name }) => name).join(', '),
      cause: `The recipe needs ${missing.map(originName).join(' and ')}, and the names do not tell which this is.`,
      remedy: 'Open each file with the button that has its name.',
    });
  }
  if (left.length > 0) await openSources(left, { background: true });
  if (missingFor(origin, held).length > 0)
    return useReceived.setState({ waiting: { ...rest, held } });
  await openUnder({ ...rest, held }, openOwn);
}

async function receiveRecipe(waiting: Waiting, data: NamedFile[]): Promise<void> {
  const shown = currentOf(useStore.getState());
  const doc = shown?.stored ? undefined : shown;
  const { origin } = waiting.sheet;
  if (origin?.kind === 'result' && data.length > 0) {
    waitForData(waiting);
    await supply(waiting, origin, data);
  } else if (origin?.kind === 'result' && doc?.sheet.origin?.kind !== 'result') {
    await followRecipe(waiting);
  } else if (data.length > 0) {
    if (!(await openUnder(waiting, (options) => openFiles(data, options))) && !shown)
      waitForData(waiting);
  } else if (waiting.sheet.lesson && isFetchable(origin)) {
    // A lesson's text is about its own data, whatever else is open.
    await followRecipe(waiting);
  } else if (doc) await applyTo(doc, waiting);
  else {
    useStore.setState({ failure: null });
    waitForData(waiting);
  }
}

async function receiveShared(shared: SharedFile, data: NamedFile[]): Promise<void> {
  const [{ name }, text] = [shared, await read(shared)];
  if (shared.kind === 'recipe')
    return receiveRecipe({ sheet: await parseRecipe(text, name), file: name }, data);
  const payload = await parsePayload(pageData(text, name), name);
  if (hasResults(payload) && data.length === 0) await showResults(payload, []);
  else await receiveRecipe({ sheet: hasResults(payload) ? payload.sheet : payload }, data);
}

/** Whether a file is among those awaited, or is named like the recipe's table. */
function isMeant(name: string, { only, sheet: { origin } }: Waiting): boolean {
  return Boolean(only?.includes(name) || originOfFile(originsBehind(origin), name));
}

/** Opens what the user dropped or picked: data, a recipe or a saved page, or data with one of those. */
export async function receive(given: NamedFile[]): Promise<void> {
  const files = await receiveForWorkspace(given);
  if (files.length === 0) return;
  const shared = await sharedAmong(files);
  const data = files.filter(({ file }) => !shared.some((one) => one.file === file));
  if (shared.length > 1) {
    throw new InputError({
      file: shared.map(({ name }) => name).join(', '),
      cause: 'Only one recipe or saved page can be opened at a time.',
      remedy: 'Open one of them, alone or with its data.',
    });
  }
  if (shared.length > 0) return receiveShared(shared[0], data);
  const { waiting } = useReceived.getState();
  const awaited = waiting && (!waiting.only || data.some(({ name }) => isMeant(name, waiting)));
  const origin = waiting?.sheet.origin;
  if (!awaited) await openFiles(data);
  else if (origin?.kind === 'result') await supply(waiting, origin, data);
  else await openUnder(waiting, (options) => openFiles(data, options));
}
