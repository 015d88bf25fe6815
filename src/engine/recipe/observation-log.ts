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
  object: 'Frames of an object',
  start: 'Start in Unix seconds',
  frameStart: 'Time of the frame, for lack of a template start',
  instrument: 'Instrument, from the dataset id',
  clean: 'With a position and a time',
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
  return log && startOf(log) ? log : null;
}

const asText = ({ name, type }: Field): string =>
  type === 'text' ? quoteName(name) : `text(${quoteName(name)})`;

/** An expression for when each row began: the template's start or, failing that, the frame's. */
function startOf({ start, mjd, dataset }: ObservationLog): string | undefined {
  if (start) return isTime(start.type) ? quoteName(start.name) : `timestamp(${asText(start)})`;
  if (mjd && isNumeric(mjd.type)) return `from_mjd(${quoteName(mjd.name)})`;
  return dataset?.type === 'text'
    ? `timestamp(substr(${quoteName(dataset.name)}, -23))`
    : undefined;
}

/** The pipeline, as ordinary steps. The columns that it adds avoid the names that are `taken`. */
export function observationSteps(
  log: ObservationLog,
  taken: readonly string[],
  labels: LogLabels = LOG_LABELS,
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
    start,
  ];
  const steps: (Step | false | undefined)[] = [
    where(labels.science, `${asText(log.category)} = 'SCIENCE'`),
    log.type && where(labels.object, `${asText(log.type)} = 'OBJECT'`),
    derive(log.start ? labels.start : labels.frameStart, start, `unix(${startOf(log)})`, 's'),
    where(labels.clean, `sky_lat() is not null and ${start} is not null`),
    derive(labels.lon, lon, "sky_lon('galactic')", 'deg'),
    derive(labels.lat, lat, "sky_lat('galactic')", 'deg'),
    !log.instrument &&
      log.dataset &&
      derive(labels.instrument, instrument, `split_part(${asText(log.dataset)}, '.', 1)`),
    { kind: 'select', label: labels.keep, columns: kept },
  ];
  return steps.filter((step) => !!step);
}
