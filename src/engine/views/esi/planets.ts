import { z } from 'zod';
import type { EsiRanking } from '../../analyses/esi';
import { labelsSchema } from '../../figure/labels';
import type { Subset } from '../../recipe/subsets';
import { colourSchema, float32s, float64s, uint32s } from '../shared/data-schemas';

export const MAX_NAMED = 50;
const MAX_PLANETS = 20_000;
/** The axes reach at least this far, in Earth units, and on to the last ranked planet. */
const USUAL_ENDS = { flux: [0.1, 20], radius: [0.22, 6] };
const MARGIN = 1.25;

export const esiLook = labelsSchema.extend({
  /** The name of the planet that is ringed. Absent: the best. */
  planet: z.string().optional(),
  /** How many of the best are named, where there is room. */
  named: z.int().min(0).max(MAX_NAMED).default(10),
});

export type EsiLook = z.output<typeof esiLook>;

const ends = z.tuple([z.number().positive(), z.number().positive()]);

export const planetsSchema = z
  .object({
    min: z.number(),
    fluxEnds: ends,
    radiusEnds: ends,
    /** Of the ranked planets, best first. */
    names: z.array(z.string()).max(MAX_PLANETS),
    esi: float64s,
    lonDeg: float64s,
    latDeg: float64s,
    /** Of the ranked planets, and then of the others. */
    flux: float32s,
    radius: float32s,
    /** Each with the places of its planets in `flux`. */
    subsets: z
      .array(z.object({ name: z.string(), colour: colourSchema, planets: uint32s }))
      .max(100),
    /** How many planets are beyond the axes, and how many more are too many to keep. */
    beyond: z.int().min(0),
    omitted: z.int().min(0),
  })
  .refine(
    ({ names, esi, lonDeg, latDeg, flux, radius, subsets }) =>
      [esi, lonDeg, latDeg].every(({ length }) => length === names.length) &&
      flux.length === radius.length &&
      flux.length >= names.length &&
      flux.length <= MAX_PLANETS &&
      subsets.every(
        ({ planets }) => planets.length <= flux.length && planets.every((at) => at < flux.length),
      ),
    'The lists of planets differ in length',
  );

export type Planets = z.output<typeof planetsSchema>;

/** What the plot needs of a ranking. A planet is in a subset if one of its scored rows is. */
export function planetsOf(
  { ranked, others }: EsiRanking,
  min: number,
  subsets: [Subset, EsiRanking][],
): Planets {
  const named = ranked.slice(0, MAX_PLANETS);
  const [fluxEnds, radiusEnds] = (['flux', 'radius'] as const).map((axis): [number, number] => [
    named.reduce((low, planet) => Math.min(low, planet[axis] / MARGIN), USUAL_ENDS[axis][0]),
    named.reduce((high, planet) => Math.max(high, planet[axis] * MARGIN), USUAL_ENDS[axis][1]),
  ]);
  const within = (value: number, [low, high]: number[]): boolean => value >= low && value <= high;
  const inView = others.filter(
    ({ flux, radius }) => within(flux, fluxEnds) && within(radius, radiusEnds),
  );
  const drawn = [...named, ...inView.slice(0, MAX_PLANETS - named.length)];
  return {
    ...{ min, fluxEnds, radiusEnds },
    names: named.map(({ name }) => name),
    esi: Float64Array.from(named, ({ esi }) => esi),
    lonDeg: Float64Array.from(named, ({ lonDeg }) => lonDeg),
    latDeg: Float64Array.from(named, ({ latDeg }) => latDeg),
    flux: Float32Array.from(drawn, ({ flux }) => flux),
    radius: Float32Array.from(drawn, ({ radius }) => radius),
    subsets: subsets.map(([{ name, colour }, part]) => {
      const members = new Set([...part.ranked, ...part.others].map((planet) => planet.name));
      const places = drawn.flatMap((planet, at) => (members.has(planet.name) ? [at] : []));
      return { name, colour, planets: Uint32Array.from(places) };
    }),
    beyond: others.length - inView.length,
    omitted: ranked.length + inView.length - drawn.length,
  };
}

/** The place of the ringed planet; -1 when none is ranked. */
export function chosenPlanet(names: string[], { planet }: Pick<EsiLook, 'planet'>): number {
  return names.length === 0 ? -1 : Math.max(0, names.indexOf(planet as string));
}
