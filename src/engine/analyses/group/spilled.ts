/**
 * Groups with quantiles, which need every value. Each chunk's tally goes to a temporary file, dealt
 * into shares by key. A worker then sweeps one share at a time, holding only a part of it.
 */
import type { Source, Store } from '../../bytes';
import type { Job } from '../../job/job';
import { defineTask } from '../../job/pass';
import { type Column, floatColumn } from '../../table/column';
import { concat, type PackedColumn, unpack } from '../../table/reshape';
import { examine, noFindings, type Sweep } from '../quantiles/probe';
import { madsOf, quantilesOf } from '../quantiles/quantiles';
import { HELD_VALUES } from '../quantiles/ranks';
import { toBlock } from '../shared/blocks';
import { batchesOf, type Dealt, inRuns, readBlocks, type Span } from '../shared/spill';
import { collect } from '../shared/tasks';
import { numberRows } from './keys';
import { isOrdered, type Measure, orderedValues } from './measures';
import { finishAggregates, type Ranked, rankGroups, type Ranking } from './rank';
import { nanAsNull } from './reducers';
import { mergeTallies, shareOut, SHARES, type Tallies, type Tally } from './tally';

/** What a value may take in the file, with a key and a count of its own. */
const BYTES_A_VALUE = 32;

interface Share {
  source: Source;
  spans: Span[];
  measures: Measure[];
  ranking: Ranking;
  heldValues: number;
}

/** The first share is kept even when empty, so that no rows still give columns of the right types. */
export function dealTallies(tallies: Tallies): Dealt {
  const shares = tallies.length > 1 ? tallies : shareOut(tallies[0]);
  return shares.map((tally, share) =>
    share === 0 || tally.counts.length > 0 ? toBlock(tally) : null,
  );
}

interface Batch {
  tallies: Tally[];
  /** For the groups of those tallies, end to end, their place among the groups of the share. */
  ids: Uint32Array;
}

function numbered(tallies: Tally[], all: Tally): Batch {
  const both = [all, ...tallies];
  const keys = all.keys.map((_, k) => concat(both.map((tally) => unpack(tally.keys[k]))));
  const rows = both.reduce((total, { counts }) => total + counts.length, 0);
  return { tallies, ids: numberRows(keys, rows).ids.subarray(all.counts.length) };
}

/** A sweep over the lists of values that are aggregate `index` of each tally. */
function sweepOf(batches: () => AsyncIterable<Batch>, index: number): Sweep {
  return async (probe) => {
    const findings = noFindings(probe);
    for await (const { tallies, ids } of batches()) {
      let place = 0;
      for (const { aggregates } of tallies) {
        const { offsets, items } = aggregates[index].state[0] as Required<PackedColumn>;
        const values = items.values as Float64Array;
        for (let list = 0; list < offsets.length - 1; list++, place++) {
          for (let at = offsets[list]; at < offsets[list + 1]; at++) {
            examine(probe, findings, ids[place], values[at]);
          }
        }
      }
    }
    return findings;
  };
}

async function finishShare(share: Share, store: Store): Promise<Ranked> {
  const { source, measures, ranking, heldValues } = share;
  const running = measures.filter((measure) => !isOrdered(measure));
  const parts = batchesOf(share.spans, heldValues * BYTES_A_VALUE);
  const read = (spans: Span[]): Promise<Tally[]> => readBlocks<Tally>(store, source, spans);

  let merged: Tally[] = [];
  let last: Tally[] = [];
  for (const spans of parts) {
    last = await read(spans);
    const light = last.map((one) => ({
      ...one,
      aggregates: one.aggregates.slice(0, running.length),
    }));
    merged = [mergeTallies([...merged, ...light])];
  }
  const [all] = merged;
  const held = numbered(last, all);
  async function* batches(): AsyncGenerator<Batch> {
    for (const spans of parts.slice(0, -1)) yield numbered(await read(spans), all);
    yield held;
  }

  const results = new Map(finishAggregates(all).map((column, i) => [running[i], column]));
  for (const [index, value] of orderedValues(measures).entries()) {
    const own = measures.filter((measure) => isOrdered(measure) && measure.value === value);
    const sweep = sweepOf(batches, running.length + index);
    const values = { groups: all.counts.length, sweep, heldValues };
    const fractions = own.map(({ fraction = 0.5 }) => fraction);
    for (const [i, quantiles] of (await quantilesOf(values, fractions)).entries()) {
      const numbers = own[i].reducer === 'mad' ? await madsOf(values, quantiles) : quantiles;
      results.set(own[i], nanAsNull(floatColumn(numbers)));
    }
  }
  const finished = measures.map((measure) => ({
    reducer: measure.reducer,
    column: results.get(measure) as Column,
  }));
  return rankGroups(all, finished, ranking);
}

const shareTask = defineTask<Share, Ranked>({ id: 'find quantiles by group', run: finishShare });

/** The finished groups of each share that has any. About `heldValues` are in memory at once. */
export async function rankSpilled(
  job: Job,
  dealt: AsyncIterable<Dealt>,
  measures: Measure[],
  ranking: Ranking,
  heldValues = HELD_VALUES,
): Promise<Ranked[]> {
  const allSpans = Array.from({ length: SHARES }, (): Span[] => []);
  const runs = inRuns(dealt, allSpans, (heldValues * BYTES_A_VALUE) / 2);
  const source = await job.store.save('the values of each group', runs);
  const shares = allSpans
    .filter((spans) => spans.length > 0)
    .map((spans) => ({ source, spans, measures, ranking, heldValues }));
  try {
    return await collect(job.compute(shareTask, shares));
  } finally {
    await job.store.discard(source);
  }
}
