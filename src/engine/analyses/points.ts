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
  /** All of them in file order or, if they are more than `limit`, only the first. */
  points: Point[];
}

export interface Points extends Found {
  frame: Frame;
}

type Args = z.output<typeof params> & { own: Frame };

const pointsPass = defineFold<Args, Found>({
  id: 'find single objects',
  reads: ({ colour, size, label }) => ({
    sky: true,
    values: [colour, size, label].filter((value) => value !== undefined),
  }),
  partial(given, { frame, near, limit, own, colour, size, label }) {
    const rows = near ? rowsNear(given, frame, near) : given;
    const pixels = rows.whole.pixels(frame);
    const placed = (rows.selection ?? rowRange(0, rows.count)).filter(
      (row) => pixels[row] !== OFF_SKY,
    );
    // Where one chunk alone has too many to draw, one is still enough to go to.
    const kept = rows.only(placed.slice(0, placed.length > limit ? 1 : limit));
    const { lonDeg, latDeg } = kept.sky(own);
    const [colours, sizes] = [colour, size].map((value) =>
      value === undefined ? undefined : kept.numbers(value),
    );
    const labels = label === undefined ? undefined : readableTextsOf(kept.column(label));
    const points = Array.from(lonDeg, (lon, i) => ({
      chunk: rows.chunk,
      row: placed[i],
      lonDeg: lon,
      latDeg: latDeg[i],
      colour: colours?.[i] ?? NaN,
      size: sizes?.[i] ?? NaN,
      label: labels?.[i] ?? '',
    }));
    return { count: placed.length, points };
  },
  merge(a, b, { limit }) {
    const count = a.count + b.count;
    return { count, points: [...a.points, ...b.points].slice(0, count > limit ? 1 : limit) };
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
