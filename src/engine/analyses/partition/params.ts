import { z } from 'zod';
import { SPLITS } from '../../partitioned/bands';
import { PARTITION_FORMATS } from '../../partitioned/paths';
import { TIME_SCALES } from '../../table/clock';

export const MAX_BANDS = 10_000;

const USED_BY = {
  sky: ['bands', 'target', 'split'],
  week: ['time', 'scale'],
  healpix: ['target'],
};

export const partitionParams = z
  .strictObject({
    by: z
      .enum(['sky', 'week', 'healpix'])
      .default('sky')
      .describe('rectangles in bands of declination, weeks, or a HATS catalog'),
    bands: z.int().min(1).max(MAX_BANDS).optional().describe('how many bands of declination'),
    target: z.int().min(1).optional().describe('the rows wanted in a partition (a hundredth)'),
    split: z.enum(SPLITS).optional().describe('where to cut bands and rectangles (equal-width)'),
    format: z.enum(PARTITION_FORMATS).optional().describe('the format of rectangles (csv)'),
    time: z.string().optional().describe('the column or expression with the time (found by name)'),
    scale: z
      .enum(TIME_SCALES)
      .optional()
      .describe('what a numeric time counts (as declared, or from its values)'),
  })
  .superRefine(({ by, format, ...others }, context) => {
    const refuse = (name: string, message: string): void =>
      context.addIssue({ code: 'custom', path: [name], message });
    for (const [name, value] of Object.entries(others)) {
      if (value === undefined || USED_BY[by].includes(name)) continue;
      refuse(name, `It has no use in a partition by ${by}`);
    }
    if (by !== 'sky' && format === 'csv')
      refuse('format', `A partition by ${by} is always Parquet`);
  });

export type PartitionParams = z.output<typeof partitionParams>;
