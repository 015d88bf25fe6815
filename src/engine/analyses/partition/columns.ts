import type { Job } from '../../job/job';
import type { Rows } from '../../job/pass';
import { probeOf } from '../../job/probe';
import { healpix29 } from '../../sky/pixelate';
import { type Column, floatColumn, intColumn } from '../../table/column';
import type { Field } from '../../table/field';
import { pack } from '../../table/reshape';
import { toBlock } from '../shared/blocks';

/** The columns of the files. */
export interface Written {
  fields: Field[];
  /** Those that come from the table. */
  values: string[];
  /** For HATS: `_healpix_29` comes first and orders the rows, and ICRS degrees may come last. */
  hats?: { addsPosition: boolean };
}

export function writtenColumns(rows: Rows, { values, hats }: Written): Column[] {
  const { columns } = rows.batch(values);
  if (!hats) return columns;
  const sky = rows.sky('icrs');
  const valid = new Uint8Array(rows.count).map((_, row) => Number(!Number.isNaN(sky.lonDeg[row])));
  const added = hats.addsPosition ? [sky.lonDeg, sky.latDeg] : [];
  return [
    intColumn(healpix29(sky), valid),
    ...columns,
    ...added.map((degrees) => floatColumn(degrees.slice(), valid)),
  ];
}

/** About what a row takes in memory, going by the first ones, with room for the added columns. */
export async function estimateRowBytes(job: Job, { fields, values }: Written): Promise<number> {
  const sample = await probeOf(job).sample(values);
  const own = toBlock(sample.map(pack)).length / Math.max(1, sample[0].length);
  return own + 8 * (fields.length - values.length + 1);
}
