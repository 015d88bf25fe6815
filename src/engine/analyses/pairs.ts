import { z } from 'zod';
import { InputError } from '../errors';
import { defineAnalysis } from '../job/job';
import { defineFold } from '../job/pass';
import { coneSchema } from '../recipe/steps';
import { FRAMES } from '../sky/frame-names';
import { rotate } from '../sky/frames';
import { separationDeg } from '../sky/regions';
import { nativeFrame } from '../sky/system-names';
import type { LonLat } from '../sky/vector';
import { motionColumns } from '../table/motion';
import { chosenPositionSchema, positionColumns } from '../table/position';
import { readPositions } from '../table/read-positions';
import { rowRange } from '../table/reshape';
import { type PairColumns, pairColumnsOf } from './pairs/columns';
import { movedPositions } from './pairs/moved';
import { rowsNear } from './shared/near';

const params = z.strictObject({
  /** The frame of `near`. */
  frame: z.enum(FRAMES).default('icrs'),
  near: coneSchema.optional(),
  limit: z.int().min(1).max(50_000),
  /** What was chosen for the positions of the tables that were matched, if that is known. */
  matched: z.array(chosenPositionSchema).default([]),
});

export interface PairEnds {
  /** How many rows have a match. */
  count: number;
  /** In ICRS. Of more than `limit`, those at even steps through the table. */
  ends: [own: LonLat, other: LonLat][];
  /** Rows that were to be among those, but whose columns do not give the position that matched. */
  unplaced: number;
}

type Args = z.output<typeof params> & PairColumns & { step: number };

const TOLERANCE_ARCSEC = 1e-3;

const endsPass = defineFold<Args, PairEnds>({
  id: 'find the ends of pairs',
  reads: ({ separation, positions }) => ({
    sky: true,
    values: [
      separation,
      ...positions.flatMap((one) => [...positionColumns(one), ...motionColumns(one.motion)]),
    ],
  }),
  partial(given, { frame, near, limit, separation, positions, step }) {
    const rows = near ? rowsNear(given, frame, near) : given;
    const all = rows.whole.numbers(separation);
    const paired = (rows.selection ?? rowRange(0, rows.count)).filter((row) => all[row] >= 0);
    const kept = rows.only(paired.filter((_, at) => at % step === 0).slice(0, limit));
    const [own, arcsec] = [kept.sky('icrs'), kept.numbers(separation)];
    const others = positions.map((position) =>
      rotate(
        readPositions((name) => kept.column(name), position),
        nativeFrame(position),
        'icrs',
      ),
    );
    const ends = Array.from(arcsec).flatMap((apart, at): PairEnds['ends'] => {
      const from: LonLat = [own.lonDeg[at], own.latDeg[at]];
      const to = others
        .map(({ lonDeg, latDeg }): LonLat => [lonDeg[at], latDeg[at]])
        .findLast(
          (end) => Math.abs(3600 * separationDeg(...from, ...end) - apart) < TOLERANCE_ARCSEC,
        );
      return to ? [[from, to]] : [];
    });
    return { count: paired.length, ends, unplaced: kept.count - ends.length };
  },
  merge: (a, b, { limit }) => ({
    count: a.count + b.count,
    ends: [...a.ends, ...b.ends].slice(0, limit),
    unplaced: a.unplaced + b.unplaced,
  }),
});

/** Both ends of the pairs that are the rows of a crossmatch's result, for drawing. */
export const analysis = defineAnalysis({
  kind: 'pairs',
  params,
  async run(job, given): Promise<PairEnds> {
    const columns = job.position ? pairColumnsOf(job.fields) : undefined;
    if (!columns)
      throw new InputError({
        cause: `${job.name} does not hold two positions and their separation.`,
        remedy: 'Use the result of a crossmatch.',
      });
    const positions = columns.positions.flatMap((one) => [
      one,
      ...movedPositions(job.fields, one, given.matched),
    ]);
    const args = { ...given, ...columns, positions, step: 1 };
    const found = await job.fold(endsPass, args);
    const step = Math.ceil(found.count / given.limit);
    return step > 1 ? job.fold(endsPass, { ...args, step }) : found;
  },
});
