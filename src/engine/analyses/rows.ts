import { z } from 'zod';
import { defineAnalysis, type Job } from '../job/job';
import { definePass, type Rows } from '../job/pass';
import type { Frame } from '../sky/frame-names';
import { textsOf } from '../table/cell-text';
import type { Field } from '../table/field';
import { nativeFrame } from '../sky/system-names';
import { rowRange } from '../table/reshape';
import { sortedPlaces } from './rows/sorted-places';
import { collect } from './shared/tasks';
import { chunkOfPlace, placesOf, rowOfPlace } from './table/order';
import { countByChunk } from './table/sample';
import { sortKeyOf } from './table/sort-keys';

export interface PageRow {
  /** Tells the row from all others, whatever the filters and the order. */
  place: number;
  cells: (string | null)[];
  /** In the page's frame. NaN without a position. */
  lonDeg: number;
  latDeg: number;
}

export interface Page {
  /** How many rows pass the filters. */
  total: number;
  offset: number;
  fields: Field[];
  frame: Frame | null;
  rows: PageRow[];
}

interface Wanted {
  values: string[];
  frame: Frame | null;
  /** By chunk: a stretch of the rows that pass the filters, or some rows of the whole chunk. */
  picks: Map<number, { start: number; end: number } | number[]>;
}

function picked(rows: Rows, { picks }: Wanted): Rows {
  const pick = picks.get(rows.chunk) ?? [];
  if (Array.isArray(pick)) return rows.only(Uint32Array.from(pick));
  return rows.only(rows.selection?.slice(pick.start, pick.end) ?? rowRange(pick.start, pick.end));
}

const pagePass = definePass<Wanted, PageRow[]>({
  id: 'read a page of rows',
  reads: ({ values, frame }) => ({ values, sky: frame !== null }),
  partial(all, wanted) {
    const rows = picked(all, wanted);
    const texts = rows.batch(wanted.values).columns.map(textsOf);
    const sky = wanted.frame && rows.sky(wanted.frame);
    return Array.from(placesOf(rows), (place, row) => ({
      place,
      cells: texts.map((column) => column[row]),
      lonDeg: sky?.lonDeg[row] ?? NaN,
      latDeg: sky?.latDeg[row] ?? NaN,
    }));
  },
});

async function read(job: Job, wanted: Wanted): Promise<PageRow[]> {
  const chunks = [...wanted.picks.keys()].sort((a, b) => a - b);
  return chunks.length > 0 ? (await collect(job.scan(pagePass, wanted, { chunks }))).flat() : [];
}

/** A page of the rows, in file order or sorted, as text that loses nothing. */
export const analysis = defineAnalysis({
  kind: 'rows',
  params: z.strictObject({
    select: z.array(z.string()).optional(),
    /** As for `table`. */
    sort: z.array(z.string()).default([]),
    offset: z.int().min(0).default(0),
    limit: z.int().min(0).max(1000).default(100),
    /** About how many rows are sorted at a time. It changes no result. */
    bucketRows: z.int().min(1).max(1e6).default(50_000),
  }),
  async run(job, { select, sort, offset, limit, bucketRows }): Promise<Page> {
    const values = select ?? job.fields.map(({ name }) => name);
    const frame = job.position && nativeFrame(job.position);
    const { chunks, total } = await countByChunk(job);
    const page = { total, offset, frame, fields: values.map((value) => job.field(value)) };
    const keys = sort.map((text) => sortKeyOf(text, job.fields));
    if (keys.length === 0) {
      const picks: Wanted['picks'] = new Map();
      let before = 0;
      for (const [chunk, rows] of chunks) {
        const [start, end] = [
          Math.max(0, offset - before),
          Math.min(rows, offset + limit - before),
        ];
        if (start < end) picks.set(chunk, { start, end });
        before += rows;
      }
      return { ...page, rows: await read(job, { values, frame, picks }) };
    }
    const places = await sortedPlaces(job, { keys, bucketRows }, [offset, offset + limit]);
    const picks = new Map<number, number[]>();
    for (const place of places) {
      const chunk = chunkOfPlace(place);
      picks.set(chunk, [...(picks.get(chunk) ?? []), rowOfPlace(place)]);
    }
    const ranks = new Map(places.map((place, rank) => [place, rank]));
    const rankOf = ({ place }: PageRow): number => ranks.get(place) as number;
    const rows = await read(job, { values, frame, picks });
    return { ...page, rows: rows.sort((a, b) => rankOf(a) - rankOf(b)) };
  },
});
