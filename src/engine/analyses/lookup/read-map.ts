/** A map's columns in memory, as its chunks gave them, with an index from pixels to its rows. */
import { InputError } from '../../errors';
import type { Job } from '../../job/job';
import { definePass } from '../../job/pass';
import type { Areas } from '../../table/areas';
import {
  type Batch,
  concatBatches,
  type PackedBatch,
  packBatch,
  takeRows,
  unpackBatch,
} from '../../table/batch';
import { columnOf } from '../../table/column';
import { concatNumbers, gather, rowRange } from '../../table/reshape';
import { lowerBound, rowsByBits, rowsById } from '../shared/ordering';
import { exactCells, flatPixels, isFlat, NO_CELL, type Ranges, runsOf } from './cells';
import { type Located, nestedIndex, type RangeIndex } from './locate';

/** Stands for a row of the map where there is none. */
const NO_ROW = 0xffffffff;

export interface HeldMap {
  index: RangeIndex;
  /** The map's row at the start of each range of the index. */
  firsts: Uint32Array;
  /** Whether a range has a row for each of its pixels, and not one for them all. */
  isFlat: boolean;
  pieces: Batch[];
  /** The row after the last of each piece. */
  pieceEnds: number[];
}

interface Piece extends Ranges {
  firsts: Uint32Array;
  batch: PackedBatch;
}

const piecePass = definePass<{ areas: Areas; values: string[] }, Piece>({
  id: 'read the map',
  reads: ({ areas, values }) => ({ values: [areas.pixel, ...values], streams: true }),
  partial(rows, { areas, values }) {
    const batch = packBatch(rows.batch(values));
    if (isFlat(areas)) return { ...runsOf(flatPixels(rows, areas)), batch };
    const { starts, ends, orders } = exactCells(rows, areas);
    const firsts = rowRange(0, rows.count).filter((row) => orders[row] !== NO_CELL);
    return { starts: gather(starts, firsts), ends: gather(ends, firsts), firsts, batch };
  },
});

export async function readMap(map: Job, areas: Areas, values: string[]): Promise<HeldMap> {
  await map.settle({ values: [areas.pixel, ...values], streams: true });
  const parts: Piece[] = [];
  const pieceEnds: number[] = [];
  for await (const part of map.scan(piecePass, { areas, values })) {
    const firstRow = pieceEnds.at(-1) ?? 0;
    parts.push({ ...part, firsts: part.firsts.map((row) => firstRow + row) });
    pieceEnds.push(firstRow + part.batch.rows);
  }
  const all = <Key extends keyof Ranges | 'firsts'>(key: Key): Piece[Key] =>
    concatNumbers(parts.map((part) => part[key]));
  const sorted = rowsByBits(all('starts'));
  const [starts, ends] = [gather(all('starts'), sorted), gather(all('ends'), sorted)];
  if (starts.some((start, at) => at > 0 && start < ends[at - 1])) {
    throw new InputError({
      file: map.name,
      cause: 'Some of its rows cover the same part of the sky, so a position has several values.',
      remedy: 'Filter it down to one row for each pixel, or save it as a map first.',
    });
  }
  const { frame, order = 0, ordering } = areas;
  return {
    index: isFlat(areas)
      ? { starts, ends, numbering: { frame, order, isRing: ordering === 'ring' } }
      : nestedIndex({ starts, ends }, frame),
    firsts: gather(all('firsts'), sorted),
    isFlat: isFlat(areas),
    pieces: parts.map(({ batch }) => unpackBatch(batch)),
    pieceEnds,
  };
}

/** The map's row at each of some rows, or `NO_ROW`. */
export function mapRowsOf({ firsts, isFlat }: HeldMap, { ranges, offsets }: Located): Uint32Array {
  return offsets.map((offset, row) =>
    ranges[row] < 0 ? NO_ROW : firsts[ranges[row]] + (isFlat ? offset : 0),
  );
}

/** These rows of the map, with nulls for `NO_ROW`. The pieces are not joined, which would double them. */
export function takeMapRows({ pieces, pieceEnds }: HeldMap, mapRows: Uint32Array): Batch {
  const { fields } = pieces[0];
  const blank = { fields, columns: fields.map((field) => columnOf(field, [null])), rows: 1 };
  const pieceOf = mapRows.map((row) => lowerBound(pieceEnds, row + 1));
  const { starts, rows } = rowsById(pieceOf, pieces.length + 1);
  const taken = [...pieces, blank].map((piece, at) => {
    const first = piece === blank ? NO_ROW : pieceEnds[at] - piece.rows;
    const own = rows.slice(starts[at], starts[at + 1]).map((row) => mapRows[row] - first);
    return own.length > 0 || piece === blank ? [takeRows(piece, own)] : [];
  });
  const places = new Uint32Array(rows.length);
  rows.forEach((row, place) => (places[row] = place));
  return takeRows(concatBatches(taken.flat()), places);
}
