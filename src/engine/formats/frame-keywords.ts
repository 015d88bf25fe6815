/** The system that a table's keywords declare: FITS cards, astropy's `meta` or a VOTable's PARAMs. */
import { equatorialAt, normalSystem, yearText } from '../sky/system-names';
import type { DeclaredSystem } from '../table/declared';
import { firstNumber, firstText, type Keywords } from './fits/header';
import { isEquinoxYear, isSystemName, systemNamed } from './named-system';

/** RADESYS, EQUINOX and EPOCH, of a column or of a header. */
export interface FrameKeywords {
  name?: string;
  equinox?: string | number;
  epoch?: { year: string; mayBeEquinox: boolean };
}

/** Programs write 0, -1 and "N/A" for a year that they do not know. */
export function firstYear(header: Keywords, ...keywords: string[]): string | number | undefined {
  return keywords
    .map((keyword) => firstNumber(header, keyword) ?? firstText(header, keyword))
    .find((year) => yearText(year));
}

/** What the keywords that are free to mean other things say, where they do name a system. */
function looseName(header: Keywords): string | undefined {
  return ['COORDSYS', 'COORDTYPE', 'COORDTYP', 'SKYCOORD', 'FRAME']
    .map((keyword) => {
      const text = firstText(header, keyword) ?? '';
      if (isSystemName(text) || /^[BJ]\d{4}(\.\d*)?$/i.test(text)) return text;
      // A single letter is HEALPix's code for a frame, but may be any camera's name for an exposure.
      if (keyword === 'FRAME') return undefined;
      if (/^(g\b|gal)/i.test(text)) return 'GALACTIC';
      if (/^(e\b|ecl)/i.test(text)) return 'ECLIPTIC';
      if (!/^([cq]\b|cel|eq|icrs|fk5)/i.test(text)) return undefined;
      return /[bj]?\d{4}/i.exec(text)?.[0] ?? 'EQUATORIAL';
    })
    .find(Boolean);
}

const isOffEquator = (name?: string): boolean => /galactic|ecl/i.test(name ?? '');

export function frameKeywordsOf(header: Keywords): FrameKeywords {
  const [loose, year] = [looseName(header), yearText(firstYear(header, 'EPOCH'))];
  const remark = header.remarks.get('EPOCH') ?? '';
  const isObserved = /\bobs(erv|\b)/i.test(remark) && !/equinox/i.test(remark);
  return {
    name: firstText(header, 'RADESYS', 'RADECSYS') ?? (isOffEquator(loose) ? undefined : loose),
    equinox: firstYear(header, 'EQUINOX'),
    ...(year && { epoch: { year, mayBeEquinox: isEquinoxYear(year) && !isObserved } }),
  };
}

const family = (system?: DeclaredSystem): string | undefined =>
  system && 'frame' in system ? system.frame.slice(0, 3) : undefined;

/**
 * The innermost name or equinox decides, and outer keywords of the same frame supply the one that
 * is lacking. An EPOCH never overrules either, at any level.
 */
export function systemOfLevels(levels: readonly FrameKeywords[]): DeclaredSystem | undefined {
  const [inner, ...outer] = levels.filter(({ name, equinox }) => systemNamed(name, equinox));
  const { year, mayBeEquinox } = levels.find(({ epoch }) => epoch)?.epoch ?? {};
  if (!inner) {
    if (!year) return undefined;
    return mayBeEquinox ? equatorialAt(year) : { frame: 'icrs', epoch: year };
  }
  const own = family(systemNamed(inner.name, inner.equinox));
  const alike = outer.find(({ name, equinox }) => family(systemNamed(name, equinox)) === own);
  const name = inner.name ?? alike?.name;
  const implied =
    own === 'fk4' && mayBeEquinox && year?.startsWith('B') && !/\d{4}/.test(name ?? '');
  const equinox = inner.equinox ?? alike?.equinox ?? (implied ? year : undefined);
  return systemNamed(name, equinox, year === yearText(equinox) ? undefined : year);
}

/** What RADESYS, EQUINOX and EPOCH say. `headers` are the table's own, then those around it. */
export function equatorialSystem(headers: readonly Keywords[]): DeclaredSystem | undefined {
  return systemOfLevels(headers.map(frameKeywordsOf));
}

/**
 * The system of a table. One that is galactic or ecliptic may hold right ascensions as well, and
 * then an equinox other than J2000 is what must not be lost.
 */
export function headerSystem(headers: readonly Keywords[]): DeclaredSystem | undefined {
  const stated = equatorialSystem(headers);
  const isUsual = !stated || ('frame' in stated && normalSystem(stated).frame === 'icrs');
  const name = headers.map(looseName).find(Boolean);
  return isUsual && isOffEquator(name) ? systemNamed(name) : stated;
}

/** The system of a map's pixels. An equinox alone says nothing, since galactic maps have one too. */
export function pixelSystem(headers: readonly Keywords[]): DeclaredSystem | undefined {
  const name = headers.map(looseName).find(Boolean);
  if (isOffEquator(name)) return systemNamed(name);
  const levels = headers.map(frameKeywordsOf);
  if (name) return systemOfLevels(levels) ?? { frame: 'icrs' };
  return levels.some((level) => systemNamed(level.name)) ? systemOfLevels(levels) : undefined;
}
