import type { Field } from '../../table/field';

/** "psfMagErr_g" becomes "psf mag err g". */
export function wordsOf({ name }: Field): string {
  return name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .toLowerCase();
}
