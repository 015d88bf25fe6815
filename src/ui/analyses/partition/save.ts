import { sum } from 'd3';
import type { z } from 'zod';
import { analysis } from '../../../engine/analyses/partition';
import type { OutputFile } from '../../../engine/job/job';
import { track, type Tracking } from '../../workspace/state/activity';
import { currentDoc } from '../../workspace/state/doc';
import { engine } from '../../workspace/state/engine';
import { fileNameOf, fileSink } from '../../workspace/state/save';
import { tableName } from '../../workspace/state/store';
import { subjectOf } from '../../workspace/state/use-analysis';
import { directoryPicker, writeFolder } from './directory';

export type Params = z.input<typeof analysis.params>;

/** Writes the files, and gives the name of what it made. */
type Sink = (files: AsyncIterable<OutputFile>) => Promise<string>;

async function sinkFor(to: 'folder' | 'zip', stem: string, bytes: number): Promise<Sink> {
  const parent = to === 'folder' && (await directoryPicker()?.());
  if (parent) return (files) => writeFolder(parent, fileNameOf(stem, ''), files);
  const name = fileNameOf(stem, '.zip');
  const write = await fileSink(name, bytes);
  const { zipStream } = await import('../../../engine/formats/archive/zip-writer');
  return (files) => write(zipStream(files)).then(() => name);
}

async function* reported(
  files: AsyncIterable<OutputFile>,
  expected: number,
  { signal, onProgress }: Tracking,
): AsyncGenerator<OutputFile> {
  let written = 0;
  for await (const file of files) {
    signal.throwIfAborted();
    onProgress({ stage: 'write files', share: Math.min(1, written++ / expected) });
    yield file;
  }
}

/** Saves the current table in about `files` files. Call it straight from the click: it asks where. */
export async function savePartitions(
  params: Params,
  to: 'folder' | 'zip',
  files: number,
): Promise<string> {
  const subject = subjectOf(currentDoc());
  const { layout } = subject.table;
  const stem = `${tableName(currentDoc())}-by-${params.by ?? 'sky'}`;
  const sink = await sinkFor(
    to,
    stem,
    sum(layout.chunks, ({ bytes }) => bytes),
  );
  let saved = '';
  await track(stem, (tracking) =>
    engine.run(subject, analysis, params, {
      ...tracking,
      folder: async (all) => void (saved = await sink(reported(all, files, tracking))),
    }),
  );
  return saved;
}
