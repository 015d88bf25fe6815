import type { InputFile } from '../../bytes';
import { countText } from '../../notice';
import { MAX_MAP_ORDER, USUAL_MOST_PIXELS } from '../../sky/healpix-map';
import { FINEST_ORDER, nestedCell } from '../../sky/healpix64';
import type { Batch } from '../../table/batch';
import { floatColumn, intColumn } from '../../table/column';
import type { Field } from '../../table/field';
import { numbersOf } from '../../table/values';
import { spoolTable } from '../spool';
import type { OpenContext, OpenedFile } from '../reader';
import { decodeRows } from './decode-rows';
import { healpixFrame } from './healpix-table';
import { type Header, hduError, numberOf, textOf } from './header';
import type { RowLayout } from './layout';
import { centreFields, pixelCentres, pixelField, uniqCentres } from './pixels';

/** Large cells are cut into up to this many, so that a region can select a part of them. */
const INNER_CELLS = 49_152;
const MOST_CELLS = 50_000_000;
const BATCH_ROWS = 1 << 17;
const SKY = 12n << BigInt(2 * FINEST_ORDER);
const FIRST_UNIQ = 4n << BigInt(2 * FINEST_ORDER);

/** Ascending ranges of pixels of `FINEST_ORDER`, each without its end. */
interface Coverage {
  starts: BigInt64Array;
  ends: BigInt64Array;
}

function shiftOf(order: number): bigint {
  return BigInt(2 * (FINEST_ORDER - order));
}

function coverageOf(header: Header, stored: Int32Array | BigInt64Array): Coverage {
  const paired = textOf(header, 'ORDERING') === 'RANGE';
  const starts = new BigInt64Array(paired ? stored.length >> 1 : stored.length);
  const ends = new BigInt64Array(starts.length);
  for (let i = 0; i < starts.length; i++) {
    const cell = paired ? undefined : nestedCell(BigInt(stored[i]), { ordering: 'nuniq' });
    if (paired) {
      starts[i] = BigInt(stored[2 * i]);
      ends[i] = BigInt(stored[2 * i + 1]);
    } else if (cell) {
      starts[i] = cell.nested << shiftOf(cell.order);
      ends[i] = (cell.nested + 1n) << shiftOf(cell.order);
    }
    if (starts[i] < 0n || starts[i] >= ends[i] || ends[i] > SKY) {
      throw hduError(header, `Entry ${i + 1} of this MOC is no part of the sky.`);
    }
  }
  // Sorting the two ends apart leaves the union as it is. Overlaps are then cut away.
  starts.sort();
  ends.sort();
  for (let i = 1; i < starts.length; i++) if (starts[i] < ends[i - 1]) starts[i] = ends[i - 1];
  return { starts, ends };
}

/** The orders of the rows: one where the coverage can be listed at it, else a range. */
function ordersOf(
  header: Header,
  { starts, ends }: Coverage,
): { coarsest: number; finest: number } {
  const edges = starts.reduce((bits, start, i) => bits | start | ends[i], 0n);
  const area = starts.reduce((sum, start, i) => sum + ends[i] - start, 0n);
  const within = (pixels: number): number => {
    let order = MAX_MAP_ORDER;
    while (area >> shiftOf(order) > pixels) order--;
    return order;
  };
  let needed = 0;
  while (edges % (1n << shiftOf(needed)) !== 0n) needed++;
  const listable = within(USUAL_MOST_PIXELS);
  if (needed > listable) return { coarsest: within(INNER_CELLS), finest: needed };
  const stated = Math.trunc(numberOf(header, 'MOCORD_S', numberOf(header, 'MOCORDER', 0)));
  const order = Math.min(Math.max(stated, needed), listable);
  return { coarsest: order, finest: order };
}

/** In batches, the NUNIQ numbers of the largest cells, from `coarsest` on, that make up the coverage. */
function* cellBatches({ starts, ends }: Coverage, coarsest: number): Generator<bigint[]> {
  const shifts = Array.from({ length: FINEST_ORDER + 1 }, (_, order) => shiftOf(order));
  const sizes = shifts.map((shift) => 1n << shift);
  let cells: bigint[] = [];
  for (let i = 0; i < starts.length; i++) {
    for (let at = starts[i]; at < ends[i];) {
      let order = coarsest;
      while (at % sizes[order] !== 0n || at + sizes[order] > ends[i]) order++;
      cells.push((FIRST_UNIQ + at) >> shifts[order]);
      at += sizes[order];
      if (cells.length < BATCH_ROWS) continue;
      yield cells;
      cells = [];
    }
  }
  yield cells;
}

/** A MOC as a map: a row for each pixel or cell that it covers. */
export async function openMoc(
  file: InputFile,
  header: Header,
  layout: RowLayout,
  context: OpenContext,
): Promise<OpenedFile> {
  if (layout.rows > MOST_CELLS) {
    const cause = `This MOC has ${countText(layout.rows)} cells; the limit is ${countText(MOST_CELLS)}.`;
    throw hduError(header, cause, 'Degrade it to a coarser order.');
  }
  const all = { firstRow: 0, rows: layout.rows };
  const { columns } = await decodeRows(file, layout, all, [{ index: 0, name: 'UNIQ' }]);
  const coverage = coverageOf(header, columns[0].values);
  const { coarsest, finest: order } = ordersOf(header, coverage);
  const isFlat = coarsest === order;
  const { frame = 'icrs', notices } = healpixFrame([header]);
  const [lon, lat] = centreFields(frame);
  const pixel = pixelField({
    ordering: isFlat ? 'nested' : 'nuniq',
    order,
    frame,
    isCoverage: true,
  });
  const share: Field = { name: 'coverage', type: 'float64', description: 'Share of the pixel' };
  const fields = [pixel, share, lon, lat];

  async function* batches(): AsyncGenerator<Batch> {
    const first = isFlat ? FIRST_UNIQ >> shiftOf(order) : 0n;
    for (const cells of cellBatches(coverage, coarsest)) {
      const pixels = intColumn(BigInt64Array.from(cells, (cell) => cell - first));
      const centres = isFlat
        ? pixelCentres(order, 'nested', numbersOf(pixels))
        : uniqCentres(cells);
      const shares = floatColumn(new Float64Array(cells.length).fill(1));
      yield { fields, columns: [pixels, shares, ...centres], rows: cells.length };
    }
  }

  const message = `This MOC of order ${order} is too fine to list by pixel. Its rows are cells of orders ${coarsest} to ${order}, and "pixel" holds their NUNIQ numbers.`;
  return {
    ...(await spoolTable(file.name, fields, batches(), context)),
    format: 'MOC',
    standsAlone: true,
    notices: isFlat ? notices : [...notices, { message }],
  };
}
