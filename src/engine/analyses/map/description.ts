/** What a saved map says of its values, in their column's description, and how that is read back. */
import type { HealpixMap } from '../../sky/healpix-map';
import type { Field } from '../../table/field';
import type { Zeros } from './zeros';

const COUNTED = /^(count|density)$/i;
const SAYS_ZEROS = /, 0 where empty(?: beyond \|b\| = (\d[\d.e-]*) deg)?$/;
const SAYS_SMOOTHED = /, smoothed to FWHM \S+ deg$/;

type Described = Pick<Field, 'name' | 'description'>;

export function descriptionOf({ label, title, fwhmDeg }: HealpixMap, zeros?: Zeros): string {
  // A mean of counts that left out the empty pixels must not pass for counts.
  const quantity = title === undefined || (COUNTED.test(title) && !zeros) ? label : title;
  const text = fwhmDeg ? `${quantity}, smoothed to FWHM ${fwhmDeg} deg` : quantity;
  if (zeros?.maskedPlaneDeg)
    return `${text}, 0 where empty beyond |b| = ${zeros.maskedPlaneDeg} deg`;
  return zeros && !COUNTED.test(text) ? `${text}, 0 where empty` : text;
}

/** Undefined unless the column says that it is 0 where it is empty. */
export function zerosDescribed({ name, description = name }: Described): Zeros | undefined {
  const said = SAYS_ZEROS.exec(description);
  return said || COUNTED.test(description) ? { maskedPlaneDeg: Number(said?.[1] ?? 0) } : undefined;
}

const lettersOf = (text: string): string => text.replace(/deg|[\W_]/g, '');

/** What a map's column holds: its name, or for one that was made and so named here, its description. */
export function quantityOf({ name, description }: Described): string {
  if (!description) return name;
  const text = description.replace(SAYS_ZEROS, '');
  const isMade =
    /^(value$|mean_)/.test(name) || lettersOf(name) === lettersOf(text.replace(SAYS_SMOOTHED, ''));
  return isMade ? text : name;
}

/** The column that a quantity comes from, if it was only rebinned, smoothed or masked. */
export function sourceOf(quantity: string): string {
  return quantity.replace(/ \(FWHM [^)]*\)|, smoothed to FWHM \S+ deg|, masked|^\(+|\)/g, '');
}
