/** What the columns of a table mean, going by their names, units and UCDs. */
import type { Profile } from '../../../engine/analyses/profile';
import { quoteName } from '../../../engine/expression/quote';
import { type Field, isFloat, isNumeric, isTime } from '../../../engine/table/field';
import { findTimeField } from '../../../engine/table/find-time';
import type { Position } from '../../../engine/table/position';
import { isColour, isMagnitude } from '../../../engine/views/shared/magnitudes';
import { wordsOf } from '../../../engine/views/shared/name-words';

const BOOKKEEPING =
  /^[efloqnu] .{2}|\b(err|unc)|err(or)?\d*\b|sigma|flag|lim\b|id\b|\b(sig|sigra|sigdec|cntr|run|rerun|camcol|std|corr|ids|index|idx|recno|seq|num|number|hip|hd|row|key|healpix\d*|htm\d*|ref|refname|url|bibcode|version|designation|epoch|equinox|chi2\w*)\b/;
const COORDINATE =
  /\b(ra|dec?|decl|(ra|dec?)(j2000|b1950|deg|str|[hdms])|[ge]?(lon|lat)|[lbxy])$|^(ra|dec?|decl)\b/;
const TELLING =
  /redshift|^(z|cz|zspec|zphot)$|\b(parallax|plx|dist|distance|delay|exptime|exposure|exposition|rade|radius|mass|orbper|period|teff|flux)/;
const KIND = /type|class|method|categor|instrument|filter|band|kind|disposition|carrier|origin/;

function isBookkeeping(field: Field): boolean {
  const words = wordsOf(field);
  if (isColour(field)) return false;
  const declared = /^(stat\.|meta\.(id|ref|record|bib)|pos\.(eq|gal|ecl))/i.test(field.ucd ?? '');
  // In "u mag" the letter is a band; in "e Vmag" it says "error of".
  return declared || BOOKKEEPING.test(words.replace(/^u mag$/, '')) || COORDINATE.test(words);
}

/** The columns worth a chart that nobody asked for. */
export function candidatesOf(fields: readonly Field[], position: Position | null): Field[] {
  return fields.filter(
    (field) =>
      field.type !== 'list' &&
      field.name !== position?.lon &&
      field.name !== position?.lat &&
      !isBookkeeping(field),
  );
}

const USUAL_BAND = /^(phot )?[vg] ?(mean )?mag|^mag$/;

/** A colour, or else the difference of two magnitudes, and a magnitude. */
export function guessDiagram(fields: readonly Field[]): { x: string; y: string } | undefined {
  const useful = candidatesOf(fields, null);
  const magnitudes = useful.filter(isMagnitude);
  const y = magnitudes.find((field) => USUAL_BAND.test(wordsOf(field))) ?? magnitudes.at(0);
  const difference = magnitudes.slice(0, 2).map(({ name }) => quoteName(name));
  const x =
    useful.find(isColour)?.name ?? (difference.length === 2 ? difference.join(' - ') : undefined);
  return x !== undefined && y ? { x, y: y.name } : undefined;
}

/** What to add to `m + 5*log10(parallax)`, by the unit of the parallax. With none it is mas. */
const MODULUS_TERMS = new Map([
  ['mas', '- 10'],
  ['marcsec', '- 10'],
  ['arcsec', '+ 5'],
]);

/** An expression for the absolute magnitude, with no extinction, if the table has a parallax. */
export function absoluteMagnitude(apparent: string, fields: readonly Field[]): string | undefined {
  const parallax = fields.find(
    (field) =>
      isNumeric(field.type) &&
      (/^(sy )?(parallax|plx)( value)?$/.test(wordsOf(field)) ||
        /^pos\.parallax(\.trig)?(;meta\.main)?$/i.test(field.ucd ?? '')),
  );
  const term = MODULUS_TERMS.get(parallax?.unit || 'mas');
  return (
    parallax && term && `${quoteName(apparent)} + 5*log10(${quoteName(parallax.name)}) ${term}`
  );
}

/** Two values to start a plot with. */
export function guessPlot(
  fields: readonly Field[],
  position: Position | null,
): { x: string; y: string } | undefined {
  const useful = candidatesOf(fields, position);
  const motions = ['pm ?ra', 'pm ?dec?'].flatMap(
    (name) => fields.find((field) => new RegExp(`^${name}$`).test(wordsOf(field))) ?? [],
  );
  const telling = useful.filter((field) => TELLING.test(wordsOf(field)));
  const best = [...(motions.length === 2 ? motions : []), ...telling, ...useful, ...fields];
  const numeric = [...new Set(best)].filter(({ type }) => isNumeric(type) || isTime(type));
  const [x, y = x] = numeric.map(({ name }) => name);
  return x === undefined ? undefined : { x, y };
}

type Role = 'magnitude' | 'quantity' | 'category' | 'time';

/** "instrument" says more than "program type". */
const kindScore = (words: string): number =>
  KIND.test(words) ? (words.includes(' ') ? 1.8 : 2) : 0;

function rate(profile: Profile, time?: Field): { role: Role; score: number } | undefined {
  const { field, sampled, present, distinct, commonest } = profile;
  const words = wordsOf(field);
  if (distinct < 2 || present < sampled / 10) return undefined;
  const variety = present / sampled + (commonest < 0.9 * present ? 0 : -2);
  if (isTime(field.type)) return { role: 'time', score: variety + (field === time ? 2.5 : 0) };
  if (!isNumeric(field.type)) {
    if (distinct > present / 2) return undefined;
    return {
      role: 'category',
      score: variety + kindScore(words) + (distinct <= 30 ? 1.2 : 0),
    };
  }
  if (isMagnitude(field))
    return { role: 'magnitude', score: variety + (USUAL_BAND.test(words) ? 4.5 : 4) };
  const telling = TELLING.test(words) || isColour(field) || /^src\.redshift/i.test(field.ucd ?? '');
  // Integers that never repeat are ids under some other name.
  if (!telling && !isFloat(field.type) && distinct === present && present > 50) return undefined;
  // A flux says again what a magnitude does.
  return {
    role: /\bflux/.test(words) ? 'magnitude' : 'quantity',
    score: variety + (telling ? 3 : 0) + (distinct > 10 ? 0.5 : 0),
  };
}

const DEFAULT_CHARTS = 3;

/** The most telling columns, of different sorts where the table allows. */
export function chooseColumns(profiles: readonly Profile[]): Field[] {
  const time = findTimeField(profiles.map(({ field }) => field).filter(({ type }) => isTime(type)));
  const rated = profiles
    .flatMap((profile) => {
      const rating = rate(profile, time);
      return rating ? [{ ...rating, field: profile.field }] : [];
    })
    .sort((a, b) => b.score - a.score);
  return rated
    .map((one, rank) => {
      const repeats = rated.slice(0, rank).filter(({ role }) => role === one.role).length;
      return { ...one, score: one.score - repeats * (one.role === 'magnitude' ? 4 : 2.5) };
    })
    .sort((a, b) => b.score - a.score)
    .slice(0, DEFAULT_CHARTS)
    .map(({ field }) => field);
}
