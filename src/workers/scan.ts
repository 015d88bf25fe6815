import { TypeMismatch } from '../engine/formats/reader';
import type { ScanOptions } from '../engine/job/job';
import { mayMatch } from '../engine/job/prune';
import type { ChunkFacts, ChunkOrder } from './chunk-store';
import type { Pool } from './pool';
import { type JobContext, Stage } from './stage';
import type { ChunkState, Table } from './table';
import type { StageOrder } from './worker';

/** A task of several chunks stays short enough to be dropped when a brush moves on. */
const GROUP_ROWS = 5_000_000;

/** Chunks that one worker has already decoded go to it together; all others go one by one. */
function grouped(chunks: ChunkState[], { query }: StageOrder, pool: Pool): ChunkState[][] {
  const groups: ChunkState[][] = [];
  const open = new Map<unknown, { group: ChunkState[]; rows: number }>();
  for (const chunk of chunks) {
    const ready = chunk.facts && query.stored.every(({ index }) => chunk.decoded.has(index));
    if (!ready || !pool.isOwned(chunk)) {
      groups.push([chunk]);
      continue;
    }
    let current = open.get(chunk.owner);
    if (!current || current.rows >= GROUP_ROWS) {
      open.set(chunk.owner, (current = { group: [], rows: 0 }));
      groups.push(current.group);
    }
    current.group.push(chunk);
    current.rows += chunk.rows ?? 0;
  }
  return groups;
}

function notePruning(job: JobContext, { layout }: Table, visited: ChunkState[]): void {
  const files = new Set(layout.chunks.map(({ file }) => file)).size;
  const skipped = files - new Set(visited.map(({ index }) => layout.chunks[index]?.file)).size;
  job.pruning = { files, skipped: Math.max(job.pruning.skipped, skipped) };
}

/** The chunks of one task, and what stands in for the stage's arguments. */
interface Visit {
  chunks: ChunkState[];
  args?: unknown;
}

type Scanned = () => { partial: unknown; facts: ChunkFacts[] };

/** Whether a task that started without knowing its chunk's border can be believed. */
function guessedRight(scanned: Scanned, { border }: ChunkState): boolean {
  try {
    return scanned().facts[0].span?.start === border?.byte;
  } catch {
    return false;
  }
}

/** A type that proved too narrow is widened here; the error then has the job start again. */
function widening(table: Table, scanned: Scanned): ReturnType<Scanned> {
  try {
    return scanned();
  } catch (error) {
    if (error instanceof TypeMismatch) table.widen(error);
    throw error;
  }
}

/** Runs a pass over a table's chunks and gives the partials in order, with the stage's id. */
export async function* scanTable(
  job: JobContext,
  table: Table,
  order: StageOrder,
  options: ScanOptions & {
    anyOrder?: boolean;
    everyChunk?: boolean;
    argsOf?(chunk: number): unknown[];
  },
): AsyncGenerator<{ partial: unknown; stage: number }> {
  const { layout } = table;
  const asked = options.chunks?.map((index) => table.chunks[index]) ?? table.chunks;
  const kept = asked.filter(
    ({ index }) =>
      options.everyChunk ||
      !layout.chunks[index] ||
      mayMatch(layout, layout.chunks[index], order.query),
  );
  if (!options.chunks) notePruning(job, table, kept);
  // With every chunk ruled out, one past the end stands in: a worker finds it empty.
  const visited =
    kept.length > 0 ? kept : [{ index: table.chunks.length, decoded: new Set<number>() }];
  const stage = new Stage(job, order.pass, {
    chunks: kept.length,
    skipped: asked.length - kept.length,
  });
  let rowsBefore = 0;
  const firstRows = table.chunks.map(({ rows = 0 }) => (rowsBefore += rows) - rows);
  const shares = [
    { key: table.key, value: layout },
    { key: stage.key, value: order },
  ];

  async function start({ chunks, args }: Visit): Promise<{ scanned: Scanned; blind: boolean }> {
    let blind = true;
    const scanned = await stage.submit({
      shares,
      chunks,
      async call(worker) {
        blind = chunks[0].border === undefined;
        const orders = chunks.map(({ index, border }): ChunkOrder => ({
          index,
          border,
          firstRow: firstRows[index] ?? 0,
          args,
        }));
        return worker.scan(table.key, stage.key, orders);
      },
    });
    return { scanned, blind };
  }

  const bytesOf = ({ chunks }: Visit): number =>
    chunks.reduce((bytes, { index }) => bytes + (layout.chunks[index]?.bytes ?? 0) + 1, 0);
  const { anyOrder, argsOf } = options;
  const groups =
    anyOrder && !argsOf ? grouped(visited, order, job.pool) : visited.map((one) => [one]);
  const visits = groups.flatMap(
    (chunks): Visit[] =>
      argsOf?.(chunks[0].index).map((args) => ({ chunks, args })) ?? [{ chunks }],
  );
  const total = visits.reduce((bytes, visit) => bytes + bytesOf(visit), 0);
  let done = 0;
  for await (const [visit, first] of stage.inOrder(visits, start, options.ahead)) {
    const { chunks } = visit;
    const doubtful = first.blind && chunks[0].border && !guessedRight(first.scanned, chunks[0]);
    const { partial, facts } = widening(table, (doubtful ? await start(visit) : first).scanned);
    chunks.forEach((chunk, i) => table.record(chunk, facts[i], order.query.stored));
    job.onProgress?.({ stage: order.pass, share: (done += bytesOf(visit)) / total });
    yield { partial, stage: stage.id };
  }
}
