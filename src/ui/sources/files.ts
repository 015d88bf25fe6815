import type { NamedFile } from '../workspace/state/open';
import { attempt } from '../workspace/state/store';

export const FILE_INPUT = 'open-files';
export const FOLDER_INPUT = 'open-folder';

export function pickFiles(input: typeof FILE_INPUT | typeof FOLDER_INPUT = FILE_INPUT): void {
  document.getElementById(input)?.click();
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
  if (!entries.some((entry) => entry.isDirectory)) return namedFiles(files);
  const found = (await Promise.all(entries.map(filesUnder))).flat();
  // An empty file stands in for an empty folder, which then gets its message like any other input.
  return found.length > 0 ? found : [{ name: `${entries[0].name}/.empty`, file: new Blob() }];
}

/** Opens what the user dropped or picked. */
export function receiveFiles(files: NamedFile[] | Promise<NamedFile[]>): void {
  void attempt(async () => {
    const [given, { receive }] = await Promise.all([files, import('../share/receive')]);
    if (given.length > 0) await receive(given);
  });
}
