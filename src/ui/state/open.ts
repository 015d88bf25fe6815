import type { Source } from '../../engine/bytes';
import { InputError } from '../../engine/errors';
import { newRecipe, type Origin, type Recipe } from '../../engine/recipe/recipe';
import { SAMPLES, simulationFile } from '../../engine/samples';
import { sourceOfBlob } from '../../workers/browser/store';
import type { Table } from '../../workers/table';
import { sourceOfUrl } from '../../workers/url-file';
import { track, type Tracking } from './activity';
import { describe } from './doc';
import { engine } from './engine';
import { attempt, type Doc, useStore } from './store';

/** A file with its path inside the folder that was dropped. */
export interface NamedFile {
  name: string;
  file: Blob;
}

export interface OpenOptions {
  /** The recipe to start with. Without one, everything is detected. */
  recipe?: Recipe;
  origin?: Origin;
  /** Open it without showing it, as the second table of a crossmatch. */
  background?: boolean;
}

let docs = 0;

/** The sources that a table came from, so that it can be read again without its neighbours. */
function sourcesOf(table: Table, tables: Table[], sources: Source[]): Source[] {
  const holds = ({ layout }: Table, { name }: Source): boolean =>
    layout.files.some((file) => file.name.startsWith(name.replace(/\.gz$/i, '')));
  return sources.filter(
    (source) => holds(table, source) || !tables.some((other) => holds(other, source)),
  );
}

async function openTracked(
  sources: Source[],
  options: OpenOptions,
  tracking: Tracking,
): Promise<Doc[]> {
  const given = options.recipe ?? newRecipe();
  const tables = await engine.open(sources, given.read, tracking);
  const opened: Doc[] = [];
  for (const table of tables) {
    const origin = options.origin ?? { kind: 'files', name: table.name };
    const recipe = { ...given, origin };
    const description = await describe(table, recipe, tracking);
    const [notices, loaded] = [table.notices(), description.position === null];
    const own = sourcesOf(table, tables, sources);
    opened.push({
      id: ++docs,
      sources: own,
      table,
      recipe,
      description,
      notices,
      loaded,
      past: [],
      future: [],
    });
  }
  useStore.setState((state) => ({
    docs: [...state.docs, ...opened],
    currentId: options.background ? state.currentId : opened[0].id,
    failure: null,
  }));
  return opened;
}

/** Opens each table in the sources. On an error it shows that, keeps what is open, and gives none. */
export async function openSources(sources: Source[], options: OpenOptions = {}): Promise<Doc[]> {
  const name = sources[0].name.split('/')[0];
  const work = (): Promise<Doc[]> =>
    track(name, (tracking) => openTracked(sources, options, tracking));
  return (await attempt(work, sources)) ?? [];
}

export function openFiles(files: NamedFile[], options?: OpenOptions): Promise<Doc[]> {
  return openSources(
    files.map(({ name, file }) => sourceOfBlob(name, file)),
    options,
  );
}

function download(url: string): Promise<Source> {
  return track(url.split('/').findLast(Boolean), ({ signal, onProgress }) =>
    sourceOfUrl(url, engine.store, {
      signal,
      onProgress: (share) => onProgress({ stage: 'download', share }),
    }),
  );
}

function sampleSource({ id, rows }: Origin & { kind: 'sample' }): Promise<Source> | Source {
  const sample = SAMPLES.find((one) => one.id === id);
  if (!sample) {
    throw new InputError({
      cause: `There is no sample "${id}".`,
      remedy: 'Pick one on the first screen.',
    });
  }
  if (!sample.simulation) return download(new URL(`samples/${sample.file}`, document.baseURI).href);
  const { name, text } = simulationFile(sample.simulation, rows ?? sample.rows);
  return sourceOfBlob(name, new Blob([text]));
}

/** Opens a sample or a URL. Whoever calls this has the user's leave to fetch that URL. */
export async function openOrigin(
  origin: Origin & { kind: 'sample' | 'url' },
  options?: OpenOptions,
): Promise<Doc[]> {
  const source = await attempt(async () =>
    origin.kind === 'url' ? download(origin.url) : sampleSource(origin),
  );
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
