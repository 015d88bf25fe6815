import { z } from 'zod';

export const KEEPS = ['matched', 'all', 'unmatched'] as const;

export type Keep = (typeof KEEPS)[number];

/** Which rows of the first table a join or a crossmatch gives. */
export const keepSchema = z
  .enum(KEEPS)
  .default('matched')
  .describe('the rows of the first table to keep: those with a match, all, or those without');
