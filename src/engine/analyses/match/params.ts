import { z } from 'zod';
import { keepSchema } from '../shared/keep';

export const MAX_RADIUS_ARCSEC = 180 * 3600;

const isNumber = (text: string): boolean =>
  /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i.test(text);

/** Arcseconds, or an expression that gives them. A flag or a field gives a number as text. */
const radiusSchema = z
  .union([z.number(), z.string().trim().min(1)])
  .transform((radius) => (typeof radius === 'string' && isNumber(radius) ? Number(radius) : radius))
  .refine((radius) => typeof radius === 'string' || (radius >= 0 && radius <= MAX_RADIUS_ARCSEC), {
    error: 'A radius is from 0 to 648000 arcseconds (180 degrees)',
  })
  .optional();

const flag = (description: string): z.ZodDefault<z.ZodBoolean> =>
  z.boolean().default(false).describe(description);

export const params = z
  .strictObject({
    radius: radiusSchema.describe(
      'the greatest separation in arcseconds: a number, or an expression on the first table (1)',
    ),
    otherRadius: radiusSchema.describe(
      'a radius from the second table, in arcseconds; rows match within the sum of the two',
    ),
    all: flag('keep every match within the radius, not only the nearest'),
    oneToOne: flag('use each row once, taking the closest pairs first'),
    self: flag('match a table with itself, and never a row with itself'),
    once: flag('with --self, list every pair once, the earlier row first'),
    keep: keepSchema,
    chance: flag('estimate the chance matches from a shifted copy of the first table'),
  })
  .refine(({ radius, otherRadius }) => radiiOf({ radius, otherRadius }).some((one) => one !== 0), {
    path: ['radius'],
    error: 'Give a radius above 0',
  })
  .refine(({ all, oneToOne }) => !(all && oneToOne), {
    path: ['oneToOne'],
    error: 'Choose either every match or one-to-one pairs',
  })
  .refine(({ once, self }) => self || !once, {
    path: ['once'],
    error: 'Only a table matched with itself has each pair twice',
  })
  .refine((given) => !given.once || isMutual(radiiOf(given)), {
    path: ['once'],
    error: 'To list each pair once, give a number or the same expression for both radii',
  });

export type Params = z.output<typeof params>;

export type Radius = number | string;

/** The radius of each table, with the defaults filled in. */
export function radiiOf(given: { radius?: Radius; otherRadius?: Radius }): [Radius, Radius] {
  const { radius, otherRadius } = given;
  return [radius ?? (otherRadius === undefined ? 1 : 0), otherRadius ?? 0];
}

/** Whether two rows of one table match in both directions or in neither. */
function isMutual([radius, otherRadius]: [Radius, Radius]): boolean {
  return radius === otherRadius || (typeof radius === 'number' && typeof otherRadius === 'number');
}
