import type { Store } from '../engine/bytes';
import type { Border, Decoded } from '../engine/formats/reader';
import { decodeChunk } from '../engine/intake/decode';
import type { TableLayout } from '../engine/intake/layout';
import type { LoadedChunk, Memo } from '../engine/job/chunk-rows';
import type { Query } from '../engine/job/query';
import { distinctNotices } from '../engine/notice';
import { type Column, columnOf } from '../engine/table/column';
import { Cache } from './cache';
import type { TaskReport } from './events';
import { ReadBuffers } from './read-buffers';

/** One chunk, with what the pool knows of its place in the table. */
export interface ChunkOrder {
  index: number;
  firstRow: number;
  border?: Border;
  /** Stands in for the arguments of the stage. */
  args?: unknown;
}

/** What decoding tells of a chunk besides its columns. */
export type ChunkFacts = Omit<Decoded, 'columns'>;

/** Each decode tells of its own columns only, so the notices of a chunk add up. */
export function withNoticesOf(before: ChunkFacts | undefined, now: ChunkFacts): ChunkFacts {
  return { ...now, notices: distinctNotices([...(before?.notices ?? []), ...(now.notices ?? [])]) };
}

const BRIEF_SHARE = 1 / 8;
/** How much of the cache a pass that `streams` may fill. */
const STREAMED_SHARE = 1 / 8;

/** The chunks that one worker owns. What it no longer holds, it reads again. */
export class ChunkStore {
  private readonly columns = new Cache();
  private readonly filters = new Cache();
  private readonly buffers = new ReadBuffers();
  private readonly facts = new Map<string, ChunkFacts>();
  private readonly loading = new Map<string, Promise<unknown>>();

  constructor(private readonly store: Store) {}

  setBudget(bytes: number): void {
    this.columns.budgetBytes = bytes * (1 - BRIEF_SHARE);
    this.filters.budgetBytes = bytes * BRIEF_SHARE;
  }

  /** Drops what is held under a table's or a chunk's key, or everything. */
  forget(prefix = ''): void {
    this.columns.clear(prefix);
    this.filters.clear(prefix);
    for (const key of this.facts.keys()) if (key.startsWith(prefix)) this.facts.delete(key);
  }

  /** After memory ran out: starts afresh, and holds less from now on. */
  shrink(): void {
    this.forget();
    this.columns.budgetBytes /= 2;
    this.filters.budgetBytes /= 2;
  }

  /** One load of a chunk at a time, so that two jobs do not both decode the same column. */
  async load(
    table: { key: string; layout: TableLayout },
    order: ChunkOrder,
    query: Query,
    report: TaskReport,
  ): Promise<{ chunk: LoadedChunk; facts: ChunkFacts }> {
    const key = `${table.key}${order.index}/`;
    while (this.loading.has(key)) await this.loading.get(key);
    const loaded = this.loadAlone(key, table.layout, order, query, report);
    const done = (): boolean => this.loading.delete(key);
    this.loading.set(key, loaded.then(done, done));
    return loaded;
  }

  private async loadAlone(
    key: string,
    layout: TableLayout,
    { index, firstRow, border }: ChunkOrder,
    query: Query,
    report: TaskReport,
  ): Promise<{ chunk: LoadedChunk; facts: ChunkFacts }> {
    const guessed = this.facts.get(key)?.span?.start;
    if (border && guessed !== undefined && guessed !== border.byte) this.forget(key);
    let facts = this.facts.get(key);
    const keyOf = ({ index, field }: Query['stored'][number]): string =>
      `${key}${index}:${field.type}`;
    const passing = new Map<string, object>();
    const hold = <T extends object>(cache: Cache, name: string, value: T): T => {
      if (!query.streams || cache.isBelow(STREAMED_SHARE)) return cache.set(name, value);
      passing.set(name, value);
      return value;
    };
    const columns = new Map<string, Column>();
    const missing = query.stored.filter((stored) => {
      const column = this.columns.get<Column>(keyOf(stored));
      if (column) columns.set(stored.field.name, column);
      return !column;
    });
    report.cacheHits += columns.size;
    report.cacheMisses += missing.length;
    if (!facts || missing.length > 0) {
      const { columns: fresh, ...found } = await this.decode(
        layout,
        index,
        missing,
        border,
        report,
      );
      facts = withNoticesOf(facts, found);
      this.facts.set(key, facts);
      missing.forEach((stored, i) =>
        columns.set(stored.field.name, hold(this.columns, keyOf(stored), fresh[i])),
      );
    }
    // The start is in the key because a job may still be at work on a wrong guess of it.
    const memo = (cache: Cache, start = facts.span?.start ?? 0): Memo => {
      return <T extends object>(name: string, compute: () => T) => {
        const full = `${key}${start} ${name}`;
        return (
          cache.get<T>(full) ?? (passing.get(full) as T | undefined) ?? hold(cache, full, compute())
        );
      };
    };
    const [keep, keepBriefly] = [memo(this.columns), memo(this.filters)];
    const file = layout.chunks.at(index)?.file ?? 0;
    return {
      facts,
      chunk: {
        index,
        file,
        rows: facts.rows,
        firstRow,
        columns,
        keep,
        keepBriefly,
        store: this.store,
      },
    };
  }

  private async decode(
    layout: TableLayout,
    index: number,
    wanted: Query['stored'],
    border: Border | undefined,
    report: TaskReport,
  ): Promise<Decoded> {
    const chunk = layout.chunks.at(index);
    if (!chunk) return { rows: 0, columns: wanted.map(({ field }) => columnOf(field, [])) };
    if (wanted.length === 0 && chunk.rows !== undefined) return { rows: chunk.rows, columns: [] };
    const part = layout.files[chunk.file];
    return this.buffers.lend(
      this.store.open(part.file),
      (file) => decodeChunk({ ...part, file }, chunk, wanted, border),
      (bytes) => (report.bytesRead += bytes),
    );
  }
}
