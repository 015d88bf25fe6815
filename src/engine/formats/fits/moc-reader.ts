import type { InputFile } from '../../bytes';
import { MAX_MAP_ORDER } from '../../sky/healpix-map';
import type { Batch } from '../../table/batch';
import { floatColumn, intColumn } from '../../table/column';
import type { Field } from '../../table/field';
import { spoolTable } from '../spool';
import type { OpenContext, OpenedFile } from '../reader';
import { decodeRows } from './decode-rows';
import { healpixFrame } from './healpix-table';
import { type Header, hduError, numberOf, textOf } from './header';
import type { RowLayout } from './layout';
import { cellOfUniq, centreFields, FINEST_ORDER, pixelCentres, pixelField } from './pixels';

/** The whole sky at nside 512. A larger coverage is shown at a coarser order. */
const MOST_PIXELS = 3_145_728n;
const MOST_CELLS = 50_000_000;
const BATCH_ROWS = 1 << 17;
const SKY = 12n << BigInt(2 * FINEST_ORDER);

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
    const cell = paired ? undefined : cellOfUniq(BigInt(stored[i]));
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

/** The MOC's own order, and the one at which it is shown. */
function ordersOf(header: Header, { starts, ends }: Coverage): { own: number; shown: number } {
  const edges = starts.reduce((bits, start, i) => bits | start | ends[i], 0n);
  const area = starts.reduce((sum, start, i) => sum + ends[i] - start, 0n);
  const stated = Math.trunc(numberOf(header, 'MOCORD_S', numberOf(header, 'MOCORDER', 0)));
  let own = Math.min(Math.max(stated, 0), FINEST_ORDER);
  while (edges % (1n << shiftOf(own)) !== 0n) own++;
  let shown = Math.min(own, MAX_MAP_ORDER);
  while (area >> shiftOf(shown) > MOST_PIXELS) shown--;
  return { own, shown };
}

/** The pixels that the coverage touches, and the share of each that it covers. */
function pixelShares({ starts, ends }: Coverage, order: number): [number[], number[]] {
  const shift = shiftOf(order);
  const pixels: number[] = [];
  const shares: number[] = [];
  starts.forEach((start, i) => {
    for (let at = start; at < ends[i];) {
      const pixel = at >> shift;
      const border = (pixel + 1n) << shift;
      const stop = border < ends[i] ? border : ends[i];
      if (pixels.at(-1) !== Number(pixel)) shares[pixels.push(Number(pixel)) - 1] = 0;
      shares[shares.length - 1] += Number(stop - at) / 2 ** Number(shift);
      at = stop;
    }
  });
  return [pixels, shares];
}

/** A MOC as a map: a row for each pixel that it touches. */
export async function openMoc(
  file: InputFile,
  header: Header,
  layout: RowLayout,
  context: OpenContext,
): Promise<OpenedFile> {
  if (layout.rows > MOST_CELLS) {
    const cause = `This MOC has ${layout.rows} cells; the limit is ${MOST_CELLS}.`;
    throw hduError(header, cause, 'Degrade it to a coarser order.');
  }
  const all = { firstRow: 0, rows: layout.rows };
  const { columns } = await decodeRows(file, layout, all, [{ index: 0, name: 'UNIQ' }]);
  const coverage = coverageOf(header, columns[0].values);
  const { own, shown: order } = ordersOf(header, coverage);
  const frame = healpixFrame(header) ?? 'icrs';
  const [lon, lat] = centreFields(frame);
  const share: Field = { name: 'coverage', type: 'float64', description: 'Share of the pixel' };
  const fields = [pixelField(order, 'nested'), share, lon, lat];

  async function* batches(): AsyncGenerator<Batch> {
    const [pixels, shares] = pixelShares(coverage, order);
    for (let at = 0; at < pixels.length; at += BATCH_ROWS) {
      const some = pixels.slice(at, at + BATCH_ROWS);
      const columns = [
        intColumn(BigInt64Array.from(some, BigInt)),
        floatColumn(Float64Array.from(shares.slice(at, at + BATCH_ROWS))),
        ...pixelCentres(order, 'nested', Float64Array.from(some)),
      ];
      yield { fields, columns, rows: some.length };
    }
  }

  const message = `This MOC of order ${own} is shown at order ${order}, with the share of each pixel that it covers.`;
  return {
    ...(await spoolTable(file.name, fields, batches(), context)),
    format: 'MOC',
    position: { lon: lon.name, lat: lat.name, unit: 'deg', frame },
    healpix: { order, frame, column: share.name },
    notices: order < own ? [{ message }] : [],
  };
}
