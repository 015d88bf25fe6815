import type { z } from 'zod';
import type { Source, Stream } from '../../../engine/bytes';
import { EXTENSIONS } from '../../../engine/formats/writers';
import type { Analysis, Target } from '../../../engine/job/job';
import type { Notice } from '../../../engine/notice';
import { track } from './activity';
import { currentDoc } from './doc';
import { engine } from './engine';
import { writeHandle } from './file-handle';
import { openSources } from './open';
import { attempt, tableName } from './store';
import { type AnalysisOptions, subjectOf } from './use-analysis';

/** A larger file goes straight to disk where the browser can, not through its blob storage. */
const PICKER_FROM_BYTES = 256 << 20;
const KEEP_LINK_MS = 60_000;

/** A name that is safe on any file system, from text that may be anything. */
export function fileNameOf(stem: string, ending: string): string {
  const safe = stem.replace(/[^\p{L}\p{N}_+.-]+/gu, '_').replace(/^[._-]+/, '');
  return `${safe.slice(0, 100) || 'skysift'}${ending}`;
}

export function downloadBlob(name: string, blob: Blob): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_LINK_MS);
}

type Sink = (bytes: Stream) => Promise<void>;

/** Where to write a file of about `bytes`. Call it straight from the click: it may ask the user. */
export async function fileSink(name: string, bytes: number): Promise<Sink> {
  const { showSaveFilePicker: pick } = window as {
    showSaveFilePicker?(options: { suggestedName: string }): Promise<FileSystemFileHandle>;
  };
  if (!pick || bytes < PICKER_FROM_BYTES) {
    return async (parts) =>
      downloadBlob(
        name,
        ((await engine.store.save(name, parts)) as Source & { kind: 'blob' }).blob,
      );
  }
  const handle = await pick.call(window, { suggestedName: name });
  return (parts) => writeHandle(handle, parts);
}

/** One analysis of the current table, to be saved or opened. */
export interface Saving<
  Schema extends z.ZodObject = z.ZodObject,
  Result = unknown,
> extends AnalysisOptions {
  analysis: Analysis<Schema, Result>;
  params: z.input<Schema>;
  /** True when the output has about as many rows as the table. */
  large?: boolean;
  /** What to call the file or the new table, in place of a name made from this table's. */
  name?: string;
}

function write<Schema extends z.ZodObject, Result, Saved>(
  saving: Saving<Schema, Result>,
  name: string,
  target: Target,
  sink: (bytes: Stream) => Promise<Saved>,
): Promise<{ result: Saved; notices: Notice[] }> {
  const { analysis, params, other } = saving;
  const subject = subjectOf(currentDoc(), saving);
  return track(name, (tracking) =>
    engine.save(subject, analysis, params, target, sink, { ...tracking, other }),
  );
}

function stemOf({
  name,
  analysis: { kind },
}: {
  name?: string;
  analysis: { kind: string };
}): string {
  const table = tableName(currentDoc());
  return name ?? (kind === 'table' ? table : `${table}-${kind}`);
}

/** Saves a result as a file, and gives what the format could not keep. */
export async function saveResult<Schema extends z.ZodObject, Result>(
  saving: Saving<Schema, Result>,
  target: Target,
): Promise<Notice[]> {
  const { table } = currentDoc();
  const name = fileNameOf(
    stemOf(saving),
    target.format === 'moc' ? '.moc.fits' : EXTENSIONS[target.format][0],
  );
  const bytes = saving.large ? table.layout.chunks.reduce((sum, chunk) => sum + chunk.bytes, 0) : 0;
  const saved = await attempt(async () => write(saving, name, target, await fileSink(name, bytes)));
  return saved?.notices.filter(({ isLoss }) => isLoss) ?? [];
}

/** Opens a result as a table like any other. */
export async function openResult<Schema extends z.ZodObject, Result>(
  saving: Saving<Schema, Result>,
): Promise<void> {
  const name = fileNameOf(stemOf(saving), '.arrow');
  const saved = await attempt(() =>
    write(saving, name, { format: 'arrow' }, (bytes) => engine.store.save(name, bytes)),
  );
  if (saved) await openSources([saved.result]);
}
