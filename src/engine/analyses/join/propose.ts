/**
 * Guesses the key of two tables. A sample of each column's values is looked for in the first rows
 * of the other table's columns; names, UCDs and the look of the values decide what that leaves open.
 */
import { greatest } from 'd3-array';
import type { Job } from '../../job/job';
import { type ColumnSample, overlapsOf, samplesOf } from './overlap';
import { type Field, isFloat } from '../../table/field';
import { keyText, keyTypeOf } from './keys';

/** Of each table. The rest are less like ids by name, type and values. */
const MOST_SAMPLED = 200;
const MOST_COMPARED = 16;
const LEAST_SCORE = 0.4;
const MOST_PARTS = 4;
const LONG_DIGITS = 10;

const ID_WORDS = /(id|ids|identifier|name|designation|key|code|number|nombre|nom)$|^id/;

const plainName = ({ name }: Field): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** From 0 to 1: how much its labels say that a column identifies its rows. */
function idLikeness(field: Field): number {
  const ucd = field.ucd?.toLowerCase() ?? '';
  if (ucd.startsWith('meta.id')) return ucd.includes('meta.main') ? 1 : 0.8;
  return ID_WORDS.test(plainName(field)) ? 0.7 : 0;
}

function nameLikeness(a: Field, b: Field): number {
  const [short, long] = [plainName(a), plainName(b)].sort((x, y) => x.length - y.length);
  if (short === long) return 1;
  return short.length > 1 && (long.endsWith(short) || long.startsWith(short)) ? 0.3 : 0;
}

/** From 0 to 1: how surprising it is to meet one of these values in an unrelated column. */
function rarity({ field, digits, uniqueness }: ColumnSample): number {
  if (digits === undefined) return field.type === 'text' ? 1 : 0.4;
  if (digits >= LONG_DIGITS) return 1;
  // Any measurement in whole numbers meets the numbers of a catalog's rows.
  if (field.unit ?? isFloat(field.type)) return 0.1;
  return Math.min(1, Math.max(0.25, digits / 6)) * (0.5 + uniqueness / 2);
}

interface Candidate {
  a: ColumnSample;
  b: ColumnSample;
  /** The larger of the shares of each side's sampled values that were found in the other. */
  overlap: number;
}

function scoreOf({ a, b, overlap }: Candidate): number {
  const uniqueness = Math.max(a.uniqueness, b.uniqueness);
  const labels = (idLikeness(a.field) + idLikeness(b.field)) / 2;
  const names = nameLikeness(a.field, b.field);
  const variety = Math.min(1, Math.min(a.distinct, b.distinct) / 2);
  const fill = Math.sqrt(Math.min(a.fill, b.fill));
  if (overlap > 0) {
    const rare = Math.min(rarity(a), rarity(b));
    // A few long ids or names in common say much. Short numbers must nearly all be shared.
    const values = rare * (rare === 1 ? overlap ** 0.25 : overlap);
    const fitness = (0.4 + 0.6 * uniqueness) * (0.5 + variety / 2) * (0.5 + fill / 2);
    return (values + 0.4 * names + 0.25 * labels) * fitness;
  }
  // The rows in common may lie beyond those that were read, or the ids may have lost digits.
  const areLongIds =
    a.digits !== undefined && a.digits >= LONG_DIGITS && Math.abs(a.digits - (b.digits ?? 0)) <= 2;
  return (0.3 * Number(areLongIds) + 0.3 * names + 0.2 * labels) * uniqueness;
}

function sampledFields(own: Job, other: Job): Field[] {
  const theirs = new Set(other.fields.map(plainName));
  const promise = (field: Field): number =>
    idLikeness(field) + Number(theirs.has(plainName(field))) - Number(isFloat(field.type));
  return own.fields
    .filter(({ type }) => type !== 'list' && type !== 'bool')
    .filter((field) => !field.sky)
    .sort((x, y) => promise(y) - promise(x))
    .slice(0, MOST_SAMPLED);
}

function comparedSamples(samples: ColumnSample[], other: Job): ColumnSample[] {
  const theirs = new Set(other.fields.map(plainName));
  const isNamed = ({ field }: ColumnSample): boolean => theirs.has(plainName(field));
  // A measurement is a key only if it is called alike in both, as a time of observation may be.
  const isMeasure = ({ field, digits }: ColumnSample): boolean =>
    isFloat(field.type) && digits === undefined;
  const promise = (one: ColumnSample): number =>
    one.uniqueness + idLikeness(one.field) + Number(isNamed(one)) - 2 * Number(isMeasure(one));
  return samples
    .filter((one) => isNamed(one) || (one.distinct > 0 && !isMeasure(one)))
    .sort((x, y) => promise(y) - promise(x))
    .slice(0, MOST_COMPARED);
}

/** The share of the sampled rows that these columns together tell apart. */
function jointUniqueness(samples: readonly ColumnSample[]): number {
  const rows = samples[0].texts
    .map((_, row) => samples.map(({ texts }) => texts[row]))
    .filter((parts) => !parts.includes(null));
  return new Set(rows.map((parts) => JSON.stringify(parts))).size / Math.max(1, rows.length);
}

/**
 * A key that repeats in both tables, such as the plate of plate, mjd and fiber, is joined by other
 * columns that they share, if that makes it unique in one.
 */
function completed(best: Candidate, candidates: readonly Candidate[]): Candidate[] {
  const uniqueness = (parts: Candidate[]): number =>
    Math.max(
      ...(['a', 'b'] as const).map((side) => jointUniqueness(parts.map((one) => one[side]))),
    );
  const shared = candidates.filter(
    ({ a, b, overlap }) =>
      overlap > 0 &&
      nameLikeness(a.field, b.field) === 1 &&
      ![a, b].every(({ field }) => isFloat(field.type)),
  );
  let parts = [best];
  while (uniqueness(parts) < 1 && parts.length < MOST_PARTS) {
    const next = greatest(shared, (one) => uniqueness([...parts, one]));
    if (!next || uniqueness([...parts, next]) <= uniqueness(parts)) break;
    parts = [...parts, next];
  }
  return uniqueness(parts) > 0.98 ? parts : [best];
}

/** The entries of `on`, or none where no columns look like a key. */
export async function proposeKey(first: Job, second: Job): Promise<string[]> {
  const [as, bs] = [
    comparedSamples(await samplesOf(first, sampledFields(first, second)), second),
    comparedSamples(await samplesOf(second, sampledFields(second, first)), first),
  ];
  const inFirst = await overlapsOf(first, as, bs);
  const inSecond = await overlapsOf(second, bs, as);
  const candidates = as.flatMap((a, i) =>
    bs.flatMap((b, j): Candidate[] =>
      keyTypeOf(a.field.type, b.field.type)
        ? [{ a, b, overlap: Math.max(inFirst[i][j], inSecond[j][i]) }]
        : [],
    ),
  );
  const best = greatest(candidates, scoreOf);
  if (!best) return [];
  const parts = completed(best, candidates);
  if (parts.length === 1 && scoreOf(best) < LEAST_SCORE) return [];
  const place = ({ a }: Candidate): number => first.fields.indexOf(a.field);
  return parts
    .sort((x, y) => place(x) - place(y))
    .map(({ a, b }) => keyText(a.field.name, b.field.name));
}
