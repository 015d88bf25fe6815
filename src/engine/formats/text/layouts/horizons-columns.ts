/** What the headings of a JPL Horizons table mean. */
import type { Declared, DeclaredSystem } from '../../../table/declared';
import type { KnownColumns } from './known-columns';

type Column = KnownColumns[number];

export const DATE_HEADING = /^(Date_(?!_*JD)|Calendar Date)/;
const JULIAN_HEADING = /^(Date_+)?JD[A-Z]*$/;
const EQUATORIAL = /^(R\.?A\.?|DEC)_+\((.*)\)$/;
const OTHER_POSITIONS = new Map<string, Declared['sky']>([
  ['GlxLon', { axis: 'lon', system: { frame: 'galactic' } }],
  ['GlxLat', { axis: 'lat', system: { frame: 'galactic' } }],
  ['ObsEcLon', { axis: 'lon', system: { unsupported: 'apparent places on the ecliptic of date' } }],
  ['ObsEcLat', { axis: 'lat', system: { unsupported: 'apparent places on the ecliptic of date' } }],
]);

function equatorialColumn(name: string, frame: string, isDecimal: boolean): Column {
  const isLon = name.startsWith('R');
  const isApparent = !/^(ICRF|J2000|FK4|B1950)/.test(frame) || frame.includes('app');
  const system: DeclaredSystem = isApparent
    ? { unsupported: `apparent places (${frame})` }
    : /FK4|B1950/.test(frame)
      ? { frame: 'fk4', equinox: 'B1950' }
      : { frame: 'icrs' };
  return {
    name,
    unit: isDecimal ? 'deg' : undefined,
    ucd: `pos.eq.${isLon ? 'ra' : 'dec'}${isApparent ? '' : ';meta.main'}`,
    sky: { axis: isLon ? 'lon' : 'lat', system, ...(!isApparent && { main: true }) },
  };
}

/** Horizons once called TDB "CT". Its UT is UTC since 1962. */
function timeSystemOf(name: string): Declared['time'] {
  const system = /(TDB|CT|TT)(\)|$)/.exec(name)?.[1];
  return system ? { system: system === 'TT' ? 'TT' : 'TDB' } : undefined;
}

/** Of a table of vectors, whose header has a line such as `Output units : KM-S`. */
function vectorUnit(name: string, preamble: string): string | undefined {
  const [, length, time] = /^Output units *: *(KM|AU)-([SD])/m.exec(preamble) ?? [];
  if (!length) return undefined;
  const [distance, duration] = [length === 'KM' ? 'km' : 'AU', time.toLowerCase()];
  if (/^([XYZ]|RG|QR|AD?)$/.test(name)) return distance;
  if (/^(V[XYZ]|RR)$/.test(name)) return `${distance}/${duration}`;
  if (/^(IN|OM|W|MA|TA)$/.test(name)) return 'deg';
  return /^(LT|PR)$/.test(name) ? duration : undefined;
}

/** `example` is the column's first value, and `preamble` the text above the table. */
export function horizonsColumn(name: string, example: string, preamble: string): Column {
  const frame = EQUATORIAL.exec(name)?.[2];
  if (frame) return equatorialColumn(name, frame, !example.includes(' '));
  if (JULIAN_HEADING.test(name)) {
    const time = { originMjd: -2_400_000.5, unitSeconds: 86_400, ...timeSystemOf(name) };
    return { name, unit: 'd', time };
  }
  if (DATE_HEADING.test(name)) return { name, time: timeSystemOf(name) };
  if (name.endsWith('_presence')) return { name, type: 'text' };
  const sky = OTHER_POSITIONS.get(name);
  return sky ? { name, unit: 'deg', sky } : { name, unit: vectorUnit(name, preamble) };
}
