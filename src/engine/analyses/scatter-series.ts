import { z } from 'zod';
import { defineAnalysis } from '../job/job';
import { definePass } from '../job/pass';
import { listRows } from '../job/selection';
import { concatNumbers } from '../table/reshape';
import { cellColour, cellsPass, type Grid, sparseCells } from './scatter/cells';
import { allNumbers, binnedSchema } from './scatter/plane';
import { type REASONS, rowCells } from './scatter/row-cells';
import { numericField } from './shared/numeric';
import { collect } from './shared/tasks';

const params = z.strictObject({
  x: binnedSchema,
  y: binnedSchema,
  colour: z.string().optional(),
  /** `colour` is the index of one of this many categories. */
  categories: z.int().min(1).max(32).optional(),
  /** More numbers to read for each point. */
  values: z.array(z.string()).default([]),
  /** With no more rows than this in view all are points, and otherwise at most half as many. */
  maxPoints: z.int().min(0).max(50_000),
});

interface FoundSeries extends Record<(typeof REASONS)[number], number> {
  /** In view. */
  rows: number;
  cells: { index: Uint32Array; count: Uint32Array; colour?: Float64Array };
  /** In the order of the table. `values` are x, y, and then those asked for. */
  points: { chunk: Uint32Array; row: Uint32Array; values: Float64Array[] };
}

interface Picking extends Pick<Grid, 'x' | 'y'> {
  values: string[];
  /** Absent: every cell. */
  sparse?: Uint8Array;
}

const pickPass = definePass<Picking, { chunk: number; row: number[]; values: Float64Array[] }>({
  id: 'pick the points of a plot',
  reads: ({ values }) => ({ values }),
  partial(rows, { x, y, values, sparse }) {
    const [cells, inView] = [rowCells(rows, x, y), x.bins * y.bins];
    const selection = rows.bits && listRows(rows.bits);
    const picked: number[] = [];
    for (let i = 0, end = rows.count; i < end; i++) {
      const row = selection ? selection[i] : i;
      const cell = cells[row];
      if (cell < inView && (!sparse || sparse[cell] === 1)) picked.push(row);
    }
    const read = (value: string): Float64Array => {
      const all = picked.length > 0 ? allNumbers(rows, value) : [];
      return Float64Array.from(picked, (row) => all[row]);
    };
    return { chunk: rows.chunk, row: picked, values: values.map(read) };
  },
});

/** The rows in view of a plot: points where they are sparse, and counts in cells where they are not. */
export const analysis = defineAnalysis({
  kind: 'scatter-series',
  params,
  async run(job, { values: more, maxPoints, ...grid }): Promise<FoundSeries> {
    const { x, y } = grid;
    const values = [x.value, y.value, ...more];
    for (const value of values) numericField(job, value);
    const counted = await job.fold(cellsPass, grid);
    const counts = counted.counts.subarray(0, x.bins * y.bins);
    const [missing, notPositive, outside] = counted.counts.subarray(counts.length);
    const rows = counts.reduce((sum, count) => sum + count, 0);
    const sparse = rows > maxPoints ? sparseCells(counts, x.bins, maxPoints / 2) : undefined;
    const dense: number[] = [];
    for (let cell = 0; sparse && cell < counts.length; cell++)
      if (counts[cell] > 0 && !sparse[cell]) dense.push(cell);
    const index = Uint32Array.from(dense);
    const colour =
      grid.colour === undefined
        ? undefined
        : new Float64Array(dense.map((cell) => cellColour(counted, grid, cell)));
    const hasPoints = sparse ? sparse.includes(1) : rows > 0;
    const parts = hasPoints ? await collect(job.scan(pickPass, { x, y, values, sparse })) : [];
    return {
      ...{ rows, missing, notPositive, outside },
      cells: { index, count: index.map((cell) => counts[cell]), colour },
      points: {
        chunk: Uint32Array.from(parts.flatMap(({ chunk, row }) => row.map(() => chunk))),
        row: Uint32Array.from(parts.flatMap(({ row }) => row)),
        values: values.map((_, at) =>
          concatNumbers([new Float64Array(), ...parts.map((part) => part.values[at])]),
        ),
      },
    };
  },
});
