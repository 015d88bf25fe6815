/** The cards that say what a table's columns declare: the standard's, and then Skysift's records. */
import { equinoxOf, type InputFrame, isEquatorial, type SkySystem } from '../../sky/system-names';
import type { PixelProjection } from '../../sky/zenithal';
import { type Field, isNumeric } from '../../table/field';
import { DAY_SECONDS, systemNamed, timeUnitOf } from '../named-system';
import { privateText } from '../private-metadata';
import { RECORD_STEM } from './declarations';
import { isInstantName } from './time-keywords';
import { type Card, headerText } from './write-header';

/** TCTYP of the longitude and the latitude, in the frames that RADESYS has no word for. */
const AXIS_TYPES: Partial<Record<InputFrame, string[]>> = {
  galactic: ['GLON', 'GLAT'],
  ecliptic: ['ELON', 'ELAT'],
  supergalactic: ['SLON', 'SLAT'],
};

function systemOf({ sky }: Field): SkySystem | undefined {
  return sky?.system && 'frame' in sky.system ? sky.system : undefined;
}

/** The values of RADESYS and EQUINOX, for a system that has them. */
function frameValues(system?: SkySystem): [name: string, equinox?: number] | undefined {
  if (!system || system.frame.endsWith('galactic')) return undefined;
  const [{ frame }, equinox] = [system, equinoxOf(system)];
  if (!equinox) return ['ICRS'];
  const name =
    frame === 'ecliptic' ? (equinox.startsWith('B') ? 'FK4' : 'FK5') : frame.toUpperCase();
  return [name, Number(equinox.slice(1))];
}

/** The header speaks for the position if that is equatorial, and else for the first such column. */
function headerFrame(fields: readonly Field[]): ReturnType<typeof frameValues> {
  const equatorial = fields.filter((field) => isEquatorial(systemOf(field)?.frame ?? 'galactic'));
  const chosen = equatorial.find(({ sky }) => sky?.main) ?? equatorial.at(0);
  return chosen && frameValues(systemOf(chosen));
}

function projectionCards(
  { code, centreDeg, centrePixel, degPerPixel }: PixelProjection,
  frame: InputFrame,
  pair: [lon: number, lat: number],
): Card[] {
  const types = AXIS_TYPES[frame] ?? ['RA', 'DEC'];
  const isDiagonal = degPerPixel[1] === 0 && degPerPixel[2] === 0;
  return pair.flatMap((n, row): Card[] => [
    [`TCTYP${n}`, `${types[row].padEnd(5, '-')}${code}`],
    [`TCUNI${n}`, 'deg'],
    [`TCRVL${n}`, centreDeg[row]],
    [`TCRPX${n}`, centrePixel[row]],
    ...(isDiagonal
      ? [[`TCDLT${n}`, degPerPixel[3 * row]] as Card]
      : pair.map((k, column): Card => [`TC${n}_${k}`, degPerPixel[2 * row + column]])),
    [`LONP${n}`, centreDeg[1] >= 90 ? 180 : undefined],
  ]);
}

function skyCards(fields: readonly Field[]): Card[] {
  const shared = headerFrame(fields);
  const cards: Card[] = [
    ['RADESYS', shared?.[0]],
    ['EQUINOX', shared?.[1]],
  ];
  const paired = new Set<Field>();
  fields.forEach((field, index) => {
    const [system, n] = [systemOf(field), index + 1];
    const own = frameValues(system);
    if (own && String(own) !== String(shared))
      cards.push([`RADE${n}`, own[0]], [`EQUI${n}`, own[1]]);
    const { axis, projection } = field.sky ?? {};
    if (system && !projection && (axis === 'lon' || axis === 'lat')) {
      cards.push([`TCTYP${n}`, AXIS_TYPES[system.frame]?.[axis === 'lon' ? 0 : 1]]);
    }
    if (axis !== 'lon' || !projection || !system) return;
    const lat = fields.find(
      (other) =>
        other.sky?.axis === 'lat' &&
        !paired.has(other) &&
        JSON.stringify(other.sky.projection) === JSON.stringify(projection),
    );
    if (!lat) return;
    paired.add(lat);
    cards.push(...projectionCards(projection, system.frame, [n, fields.indexOf(lat) + 1]));
  });
  // A matrix between columns past the 99th has no keyword of eight characters.
  return cards.filter(([keyword]) => keyword.length <= 8);
}

/** The header has one origin, that of the first time. TCRVL moves the others to theirs. */
function timeCards(fields: readonly Field[]): Card[] {
  const times = fields.flatMap(
    ({ type, time: { originMjd, unitSeconds, system = 'UTC' } = {} }, index) =>
      isNumeric(type) && originMjd !== undefined && unitSeconds
        ? [{ n: index + 1, originMjd, unitSeconds, system }]
        : [],
  );
  if (times.length === 0) return [];
  const [first] = times;
  return [
    ['TIMESYS', first.system],
    ['MJDREF', first.originMjd],
    ['TIMEUNIT', timeUnitOf(first.unitSeconds) ?? 's'],
    ...times.flatMap(({ n, originMjd, unitSeconds, system }): Card[] => {
      const unit = timeUnitOf(unitSeconds);
      const start = (originMjd - first.originMjd) * (DAY_SECONDS / (unit ? unitSeconds : 1));
      return [
        [`TCTYP${n}`, system],
        [`TCUNI${n}`, unit ?? 's'],
        [`TCRVL${n}`, start || undefined],
        [`TCDLT${n}`, unit ? undefined : unitSeconds],
      ];
    }),
  ];
}

/** JSON with no character that a header cannot hold, or that its readers take for syntax. */
function cardJson(json: string): string {
  return json.replace(
    /[^ -~]|['&/=]/g,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function recordCards(
  fields: readonly Field[],
  names: readonly string[],
  hasTimes: boolean,
): Card[] {
  const shared = headerFrame(fields);
  return fields.map((field, index) => {
    const system = systemOf(field);
    const inHeader =
      shared &&
      system &&
      isEquatorial(system.frame) &&
      String(frameValues(system)) === String(shared);
    const record = privateText(field, {
      stated: inHeader ? systemNamed(...shared) : undefined,
      name: names[index].length < headerText(field.name).length ? field.name : undefined,
    });
    // An empty record keeps the header's origin from a column that only has the name of a time.
    const text = record ?? (hasTimes && isInstantName(names[index]) ? '{}' : undefined);
    return [`${RECORD_STEM}${index + 1}`, text && `${names[index]}=${cardJson(text)}`];
  });
}

/** `names` are those that the columns are written under. */
export function declarationCards(fields: readonly Field[], names: readonly string[]): Card[] {
  const times = timeCards(
    fields.map((field) => (field.sky?.axis ? { ...field, time: undefined } : field)),
  );
  return [...skyCards(fields), ...times, ...recordCards(fields, names, times.length > 0)];
}
