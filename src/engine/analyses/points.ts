import { z } from 'zod';
import { defineAnalysis } from '../job/job';
import { defineFold } from '../job/pass';
import { NO_POSITION } from '../job/query';
import { InputError } from '../errors';
import { coneSchema } from '../recipe/steps';
import { type Frame, FRAMES } from '../sky/frame-names';
import { OFF_SKY } from '../sky/pixelate';
import { readableTextsOf } from '../table/cell-text';
import { nativeFrame } from '../sky/system-names';
import { rowRange } from '../table/reshape';
import { rowsNear } from './shared/near';
import { numericField } from './shared/numeric';

const params = z.strictObject({
  /** The frame of `near`. */
  frame: z.enum(FRAMES).default('icrs'),
  near: coneSchema.optional(),
  limit: z.int().min(1).max(50_000),
  colour: z.string().optional(),
  size: z.string().optional(),
  label: z.string().optional(),
  /** Of more rows than `limit`, give those at this end of `size`. */
  keep: z.enum(['highest', 'lowest']).optional(),
});

/** A row on the sky. `chunk` and `row` say where it is, for the `row` analysis. */
export interface Point {
  chunk: number;
  row: number;
  lonDeg: number;
  latDeg: number;
  colour: number;
  size: number;
  label: string;
}

interface Found {
  /** How many rows are on the sky there, which may be far more than are given. */
  count: number;
  /** All of them in file order or, if they are more than `limit`, those of `keep` or else only the first. */
  points: Point[];
}

export interface Points extends Found {
  frame: Frame;
}

type Args = z.output<typeof params> & { own: Frame };

/** The `limit` items with the best sizes. Of equal ones, the earlier are kept. */
function best<T>(items: T[], sizeOf: (item: T) => number, { keep, limit }: Args): T[] {
  const sign = keep === 'lowest' ? 1 : -1;
  const ranks = Float64Array.from(items, (item) => sign * sizeOf(item));
  const worst = ranks.toSorted()[limit - 1];
  const cut = worst === undefined || Number.isNaN(worst) ? Infinity : worst;
  let ties = limit - ranks.filter((rank) => rank < cut).length;
  return items.filter((_, at) => ranks[at] < cut || (ranks[at] === cut && ties-- > 0));
}

const pointsPass = defineFold<Args, Found>({
  id: 'find single objects',
  reads: ({ colour, size, label }) => ({
    sky: true,
    values: [colour, size, label].filter((value) => value !== undefined),
  }),
  partial(given, args) {
    const { frame, near, limit, own, colour, size, label, keep } = args;
    const rows = near ? rowsNear(given, frame, near) : given;
    const pixels = rows.whole.pixels(frame);
    const placed = (rows.selection ?? rowRange(0, rows.count)).filter(
      (row) => pixels[row] !== OFF_SKY,
    );
    // Where one chunk alone has too many to draw, one is still enough to go to.
    let chosen = placed.slice(0, placed.length > limit ? 1 : limit);
    if (keep && size !== undefined) {
      const all = rows.whole.numbers(size);
      chosen = Uint32Array.from(best([...placed], (row) => all[row], args));
    }
    const kept = rows.only(chosen);
    const { lonDeg, latDeg } = kept.sky(own);
    const [colours, sizes] = [colour, size].map((value) =>
      value === undefined ? undefined : kept.numbers(value),
    );
    const labels = label === undefined ? undefined : readableTextsOf(kept.column(label));
    const points = Array.from(lonDeg, (lon, i) => ({
      chunk: rows.chunk,
      row: chosen[i],
      lonDeg: lon,
      latDeg: latDeg[i],
      colour: colours?.[i] ?? NaN,
      size: sizes?.[i] ?? NaN,
      label: labels?.[i] ?? '',
    }));
    return { count: placed.length, points };
  },
  merge(a, b, args) {
    const [count, points] = [a.count + b.count, [...a.points, ...b.points]];
    if (args.keep) return { count, points: best(points, ({ size }) => size, args) };
    return { count, points: points.slice(0, count > args.limit ? 1 : args.limit) };
  },
});

/** The single objects in a part of the sky, if they are few enough to draw. */
export const analysis = defineAnalysis({
  kind: 'points',
  params,
  async run(job, given): Promise<Points> {
    if (!job.position) throw new InputError(NO_POSITION);
    for (const value of [given.colour, given.size])
      if (value !== undefined) numericField(job, value);
    const own = nativeFrame(job.position);
    return { ...(await job.fold(pointsPass, { ...given, own })), frame: own };
  },
});
