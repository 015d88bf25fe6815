/** What the colour of an encoding stands for: a number on a scale, or one of a few categories. */
import { range } from 'd3-array';
import { z } from 'zod';
import { quoteText } from '../../expression/quote';
import { colourScale, type Legend } from '../../figure/colour-scale';
import type { Key } from '../../figure/legend';
import { CATEGORY_COLOURS } from '../../figure/palette';
import type { Language } from '../../figure/scene';
import { operandOf } from '../../expression/operand';
import { requireFieldOfValue } from '../../recipe/field-of-value';
import { visibleSubsets } from '../../recipe/subsets';
import { readableText, textsOf } from '../../table/cell-text';
import { type Field, isNumeric, isTime } from '../../table/field';
import { colourSchema, float64s } from './data-schemas';
import type { Encoding } from './encoding';
import type { Source } from './source';

const SAMPLE_STEPS = 128;
const YEAR_SECONDS = 31_556_952;
/** Fewer colours than this are too few to leave some to the subsets. */
const MIN_CATEGORIES = 6;
const OTHER_COLOUR = '#64708a';
const MISSING_COLOUR = '#a0a7b5';
/** The named categories, "other" and "no value". */
const MAX_CATEGORIES = CATEGORY_COLOURS.length + 2;

const WORDS: Record<Language, { other: string; missing: string }> = {
  en: { other: 'Other', missing: 'No value' },
  es: { other: 'Otros', missing: 'Sin valor' },
  fr: { other: 'Autres', missing: 'Sans valeur' },
};

export const numberColourSchema = z.object({
  kind: z.literal('number'),
  label: z.string(),
  unit: z.string().optional(),
  /** Gives each row's number. A time is in years, or its MJD. */
  expression: z.string(),
  /** Evenly spaced quantiles of all rows, from the least to the greatest. */
  sample: float64s.refine(({ length }) => length <= SAMPLE_STEPS + 1),
});

const categoryColourSchema = z.object({
  kind: z.literal('category'),
  label: z.string(),
  /** Gives each row's index in `categories`. */
  expression: z.string(),
  /** The commonest values. Then come the rest as one, and the missing ones, if there are any. */
  categories: z
    .array(
      z.object({
        name: z.string(),
        colour: colourSchema,
        role: z.enum(['other', 'missing']).optional(),
      }),
    )
    .max(MAX_CATEGORIES),
});

export const colourBySchema = z.discriminatedUnion('kind', [
  numberColourSchema,
  categoryColourSchema,
]);

export type ColourBy = z.output<typeof colourBySchema>;
type NumberColour = z.output<typeof numberColourSchema>;
export type CategoryColour = z.output<typeof categoryColourSchema>;

/** The field of a column's name or an expression. A fault in it is an `InputError`. */
export function fieldIn({ fields }: Pick<Source, 'fields'>, value: string): Field {
  return requireFieldOfValue(value, fields);
}

async function sampleOf(source: Source, expression: string): Promise<Float64Array> {
  const { analysis } = await import('../../analyses/profile');
  const [{ numbers, min, max }] = await source.run(
    analysis,
    { select: [expression] },
    { whole: true },
  );
  const inner = range(1, numbers.length > 0 ? SAMPLE_STEPS : 0).map(
    (step) => numbers[Math.round((step / SAMPLE_STEPS) * (numbers.length - 1))],
  );
  return Float64Array.from(Number.isNaN(min) ? [] : [min, ...inner, max]);
}

/** How a number or a time is spread over all rows, whatever is selected. */
export async function resolveNumber(source: Source, value: string): Promise<NumberColour> {
  const { name: label, type, unit: own } = fieldIn(source, value);
  const by = async (expression: string, unit?: string): Promise<NumberColour> => ({
    ...{ kind: 'number', label, unit, expression },
    sample: await sampleOf(source, expression),
  });
  if (!isTime(type)) return by(value, own);
  const operand = operandOf(value, source.fields);
  const years = await by(`1970 + unix(${operand}) / ${YEAR_SECONDS}`);
  // Nobody can read a night or a month as a fraction of a year.
  const isShort = years.sample[years.sample.length - 1] - years.sample[0] < 1;
  return isShort ? by(`mjd(${operand})`, 'MJD') : years;
}

function freeColours({ sheet }: Source): string[] {
  const taken = visibleSubsets(sheet).map(({ colour }) => colour.toLowerCase());
  const free = CATEGORY_COLOURS.filter((colour) => !taken.includes(colour));
  return free.length >= MIN_CATEGORIES ? free : CATEGORY_COLOURS;
}

async function resolveCategories(source: Source, value: string): Promise<CategoryColour> {
  const field = fieldIn(source, value);
  const operand = operandOf(value, source.fields);
  const isNumber = isNumeric(field.type);
  const text = field.type === 'text' ? operand : `text(${operand})`;
  const { analysis } = await import('../../analyses/group');
  const { table, groups } = await source.run(
    analysis,
    { by: [isNumber ? operand : text], top: CATEGORY_COLOURS.length + 2 },
    { whole: true },
  );
  const colours = freeColours(source);
  const found = textsOf(table.columns[0]).map((one) =>
    one === (isNumber ? 'NaN' : '') ? null : one,
  );
  const named = found.filter((one) => one !== null).slice(0, colours.length);
  if (isNumber) named.sort((a, b) => Number(a) - Number(b));
  const categories: CategoryColour['categories'] = named.map((name, at) => ({
    name: readableText(field, name),
    colour: colours[at],
  }));
  // Where some groups were not listed, the one of missing values may be among them.
  const mayMiss = found.includes(null) || groups > found.length;
  const hasOther = groups > named.length + found.filter((one) => one === null).length;
  if (hasOther) categories.push({ name: '', colour: OTHER_COLOUR, role: 'other' });
  if (mayMiss) categories.push({ name: '', colour: MISSING_COLOUR, role: 'missing' });
  const isNamed = (name: string): string =>
    isNumber && Number.isFinite(Number(name))
      ? `${operand} = ${name}`
      : `${text} = ${quoteText(name)}`;
  const isMissing = isNumber ? `${operand} is null` : `${text} is null or ${text} = ''`;
  const rest =
    hasOther && mayMiss
      ? `if(${isMissing}, ${named.length + 1}, ${named.length})`
      : String(named.length);
  const expression = named.reduceRight(
    (otherwise, name, at) => `if(${isNamed(name)}, ${at}, ${otherwise})`,
    rest,
  );
  return { kind: 'category', label: field.name, expression, categories };
}

/** It is taken from all rows, so that no colour changes its meaning when something is selected. */
export async function resolveColour(
  source: Source,
  { colour, colourIsCategory }: Pick<Encoding, 'colour' | 'colourIsCategory'>,
): Promise<ColourBy | undefined> {
  if (colour === undefined) return undefined;
  const { type } = fieldIn(source, colour);
  const isNumber = (isNumeric(type) || isTime(type)) && !colourIsCategory;
  return isNumber ? resolveNumber(source, colour) : resolveCategories(source, colour);
}

/** A key for each category, or only for those whose index is in `present`. */
export function categoryKeys(
  { categories, label: of }: CategoryColour,
  language: Language,
  present?: ReadonlySet<number>,
): Key[] {
  const keys = categories.flatMap(({ name, colour, role }, at): Key[] =>
    present?.has(at) === false
      ? []
      : [{ label: role ? WORDS[language][role] : name, colour, mark: 'dot' }],
  );
  // "3" and "true" do not tell what they are of, so the first key does.
  const areBare = categories.every(({ name }) => /^(true|false|[-+\d.e]*)$/.test(name));
  return keys.map((key, at) =>
    areBare && at === 0 ? { ...key, label: `${of}: ${key.label}` } : key,
  );
}

/** The key of rows that have no number to be coloured by. */
export function missingKey(language: Language): Key {
  return { label: WORDS[language].missing, colour: MISSING_COLOUR, mark: 'dot' };
}

export function colourLegend(
  { label, unit, sample }: NumberColour,
  { palette, scale, colourMin: min, colourMax: max }: Encoding,
): Legend {
  return { label, unit, scale: colourScale(sample, { palette, scale, min, max, ofDots: true }) };
}

/** Turns what `expression` gave for a row into its colour. */
export function colourOf(by: ColourBy, encoding: Encoding): (value: number) => string {
  if (by.kind === 'category') return (value) => by.categories[value]?.colour ?? MISSING_COLOUR;
  const { colours, level } = colourLegend(by, encoding).scale;
  return (value) => colours[level(value)] ?? MISSING_COLOUR;
}
