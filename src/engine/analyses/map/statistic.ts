/** Maps of a statistic, such as a median. Finer pixels cannot be added up to give it. */
import { sum } from 'd3-array';
import type { Job } from '../../job/job';
import { definePass, type Rows } from '../../job/pass';
import { MAX_MAP_ORDER } from '../../sky/healpix-map';
import { FINEST_ORDER } from '../../sky/healpix64';
import { healpix29 } from '../../sky/pixelate';
import { type Column, floatColumn, intColumn } from '../../table/column';
import { gather, rowRange, take } from '../../table/reshape';
import { numbersOf } from '../../table/values';
import { aggregateGroups, type GroupPartial, groupPartial } from '../group/aggregate';
import { type Measure, valuesRead } from '../group/measures';
import { rowsNear } from '../shared/near';
import { lowerBound } from '../shared/ordering';
import { type Shells, shellsOf } from '../tomography/shells';
import { type Binning, pixelsAt } from './bin-rows';
import type { SparseSums } from './pixel-sums';

interface Request extends Omit<Binning, 'of'> {
  measure: Measure;
  /** Without them, all rows are in shell 0. */
  shells?: Shells;
}

/** The rows that were given; those in no shell; and those of the rest with no position. */
type RowCounts = Record<'given' | 'outside' | 'offSky', number>;

export interface PixelStatistics extends RowCounts {
  /** The rows in the pixels. */
  rows: number;
  /** For each pixel that has a value, ascending by shell and then by pixel. */
  shells: Float64Array;
  /** NESTED. Doubles, or int64 past `MAX_MAP_ORDER`. */
  pixels: Column;
  counts: Float64Array;
  values: Float64Array;
}

function pixelColumn(rows: Rows, request: Request): Column {
  if (request.order <= MAX_MAP_ORDER) return floatColumn(pixelsAt(rows, request));
  const shift = BigInt(2 * (FINEST_ORDER - request.order));
  return intColumn(healpix29(rows.sky(request.frame)).map((pixel) => pixel >> shift));
}

const statisticPass = definePass<Request, RowCounts & { partial: GroupPartial }>({
  id: 'combine by pixel',
  reads: ({ measure, shells }) => ({
    sky: true,
    values: [...valuesRead([measure]), ...(shells ? [shells.column] : [])],
  }),
  partial(all, request) {
    const { frame, near, measure, shells } = request;
    const rows = near ? rowsNear(all, frame, near) : all;
    const shellOf = shells ? shellsOf(rows, shells) : new Uint32Array(rows.count);
    const shellCount = shells ? shells.edges.length - 1 : 1;
    const pixels = pixelColumn(rows, request);
    const pixelOf = numbersOf(pixels);
    const inputs = valuesRead([measure]).map((value) => rows.numbers(value));
    const inShell = rowRange(0, rows.count).filter((row) => shellOf[row] < shellCount);
    const onSky = inShell.filter((row) => pixelOf[row] >= 0);
    const kept = onSky.filter((row) => inputs.every((values) => !Number.isNaN(values[row])));
    const keys = [intColumn(new Int32Array(gather(shellOf, kept))), take(pixels, kept)];
    const used = rows.only(rows.selection ? gather(rows.selection, kept) : kept);
    return {
      partial: groupPartial(keys, used, [measure]),
      given: rows.count,
      outside: rows.count - inShell.length,
      offSky: inShell.length - onSky.length,
    };
  },
});

export async function pixelStatistics(job: Job, request: Request): Promise<PixelStatistics> {
  const totals = { given: 0, outside: 0, offSky: 0 };
  async function* partials(): AsyncGenerator<GroupPartial> {
    for await (const chunk of job.scan(statisticPass, request)) {
      for (const name of ['given', 'outside', 'offSky'] as const) totals[name] += chunk[name];
      yield chunk.partial;
    }
  }
  const { columns } = await aggregateGroups(job, partials(), [request.measure], { byKeys: true });
  const [shells, pixels, counts, values] = columns;
  const results = numbersOf(values);
  const kept = rowRange(0, results.length).filter((row) => !Number.isNaN(results[row]));
  const keptCounts = gather(numbersOf(counts), kept);
  return {
    ...totals,
    rows: sum(keptCounts),
    shells: gather(numbersOf(shells), kept),
    pixels: take(pixels, kept),
    counts: keptCounts,
    values: gather(results, kept),
  };
}

/** The pixels of one shell, for an order up to `MAX_MAP_ORDER`. */
export function shellOfStatistics(found: PixelStatistics, shell = 0): SparseSums {
  const own = (numbers: Float64Array): Float64Array =>
    numbers.slice(lowerBound(found.shells, shell), lowerBound(found.shells, shell + 1));
  return {
    pixels: own(numbersOf(found.pixels)),
    counts: own(found.counts),
    values: own(found.values),
  };
}
