/** The names by which FITS, VOTable and astropy know systems of coordinates and of time. */
import { equatorialAt, type InputFrame, yearText } from '../sky/system-names';
import { type Declared, type DeclaredSystem, TIME_SYSTEMS } from '../table/declared';

export type DeclaredTime = NonNullable<Declared['time']>;

export const DAY_SECONDS = 86_400;
/** The Modified Julian Date of Julian Date 0. */
export const JD_ORIGIN_MJD = -2_400_000.5;

/** Years as numbers, such as 2016.5. */
export const JULIAN_YEARS = {
  originMjd: 51_544.5 - 2000 * 365.25,
  unitSeconds: 365.25 * DAY_SECONDS,
};
export const BESSELIAN_YEARS = {
  originMjd: 15_019.81352 - 1900 * 365.242198781,
  unitSeconds: 365.242198781 * DAY_SECONDS,
};

/** By name in capitals with no punctuation. A frame with a calendar has an equinox. */
const FRAMES_BY_NAME: [RegExp, InputFrame, calendar?: 'B' | 'J'][] = [
  [/^ICR[SF]\d?$/, 'icrs'],
  [/^FK4NOE(TERMS)?$/, 'fk4-no-e', 'B'],
  [/^(EQ)?FK4(B1950)?$/, 'fk4', 'B'],
  [/^(EQ)?FK5(J2000)?$/, 'fk5', 'J'],
  [/^ECLFK4$/, 'ecliptic', 'B'],
  [/^(ECLFK5|(BARYCENTRICMEAN)?ECLIPTIC)$/, 'ecliptic', 'J'],
  [/^GALACTIC(II)?$/, 'galactic'],
  [/^SUPERGALACTIC$/, 'supergalactic'],
];

const APPARENT = /^(GAPPT|GEOAPP|TETE|CIRS)$/;

const OTHER_SYSTEMS: [RegExp, string][] = [
  [APPARENT, 'apparent places'],
  [/^(ALTAZ|AZEL)$/, 'azimuth and altitude'],
  [/^GALACTICI$/, 'the galactic system before 1958'],
];

const keyOf = (name: string): string => name.toUpperCase().replace(/[^A-Z\d]/g, '');

/** Whether this is the name of a system on the sky, be it one that cannot be converted. */
export function isSystemName(name: string): boolean {
  const key = keyOf(name);
  return APPARENT.test(key) || FRAMES_BY_NAME.some(([pattern]) => pattern.test(key));
}

/**
 * Old tables call their equinox the epoch, but only these years had catalogs made for them. Any
 * other epoch is when the positions were measured.
 */
export function isEquinoxYear(epoch: string): boolean {
  const year = Number(yearText(epoch)?.slice(1));
  return year === 2000 || (year >= 1600 && year < 1984 && year % 5 === 0);
}

/**
 * The system of that name, or with no name the equatorial one that the equinox implies.
 * Undefined when neither says anything.
 */
export function systemNamed(
  name = '',
  equinox?: string | number,
  epoch?: string,
): DeclaredSystem | undefined {
  const key = keyOf(name);
  const measured = yearText(epoch);
  const when = measured && { epoch: measured };
  if (/^(|EQUATORIAL|UNKNOWN|NONE|NA)$/.test(key) || yearText(name)) {
    const year = yearText(equinox) ?? yearText(name);
    return year ? { ...equatorialAt(year), ...when } : undefined;
  }
  const [, frame, calendar] = FRAMES_BY_NAME.find(([pattern]) => pattern.test(key)) ?? [];
  const quoted = name.trim().slice(0, 60);
  if (!frame) {
    const known = OTHER_SYSTEMS.find(([pattern]) => pattern.test(key))?.[1];
    return { unsupported: known ? `${known} (${quoted})` : `the system "${quoted}"` };
  }
  if (!calendar) return { frame, ...when };
  const year = yearText(equinox ?? (key === 'ECLFK4' ? 1950 : undefined), calendar);
  if (equinox !== undefined && !year) {
    return { unsupported: `${quoted} at the equinox "${String(equinox).slice(0, 60)}"` };
  }
  return { frame, ...(year && { equinox: year }), ...when };
}

/** Older names, and universal time, which is within a second of UTC. */
const TIME_ALIASES = new Map<string, DeclaredTime['system']>([
  ['TDT', 'TT'],
  ['ET', 'TT'],
  ['IAT', 'TAI'],
  ['GMT', 'UTC'],
  ['UT', 'UTC'],
  ['UT1', 'UTC'],
]);

/** Reads `tt` and `TT(TAI)` alike. Undefined for what is no known scale. */
export function timeSystemNamed(name = ''): DeclaredTime['system'] {
  const key = name.toUpperCase().split('(')[0].trim();
  return TIME_SYSTEMS.find((one) => one === key) ?? TIME_ALIASES.get(key);
}

/** By the symbols that FITS and VOUnits share. */
const TIME_UNITS = new Map([
  ['s', 1],
  ['d', DAY_SECONDS],
  ['min', 60],
  ['h', 3600],
  ['ms', 1e-3],
  ['us', 1e-6],
  ['ns', 1e-9],
  ['yr', JULIAN_YEARS.unitSeconds],
  ['a', JULIAN_YEARS.unitSeconds],
  ['cy', 100 * JULIAN_YEARS.unitSeconds],
]);

export function secondsIn(unit = ''): number | undefined {
  const text = unit.trim().toLowerCase();
  return TIME_UNITS.get(/^(s(?=ec)|d(?=ay)|h(?=our))[a-z]+$/.exec(text)?.[1] ?? text);
}

/** The symbol of the unit that is so many seconds long. */
export function timeUnitOf(seconds?: number): string | undefined {
  return [...TIME_UNITS].find(([, length]) => length === seconds)?.[0];
}
