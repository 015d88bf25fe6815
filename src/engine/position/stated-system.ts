/** The system that a column's name or description gives in words. */
import {
  equatorialAt,
  equinoxOf,
  isEquatorial,
  type SkySystem,
  yearText,
} from '../sky/system-names';
import type { DeclaredSystem } from '../table/declared';
import type { Family } from './names';

const APPARENT: DeclaredSystem = { unsupported: 'apparent places' };
const OF_DATE: DeclaredSystem = { unsupported: 'places for the equinox of date' };

/** When Hipparcos and Gaia measured. Their axes are those of ICRS, whatever the year. */
const MISSION_EPOCH = /^J(1991(\.25)?|2015(\.5)?|2016)$/;

const STATED_EQUINOX = /\beq(?:uinox)?\W{0,3}(?:of )?([BJ]?\d{4}(?:\.\d+)?)/i;
const EPOCH = /\bep(?:och)?\W{0,3}(?:of )?([BJ]?\d{4}(?:\.\d+)?)/gi;
/** A bare year counts only if catalogs were made for it, or if it is written as 1975.0 is. */
const MENTION =
  /ICR[SF]|(?<![a-z]{4})[BJ] ?(?:1[89]|2[01])\d\d(?:\.\d+)?(?!\d)|(?<![\d.])(?:1855|1875|1900|1950|2000|(?:18|19)\d[05](?=\.0))(?!\d)/i;

function systemAt(year: string, text: string): SkySystem | undefined {
  const equinox = yearText(year, /FK ?5/i.test(text) ? 'J' : /FK ?4/i.test(text) ? 'B' : undefined);
  if (equinox === undefined || equinox === 'J2000') return { frame: 'icrs' };
  return MISSION_EPOCH.test(equinox) ? { frame: 'icrs', epoch: equinox } : equatorialAt(equinox);
}

function equatorialIn(text: string): DeclaredSystem | undefined {
  const stated = STATED_EQUINOX.exec(text)?.[1];
  if (stated) return systemAt(stated, text);
  // An epoch is not an equinox, though old catalogs say the one for the other.
  const mention = MENTION.exec(text.replace(EPOCH, ''))?.[0];
  if (mention) return systemAt(mention, text);
  if (/FK ?4/i.test(text)) return { frame: 'fk4' };
  if (/FK ?5/i.test(text)) return { frame: 'icrs' };
  const epoch = /\bep(?:och)?\W{0,3}(?:of )?(B\d{4}|1855|1875|1900|1950)/i.exec(text)?.[1];
  return epoch ? systemAt(epoch, text) : undefined;
}

/** What an equatorial system says of columns of another family: the ecliptic shares its equinox. */
export function systemFor(
  family: Family | undefined,
  system: DeclaredSystem,
): DeclaredSystem | undefined {
  if ('unsupported' in system) return family === 'galactic' ? undefined : system;
  if (family === (isEquatorial(system.frame) ? 'icrs' : system.frame)) return system;
  if (!isEquatorial(system.frame)) return family ? undefined : system;
  if (family !== 'ecliptic') return undefined;
  const equinox = equinoxOf(system);
  return { frame: 'ecliptic', ...(equinox && { equinox }) };
}

export function systemInName(name: string, words: string[]): DeclaredSystem | undefined {
  if (words.includes('app') || words.includes('apparent')) return APPARENT;
  if (words.includes('jnow') || words.includes('date')) return OF_DATE;
  // The B of RAB1950 and the J of DECJ2025 follow the stem with no gap.
  const spaced = name.replace(/_/g, ' ').replace(/[BJ]\d{4}/gi, ' $&');
  // A year such as 2019 may date a survey, but almanacs write their equinox as 2025.5.
  const year =
    words.find((word) => /^(18[5-9]|19[0-7])[05]$/.test(word)) ??
    /\b20\d\d\.[05]\b/.exec(spaced.replace(EPOCH, ''))?.[0];
  return equatorialIn(spaced) ?? (year ? systemAt(year, spaced) : undefined);
}

export function systemInDescription(description = ''): DeclaredSystem | undefined {
  const text = description.slice(0, 400);
  if (
    /\bapparent (geocentric |topocentric )?(r\.?a\b|right asc|dec|place|position|coord)/i.test(text)
  )
    return APPARENT;
  return (
    equatorialIn(text) ?? (/\b(equinox|equator) of (the )?date\b/i.test(text) ? OF_DATE : undefined)
  );
}
