/** The second table of `lookup` and `within`, as a map. */
import { InputError } from '../../errors';
import type { Job } from '../../job/job';
import type { Areas } from '../../table/areas';
import type { Field } from '../../table/field';
import { quantityOf, sourceOf } from '../map/description';

/** What LIGO, Virgo, Fermi and IceCube call the column. */
const PROBABILITY = /^prob(ability)?_?(density)?$/i;

export function areasOfMap({ name, healpix, fields }: Job): Areas {
  if (healpix) return healpix;
  if (fields.some((field) => field.healpix)) {
    throw new InputError({
      file: name,
      cause:
        'Its HEALPix pixels are not its position in ICRS, galactic or J2000 ecliptic coordinates.',
      remedy: 'Choose the pixels as its position, in one of those frames.',
    });
  }
  throw new InputError({
    file: name,
    cause: 'This table is not a HEALPix map or a MOC.',
    remedy:
      'Give the catalog first and the map second. To make a map of a catalog, save its sky as FITS or as a MOC.',
  });
}

export function mapOf({ other }: Job): Job {
  if (other) return other;
  throw new InputError({
    cause: 'There is no map to look in.',
    remedy: 'Open a HEALPix map or a MOC as the second table.',
  });
}

/** A probability is still one when it has been smoothed or masked. */
export function isNamedProbability(field: Pick<Field, 'name' | 'description'>): boolean {
  return PROBABILITY.test(field.name) || PROBABILITY.test(sourceOf(quantityOf(field)));
}

/** The column that is meant where none is named. A bare list of pixels has none. */
export function usualColumn(fields: readonly Field[], areas: Areas): string | undefined {
  const flag = fields.find(({ type }) => type === 'bool');
  return fields.find(isNamedProbability)?.name ?? areas.value ?? flag?.name;
}
