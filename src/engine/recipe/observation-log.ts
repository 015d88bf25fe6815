import { quoteName } from '../expression/quote';
import { type Field, isNumeric, isTime } from '../table/field';
import { uniqueNames } from '../table/names';
import type { Step } from './steps';

/** The names that the ESO archive's forms, its TAP service and the 32-column layout give each part. */
const SPELLINGS = {
  category: ['category', 'dprcatg', 'dpcat', 'obscategory'],
  type: ['obstype', 'dprtype', 'dptype', 'type'],
  instrument: ['instrument', 'instrume', 'instrumentname'],
  exposure: ['expositiontime', 'exptime', 'exposure', 'exposuretime'],
  start: ['templatestart', 'tplstart'],
  mjd: ['mjdobs', 'obsmjd'],
  /** Such as `AMBER.2006-03-14T07:40:03.741`: the instrument, and when the frame was taken. */
  dataset: ['datasetid', 'dpid'],
};

export type ObservationLog = Partial<Record<keyof typeof SPELLINGS, Field>> & { category: Field };

export const LOG_LABELS = {
  science: 'Science frames',
  looseScience: 'Science frames, however spelt',
  object: 'Frames of an object',
  looseObject: 'Frames with OBJECT among their types',
  start: 'Start in Unix seconds',
  frameStart: 'Time of the frame, for lack of a template start',
  instrument: 'Instrument, from the dataset id',
  clean: 'With a position and a time',
  placed: 'With a position',
  timed: 'With a time',
  lon: 'Galactic longitude',
  lat: 'Galactic latitude',
  sample: 'Seeded sample',
  keep: 'Columns kept',
};

export type LogLabels = Record<keyof typeof LOG_LABELS, string>;

/** Whichever parts of a log are among these columns. */
export function logColumns(fields: readonly Field[]): Partial<ObservationLog> {
  const plain = fields.map(({ name }) => name.toLowerCase().replace(/[^a-z0-9]/g, ''));
  return Object.fromEntries(
    Object.entries(SPELLINGS).map(([part, spellings]) => [
      part,
      fields[plain.indexOf(spellings.find((spelling) => plain.includes(spelling)) ?? '?')],
    ]),
  );
}

/** The parts of an observation log, or null for any other table. */
export function findObservationLog(fields: readonly Field[]): ObservationLog | null {
  const found = logColumns(fields);
  const { category, instrument, dataset } = found;
  const log = category?.type === 'text' && (instrument ?? dataset) && { ...found, category };
  return log && startsOf(log).length > 0 ? log : null;
}

const asText = ({ name, type }: Field): string =>
  type === 'text' ? quoteName(name) : `text(${quoteName(name)})`;

/** One way to write a rule. For `time`, the expression gives the time; for the rest, a condition. */
interface Form {
  label: keyof LogLabels;
  expression: string;
}

export const LOG_RULES = ['science', 'object', 'position', 'time'] as const;

export type LogRule = (typeof LOG_RULES)[number];

/** The form of each rule that is applied. */
type LogRules = Partial<Record<LogRule, Form>>;

/** When each row began: the template's start or, failing that, the frame's. */
function startsOf({ start, mjd, dataset }: ObservationLog): Form[] {
  const starts: Form[] = [];
  if (start) {
    const expression = isTime(start.type) ? quoteName(start.name) : `timestamp(${asText(start)})`;
    starts.push({ label: 'start', expression });
  }
  if (mjd && isNumeric(mjd.type))
    starts.push({ label: 'frameStart', expression: `from_mjd(${quoteName(mjd.name)})` });
  if (dataset?.type === 'text')
    starts.push({
      label: 'frameStart',
      expression: `timestamp(substr(${quoteName(dataset.name)}, -23))`,
    });
  return starts;
}

/** A cell may list several words, as in "OBJECT,DUAL", and in any case. */
const lists = (field: Field, word: string): string =>
  `contains(concat(',', upper(replace(${asText(field)}, ' ', '')), ','), ',${word},')`;

/** The forms of each rule, the usual one first. */
function formsOf(log: ObservationLog): Record<LogRule, Form[]> {
  const { category, type } = log;
  return {
    science: [
      { label: 'science', expression: `${asText(category)} = 'SCIENCE'` },
      { label: 'looseScience', expression: lists(category, 'SCIENCE') },
    ],
    object: type
      ? [
          { label: 'object', expression: `${asText(type)} = 'OBJECT'` },
          { label: 'looseObject', expression: lists(type, 'OBJECT') },
        ]
      : [],
    position: [{ label: 'placed', expression: 'sky_lat() is not null' }],
    time: startsOf(log),
  };
}

const firstOf = (forms: Record<LogRule, Form[]>): LogRules =>
  Object.fromEntries(LOG_RULES.map((rule) => [rule, forms[rule].at(0)]));

/**
 * Takes for each rule the first form that keeps a row, and leaves out a rule that has none.
 * `funnel` gives the rows before some steps, and then those left after each.
 */
export async function fitRules(
  log: ObservationLog,
  funnel: (steps: Step[]) => Promise<number[]>,
): Promise<{ rules: LogRules; leftOut: LogRule[] }> {
  const forms = formsOf(log);
  const wanted = LOG_RULES.filter((rule) => forms[rule].length > 0);
  for (;;) {
    const applied = wanted.filter((rule) => forms[rule].length > 0);
    const kept = await funnel(
      applied.map((rule): Step => {
        const [{ expression }] = forms[rule];
        return {
          kind: 'where',
          expression: rule === 'time' ? `${expression} is not null` : expression,
        };
      }),
    );
    const emptied = kept.indexOf(0);
    if (emptied < 1)
      return { rules: firstOf(forms), leftOut: wanted.filter((rule) => !applied.includes(rule)) };
    forms[applied[emptied - 1]].shift();
  }
}

/** The pipeline, as ordinary steps. The columns that it adds avoid the names that are `taken`. */
export function observationSteps(
  log: ObservationLog,
  taken: readonly string[],
  labels: LogLabels = LOG_LABELS,
  { science, object, position, time }: LogRules = firstOf(formsOf(log)),
): Step[] {
  const [lon, lat, start, instrument] = uniqueNames([
    ...taken,
    'glon',
    'glat',
    'start_unix',
    'instrument',
  ]).names.slice(-4);
  const where = (label: string, expression: string): Step => ({ kind: 'where', label, expression });
  const derive = (label: string, name: string, expression: string, unit?: string): Step => ({
    kind: 'derive',
    label,
    name,
    expression,
    ...(unit && { unit }),
  });
  const kept = [
    lon,
    lat,
    log.instrument?.name ?? instrument,
    ...(log.exposure ? [log.exposure.name] : []),
    ...(time ? [start] : []),
  ];
  const known = [position?.expression, time && `${start} is not null`].filter(Boolean);
  const knownLabel = position && time ? labels.clean : position ? labels.placed : labels.timed;
  const steps: (Step | false | undefined)[] = [
    science && where(labels[science.label], science.expression),
    object && where(labels[object.label], object.expression),
    time && derive(labels[time.label], start, `unix(${time.expression})`, 's'),
    known.length > 0 && where(knownLabel, known.join(' and ')),
    derive(labels.lon, lon, "sky_lon('galactic')", 'deg'),
    derive(labels.lat, lat, "sky_lat('galactic')", 'deg'),
    !log.instrument &&
      log.dataset &&
      derive(labels.instrument, instrument, `split_part(${asText(log.dataset)}, '.', 1)`),
    { kind: 'select', label: labels.keep, columns: kept },
  ];
  return steps.filter((step) => !!step);
}
