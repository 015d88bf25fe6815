/** Tells magnitudes, which are plotted with the bright end up, from colours and all else. */
import { compileValue } from '../../expression/compile';
import type { Expression } from '../../expression/tree';
import { planSteps } from '../../recipe/plan';
import type { Step } from '../../recipe/steps';
import { type Field, isNumeric } from '../../table/field';
import { fieldOfValue } from '../../recipe/field-of-value';
import { wordsOf } from './name-words';

const MAGNITUDE = /mag\b|\bmag(?!ne|nif)/;
const BAND = /^(.|ks|[bfnr](p|uv)|w\d(mpro)?|[jhk]_m|m[ubvgrijhk])$/i;
const ABSOLUTE = /^M_[UBVGRIJHKugriz]$/;
const COLOUR = /^(bp rp|[ubvgrijh] [bvrizhk]|bv)$|\bcolou?r\b/;
/** Measured in magnitudes, but no brightness: an error, an extinction, a distance modulus. */
const CORRECTION =
  /^[ae] .|err|\b(unc|sig|std|ext|extinction|dist|distmod|modulus|diff|delta)\b|sigma/;
/** A letter with no unit is a band only among other bands of its system. */
const SYSTEMS = ['u g r i z', 'U B V R I', 'J H K Ks', 'G BP RP'].map((bands) => bands.split(' '));
const MIN_BANDS = 3;
/** These give one of their values, or nearly. */
const PASSING = [
  'if',
  'coalesce',
  'nullif',
  'least',
  'greatest',
  'round',
  'floor',
  'ceil',
  'number',
];

export function isColour(field: Field): boolean {
  const named = /^phot\.color/i.test(field.ucd ?? '') || COLOUR.test(wordsOf(field));
  return named && isNumeric(field.type) && !/excess/.test(wordsOf(field));
}

/** Whether a column is a magnitude, going by its name, unit and UCD. */
export function isMagnitude(field: Field): boolean {
  const { name, type, unit, ucd = '' } = field;
  if (!isNumeric(type) || isColour(field) || /^stat\.|arith\.diff/i.test(ucd)) return false;
  if (/^(phot\.mag|phot\.mag\.sb|phys\.magAbs)(;|$)/i.test(ucd)) return true;
  const words = wordsOf(field);
  if (CORRECTION.test(words) || /mag\w*`?\s*-\s*`?\w*mag/i.test(name)) return false;
  return (unit === 'mag' && BAND.test(name)) || ABSOLUTE.test(name) || MAGNITUDE.test(words);
}

function isAmongBands(name: string, fields: readonly Field[]): boolean {
  const has = (band: string): boolean => fields.some((field) => field.name === band);
  return SYSTEMS.some((bands) => bands.includes(name) && bands.filter(has).length >= MIN_BANDS);
}

/** What an expression adds up: the sum of the factors of its magnitudes, and of its logarithms. */
interface Terms {
  /** Undefined when it has no magnitude. It is 0 in a colour. */
  magnitudes?: number;
  logarithms: number;
}

const GIVE_MAGNITUDES = ['abs_mag', 'abs_mag_distance', 'flux_to_mag'];
const NO_TERMS: Terms = { logarithms: 0 };

function constantOf(node: Expression): number | undefined {
  if (node.kind === 'literal') return Number(node.value);
  const negated = node.kind === 'unary' && node.operator === '-' && constantOf(node.operand);
  return negated ? -negated : undefined;
}

function scaled({ magnitudes, logarithms }: Terms, factor: number): Terms {
  return { magnitudes: magnitudes && magnitudes * factor, logarithms: logarithms * factor };
}

function added(a: Terms, b: Terms): Terms {
  const magnitudes = a.magnitudes === undefined ? b.magnitudes : a.magnitudes + (b.magnitudes ?? 0);
  return { magnitudes, logarithms: a.logarithms + b.logarithms };
}

function isFluxRatio(node: Expression): boolean {
  const isRatio = node.kind === 'binary' && node.operator === '/';
  return isRatio && node.left.kind === 'column' && node.right.kind === 'column';
}

function termsOf(node: Expression, columns: ReadonlyMap<string, Terms>): Terms {
  const of = (part: Expression): Terms => termsOf(part, columns);
  if (node.kind === 'column') return columns.get(node.name) ?? NO_TERMS;
  if (node.kind === 'unary' && node.operator === '-') return scaled(of(node.operand), -1);
  if (node.kind === 'call') {
    if (GIVE_MAGNITUDES.includes(node.name)) return { magnitudes: 1, logarithms: 0 };
    if (node.name === 'log10' && !isFluxRatio(node.args[0])) return { logarithms: 1 };
    const given = PASSING.includes(node.name) ? node.args.map(of) : [];
    return given.find((terms) => terms.magnitudes !== undefined || terms.logarithms) ?? NO_TERMS;
  }
  if (node.kind !== 'binary') return NO_TERMS;
  const { operator, left, right } = node;
  const [before, after] = [constantOf(left), constantOf(right)];
  if (operator === '+') return added(of(left), of(right));
  if (operator === '-') return added(of(left), scaled(of(right), -1));
  if (operator === '*' && before) return scaled(of(right), before);
  if (operator === '*' && after) return scaled(of(left), after);
  return operator === '/' && after ? scaled(of(left), 1 / after) : NO_TERMS;
}

/** Magnitudes whose factors add up to 1, or else -2.5 log10 of a flux. */
function makeMagnitude({ magnitudes, logarithms }: Terms): boolean {
  return Math.abs((magnitudes ?? logarithms / -2.5) - 1) < 0.05;
}

/**
 * Whether a column or an expression is a magnitude: `g + 5*log10(parallax) - 10` is, and `g - r` is
 * not. An added column is judged by its expression, and by its name if that has no magnitude in it.
 */
export function isMagnitudeValue(value: string, stored: readonly Field[], steps: Step[]): boolean {
  const one: Terms = { magnitudes: 1, logarithms: 0 };
  const magnitudes = stored.filter(
    (field) => isMagnitude(field) || isAmongBands(field.name, stored),
  );
  const columns = new Map(magnitudes.map(({ name }) => [name, one]));
  const plan = planSteps(stored, steps);
  for (const step of plan.steps) {
    if (step.kind !== 'derive') continue;
    const terms = termsOf(step.expression, columns);
    const isOne =
      makeMagnitude(terms) || (terms.magnitudes === undefined && isMagnitude(step.field));
    columns.set(step.field.name, isOne ? one : terms);
  }
  if (!fieldOfValue(value, plan.fields)) return false;
  return makeMagnitude(termsOf(compileValue(value, plan.fields), columns));
}
