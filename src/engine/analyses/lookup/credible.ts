/**
 * Credible levels. Cells are ranked by probability density, equals in the map's order, and the level
 * of a cell is the share of the probability in it and in those before it. A histogram of the
 * densities comes first, so that only a few of its bins need be sorted at a time.
 */
import { InputError } from '../../errors';
import type { Job } from '../../job/job';
import { defineFold, definePass, defineTask, type Reads, type Rows } from '../../job/pass';
import { pixelAreaDeg2 } from '../../sky/healpix';
import { FINEST_ORDER } from '../../sky/healpix64';
import { RAD_PER_DEG } from '../../sky/vector';
import type { Areas } from '../../table/areas';
import { concatNumbers, gather } from '../../table/reshape';
import { quantityOf, sourceOf } from '../map/description';
import { numericField } from '../shared/numeric';
import { lowerBound, rowsByNumber } from '../shared/ordering';
import { type Block, deal, readShare, type Share, shuffle } from '../shared/shuffle';
import { collect } from '../shared/tasks';
import { cellOrders, NO_CELL } from './cells';

/** A bin is a sixteenth of an octave: the exponent of a double, and its first four bits. */
const BINS = 1 << 15;
const SORTED_AT_ONCE = 1_000_000;
/** The rounding of a sum must not put a cell that ends exactly at a level beyond it. */
const SLACK = 1e-12;

/** How to read a column as probabilities. */
export interface Probability {
  areas: Areas;
  value: string;
  /** Set for a density: the solid angle that it is per. Without it, values are per cell. */
  per?: 'sr' | 'deg2';
}

export function probabilityOf(map: Job, areas: Areas, value: string): Probability {
  const field = numericField(map, value);
  const { name, unit = '', description = '' } = field;
  if (/\/\s*(sq\.? ?)?deg|deg(\^|\*\*)?\(?-2/i.test(unit)) return { areas, value, per: 'deg2' };
  const isDensity =
    /\/\s*(sr|ster)|sr(\^|\*\*)?\(?-1/i.test(unit) ||
    /density/i.test(name) ||
    /^\w*density$/i.test(sourceOf(quantityOf(field))) ||
    /^\w+\(\w*density\)$/i.test(description);
  return { areas, value, per: isDensity ? 'sr' : undefined };
}

/** NaN for a blank, and for a row that is no cell. */
export function weigh(
  rows: Rows,
  { areas, value, per }: Probability,
): { densities: Float64Array; probabilities: Float64Array } {
  const [values, orders] = [rows.numbers(value), cellOrders(rows, areas)];
  const scale = per === 'deg2' ? 1 : RAD_PER_DEG ** 2;
  const sizes = new Float64Array(NO_CELL + 1).map((_, order) =>
    order <= FINEST_ORDER ? pixelAreaDeg2(order) * scale : NaN,
  );
  const [densities, probabilities] = [values.slice(), values.slice()];
  for (let row = 0; row < values.length; row++) {
    if (orders[row] === NO_CELL) densities[row] = probabilities[row] = NaN;
    else if (per) probabilities[row] *= sizes[orders[row]];
    else densities[row] /= sizes[orders[row]];
  }
  return { densities, probabilities };
}

/** The bin of each positive density, the densest first. */
function binsOf({ buffer, byteOffset, length }: Float64Array): (row: number) => number {
  const digits = new Uint16Array(buffer, byteOffset, 4 * length);
  return (row) => BINS - 1 - digits[4 * row + 3];
}

interface Histogram {
  cells: Float64Array;
  sums: Float64Array;
  /** The cells that are negative or infinite. */
  invalid: number;
  /** The index and the row count of each chunk. */
  chunks: [chunk: number, rows: number][];
}

export const readsOf = ({ areas, value }: Probability): Reads => ({
  values: [areas.pixel, value],
  streams: true,
});

const histogramPass = defineFold<Probability, Histogram>({
  id: 'sum the probability',
  reads: readsOf,
  partial(rows, of) {
    const { densities, probabilities } = weigh(rows, of);
    const [cells, sums] = [new Float64Array(BINS), new Float64Array(BINS)];
    const binOf = binsOf(densities);
    let invalid = 0;
    for (let row = 0; row < densities.length; row++) {
      if (densities[row] < 0 || densities[row] === Infinity) invalid++;
      else if (densities[row] > 0) {
        cells[binOf(row)]++;
        sums[binOf(row)] += probabilities[row];
      }
    }
    return { cells, sums, invalid, chunks: [[rows.chunk, rows.count]] };
  },
  merge: (a, b) => ({
    cells: a.cells.map((cells, bin) => cells + b.cells[bin]),
    sums: a.sums.map((sum, bin) => sum + b.sums[bin]),
    invalid: a.invalid + b.invalid,
    chunks: [...a.chunks, ...b.chunks],
  }),
});

export interface Ranking extends Pick<Histogram, 'cells' | 'invalid'> {
  of: Probability;
  total: number;
  /** The probability in the bins before each, and then in all. */
  before: Float64Array;
  /** The map's row number at the start of each chunk, after its filters. */
  firstRows: Map<number, number>;
  rows: number;
}

export function rankingOf(map: Job, of: Probability): Promise<Ranking> {
  return map.memo(`ranking of ${of.value}`, async () => {
    const { cells, sums, invalid, chunks } = await map.fold(histogramPass, of);
    const before = new Float64Array(BINS + 1);
    sums.forEach((sum, bin) => (before[bin + 1] = before[bin] + sum));
    let rows = 0;
    const firstRows = new Map(chunks.map(([chunk, count]) => [chunk, (rows += count) - count]));
    return { of, cells, invalid, total: before[BINS], before, firstRows, rows };
  });
}

/** Refuses what cannot be a probability. */
export function checkRanking(map: Job, { of, total, invalid }: Ranking): void {
  if (total > 0 && invalid === 0) return;
  const fault = invalid > 0 ? 'has negative or infinite values' : 'has no value above 0';
  throw new InputError({
    file: map.name,
    cause: `"${of.value}" ${fault}, so it is no probability and has no credible levels.`,
    remedy: 'Choose the column that holds the probability, or use the map without a level.',
  });
}

export const sumsToOne = (total: number): boolean => Math.abs(total - 1) < 1e-3;

export function noteTotal(job: Job, map: Job, column: string, total: number): void {
  if (sumsToOne(total)) return;
  job.notice({
    message: `"${column}" of ${map.name} adds up to ${Number(total.toPrecision(4))}, not 1. Credible levels are shares of that sum.`,
  });
}

interface Cells extends ReturnType<typeof weigh> {
  /** Row numbers of the map. Doubles, as a spill holds no unsigned integers. */
  rows: Float64Array;
}

/** Each batch is the bins from one edge up to, and without, the next. */
type Dealing = Pick<Ranking, 'of' | 'firstRows'> & { edges: number[] };

const dealPass = definePass<Dealing, Block[]>({
  id: 'take the cells to rank',
  reads: ({ of }) => readsOf(of),
  partial(rows, { of, firstRows, edges }) {
    const { densities, probabilities } = weigh(rows, of);
    const binOf = binsOf(densities);
    const [first, end] = [edges[0], edges[edges.length - 1]];
    const [kept, batches] = [new Uint32Array(rows.count), new Uint32Array(rows.count)];
    let count = 0;
    for (let row = 0; row < kept.length; row++) {
      if (!(densities[row] > 0) || binOf(row) < first || binOf(row) >= end) continue;
      kept[count] = row;
      batches[count++] = lowerBound(edges, binOf(row) + 1) - 1;
    }
    const firstRow = firstRows.get(rows.chunk) ?? 0;
    return deal(batches.subarray(0, count), edges.length - 1, (places): Cells => {
      const some = gather(kept, places);
      return {
        rows: new Float64Array(some).map((row) => firstRow + row),
        densities: gather(densities, some),
        probabilities: gather(probabilities, some),
      };
    });
  },
});

type Ranked = Pick<Cells, 'rows' | 'densities'> & { levels: Float64Array };

const rankTask = defineTask<{ share: Share; before: Float64Array }, Ranked>({
  id: 'rank the cells',
  async run({ share, before }, store) {
    const parts = await readShare<Cells>(store, share);
    const all = <Key extends keyof Cells>(key: Key): Cells[Key] =>
      concatNumbers(parts.map((part) => part[key]));
    const order = rowsByNumber(all('densities').map((density) => -density));
    const [densities, levels] = [all('densities'), all('probabilities')].map((values) =>
      gather(values, order),
    );
    const binOf = binsOf(densities);
    // Each bin starts from the histogram, so that a level is the same whichever bins are sorted.
    for (let at = 0, sum = 0; at < levels.length; at++) {
      if (at === 0 || binOf(at) !== binOf(at - 1)) sum = before[binOf(at)];
      sum += levels[at];
      levels[at] = Math.min(1, sum / before[BINS]);
    }
    return { rows: gather(all('rows'), order), densities, levels };
  },
});

async function* rank(map: Job, ranking: Ranking, edges: number[]): AsyncGenerator<Ranked> {
  const { of, firstRows, before } = ranking;
  const spill = await shuffle(map.store, map.scan(dealPass, { of, firstRows, edges }));
  try {
    yield* map.compute(
      rankTask,
      spill.shares.map((share) => ({ share, before })),
    );
  } finally {
    await spill.discard();
  }
}

/** The level of each row of the map. It is 1 where the probability is 0, and also where it is blank. */
export async function credibleLevels(map: Job, ranking: Ranking): Promise<Float64Array> {
  const { cells, before, total } = ranking;
  const edges = [0];
  // A tail that no longer changes the sum has the level 1 unsorted.
  for (let end = 0; before[end] < total; edges.push(end))
    for (let count = 0; before[end] < total && count < SORTED_AT_ONCE;) count += cells[end++];
  const all = new Float64Array(ranking.rows).fill(1);
  for await (const { rows, levels } of rank(map, ranking, edges))
    rows.forEach((row, at) => (all[row] = levels[at]));
  return all;
}

/** The first cell that is outside a credible region. All that are ranked before it are inside. */
export interface Cutoff {
  density: number;
  row: number;
}

/** `level` is from 0 to 1. */
export async function cutoffAt(map: Job, ranking: Ranking, level: number): Promise<Cutoff> {
  const { before, total } = ranking;
  for (let bin = 0; bin < BINS; bin++) {
    if (before[bin + 1] / total <= level + SLACK || ranking.cells[bin] === 0) continue;
    const [{ rows, densities, levels }] = await collect(rank(map, ranking, [bin, bin + 1]));
    const at = levels.findIndex((one) => one > level + SLACK);
    if (at >= 0) return { density: densities[at], row: rows[at] };
  }
  return { density: 0, row: 0 };
}
