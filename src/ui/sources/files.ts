import type { NamedFile } from '../workspace/state/open';
import { attempt, isAbort } from '../workspace/state/store';
import { droppedHandles, filesOfHandles, pickHandles, withHandles } from './handles';

export const FILE_INPUT = 'open-files';
export const FOLDER_INPUT = 'open-folder';

/** Nobody closes a picker this soon, so one that ends sooner was never shown. */
const UNSEEN_MS = 150;

type Take = (files: NamedFile[]) => Promise<void> | void;

const receive: Take = async (files) => (await import('../share/receive')).receive(files);

/** Who gets the files that are now being picked with an input. */
let taker = receive;

/** Opens what the user dropped or picked. */
export function receiveFiles(files: NamedFile[] | Promise<NamedFile[]>, take = receive): void {
  void attempt(async () => {
    const given = await files;
    if (given.length > 0) await take(given);
  });
}

/** Uses the browser's picker of handles where it has one that works, and else `pickWithInput`. */
export function pickWithHandles(take: Take, pickWithInput: () => void, isFolder = false): void {
  const [startMs, picked] = [performance.now(), pickHandles(isFolder)];
  if (!picked) return pickWithInput();
  const filesOf = async (handles: FileSystemHandle[]): Promise<NamedFile[]> =>
    orEmptyFolder(await filesOfHandles(handles), handles[0].name);
  picked.then(
    (handles) => receiveFiles(filesOf(handles), take),
    (error: unknown) =>
      (!isAbort(error) || performance.now() - startMs < UNSEEN_MS) && pickWithInput(),
  );
}

export function pickFiles(
  input: typeof FILE_INPUT | typeof FOLDER_INPUT = FILE_INPUT,
  take = receive,
): void {
  const pickWithInput = (): void => {
    const element = document.getElementById(input);
    taker = take;
    element?.addEventListener('cancel', () => (taker = receive), { once: true });
    element?.click();
  };
  pickWithHandles(take, pickWithInput, input === FOLDER_INPUT);
}

export function receivePicked(files: FileList | null): void {
  receiveFiles(namedFiles(files), taker);
  taker = receive;
}

/** An empty file stands in for an empty folder, which then gets its message like any other input. */
function orEmptyFolder(found: NamedFile[], folder: string): NamedFile[] {
  return found.length > 0 ? found : [{ name: `${folder}/.empty`, file: new Blob() }];
}

export function namedFiles(files: FileList | null): NamedFile[] {
  return Array.from(files ?? [], (file) => ({ name: file.webkitRelativePath || file.name, file }));
}

async function filesUnder(entry: FileSystemEntry): Promise<NamedFile[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [{ name: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: NamedFile[][] = [];
  // A reader gives a folder's entries a hundred or so at a time.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (entries.length === 0) return found.flat();
    found.push(...(await Promise.all(entries.map(filesUnder))));
  }
}

/** Call this during the drop event: afterwards the browser no longer tells what was dropped. */
export async function droppedFiles({ items, files }: DataTransfer): Promise<NamedFile[]> {
  const entries = Array.from(items, (item) => item.webkitGetAsEntry()).filter(
    (entry) => entry !== null,
  );
  const handles = droppedHandles(items);
  const found = entries.some((entry) => entry.isDirectory)
    ? orEmptyFolder((await Promise.all(entries.map(filesUnder))).flat(), entries[0].name)
    : namedFiles(files);
  return withHandles(found, await handles);
}
