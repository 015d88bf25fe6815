import { quickselect } from 'd3-array';
import { z } from 'zod';
import { defineAnalysis } from '../job/job';
import { defineFold } from '../job/pass';
import { readableTextsOf } from '../table/cell-text';
import { presenceOf } from './group/keys';
import { allNumbers, drawableRows, scaleSchema } from './scatter/plane';
import { numericField } from './shared/numeric';

const MAX_CHARACTERS = 80;

const axis = scaleSchema.extend({ min: z.number().optional(), max: z.number().optional() });
const params = z.strictObject({
  x: axis,
  y: axis,
  label: z.string(),
  /** Absent: the first rows are the best. */
  by: z.string().optional(),
  least: z.boolean().default(false),
  count: z.int().min(1).max(1000),
});

interface Label {
  text: string;
  x: number;
  y: number;
  chunk: number;
  row: number;
  /** The best is the lowest. */
  rank: number;
}

/** Labels that come in order of rank, with only the first of each text. */
function firstOfEach(labels: Label[], count: number): Label[] {
  const seen = new Set(['']);
  return labels.filter(({ text }) => !seen.has(text) && seen.add(text)).slice(0, count);
}

const labelsPass = defineFold<z.output<typeof params>, Label[]>({
  id: 'choose labels',
  reads: ({ x, y, label, by }) => ({ values: [x.value, y.value, label, by ?? x.value] }),
  partial(rows, { x, y, label, by, least, count }) {
    const [across, up] = [allNumbers(rows, x.value), allNumbers(rows, y.value)];
    const scores = by === undefined ? undefined : allNumbers(rows, by);
    const rankOf = (row: number): number => (scores ? (least ? scores[row] : -scores[row]) : 0);
    const isIn = ({ min = -Infinity, max = Infinity }: typeof x, value: number): boolean =>
      value >= min && value <= max;
    const candidates = drawableRows(rows, x, y).filter(
      (row) => isIn(x, across[row]) && isIn(y, up[row]) && !Number.isNaN(rankOf(row)),
    );
    const order = (a: number, b: number): number => rankOf(a) - rankOf(b) || a - b;
    // Reading text is slow, so more is read only while names repeat.
    for (let taken = 4 * count; ; taken *= 8) {
      if (scores && taken < candidates.length)
        quickselect(candidates, taken, 0, candidates.length - 1, (a, b) =>
          order(Number(a), Number(b)),
        );
      const best = candidates.slice(0, taken).sort(order);
      const column = rows.only(best).column(label);
      const [texts, present] = [readableTextsOf(column), presenceOf(column)];
      const labels = Array.from(best, (row, at) => ({
        text: present?.[at] === 0 ? '' : (texts[at] ?? '').trim().slice(0, MAX_CHARACTERS),
        ...{ x: across[row], y: up[row], chunk: rows.chunk, row, rank: rankOf(row) },
      }));
      const found = firstOfEach(labels, count);
      if (found.length === count || taken >= candidates.length) return found;
    }
  },
  merge: (a, b, { count }) =>
    firstOfEach(
      [...a, ...b].sort((one, other) => one.rank - other.rank || 0),
      count,
    ),
});

/** The best rows of a plot, one for each name. */
export const analysis = defineAnalysis({
  kind: 'scatter-labels',
  params,
  async run(job, given): Promise<Omit<Label, 'rank'>[]> {
    const { x, y, by = x.value } = given;
    for (const value of [x.value, y.value, by]) numericField(job, value);
    return (await job.fold(labelsPass, given)).map(({ rank: _, ...label }) => label);
  },
});
