/** Finds the files of a workspace that is resumed: in the browser's store, by a handle, or from the user. */
import { changeOf, type FileFacts } from '../../../engine/share/file-facts';
import { filesOfHandles, mayRead } from '../../sources/handles';
import type { NamedFile } from '../state/open';
import { getFiles } from './database';
import { atHand, filesOfCopies } from './kept-files';
import { matchFiles } from './match-files';
import { type Need, useStorage } from './state';

/** The sets of files that are at hand, by the key that the workspace has for them. */
export const found = new Map<string, NamedFile[]>();

function put(need: Need): void {
  useStorage.setState(({ needs }) => ({
    needs: needs.some(({ key }) => key === need.key)
      ? needs.map((one) => (one.key === need.key ? need : one))
      : [...needs, need],
  }));
}

export function accept(key: string, files: NamedFile[]): void {
  found.set(key, files);
  useStorage.setState(({ needs }) => ({ needs: needs.filter((need) => need.key !== key) }));
}

export async function isChanged(known: FileFacts[], files: NamedFile[]): Promise<boolean> {
  return (await changeOf(known, files.map(atHand)).catch(() => true)) !== undefined;
}

/** Takes files that are as they were. Of others, the user is told how they differ. */
export async function offer(need: Need, files: NamedFile[]): Promise<void> {
  const change = await changeOf(need.files, files.map(atHand));
  if (change) put({ ...need, offer: { files, change } });
  else accept(need.key, files);
}

/** Says whether the files were still where the handles lead. */
export async function offerFromHandles(need: Need, others: FileFacts[]): Promise<boolean> {
  const all = await filesOfHandles(need.handles ?? []).catch(() => []);
  const files = matchFiles(need.files, all, others).map(({ name, given }) => ({ ...given, name }));
  if (files.length > 0) await offer(need, files);
  else put({ ...need, handles: undefined });
  return files.length > 0;
}

/** `others` are all the files of the workspace, some of which may share a folder with these. */
export async function find(key: string, files: FileFacts[], others: FileFacts[]): Promise<void> {
  const { copies, handles } = (await getFiles(key).catch(() => undefined)) ?? {};
  const copy = copies && filesOfCopies(files, copies);
  const need = { key, files, handles, copy };
  // Beside a copy, the file on disk is looked at only if that takes no prompt.
  const isReadable = handles && (await mayRead(handles, !copy));
  if (isReadable && (await offerFromHandles(need, others))) return;
  if (copy) accept(key, copy);
  else if (!isReadable) put(need);
}
