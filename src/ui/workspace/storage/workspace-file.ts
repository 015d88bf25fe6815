/** Saves the workspace as one file, and opens such a file. */
import type { Source } from '../../../engine/bytes';
import { keyOf, sizeOfAll } from '../../../engine/share/file-facts';
import { WORKSPACE_ENDING } from '../../../engine/share/recognise';
import { fileSetsOf, type Workspace, workspaceName } from '../../../engine/share/workspace';
import { readWorkspaceFile, workspaceFile } from '../../../engine/share/workspace-file';
import { blobStore } from '../../../workers/browser/store';
import { track, type Tracking } from '../state/activity';
import type { NamedFile } from '../state/open';
import { fileNameOf, fileSink } from '../state/save';
import { noteSavedAsFile } from './autosave';
import { atHand, filesOfSources, learnFacts } from './kept-files';
import { found } from './needs';
import { goOnWith, resume } from './resume';
import { openFileSets, snapshot } from './snapshot';
import { useStorage } from './state';

/** The user's files that are at hand, and can so go into the workspace file. */
export function dataAtHand(workspace: Workspace): Map<string, NamedFile[]> {
  const open = openFileSets();
  const keys = workspace.tables.flatMap(({ held }) => held.map(({ files }) => keyOf(files)));
  return new Map(
    keys.flatMap((key) => {
      const files = open.get(key)?.files ?? found.get(key);
      return files ? [[key, files]] : [];
    }),
  );
}

function counting(
  { signal, onProgress }: Tracking,
  total: number,
): (parts: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array> {
  let bytes = 0;
  return async function* (parts) {
    for await (const part of parts) {
      signal.throwIfAborted();
      onProgress({ stage: 'copy', share: Math.min(1, (bytes += part.length) / total) });
      yield part;
    }
  };
}

export const bytesOf = (data: Map<string, NamedFile[]>): number =>
  sizeOfAll([...data.values()].flat().map(({ file }) => file));

/** Call it straight from the click: it may ask the user where to. */
export async function saveWorkspaceFile(withData: boolean): Promise<void> {
  const before = snapshot() as Workspace;
  const name = fileNameOf(workspaceName(before), WORKSPACE_ENDING);
  const sink = await fileSink(name, withData ? bytesOf(dataAtHand(before)) : 0);
  await track(name, async (tracking) => {
    // The work is saved even if a file can no longer be read.
    for (const { files } of openFileSets().values()) await learnFacts(files).catch(() => false);
    const workspace = snapshot() ?? before;
    const data = withData ? dataAtHand(workspace) : new Map<string, NamedFile[]>();
    for (const [key, { files, isResults }] of openFileSets()) if (isResults) data.set(key, files);
    const bytes = new Map([...data].map(([key, files]) => [key, files.map(atHand)]));
    await sink(counting(tracking, bytesOf(data))(workspaceFile(workspace, bytes)));
    noteSavedAsFile(workspace);
  });
}

export async function openWorkspaceFile(given: NamedFile): Promise<void> {
  const { workspace, data } = await track(given.name, (tracking) => {
    const counted = counting(tracking, given.file.size);
    return readWorkspaceFile(atHand(given), async (name, parts) => {
      const source: Source = await blobStore.save(name, counted(parts));
      return { ...blobStore.open(source), source };
    });
  });
  const sets = fileSetsOf(workspace.tables);
  const named = [...data].map(([key, members]): [string, NamedFile[]] => {
    const blobs = filesOfSources(members.map(({ source }) => source));
    const files = (sets.get(key) ?? []).map(({ name, modifiedMs: lastModified }, index) => {
      const { file } = blobs[index];
      return { name, file: lastModified ? new File([file], name, { lastModified }) : file };
    });
    return [key, files];
  });
  // An earlier file of the workspace that is being resumed brings the data, and not its older work.
  const wanted = named.filter(([key]) =>
    useStorage.getState().needs.some((one) => one.key === key),
  );
  for (const [key, files] of wanted) await goOnWith({ key }, files);
  if (wanted.length > 0) return;
  if (await resume(workspace, { data: new Map(named) })) noteSavedAsFile(snapshot() ?? workspace);
}
