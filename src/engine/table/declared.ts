/**
 * What a file says that a column means. It is part of the column's `Field`, so it follows the
 * column into every derived table, and writers write it back.
 */
import { z } from 'zod';
import { ANGLE_UNITS } from '../sky/angle-text';
import { FRAMES } from '../sky/frame-names';
import { systemSchema } from '../sky/system-names';
import { pixelProjectionSchema } from '../sky/zenithal';

export const declaredSystemSchema = z.union([
  systemSchema,
  /** A system that cannot be converted, named for people: "apparent places (GAPPT)". */
  z.strictObject({ unsupported: z.string() }),
]);

export type DeclaredSystem = z.infer<typeof declaredSystemSchema>;

const skySchema = z.strictObject({
  /** Left out when the file gives the column a system but no role, as a COOSYS `ref` does. */
  axis: z.enum(['lon', 'lat', 'both']).optional(),
  system: declaredSystemSchema.optional(),
  /** The file names no system, and this is the usual one for its kind. */
  isAssumed: z.literal(true).optional(),
  /** The file names this column as the table's position, and not just as some coordinate. */
  main: z.literal(true).optional(),
  /** How the values are read, whatever the field's own unit says. For `both`, the longitude's. */
  unit: z.enum(ANGLE_UNITS).optional(),
  projection: pixelProjectionSchema.optional(),
});

export const TIME_SYSTEMS = ['UTC', 'TAI', 'TT', 'TDB', 'TCB', 'TCG', 'GPS'] as const;

const timeSchema = z.strictObject({
  /** For numbers: the Modified Julian Date, in `system`, that 0 stands for. */
  originMjd: z.number().optional(),
  /** For numbers: the seconds in their unit. Given together with `originMjd`. */
  unitSeconds: z.number().positive().optional(),
  /** UTC when left out. */
  system: z.enum(TIME_SYSTEMS).optional(),
});

/** Of a column of pixel numbers: each row is that area of the sky, and not a point. */
const healpixSchema = z.strictObject({
  /** With `nuniq`, each number carries an order of its own. */
  ordering: z.enum(['ring', 'nested', 'nuniq']),
  /** With `nuniq`, the finest order, if that is known. */
  order: z.int().min(0).max(29).optional(),
  frame: z.enum(FRAMES),
  /** The rows are the cells of a MOC, so that what no row covers counts as 0 and not as unknown. */
  isCoverage: z.literal(true).optional(),
});

export const declaredSchema = z.object({
  sky: skySchema.optional(),
  time: timeSchema.optional(),
  healpix: healpixSchema.optional(),
  /** Of each list that is an array of several dimensions, the slowest first, as in numpy. */
  shape: z.array(z.int().min(0)).min(2).optional(),
});

export type Declared = z.infer<typeof declaredSchema>;
