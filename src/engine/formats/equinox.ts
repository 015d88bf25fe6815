/** For formats whose header can state the equinox of a position. */

export const B1950_NOTICE = {
  message: 'The file gives its equatorial positions for B1950; they are converted to ICRS.',
};

export function otherEquinoxMessage(equinox: string): string {
  return `The file gives positions for equinox ${equinox}. Skysift converts only J2000 and B1950, so they are off by the precession: convert them first.`;
}

/** A column that names its own equinox outranks what is said of the whole table. */
export function isNamedJ2000(name: string): boolean {
  return /^_?(ra|alpha|de(?=c|lta|j|i|[^a-z])).*(2000|icrs)/i.test(name);
}
