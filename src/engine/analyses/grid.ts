import { z } from 'zod';
import { defineAnalysis } from '../job/job';
import { definePass, type Rows } from '../job/pass';
import { type Frame, FRAMES } from '../sky/frame-names';
import type { Batch } from '../table/batch';
import { floatColumn } from '../table/column';
import type { Field } from '../table/field';
import { rowRange } from '../table/reshape';
import { groupTable, keyField, type Measure, measuredColumns, measureOf } from './group/measures';
import { reduceGroups } from './group/reduce';
import { type Tallies, tallyRows } from './group/tally';
import { offSkyNotice } from './shared/off-sky';

export interface GridResult {
  /** `lon`, `lat`, the category if there is one, `count`, and `sum` if there is one. */
  table: Batch;
  sizeDeg: number;
  frame: Frame;
  /** The rows in the grid. */
  rows: number;
}

interface Args {
  sizeDeg: number;
  frame: Frame;
  by: string[];
  measures: Measure[];
}

/** The centre of each angle's cell. An angle of `endDeg` belongs to the last cell. */
function centresOf(degrees: Float64Array, sizeDeg: number, endDeg: number): Float64Array {
  const last = Math.ceil(endDeg / sizeDeg) - 1;
  const centres = new Float64Array(degrees.length);
  for (let row = 0; row < centres.length; row++) {
    centres[row] = Math.min(Math.floor(degrees[row] / sizeDeg), last) * sizeDeg + sizeDeg / 2;
  }
  return centres;
}

function rowsOnSky(rows: Rows, frame: Frame): Rows {
  const { latDeg } = rows.whole.sky(frame);
  if (!latDeg.includes(NaN)) return rows;
  return rows.only(
    (rows.selection ?? rowRange(0, rows.count)).filter((row) => !Number.isNaN(latDeg[row])),
  );
}

const cellPass = definePass<Args, { tallies: Tallies; offSky: number }>({
  id: 'combine by cell',
  reads: ({ by, measures }) => ({
    sky: true,
    values: [...by, ...measures.map(({ value }) => value)],
  }),
  partial(given, { sizeDeg, frame, by, measures }) {
    const rows = rowsOnSky(given, frame);
    const { lonDeg, latDeg } = rows.sky(frame);
    const cell = [
      floatColumn(centresOf(lonDeg, sizeDeg, 360)),
      floatColumn(centresOf(latDeg, sizeDeg, 90)),
    ];
    const tallies = tallyRows(
      [...cell, ...rows.batch(by).columns],
      measuredColumns(rows, measures),
    );
    return { tallies, offSky: given.count - rows.count };
  },
});

const cellFields = (frame: Frame): Field[] => [
  {
    name: 'lon',
    type: 'float64',
    unit: 'deg',
    description: `Longitude of the cell's centre, ${frame}`,
  },
  {
    name: 'lat',
    type: 'float64',
    unit: 'deg',
    description: `Latitude of the cell's centre, ${frame}`,
  },
];

export const analysis = defineAnalysis({
  kind: 'grid',
  summary: 'counts and totals for each cell of longitude and latitude',
  params: z.strictObject({
    size: z.number().min(1e-6).max(180).default(10).describe('the side of a cell, in degrees'),
    frame: z.enum(FRAMES).default('icrs').describe('the frame of the grid'),
    by: z.string().optional().describe('a category to count apart, such as the instrument'),
    sum: z.string().optional().describe('a numeric column to total, such as the exposure time'),
  }),
  async run(job, { size: sizeDeg, frame, by: category, sum }): Promise<GridResult> {
    const by = category === undefined ? [] : [category];
    const keys = [...cellFields(frame), ...by.map((value) => keyField(job, value))];
    const measures = sum === undefined ? [] : [measureOf(job, { name: 'sum', value: sum }, 'sum')];
    let offSky = 0;
    async function* partials(): AsyncGenerator<Tallies> {
      for await (const partial of job.scan(cellPass, { sizeDeg, frame, by, measures })) {
        offSky += partial.offSky;
        yield partial.tallies;
      }
    }
    const { columns, rows } = await reduceGroups(job, partials());
    if (offSky > 0) job.notice(offSkyNotice(offSky));
    return { table: groupTable(job, columns, keys, measures), sizeDeg, frame, rows };
  },
  tabulate: ({ table }) => table,
});
