import { loadWriter } from '../../formats/writers';
import type { Job, OutputFile } from '../../job/job';
import { hatsFiles } from '../../partitioned/hats-files';
import { entriesOf, indexOf, indexText } from '../../partitioned/index-file';
import { HATS_SCHEMA_FILE, INDEX_FILE, yearPath } from '../../partitioned/paths';
import { estimateRowBytes, type Written } from './columns';
import { contentsOf } from './contents';
import { encodeSpill } from './encode';
import { assembler, filesOf, measured, streamOf, textFile } from './files';
import type { PartitionParams } from './params';
import { type Partitioning, planSlots } from './slot-plan';
import { spillRows } from './spill';

/** How much of the table one task holds. Memory is a small multiple of it, for any table. */
const TASK_BYTES = 8 << 20;
const TASKS_A_RUN = 4;

/**
 * Writes the partitions, and then what describes them. The table is read once, into a spill,
 * before the first file is begun, so a type that proves too narrow leaves nothing half written.
 */
export async function writePartitions(
  job: Job,
  { cut, params }: { cut: Partitioning; params: PartitionParams },
  folder: NonNullable<Job['folder']>,
  taskBytes = TASK_BYTES,
): Promise<void> {
  const { hats, ...contents } = contentsOf(job, params);
  const { name, format, columns: fields } = contents;
  const written: Written = {
    fields,
    values: (hats?.kept ?? fields).map((field) => field.name),
    hats: hats && { addsPosition: hats.added.length > 0 },
  };
  if (hats?.added.length) {
    const message = `HATS needs ICRS degrees, so the columns "${hats.ra}" and "${hats.dec}" were added.`;
    job.notice({ message });
  }
  const bucketRows = Math.ceil(taskBytes / (await estimateRowBytes(job, written)));
  const { rule, slots } = await planSlots(job, cut, bucketRows);
  const index = indexOf(cut, contents);
  const entries = entriesOf(index);
  // Partitions are read by programs, and must give back the text that went in.
  const plan = { name, fields, verbatim: true };
  const assemble = assembler(await loadWriter(format), plan, contents.header);
  const spill = await spillRows(
    job,
    { rule, written, counts: slots.map(({ count }) => count) },
    { bucketRows, runBytes: TASKS_A_RUN * taskBytes },
  );

  function rowFiles(paths: readonly string[]): AsyncIterable<OutputFile> {
    const pieces = encodeSpill(job, spill, { format, plan, sorted: Boolean(hats) }, taskBytes);
    const slotPaths = slots.map(({ partition }) => paths[partition]);
    return filesOf(pieces, slotPaths, assemble);
  }

  async function* files(): AsyncGenerator<OutputFile> {
    yield* measured(rowFiles(entries.map(({ path }) => path)), entries);
    if (cut.by === 'week') yield* rowFiles(cut.partitions.map((week) => yearPath(name, week)));
    if (cut.by === 'healpix' && hats) {
      yield { path: HATS_SCHEMA_FILE, parts: assemble(streamOf()) };
      yield* hatsFiles(name, hats, cut.partitions).map(textFile);
    }
    yield textFile({ path: INDEX_FILE, text: indexText(index) });
  }

  try {
    await folder(files());
  } finally {
    await job.store.discard(spill.source);
  }
}
