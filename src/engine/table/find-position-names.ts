import type { AngleUnit } from '../sky/angle-text';
import type { Frame } from '../sky/frame-names';
import { type Field, isNumeric } from './field';

/** `hms` and `dms` tell how text is written, and so say nothing about a column of numbers. */
export type StatedUnit = AngleUnit | 'hms' | 'dms';

/** What a column's name, unit, UCD and description say about it as a coordinate. */
export interface Coordinate {
  field: Field;
  axis: 'lon' | 'lat' | 'both';
  /** Unset for a bare "longitude" or "position", which may well be on Earth. */
  frame?: Frame;
  /** Set only when it is before 2000. */
  equinox?: number;
  unit?: StatedUnit;
  /** The words of the name that its partner shares, such as "ps" in ra_PS. */
  decorations: string[];
  /** The name is also used for other things, such as `b` or `delta`, and nothing backs it up. */
  doubtful: boolean;
  hasUcd: boolean;
  main: boolean;
}

type Stem = Pick<Coordinate, 'axis' | 'frame' | 'doubtful'>;

function stems(
  frame: Frame | undefined,
  doubtful: boolean,
  lon: string,
  lat: string,
  both = '',
): (readonly [string, Stem])[] {
  return Object.entries({ lon, lat, both }).flatMap(([axis, words]) =>
    (words.match(/\S+/g) ?? []).map((word) => [word, { axis, frame, doubtful } as Stem] as const),
  );
}

const STEMS = new Map<string, Stem>([
  ...stems('icrs', false, 'ra α', 'dec decl δ', 'radec radecl skycoord'),
  ...stems('icrs', true, 'alpha alfa ar ad', 'delta de'),
  ...stems('galactic', false, 'glon glong lii', 'glat bii'),
  ...stems('galactic', true, 'l gl', 'b gb', 'lb'),
  ...stems('ecliptic', false, 'elon elong', 'elat'),
  ...stems('ecliptic', true, 'lambda λ', 'beta β'),
  ...stems(undefined, false, 'lon long lng', 'lat', 'coord pos'),
]);

/** Long and foreign spellings, with accents gone, and the word that each stands for. */
const PHRASES: [RegExp, string][] = [
  [/\br a\b|right ?asc\w*|ascens\w+ ?(recta|droite|retta|reta)|rektaszension/g, ' ra '],
  [/\bde[ck]lina\w+/g, 'dec'],
  [/\ba r\b/g, 'ar'],
  // SExtractor's ALPHAWIN_J2000, and Tycho's mean position RAmdeg.
  [/\b(alpha|delta)(win|peak|psf|model)\b/g, '$1 $2'],
  [/\b(ra|de)mdeg\b/g, '$1 mean deg'],
  [/\bl[oa]ngitud(e|ine)?\b/g, 'lon'],
  [/\blatitud(e|ine)?\b/g, 'lat'],
  [/\b(coords|coordinates?|coordenadas|coordonnees|coo)\b/g, 'coord'],
  [/\b(position|posicion)\b/g, 'pos'],
  [/\bgala[ck]ti\w+/g, 'gal'],
  [/\b(eclipti\w+|eclip)\b/g, 'ecl'],
  [/\b(equatorial|equ|eq|fk 5)\b/g, 'icrs'],
  [/\bfk 4\b/g, '1950'],
  [/\b[bj] (\d{4})\b( 0\b)?/g, '$1'],
  [/\bh+ m+( s+)*\b|\bhhmmss( s+)?\b/g, 'hms'],
  [/\b(hr?s?|hours?) min\w*( s(ec\w*)?)?\b/g, 'hms'],
  [/\b(d|deg\w*) (arc)?min\w*( (arc)?s(ec\w*)?)?\b/g, 'dms'],
  [/\bd+ m+( s+)*\b|\bddmmss( s+)?\b/g, 'dms'],
];

/** Words that names run together with a stem: RAdeg, rastr, objra, gallon. */
const GLUED =
  /^(obj|objct|tel|targ|target|src|gal|ecl)?(ra|decl?|de|glon|glat|elon|elat|lon|long|lat)(j|b(?=$))?(deg|rad|hms|dms|str|icrs|mean|cen|obj|hours?|hrs?|[hd])?$/;

const FRAME_WORDS = new Map<string, Frame>([
  ['gal', 'galactic'],
  ['ecl', 'ecliptic'],
  ['icrs', 'icrs'],
]);

const UNIT_WORDS: [RegExp, StatedUnit][] = [
  [/^(d|degs?|degrees?|degres?|grados?|grad)$/, 'deg'],
  [/^(rads?|radians?|radianes)$/, 'rad'],
  [/^(h|hrs?|hours?|hourangle|horas?|heures?)$/, 'hour'],
  [/^hms$/, 'hms'],
  [/^dms$/, 'dms'],
];

const FILLER = /^(\d{4}|j|in|en|decimal|sexagesimal|sexa?|str|string|txt|text)$/;
/** Words that make a column something about a coordinate, rather than the coordinate. */
const DERIVED =
  /^(e|u|n|f|r|q|m|s|pm|mu|v|min|max|sec|(err|sig|unc|cov|corr|off|diff|resid|prec|flag)\w*|std\w*|sd|rms|var|ivar|range|rate|dot|vel|velocity|proper|motion|cos\w*|sin|arcsec|arcmin|mas|ang|angle|width|size|bin|part|index|idx|pix|pixel|mag|count)$/;
const OTHER_UNIT = /arcs|arcm|\bmas\b|\/|yr|pix|mag|pc\b|^(s|min|[kcmn]?m)$/i;

const UCD_STEMS: [RegExp, Frame, Coordinate['axis']][] = [
  [/^pos\.eq\.ra(\.main)?$/, 'icrs', 'lon'],
  [/^pos\.eq\.dec(\.main)?$/, 'icrs', 'lat'],
  [/^pos\.eq$/, 'icrs', 'both'],
  [/^pos\.gal(actic)?\.lon$/, 'galactic', 'lon'],
  [/^pos\.gal(actic)?\.lat$/, 'galactic', 'lat'],
  [/^pos\.ec(liptic)?\.lon$/, 'ecliptic', 'lon'],
  [/^pos\.ec(liptic)?\.lat$/, 'ecliptic', 'lat'],
];

/** "RAJ2000 (°)" becomes ra, j, 2000, deg. */
function wordsOf(text: string): string[] {
  let plain = text
    .slice(0, 200)
    .replace(/[°º]/g, ' deg ')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z]{2}|\b[ed](?=RA|DE))([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/\d+/g, ' $& ')
    .replace(/[^\p{L}\d]+/gu, ' ');
  for (const [phrase, word] of PHRASES) plain = plain.replace(phrase, word);
  return (plain.match(/\S+/g) ?? []).flatMap((word) => {
    const glued = STEMS.has(word) || word === 'rad' ? null : GLUED.exec(word);
    return glued ? [glued[1], glued[2], glued[4]].filter(Boolean) : [word];
  });
}

function unitOf(word: string): StatedUnit | undefined {
  return UNIT_WORDS.find(([spelling]) => spelling.test(word))?.[1];
}

/** The stem among a name's words, and the other words. */
function splitName(words: string[]): { stem?: Stem; rest: string[] } {
  const found = words.map((word) => STEMS.get(word));
  // In coord_ra, the word that names an axis counts.
  let at = found.findIndex((stem) => stem && (stem.axis !== 'both' || stem.frame));
  if (at < 0) at = found.findIndex(Boolean);
  const [stem, next] = [found[at], found[at + 1]];
  if (!stem) return { rest: words };
  const both = stem.axis === 'lon' && next?.axis === 'lat' && next.frame === stem.frame;
  return {
    stem: both ? { ...stem, axis: 'both' } : stem,
    rest: words.toSpliced(at, both ? 2 : 1),
  };
}

/** Only the first word of a UCD says what a column is: `pos.pm;pos.eq.ra` is a motion. */
function ucdStem(ucd: string): Stem | undefined {
  const primary = ucd.split(';')[0].trim().replaceAll('_', '.');
  const [, frame, axis] = UCD_STEMS.find(([spelling]) => spelling.test(primary)) ?? [];
  return axis && { axis, frame, doubtful: false };
}

function equinoxOf(words: string[], description = ''): number | undefined {
  const stated = words.includes('icrs') || words.includes('2000');
  // 1991 is the epoch of Hipparcos, whose axes are those of ICRS.
  const named = words.find((word) => /^(18[5-9]|19[0-8])[05]$/.test(word));
  if (named || stated) return stated ? undefined : Number(named);
  if (/J2000|ICRS|FK5/i.test(description)) return undefined;
  const described = /(?:\bB|equinox\W*|\()(18[5-9][05]|19[0-8][05])\b/i.exec(description);
  return described ? Number(described[1]) : /\bFK4\b/.test(description) ? 1950 : undefined;
}

function isDerived(words: string[], rest: string[]): boolean {
  // A leading S is the star or the space of S_RA and s_dec; a trailing one is seconds.
  return rest.some((word, index) => DERIVED.test(word) && !(index === 0 && words[0] === 's'));
}

function canHold({ type, item }: Field, axis: Coordinate['axis']): boolean {
  if (type === 'text') return true;
  return axis === 'both' ? item !== undefined && isNumeric(item) : isNumeric(type);
}

/** The unit in a column's metadata or, failing that, in its name. */
export function statedUnit(field: Field): StatedUnit | undefined {
  const words = [...wordsOf(field.unit ?? ''), ...splitName(wordsOf(field.name)).rest];
  return words.map(unitOf).find(Boolean);
}

/** Undefined for a column that does not look like a coordinate. */
export function coordinateOf(field: Field): Coordinate | undefined {
  const words = wordsOf(field.name);
  const { stem: named, rest } = splitName(words);
  const ucd = field.ucd?.toLowerCase() ?? '';
  const declared = ucdStem(ucd);
  const stem = declared ?? named;
  if (!stem || !canHold(field, stem.axis)) return undefined;
  const unit = statedUnit(field);
  if (unit !== 'dms' && OTHER_UNIT.test(field.unit ?? '')) return undefined;
  if (!declared && (isDerived(words, rest) || /^(stat|phot|phys|time|pos.pm)/.test(ucd))) {
    return undefined;
  }
  const worded = rest.map((word) => FRAME_WORDS.get(word)).find(Boolean);
  const dated = rest.includes('2000') || rest.includes('1950');
  const frame = stem.frame ?? worded ?? (dated && stem.axis === 'both' ? 'icrs' : undefined);
  return {
    field,
    axis: stem.axis,
    frame,
    equinox: frame === 'icrs' ? equinoxOf(rest, field.description) : undefined,
    unit,
    decorations: rest.filter(
      (word) => !FILLER.test(word) && !unitOf(word) && FRAME_WORDS.get(word) !== (frame ?? ''),
    ),
    doubtful: stem.doubtful && worded !== frame && !dated && !unit,
    hasUcd: declared !== undefined,
    main: declared !== undefined && ucd.includes('main'),
  };
}

/** Whether a column holds only the minutes of an angle, as RAm does between RAh and RAs. */
export function isMinutesColumn({ name }: Field): boolean {
  return /^(ra|dec?)[ _]?(m|min)(\d{4})?$/i.test(name);
}
