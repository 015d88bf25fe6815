/** The user's files in storage: their facts, copies of small ones, and handles. */
import type { Source } from '../../../engine/bytes';
import {
  factsOf,
  type FileAtHand,
  type FileFacts,
  keyOf,
  sizeOfAll,
} from '../../../engine/share/file-facts';
import { blobStore, sourceOfBlob } from '../../../workers/browser/store';
import { handleOf } from '../../sources/handles';
import type { NamedFile } from '../state/open';
import { getFiles, MAX_COPIED_FILES, MAX_COPY_BYTES, putFiles } from './database';

const knownFacts = new WeakMap<Blob, FileFacts>();
/** Files that are already apart from any on disk, and so need not be read to be copied. */
const copied = new WeakSet<Blob>();

export function filesOfSources(sources: Source[]): NamedFile[] {
  return sources.flatMap((one) =>
    one.kind === 'blob' ? [{ name: one.name, file: one.blob }] : [],
  );
}

export function atHand({ name, file }: NamedFile): FileAtHand {
  const modifiedMs = knownFacts.get(file)?.modifiedMs ?? (file as Partial<File>).lastModified;
  return { ...blobStore.open(sourceOfBlob(name, file)), modifiedMs };
}

/** They lack a digest until `learnFacts` has read the files. */
export function factsNow(files: NamedFile[]): FileFacts[] {
  return files.map((one) => {
    const { name, size, modifiedMs } = atHand(one);
    return { name, size, modifiedMs, digest: knownFacts.get(one.file)?.digest };
  });
}

/** Says whether there was anything to learn. */
export async function learnFacts(files: NamedFile[]): Promise<boolean> {
  if (files.every(({ file }) => knownFacts.has(file))) return false;
  const facts = await factsOf(files.map(atHand));
  files.forEach(({ file }, index) => knownFacts.has(file) || knownFacts.set(file, facts[index]));
  return true;
}

/** Copies as the files that they were made of. */
export function filesOfCopies(facts: FileFacts[], copies: Blob[]): NamedFile[] {
  return facts.map((known, index) => {
    const { name, modifiedMs: lastModified } = known;
    const file = lastModified ? new File([copies[index]], name, { lastModified }) : copies[index];
    knownFacts.set(file, known);
    copied.add(file);
    return { name, file };
  });
}

/** Stores what leads back to these files, unless it is there already. */
export async function keepFiles(files: NamedFile[], isOnlyCopy: boolean): Promise<void> {
  const facts = factsNow(files);
  const key = keyOf(facts);
  const before = await getFiles(key);
  const found = files.map(({ file }) => handleOf(file));
  const handles = found.every((one) => one !== undefined) ? [...new Set(found)] : undefined;
  let kept = { key, isOnlyCopy, ...before };
  // The handles go first, so that they are there even if the copy finds no room.
  if (handles) await putFiles((kept = { ...kept, handles }));
  const isSmall = files.length <= MAX_COPIED_FILES && sizeOfAll(facts) <= MAX_COPY_BYTES;
  if (kept.copies || !(isSmall || isOnlyCopy)) return;
  // A browser may store a File as no more than its path.
  const copies = files.map(async ({ file }) =>
    file instanceof File && !copied.has(file) ? new Blob([await file.arrayBuffer()]) : file,
  );
  await putFiles({ ...kept, copies: await Promise.all(copies) });
}
