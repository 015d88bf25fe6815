/** Finds the columns of minutes, seconds and signs that go with whole hours and degrees. */
import { type Field, isNumeric } from '../table/field';
import type { Split, Subdivision } from '../table/position';
import type { Coordinate } from './coordinate';
import { readName } from './names';

/** How many of each make one hour or degree. `dm`, `ds` and `cs` are tenths and hundredths, as at CDS. */
const SUBDIVISIONS: [RegExp, number][] = [
  [/^(m|mm|mn|mins?|minutes?|minutos?|am|arcm|arcmins?|arcminutes?)$/, 60],
  [/^dm$/, 600],
  [/^(s|ss|secs?|seconds?|secondes?|segundos?|as|arcs|arcsecs?|arcseconds?)$/, 3600],
  [/^ds$/, 36_000],
  [/^cs$/, 360_000],
];
const SIGN = /^(sign|sgn|signe|signo|hemi|hemisphere|ns)$/;
/** RAm and DECsec, and DEsign. */
const GLUED_PART =
  /(?<![a-z])(ra|decl?|de)(d?m|[dc]?s|mm|ss|min|sec|arcmin|arcsec|sign|sgn)(?![a-z])/i;

interface Part {
  field: Field;
  /** Of the coordinate that its name says it is part of. */
  owner?: { axis: string; marks: string };
  /** `per`, or 0 for a sign. */
  per: number;
}

const perOf = (word: string): number | undefined =>
  SIGN.test(word) ? 0 : SUBDIVISIONS.find(([spelling]) => spelling.test(word))?.[1];

/** What tells RA1950m from RA2000m, and ra_min_1 from ra_min_2. */
const marksOf = (words: string[]): string =>
  words
    .filter((word) => perOf(word) === undefined && !/^(h+|d+|hrs?|hours?|deg\w*|j|b)$/.test(word))
    .join();

const stemOf = (name: string): string => name.toLowerCase().replace(/[\W\d_]+$/, '');

function partOf(field: Field): Part | undefined {
  const spelled = field.name
    .replace(/(["″]|'')\W*$/, ' sec')
    .replace(/['′]\W*$/, ' min')
    .replace(/(\+\/?-|[-+±])(?=\d{0,4}\W*$)|\bN\/S\b/, ' sign ')
    .replace(GLUED_PART, '$1 $2');
  const { stem, rest, after } = readName(spelled);
  const per = after.map(perOf).find((one) => one !== undefined);
  if (per === undefined || (field.type !== 'text' && !isNumeric(field.type))) return undefined;
  // A repeated bare name has been given a number.
  if (!stem) return /^\d*$/.test(marksOf(rest)) ? { field, per } : undefined;
  // VizieR writes tenths of a second as the unit 0.1s.
  const tenths = Number(/^(0\.0*1)\s*(?:s|min|arcsec|arcmin)$/.exec(field.unit ?? '')?.[1] ?? 1);
  const scaled = per === 60 || per === 3600 ? Math.round(per / tenths) : per;
  return { field, per: scaled, owner: { axis: stem.axis, marks: marksOf(rest) } };
}

/**
 * Going by names alone; the values must still bear it out. A part goes with the nearest of `all`
 * that its name fits, and a part with a bare name with the column beside it.
 */
export function splitFinder(
  fields: readonly Field[],
  all: readonly Coordinate[],
): (lon: Coordinate, lat: Coordinate) => Split | undefined {
  let parts: (Part | undefined)[] | undefined;
  const placeOf = ({ field }: Coordinate): number => fields.indexOf(field);

  function owns(whole: Coordinate, { field, owner, per }: Part, at: number): boolean {
    const fits = (one: Coordinate): boolean =>
      one.field !== field && one.axis === owner?.axis && marksOf(one.name.rest) === owner.marks;
    // A sign stands before its degrees, and minutes after them.
    const distance = (one: Coordinate): number => Math.abs(placeOf(one) - at - (per ? -1 : 1));
    return fits(whole) && !all.some((one) => fits(one) && distance(one) < distance(whole));
  }

  function find(
    whole: Coordinate,
    step: number,
    suits: (per: number) => boolean,
  ): Part | undefined {
    parts ??= fields.map(partOf);
    const beside = parts[placeOf(whole) + step];
    if (beside && suits(beside.per) && (beside.owner?.axis ?? whole.axis) === whole.axis)
      return beside;
    return parts.find((part, at) => part && suits(part.per) && owns(whole, part, at));
  }

  function subdivisions(whole: Coordinate): Subdivision[] {
    const minutes = find(whole, 1, (per) => per > 0 && per < 3600);
    const seconds = minutes && find(whole, 2, (per) => per >= 3600);
    // With no seconds, and beside a bare `ra`, `ra_min` is a lower bound.
    const isBound =
      !seconds &&
      /min\W*$/i.test(minutes?.field.name ?? '') &&
      !whole.name.unit &&
      !whole.name.letter;
    return (isBound ? [] : [minutes, seconds]).flatMap((part) =>
      part ? { column: part.field.name, per: part.per } : [],
    );
  }

  /** The two columns after it, if a heading that spans all three left them no names of their own. */
  function unnamedAfter(whole: Coordinate): Subdivision[] {
    const next = fields.slice(placeOf(whole) + 1, placeOf(whole) + 3);
    const stem = stemOf(whole.field.name);
    const isUnnamed = ({ name, type }: Field): boolean =>
      type !== 'list' && /\d$/.test(name) && ['col', 'unnamed', stem].includes(stemOf(name));
    return next.length === 2 && next.every(isUnnamed)
      ? next.map(({ name }, at) => ({ column: name, per: 60 ** (at + 1) }))
      : [];
  }

  function signOf(lat: Coordinate, latParts: Subdivision[]): string | undefined {
    const isSign = (per: number): boolean => per === 0;
    const named = find(lat, -1, isSign) ?? find(lat, latParts.length + 1, isSign);
    if (latParts.length === 0)
      return named?.owner || /n\W?s|hemi/i.test(named?.field.name ?? '')
        ? named?.field.name
        : undefined;
    // Text just before whole degrees is their sign under any name, if its values agree.
    const before = fields[placeOf(lat) - 1];
    return named?.field.name ?? (before?.type === 'text' ? before.name : undefined);
  }

  return (lon, lat) => {
    if (lon.field === lat.field) return undefined;
    const unnamed = [lon, lat].map(unnamedAfter);
    const [lonParts, latParts] = unnamed.every((parts) => parts.length > 0)
      ? unnamed
      : [lon, lat].map(subdivisions);
    const sign = signOf(lat, latParts);
    if (lonParts.length + latParts.length === 0 && sign === undefined) return undefined;
    return { lon: lonParts, lat: latParts, ...(sign !== undefined && { sign }) };
  };
}

/** Whether the name is that of minutes or seconds, as RAm and "Dec (arcsec)" are. */
export function isSubdivision(field: Field): boolean {
  const part = partOf(field);
  return part?.owner !== undefined && part.per > 0;
}
