/** What the time keywords of the FITS standard, and the older ones of OGIP and Kepler, say of a column. */
import { type Field, isNumeric } from '../../table/field';
import {
  DAY_SECONDS,
  type DeclaredTime,
  JD_ORIGIN_MJD,
  secondsIn,
  timeSystemNamed,
} from '../named-system';
import { firstNumber, firstText, type Keywords } from './header';

const UNIX_ORIGIN_MJD = 40_587;

/** Names of instants. LIVETIME, EXPTIME, TIMEDEL and TIME_ERR are durations. */
const INSTANT =
  /^((BARY|TRIG(GER)?|PEAK|EVENT|MID)_?TIME|TIME|(T|TIME)?_?(START|STOP|END|MID)|(START|STOP|END)_?TIME|MET)$/i;

/** Julian Dates have an origin of their own. One such as MJD_UTC has its own scale too. */
const JULIAN_DATE =
  /^((OBS|START|MID|END|STOP)_?)?[HB]?M?JD([-_]?(OBS|BEG|START|AVG|MID|END|STOP))?$/i;

export const isInstantName = (name: string): boolean =>
  INSTANT.test(name) || JULIAN_DATE.test(name);

/** Old files name a day count in TIMESYS, in place of a scale and an origin. */
const DAY_COUNTS = new Map([
  ['MJD', 0],
  ['JD', JD_ORIGIN_MJD],
  ['TJD', 40_000],
]);

/** A number that may be written as a whole part and a fraction, which then count for more. */
function splitNumber(
  header: Keywords,
  keyword: string,
  shift = 0,
  stem = keyword,
): number | undefined {
  const [whole, fraction] = ['I', 'F'].map((part) => firstNumber(header, stem + part));
  const single = firstNumber(header, keyword);
  if (whole !== undefined && (fraction !== undefined || single === undefined)) {
    return whole + shift + (fraction ?? 0);
  }
  return single === undefined ? undefined : single + shift;
}

function referenceMjd(header: Keywords): number | undefined {
  const [, day, clock = 'T00:00'] =
    /^(\d{4}-\d\d-\d\d)(T[\d:.]+)?Z?$/.exec(firstText(header, 'DATEREF') ?? '') ?? [];
  const dateMjd = UNIX_ORIGIN_MJD + Date.parse(`${day}${clock}Z`) / (1000 * DAY_SECONDS);
  return (
    splitNumber(header, 'MJDREF') ??
    firstNumber(header, 'MJD-REF') ??
    splitNumber(header, 'JDREF', JD_ORIGIN_MJD) ??
    splitNumber(header, 'BJDREF', JD_ORIGIN_MJD) ??
    (day && Number.isFinite(dateMjd) ? dateMjd : undefined)
  );
}

function firstOf<T>(
  headers: readonly Keywords[],
  read: (header: Keywords) => T | undefined,
): T | undefined {
  return headers.map(read).find((value) => value !== undefined);
}

/** Of column `n`, or with 0 of one that has no keywords of its own. `headers` are the table's own, and then the one that it inherits from. */
export function timeOfColumn(
  headers: readonly Keywords[],
  field: Pick<Field, 'name' | 'type' | 'item' | 'unit'>,
  n: number,
): DeclaredTime | undefined {
  const [header] = headers;
  const type = firstText(header, `TCTYP${n}`)?.toUpperCase();
  const ownSystem = timeSystemNamed(type);
  const isMarked = ownSystem !== undefined || type === 'TIME';
  if (!isMarked && (type || !isInstantName(field.name))) return undefined;
  const scale = firstOf(headers, (one) => firstText(one, 'TIMESYS'))?.toUpperCase() ?? '';
  if (scale === 'LOCAL' && !ownSystem) return undefined;
  const system = ownSystem ?? timeSystemNamed(scale);
  if (field.type === 'text') return system && { system };
  if (!isNumeric(field.item ?? field.type)) return undefined;
  const reference = firstOf(headers, referenceMjd) ?? DAY_COUNTS.get(scale);
  // A column whose unit is a day count has an origin of its own.
  const ownOrigin = DAY_COUNTS.get(field.unit?.toUpperCase() ?? '');
  if (ownOrigin !== undefined)
    return { originMjd: ownOrigin, unitSeconds: DAY_SECONDS, ...(system && { system }) };
  if (!isMarked && JULIAN_DATE.test(field.name)) return system && { system };
  if (reference === undefined && !isMarked) return undefined;

  const usualUnit = DAY_COUNTS.has(scale) ? DAY_SECONDS : 1;
  const headerUnit = secondsIn(firstOf(headers, (one) => firstText(one, 'TIMEUNIT'))) ?? usualUnit;
  const step = firstNumber(header, `TCDLT${n}`) ?? 1;
  const unit = secondsIn(firstText(header, `TCUNI${n}`)) ?? secondsIn(field.unit) ?? headerUnit;
  const offset = firstOf(
    headers,
    (one) => firstNumber(one, 'TIMEOFFS') ?? splitNumber(one, 'TIMEZERO', 0, 'TIMEZER'),
  );
  const zero =
    (firstNumber(header, `TCRVL${n}`) ?? 0) - step * (firstNumber(header, `TCRPX${n}`) ?? 0);
  const originMjd = (reference ?? 0) + ((offset ?? 0) * headerUnit + zero * unit) / DAY_SECONDS;
  if (step <= 0) return undefined;
  return { originMjd, unitSeconds: unit * step, ...(system && { system }) };
}
