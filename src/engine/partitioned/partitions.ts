/** What is known of each partition. The names are those of the command's output and of the index. */
import { z } from 'zod';
import { InputError } from '../errors';
import { countText } from '../notice';
import { type Batch, batchOf } from '../table/batch';
import type { Field } from '../table/field';

const whole = z.int().min(0);
const raDeg = z.number().min(0).max(360);
const declDeg = z.number().min(-90).max(90);

export const rectangleSchema = z.object({
  part_decl: whole,
  part_ra: whole,
  count: whole,
  ra_min: raDeg,
  ra_max: raDeg,
  decl_min: declDeg,
  decl_max: declDeg,
});
export const pixelSchema = z.object({ order: whole.max(29), pixel: whole, count: whole });
export const weekSchema = z.object({ year: whole, week: whole.max(52), count: whole });

export type Rectangle = z.infer<typeof rectangleSchema>;
export type Pixel = z.infer<typeof pixelSchema>;
export type Week = z.infer<typeof weekSchema>;

/** The non-empty partitions, in order, and the count of rows with no position or time. */
export type Partitions = { unplaced: number } & (
  | { by: 'sky'; partitions: Rectangle[] }
  | { by: 'healpix'; partitions: Pixel[] }
  | { by: 'week'; partitions: Week[] }
);

const SCHEMAS = { sky: rectangleSchema, healpix: pixelSchema, week: weekSchema };

/** The table that the command prints. */
export function partitionTable({ by, partitions }: Partitions): Batch {
  const fieldOf = (name: string): Field =>
    /_(min|max)$/.test(name) ? { name, type: 'float64', unit: 'deg' } : { name, type: 'int64' };
  const rows: Record<string, number>[] = partitions;
  const names = Object.keys(SCHEMAS[by].shape);
  return batchOf(names.map((name) => [fieldOf(name), rows.map((row) => row[name])]));
}

const MAX_PARTITIONS = 100_000;

export function checkPartitionCount(count: number, remedy = 'Raise the target.'): void {
  if (count <= MAX_PARTITIONS) return;
  throw new InputError({
    cause: `This would make more than ${countText(MAX_PARTITIONS)} partitions.`,
    remedy,
  });
}
