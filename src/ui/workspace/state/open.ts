import type { Source } from '../../../engine/bytes';
import { newSheet, type OtherTable, type Sheet, sheetAt } from '../../../engine/recipe/sheet';
import { isSameOrigin, type Origin, type ResultOrigin } from '../../../engine/recipe/origins';
import { RESULT_KEY } from '../../../engine/share/result-file';
import { sourceOfBlob } from '../../../workers/browser/store';
import type { Table } from '../../../workers/table';
import { showResults } from '../../share/received';
import { track, type Tracking } from './activity';
import { describe } from './doc';
import { engine } from './engine';
import { fetchSource } from './fetch';
import { startFirstMap } from './first-map';
import { filesOrigin } from './held';
import { attempt, type Doc, type Held, newDocId, tableName, useStore } from './store';

/** A file with its path inside the folder that was dropped. */
export interface NamedFile {
  name: string;
  file: Blob;
}

export interface OpenOptions {
  /** The recipe to start with. Without one, everything is detected. */
  sheet?: Sheet;
  origin?: Origin;
  /** Files that are at hand for the origin, or for those that it is made from. */
  held?: Held[];
  /** Of several tables in the files, open just the one that the recipe is for. */
  isAlone?: boolean;
  /** Open it without showing it, as the second table of a crossmatch. */
  background?: boolean;
  /** Throws if the recipe will not do for the table, which is then not opened. */
  check?(table: Table): Promise<void>;
}

/** The sources that a table came from, so that it can be read again without its neighbours. */
function sourcesOf(table: Table, tables: Table[], sources: Source[]): Source[] {
  const holds = ({ layout }: Table, { name }: Source): boolean =>
    layout.files.some((file) => file.name.startsWith(name.replace(/\.gz$/i, '')));
  return sources.filter(
    (source) => holds(table, source) || !tables.some((other) => holds(other, source)),
  );
}

/**
 * The recipe for each table, the one to show first. The given recipe goes to the table of its own
 * name, or else the first; its other tables are prepared as it says.
 */
function sheetsFor(tables: Table[], given: Sheet): [Table, Sheet][] {
  const is = (origin: Origin | undefined, { name }: Table): boolean =>
    origin?.kind === 'files' && origin.name === name;
  const otherFor = (table: Table): OtherTable | undefined =>
    given.others.find(({ origin }) => is(origin, table));
  const main =
    tables.find((table) => is(given.origin, table)) ??
    tables.find((table) => !otherFor(table)) ??
    tables[0];
  const rest = tables.filter((table) => table !== main);
  return [
    [main, given],
    ...rest.map((table): [Table, Sheet] => {
      const id = otherFor(table)?.id;
      return [table, { ...(id ? sheetAt(given, id) : newSheet()), read: given.read }];
    }),
  ];
}

async function addDocs(
  tables: Table[],
  sources: Source[],
  options: OpenOptions,
  tracking: Tracking,
): Promise<Doc[]> {
  const sheets = sheetsFor(tables, options.sheet ?? newSheet());
  if (options.isAlone) sheets.length = 1;
  await options.check?.(sheets[0][0]);
  const opened: Doc[] = [];
  for (const [table, given] of sheets) {
    const own = sourcesOf(table, tables, sources);
    const sheet = {
      ...given,
      origin: options.origin ?? filesOrigin(table.name, own, given.origin),
    };
    // A recipe that is run again on the same data keeps its name.
    const rivals = [...useStore.getState().docs, ...opened].filter(
      (doc) => !doc.stored && !(options.sheet && isSameOrigin(doc.sheet.origin, sheet.origin)),
    );
    const [name, taken] = [tableName({ sheet, table }), rivals.map(tableName)];
    for (let number = 2; taken.includes(sheet.name ?? name); number++)
      sheet.name = `${name} (${number})`;
    const description = await describe(table, sheet, tracking);
    opened.push({
      id: newDocId(),
      sources: own,
      inputs: sheet.origin.kind === 'result' ? options.held : undefined,
      table,
      sheet,
      description,
      notices: table.notices(),
      loaded: description.position === null,
      past: [],
      future: [],
    });
  }
  if (!options.background) await startFirstMap(opened[0]);
  useStore.setState((state) => ({
    docs: [...state.docs, ...opened],
    currentId: options.background ? state.currentId : opened[0].id,
    failure: null,
  }));
  return opened;
}

async function showResultFiles(files: Table[]): Promise<void> {
  const { readResultFiles } = await import('../../../engine/share/read-result-files');
  const layouts = files.map(({ layout }) => layout);
  await showResults(await readResultFiles(layouts, engine.store), []);
}

async function openTracked(
  sources: Source[],
  options: OpenOptions,
  tracking: Tracking,
): Promise<Doc[]> {
  const all = await engine.open(sources, options.sheet?.read ?? {}, tracking);
  const results = options.background
    ? []
    : all.filter(({ layout }) => layout.metadata?.[RESULT_KEY]);
  const tables = all.filter((table) => !results.includes(table));
  let opened: Doc[] = [];
  try {
    if (tables.length > 0) opened = await addDocs(tables, sources, options, tracking);
  } catch (error) {
    for (const table of tables) engine.close(table);
    throw error;
  }
  if (results.length > 0) await showResultFiles(results);
  return opened;
}

/**
 * Opens each table in the sources, and shows result files as their results. On an error it shows
 * that, keeps what is open, and gives none.
 */
export async function openSources(sources: Source[], options: OpenOptions = {}): Promise<Doc[]> {
  const name = sources[0].name.split('/')[0];
  const work = (): Promise<Doc[]> =>
    track(name, (tracking) => openTracked(sources, options, tracking));
  return (await attempt(work, sources)) ?? [];
}

export function sourcesOfFiles(files: NamedFile[]): Source[] {
  return files.map(({ name, file }) => sourceOfBlob(name, file));
}

export function openFiles(files: NamedFile[], options?: OpenOptions): Promise<Doc[]> {
  return openSources(sourcesOfFiles(files), options);
}

async function openMade(origin: ResultOrigin, options: OpenOptions): Promise<Doc[]> {
  const { inputsFor, makeTable } = await import('./make');
  const held = await inputsFor(origin, options.held);
  return track(origin.name, async (tracking) => {
    const { table, source } = await makeTable(origin, held, tracking);
    return addDocs([table], [source], { ...options, origin, held }, tracking).catch(
      (error: unknown) => {
        engine.close(table);
        throw error;
      },
    );
  });
}

/**
 * Opens a table from files that are at hand, or else fetches it, or makes it from its inputs.
 * Whoever calls this has the user's leave to ask the origin's own address.
 */
export async function openOrigin(origin: Origin, options: OpenOptions = {}): Promise<Doc[]> {
  if (origin.kind === 'result') return (await attempt(() => openMade(origin, options))) ?? [];
  const held = options.held?.find((one) => isSameOrigin(one.origin, origin));
  if (held) return openSources(held.sources, { ...options, origin, isAlone: true });
  const source = await attempt(() => fetchSource(origin));
  return source ? openSources([source], { ...options, origin }) : [];
}

export function closeDoc(id: number): void {
  const { docs: all, currentId } = useStore.getState();
  const rest = all.filter((doc) => doc.id !== id);
  useStore.setState({
    docs: rest,
    currentId: currentId === id ? (rest.at(-1)?.id ?? null) : currentId,
  });
  const closed = all
    .filter((doc) => doc.id === id)
    .flatMap((doc) => [doc, ...doc.past, ...doc.future]);
  for (const { table } of closed) engine.close(table);
}

/** Stops all that is under way. A table that had not finished loading is closed. */
export function cancelAll(): void {
  const { activities, docs: all, currentId } = useStore.getState();
  for (const activity of activities.values()) activity.cancel();
  engine.pool.stopAbandoned();
  for (const { id, loaded } of all) if (id === currentId && !loaded) closeDoc(id);
}
