/** What the words of a column's name say about it as a coordinate. */
import type { AngleUnit } from '../sky/angle-text';
import type { Frame } from '../sky/frame-names';

/** The kind of system that a name implies. `icrs` stands for any equatorial one. */
export type Family = Frame | 'supergalactic';

/** `hms` and `dms` tell how an angle is written, not what its number counts. */
export type StatedUnit = AngleUnit | 'hms' | 'dms';

export interface Stem {
  word: string;
  axis: 'lon' | 'lat' | 'both';
  /** Unset for a bare "longitude" or "position", which may well be on Earth. */
  family?: Family;
  /** The word also names other things, as `b`, `alpha` and `Ar` do. */
  isLookalike: boolean;
}

export interface Name {
  stem?: Stem;
  /** All words but the stem. */
  rest: string[];
  /** Those of them that follow it; all of them if there is no stem. */
  after: string[];
  /** Those of them that tell one position from another, such as "ps" in ra_PS. */
  qualifiers: string[];
  /** From a word such as "gal" or "icrs". */
  family?: Family;
  unit?: StatedUnit;
  /** A closing h or d. It may be a unit, as in RA_h, or a band, as in RA_H and DEC_H. */
  letter?: string;
  /** The column is something about a coordinate, such as its error or its motion. */
  isDerived: boolean;
}

function stems(
  family: Family | undefined,
  isLookalike: boolean,
  ...[lon, lat, both = '']: string[]
): [string, Stem][] {
  return Object.entries({ lon, lat, both }).flatMap(([axis, words]) =>
    (words.match(/\S+/g) ?? []).map((word): [string, Stem] => [
      word,
      { word, axis: axis as Stem['axis'], family, isLookalike },
    ]),
  );
}

const STEMS = new Map([
  ...stems('icrs', false, 'ra α', 'dec decl δ', 'radec radecl skycoord'),
  ...stems('icrs', true, 'alpha alfa ar ad', 'delta de'),
  ...stems('galactic', false, 'glon glong lii', 'glat bii'),
  ...stems('galactic', true, 'l gl', 'b gb', 'lb'),
  ...stems('ecliptic', false, 'elon elong', 'elat'),
  ...stems('ecliptic', true, 'lambda λ', 'beta β'),
  ...stems('supergalactic', false, 'sgl sglon', 'sgb sglat'),
  ...stems(undefined, false, 'lon long lng', 'lat', 'coord pos'),
]);

/** Words for the row's own object. They make a name hardly less plain. */
const OWN_SUBJECT = 'obj|objct|object|targ|target|src|source|star|mean|coord|sky|best|of|the|s';

/** Words for where a telescope looked, or for the group that an object is in. */
const VICINITY = [
  'pnt|ptg|point|pointing|tel|telescope|mount|bore|boresight|nom|nominal|beam|fov|field|fld',
  'plate|tile|brick|ccd|chip|frame|image|img|visit|host|parent|cluster|bcg',
].join('|');

/** Words for anything else that has a place on the sky. */
const ELSEWHERE = [
  'sun|sol|solar|moon|lunar|earth|zenith|zen|pole|apex|radiant|sc|scx|scy|scz|spacecraft',
  'guide|guider|gs|neighbor|neighbour|nearest|nn|ref|reference|corner|vertex|ll|lr|ul|ur|blc|trc|bbox',
].join('|');

const isOneOf = (words: string): ((word: string) => boolean) => {
  const all = new Set(words.split('|'));
  return (word) => all.has(word);
};

export const isOwnSubject = isOneOf(OWN_SUBJECT);
export const isElsewhere = isOneOf(ELSEWHERE);
export const isOtherSubject = isOneOf(`${VICINITY}|${ELSEWHERE}`);

/** Long and foreign spellings, with accents gone, and the word that each stands for. */
const PHRASES: [RegExp, string][] = [
  [/right ?asc\w*|ascens\w+ ?(recta|droite|retta|reta)|rektaszension/g, ' ra '],
  [/\bde[ck]lina\w+/g, 'dec'],
  [/\b(ra|dec?)ep\b/g, '$1 ep'],
  // SExtractor's ALPHAWIN_J2000, and Tycho's mean position RAmdeg.
  [/\b(alpha|delta)(win|peak|psf|model)\b/g, '$1 $2'],
  [/\b(ra|de)mdeg\b/g, '$1 mean deg'],
  [/\bl[oa]ngitud(e|ine)?\b/g, 'lon'],
  [/\blatitud(e|ine)?\b/g, 'lat'],
  [/\b(coords|coordinates?|coordenadas|coordonnees|coo)\b/g, 'coord'],
  [/\b(position|posicion)\b/g, 'pos'],
  [/\bsuper ?gal\w*/g, 'sgal'],
  [/\bgala[ck]ti\w+/g, 'gal'],
  [/\b(eclipti\w+|eclip)\b/g, 'ecl'],
  [/\b(equatorial|equ|eq|icrf|fk [45])\b/g, 'icrs'],
  [/\b(?:ep|epoch|equinox) (?=[bj]? ?\d{4})/g, ''],
  [/^(ra|decl?|de) ?b? 50\b/g, '$1 1950'],
  [/\b[bj] (\d{4})\b( \d\d?\b)?/g, '$1'],
  [/\bh+ m+( s+)*\b|\bhh? ?mm(ss)?( [ms]+)?\b/g, 'hms'],
  [/\b(hr?s?|hours?) min\w*( s(ec\w*)?)?\b/g, 'hms'],
  [/\b(d|deg\w*) (arc)?min\w*( (arc)?s(ec\w*)?)?\b/g, 'dms'],
  [/\bd+ m+( s+)*\b|\bdd? ?mm(ss)?( [ms]+)?\b/g, 'dms'],
];

/** Words that names run together with a stem: RAdeg, rastr, objra, SUNRA, gallon, RAm. */
const GLUED = new RegExp(
  `^(obj|objct|targ|target|src|gal|ecl|sun|moon|tel|pnt|field|tile|host)?` +
    `(ra|decl?|de|glon|glat|elon|elat|lon|long|lat)(j|b(?=$))?` +
    `(deg|rad|hms|dms|str|icrs|mean|cen|obj|sun|moon|pnt|app|hours?|hrs?|hh|dd|[hd])?$`,
);

const FAMILY_WORDS = new Map<string, Family>([
  ['gal', 'galactic'],
  ['ecl', 'ecliptic'],
  ['sgal', 'supergalactic'],
  ['icrs', 'icrs'],
]);

const UNIT_WORDS: [RegExp, StatedUnit][] = [
  [/^(d|dd|degs?|degrees?|degres?|grados?|grad)$/, 'deg'],
  [/^(rads?|radians?|radianes)$/, 'rad'],
  [/^(h|hh|hrs?|hours?|hourangle|horas?|heures?)$/, 'hour'],
  [/^hms$/, 'hms'],
  [/^dms$/, 'dms'],
];

const FILLER =
  /^(18[5-9][05]|19[0-7][05]|2000|j|in|en|decimal|sexagesimal|sexa?|str|string|txt|text|app|apparent|jnow|date)$/;
const DERIVED =
  /^(d|e|u|n|f|r|q|m|s|pm|mu|v|min|max|sec|delta|(err|sig|unc|cov|corr|off|diff|resid|prec|flag|shift)\w*|std\w*|sd|sgn|rms|var|ivar|range|rate|dot|vel|velocity|proper|motion|cos\w*|sin|arcsec|arcmin|mas|ang|angle|width|size|bin|part|index|idx|pix|pixel|mag|count|flux|ew|chi|fwhm)$/;

/** "RAJ2000 (°)" becomes ra, 2000, deg. */
export function wordsOf(text: string): string[] {
  if (text === '') return [];
  let plain = text
    .slice(0, 200)
    .replace(/[°º]/g, ' deg ')
    // R.A. and A.R. are one word each, but a/R* and A_r are not.
    .replace(/(?<![\p{L}/])(r[._ ]+a|a[. ]+r)(?![\p{L}*/])/giu, (two) => two.replace(/[._ ]/g, ''))
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z]{2}|\b[ed](?=RA|DE|Dec|Ra))([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/\d+/g, ' $& ')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .replace(/ +/g, ' ');
  for (const [phrase, word] of PHRASES) plain = plain.replace(phrase, word);
  return (plain.match(/\S+/g) ?? []).flatMap((word) => {
    const glued = STEMS.has(word) || word === 'rad' ? null : GLUED.exec(word);
    return glued ? [glued[1], glued[2], glued[4]].filter(Boolean) : [word];
  });
}

export function unitOfWord(word: string): StatedUnit | undefined {
  return UNIT_WORDS.find(([spelling]) => spelling.test(word))?.[1];
}

/** Where the stem is. The surest counts: ra in both delta_ra and coord_ra. */
function stemAt(words: string[]): number {
  const sureness = words.map((word): number => {
    const stem = STEMS.get(word);
    if (!stem) return 0;
    if (stem.isLookalike) return 2;
    return stem.axis === 'both' && !stem.family ? 1 : 3;
  });
  const best = Math.max(0, ...sureness);
  return best > 0 ? sureness.indexOf(best) : -1;
}

export function readName(text: string): Name {
  const words = wordsOf(text);
  const at = stemAt(words);
  const [first, next] = at < 0 ? [] : [STEMS.get(words[at]), STEMS.get(words[at + 1])];
  const isBoth = first?.axis === 'lon' && next?.axis === 'lat' && next.family === first.family;
  const stem = first && (isBoth ? { ...first, axis: 'both' as const } : first);
  const [before, after] = stem
    ? [words.slice(0, at), words.slice(at + (isBoth ? 2 : 1))]
    : [[], words];
  // One letter is a unit only after the stem: H_alpha is a line, and dRA an offset.
  const letter = after.find((word) => /^[hd]$/.test(word));
  const rest = [...before, ...after];
  const others = [...before, ...after.filter((word) => word !== letter)];
  const isUnit = (word: string): boolean => word.length > 1 && unitOfWord(word) !== undefined;
  const worded = rest.map((word) => FAMILY_WORDS.get(word)).find(Boolean);
  // In RA_gal, "gal" is a galaxy.
  const family = worded === (stem?.family ?? worded) ? worded : undefined;
  const isDate = (word: string): boolean => new RegExp(`[bj] ?${word}`, 'i').test(text);
  return {
    stem,
    rest,
    after,
    qualifiers: others.filter(
      (word) =>
        !FILLER.test(word) &&
        !isUnit(word) &&
        !(family && FAMILY_WORDS.get(word) === family) &&
        !(/^\d{4}$/.test(word) && isDate(word)),
    ),
    family,
    unit: rest.filter(isUnit).map(unitOfWord)[0],
    letter,
    // A leading S is the star or the space of S_RA and s_dec; a trailing one is seconds.
    isDerived: others.some(
      (word, index) => DERIVED.test(word) && !(index === 0 && words[0] === 's'),
    ),
  };
}
