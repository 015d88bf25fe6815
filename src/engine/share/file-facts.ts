/** What is remembered of a file, in order to know it again and to tell whether it has changed. */
import { z } from 'zod';
import { blocksOf, type Bytes } from '../bytes';
import { crc32 } from '../formats/archive/crc32';

export const fileFactsSchema = z.strictObject({
  /** With its path, if it was in a folder. */
  name: z.string(),
  size: z.int().min(0),
  modifiedMs: z.number().optional(),
  /** The checksum of this many bytes, taken from evenly spread parts of the file. */
  digest: z.strictObject({ bytes: z.int().min(0), crc32: z.int() }).optional(),
});

export type FileFacts = z.infer<typeof fileFactsSchema>;
type Digest = NonNullable<FileFacts['digest']>;

export interface FileAtHand extends Bytes {
  name: string;
  modifiedMs?: number;
}

/** How the files at hand differ from those that were remembered. */
export type FileChange =
  | { kind: 'missing' | 'added'; name: string; count: number }
  | { kind: 'size'; name: string; before: number; now: number }
  | { kind: 'content'; name: string }
  /** Only the time tells: the file is too large to have been compared whole. */
  | { kind: 'time'; name: string };

const MOST_PARTS = 16;
const SMALLEST_PART_BYTES = 4096;
/** Files that come to no more than this together are digested whole. */
const WHOLE_BYTES = 32 << 20;
const SAMPLED_BYTES = 1 << 20;

export function sizeOfAll(files: readonly { size: number }[]): number {
  return files.reduce((sum, { size }) => sum + size, 0);
}

async function digestOf(file: Bytes, wanted: number): Promise<Digest> {
  const bytes = Math.min(wanted, file.size);
  const parts =
    bytes < file.size ? Math.min(MOST_PARTS, Math.ceil(bytes / SMALLEST_PART_BYTES)) : 1;
  const length = Math.floor(bytes / parts);
  let crc = 0;
  for (let part = 0; part < parts; part++) {
    const start = part && Math.floor(((file.size - length) / (parts - 1)) * part);
    for await (const block of blocksOf(file, start, start + length)) crc = crc32(block, crc);
  }
  return { bytes, crc32: crc };
}

/** The facts of a table's files. However large those are, little of them is read. */
export async function factsOf(files: readonly FileAtHand[]): Promise<FileFacts[]> {
  const share = Math.max(SMALLEST_PART_BYTES, Math.floor(SAMPLED_BYTES / files.length));
  const wanted = sizeOfAll(files) <= WHOLE_BYTES ? WHOLE_BYTES : share;
  const facts: FileFacts[] = [];
  for (const file of files) {
    const { name, size, modifiedMs } = file;
    facts.push({ name, size, modifiedMs, digest: await digestOf(file, wanted) });
  }
  return facts;
}

/** A short text that is equal for the same files. */
export function keyOf(files: readonly FileFacts[]): string {
  const all = files.map(({ name, size, modifiedMs, digest }) => [
    name,
    size,
    modifiedMs,
    digest?.crc32,
  ]);
  return `${sizeOfAll(files)}-${crc32(new TextEncoder().encode(JSON.stringify(all))).toString(16)}`;
}

async function changeOfFile(known: FileFacts, file: FileAtHand): Promise<FileChange | undefined> {
  const { name, size, digest } = known;
  if (file.size !== size) return { kind: 'size', name, before: size, now: file.size };
  if (digest && (await digestOf(file, digest.bytes)).crc32 !== digest.crc32)
    return { kind: 'content', name };
  const isProven = digest?.bytes === size || file.modifiedMs === known.modifiedMs;
  return isProven ? undefined : { kind: 'time', name };
}

/** File managers add and rewrite hidden files by themselves. */
const visible = <Named extends { name: string }>(files: readonly Named[]): Map<string, Named> =>
  new Map(files.filter(({ name }) => !name.includes('/.')).map((file) => [file.name, file]));

/** The plainest difference, or none. */
export async function changeOf(
  known: readonly FileFacts[],
  given: readonly FileAtHand[],
): Promise<FileChange | undefined> {
  const [before, now] = [visible(known), visible(given)];
  const missing = [...before.keys()].filter((name) => !now.has(name));
  if (missing.length > 0) return { kind: 'missing', name: missing[0], count: missing.length };
  const added = [...now.keys()].filter((name) => !before.has(name));
  if (added.length > 0) return { kind: 'added', name: added[0], count: added.length };
  let touched: FileChange | undefined;
  for (const [name, facts] of before) {
    const change = await changeOfFile(facts, now.get(name) as FileAtHand);
    if (change && change.kind !== 'time') return change;
    touched ??= change;
  }
  return touched;
}
