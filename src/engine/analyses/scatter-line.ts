import { z } from 'zod';
import { defineAnalysis } from '../job/job';
import { definePass } from '../job/pass';
import { textsOf } from '../table/cell-text';
import { rowRange } from '../table/reshape';
import { numericField } from './shared/numeric';

const params = z.strictObject({
  x: z.string(),
  y: z.string(),
  /** The line breaks wherever this changes. */
  by: z.string().optional(),
  limit: z.int().min(1).max(100_000),
});

type FoundLine = Record<'x' | 'y', Float64Array> & { isCut: boolean };
type Part = Record<'x' | 'y', Float64Array> & { keys: (string | null)[] };

const linePass = definePass<z.output<typeof params>, Part>({
  id: 'read a line',
  reads: ({ x, y, by }) => ({ values: [x, y, by ?? x] }),
  partial(all, { x, y, by, limit }) {
    const rows = all.only((all.selection ?? rowRange(0, all.count)).slice(0, limit + 1));
    const keys = by === undefined ? [] : textsOf(rows.column(by));
    return { x: rows.numbers(x).slice(), y: rows.numbers(y).slice(), keys };
  },
});

/** The first rows in their order, as the vertices of a line that NaN breaks. */
export const analysis = defineAnalysis({
  kind: 'scatter-line',
  params,
  async run(job, given): Promise<FoundLine> {
    for (const value of [given.x, given.y]) numericField(job, value);
    const [x, y]: number[][] = [[], []];
    const line = (isCut: boolean): FoundLine => ({
      x: new Float64Array(x),
      y: new Float64Array(y),
      isCut,
    });
    let [rows, last] = [0, undefined as string | null | undefined];
    for await (const part of job.scan(linePass, given, { ahead: 1 })) {
      for (let at = 0; at < part.x.length; at++) {
        if (++rows > given.limit) return line(true);
        if (rows > 1 && part.keys[at] !== last) [x, y].forEach((values) => values.push(NaN));
        last = part.keys[at];
        x.push(part.x[at]);
        y.push(part.y[at]);
      }
    }
    return line(false);
  },
});
