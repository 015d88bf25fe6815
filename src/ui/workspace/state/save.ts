import type { z } from 'zod';
import type { Source, Stream } from '../../../engine/bytes';
import { EXTENSIONS } from '../../../engine/formats/writers';
import { type Analysis, takesSecondTable, type Target } from '../../../engine/job/job';
import type { Notice } from '../../../engine/notice';
import type { InputTable } from '../../../engine/recipe/origins';
import { inputOf, tableIn, viewIn } from '../../../engine/recipe/sheet';
import { track } from './activity';
import { currentDoc } from './doc';
import { engine } from './engine';
import { writeHandle } from './file-handle';
import { openOrigin } from './open';
import { attempt, type Doc, tableName, useStore } from './store';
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
  /** The tables after the second, for an analysis that takes any number. */
  further?: Doc[];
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
  const further = saving.further?.map((doc) => subjectOf(doc));
  return track(name, (tracking) =>
    engine.save(subject, analysis, params, target, sink, { ...tracking, other, further }),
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

/** The tables that an analysis of the current one works on, as they are now. */
function inputsOf(
  saving: Pick<Saving, 'id' | 'whole' | 'where' | 'other' | 'further'>,
): InputTable[] {
  const own = currentDoc();
  const { docs } = useStore.getState();
  const paired = tableIn(own.sheet, viewIn(own.sheet, saving.id ?? '')?.with);
  const open = saving.other && docs.findLast(({ table }) => table === saving.other?.table);
  // The recipe's copy of the second table says how to prepare it, and the open table which rows it has.
  const second = open && {
    ...(paired ?? open.sheet),
    origin: open.sheet.origin,
    read: open.sheet.read,
  };
  const more = [...(second ? [second] : []), ...(saving.further ?? []).map(({ sheet }) => sheet)];
  return [inputOf(own.sheet, saving), ...more.map((table) => inputOf(table))];
}

/** Opens a result as a table like any other. Its recipe says how to make it again. */
export async function openResult<Schema extends z.ZodObject, Result>(
  saving: Saving<Schema, Result>,
): Promise<Doc | undefined> {
  const taken = useStore.getState().docs.map(tableName);
  let name = stemOf(saving);
  for (let number = 2; taken.includes(name); number++) name = `${stemOf(saving)}-${number}`;
  const params = JSON.parse(JSON.stringify(saving.params)) as Record<string, unknown>;
  const { analysis } = saving;
  const of = inputsOf(saving).slice(0, takesSecondTable(analysis, params) ? undefined : 1);
  return (await openOrigin({ kind: 'result', name, analysis: analysis.kind, params, of }))[0];
}
