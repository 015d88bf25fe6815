/** Positions that a CDS table splits into hours or degrees, minutes and seconds. */
import type { AnglePart, Span } from '../dialect';
import type { DeclaredColumn } from './layout';

export type Entry = Omit<DeclaredColumn, 'cell'> & { span: Span };

/** The label of a first part is cut around its letter: `RA` `h` `2000`, or `DE1950` `d`. */
const AXES = [
  { first: /^(.*RA.*?)(h)(.*)$/i, degreesPerUnit: 15, ucd: 'pos.eq.ra' },
  { first: /^(.*RA.*?)(d)(?!eg)(.*)$/, degreesPerUnit: 1, ucd: 'pos.eq.ra' },
  { first: /^(.*?DE.*?)(d)(?!eg)(.*)$/i, degreesPerUnit: 1, ucd: 'pos.eq.dec' },
];

/** What stands for that letter in the later parts: `m`, `s`, and their tenths such as `ds`. */
const LATER_PART = /^([dcm]?)(m|s)(?:in|ec)?$/i;
const PREFIXES: Record<string, number> = { d: 0.1, c: 0.01, m: 0.001 };
const SCALED_UNIT = /^(?:10([+-]\d)|(\d*\.?\d+))?([dcm]?)(?:(?:arc)?min|(?:arc)?sec|a?s)$/;
const PART_WORDS =
  /[([]?\b(?:hours?|(?:arc)?(?:minutes?|seconds?)|degrees?|sign)\b(?: of(?: the)?)?[)\]]?/gi;

/** In minutes or seconds: by a unit such as `0.1s` or `10ms`, or else by a label such as `RAds`. */
function scaleOf({ unit = '', type }: Entry, labelPrefix: string): number {
  const [, power = 0, factor = 1, prefix = ''] = SCALED_UNIT.exec(unit) ?? [];
  const scale = 10 ** Number(power) * Number(factor) * (PREFIXES[prefix] ?? 1);
  return scale === 1 && type === 'int64' ? (PREFIXES[labelPrefix.toLowerCase()] ?? 1) : scale;
}

interface SplitAngle {
  name: string;
  ucd: string;
  sign?: Entry;
  parts: (Entry & Pick<AnglePart, 'degreesPerUnit'>)[];
}

function angleFrom(entries: Entry[], at: number): SplitAngle[] {
  const first = entries[at];
  const axis = AXES.find((one) => one.first.test(first.name));
  if (!axis || /^[a-z]_/i.test(first.name)) return [];
  const [, before, , after] = axis.first.exec(first.name) as string[];
  const next = entries.findIndex(({ name }, i) => i > at && name === first.name);
  const later = entries.slice(at + 1, next < 0 ? undefined : next).flatMap((entry) => {
    const { name } = entry;
    const isKin = name.startsWith(before) && name.endsWith(after);
    const [, prefix, part] =
      (isKin && LATER_PART.exec(name.slice(before.length, name.length - after.length))) || [];
    if (!part) return [];
    const perUnit = scaleOf(entry, prefix) / (/m/i.test(part) ? 60 : 3600);
    return [{ ...entry, degreesPerUnit: axis.degreesPerUnit * perUnit }];
  });
  const ahead = entries[at - 1] as Entry | undefined;
  const isSigned =
    axis.ucd === 'pos.eq.dec' &&
    ahead?.type === 'text' &&
    /^(?=.*DE).*-|sign|^-$/i.test(ahead.name);
  const standsAlone =
    /^(RAh|DEd)$/.test(first.name) || (isSigned && first.unit === 'deg') || first.unit === 'h';
  if (later.length === 0 && !standsAlone) return [];
  const parts = [{ ...first, degreesPerUnit: axis.degreesPerUnit }, ...later];
  return [
    { name: `${before}deg${after}`, ucd: axis.ucd, sign: isSigned ? ahead : undefined, parts },
  ];
}

/** What the parts say of the whole, such as its equinox, which only one of them may give. */
function describe({ sign, parts }: SplitAngle): string {
  const texts = [...parts, ...(sign ? [sign] : [])].map(({ description = '' }) => description);
  const text = texts.find((one) => /(?<![\d.])(1[89]|20)\d\d(?!\d)|ICRS/.test(one)) ?? texts[0];
  const whole = text
    .replace(PART_WORDS, '')
    .replace(/\s+/g, ' ')
    .replace(/^[\s,:]+|[\s,:]+$/g, '');
  const names = parts.map(({ name }) => name).join(', ');
  return whole ? `${whole}, from ${names}` : `From ${names}`;
}

/** For each split angle, a column of degrees over the bytes of all its parts. */
export function angleEntries(entries: Entry[]): Entry[] {
  const found = entries.flatMap((_, at) => angleFrom(entries, at));
  const isSplit = found.some(({ sign, parts }) => sign !== undefined || parts.length > 1);
  const angles = found.filter(({ name }) => isSplit && !entries.some((one) => one.name === name));
  const hasRival =
    angles.length > 2 ||
    entries.some(({ name, unit }) => unit === 'deg' && /^_?RA(?!d$)/.test(name));
  return angles.map((angle): Entry => {
    const { name, ucd, sign, parts } = angle;
    const spans = [...(sign ? [sign] : []), ...parts].map(({ span }) => span);
    const start = Math.min(...spans.map(([from]) => from));
    return {
      name,
      span: [start, Math.max(...spans.map(([, to]) => to))],
      type: 'float64',
      unit: 'deg',
      ucd: hasRival ? ucd : `${ucd};meta.main`,
      description: describe(angle),
      angle: parts.map(({ span: [from, to], degreesPerUnit, nullText }) => ({
        span: [from - start, to - start],
        degreesPerUnit,
        nullText,
      })),
    };
  });
}
