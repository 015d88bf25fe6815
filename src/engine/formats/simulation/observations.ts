import { uniform } from '../../random';
import { formatDegrees, formatHours } from '../../sky/angles';
import { type Column, columnOf } from '../../table/column';
import type { Cell, Field, ScalarType } from '../../table/field';
import { SCALE_CLOCKS } from '../../table/clock';
import { take } from '../../table/reshape';
import { TITLE_PHRASES } from './observatory';
import { scheduleOf, type Template } from './schedule';
import { keysOf, pick, type Simulation, type Stretch } from './simulation';

const FRAMES_A_TEMPLATE = 5;
const READOUT_SECONDS = 23;
const YEAR_SECONDS = 365 * 86_400;

/** `draw` gives the same uniform number for the same counter, and another in each column. */
type CellOf = (template: Template, draw: (counter: number) => number, frame: number) => Cell;

interface LogColumn {
  field: Field;
  cellOf: CellOf;
  /** Whether the frames of one template differ in it. */
  varies: boolean;
}

function shared(name: string, type: ScalarType, cellOf: CellOf, unit?: string): LogColumn {
  return { field: { name, type, ...(unit && { unit }) }, cellOf, varies: false };
}

function perFrame(...args: Parameters<typeof shared>): LogColumn {
  return { ...shared(...args), varies: true };
}

const rightAscension = ({ pointing }: Template): Cell => pointing && formatHours(pointing.raDeg);
const declination = ({ pointing }: Template): Cell => pointing && formatDegrees(pointing.decDeg);

function frameSeconds({ startSeconds, exposureSeconds }: Template, frame: number): number {
  return startSeconds + frame * Math.ceil(exposureSeconds + READOUT_SECONDS);
}

function micros(seconds: number): bigint {
  return BigInt(seconds) * 1_000_000n;
}

/** The template's number stands in for milliseconds, to tell apart frames of the same second. */
const datasetId: CellOf = (template, _draw, frame) => {
  const time = new Date(frameSeconds(template, frame) * 1000 + (template.number % 1000));
  return `${template.instrument.name.slice(0, 5)}.${time.toISOString().slice(0, -1)}`;
};

const programId: CellOf = ({ programme }, draw) =>
  `${90 + Math.floor(programme / 50)}.${pick('ABCD', draw(programme))}-${1000 + programme}(A)`;

const title: CellOf = ({ programme }, draw) =>
  TITLE_PHRASES.map((phrases, part) => pick(phrases, draw(3 * programme + part))).join(' ');

function byProgramme(...choices: string[]): CellOf {
  return ({ programme }, draw) => pick(choices, draw(programme));
}

function forNature(nature: Template['instrument']['nature'], text: string): CellOf {
  return ({ instrument }) => (instrument.nature === nature ? text : null);
}

const seeing: CellOf = ({ pointing, number }, draw) =>
  pointing && Math.round(45 - 22 * Math.log(draw(2 * number) * draw(2 * number + 1))) / 100;

/** The layout of the teaching copies of the ESO archive's log. */
const COLUMNS: LogColumn[] = [
  shared('object', 'text', ({ pointing, type }) => pointing?.name ?? type),
  shared('right_ascension', 'text', rightAscension),
  shared('declination', 'text', declination),
  perFrame('obs_timestamp', 'timestamp', (one, _, frame) => micros(frameSeconds(one, frame))),
  shared('program_id', 'text', programId),
  shared('investigators', 'text', (one, draw) => `Team ${Math.ceil(80 * draw(one.programme))}`),
  shared('obs_mode', 'text', byProgramme('Service', 'Service', 'Service', 'Visitor')),
  shared('title', 'text', title),
  shared('program_type', 'text', byProgramme('Normal', 'Normal', 'Normal', 'Large', 'GTO', 'DDT')),
  shared('instrument', 'text', ({ instrument }) => instrument.name),
  shared('category', 'text', ({ category }) => category),
  shared('obs_type', 'text', ({ type }) => type),
  shared('obs_nature', 'text', ({ instrument }) => instrument.nature),
  perFrame('dataset_id', 'text', datasetId),
  perFrame('obs_file', 'text', (one, _, frame) => `${one.type}_${one.number}_${frame + 1}.fits`),
  shared('release_date', 'date', ({ startSeconds, category }) =>
    micros(startSeconds - (startSeconds % 86_400) + (category === 'CALIB' ? 0 : YEAR_SECONDS)),
  ),
  shared('obs_name', 'text', (one) => `${one.pointing?.name ?? 'Cal'} ${one.instrument.filter}`),
  shared('obs_id', 'int32', ({ number }) => 1_000_000 + number),
  shared('template_id', 'text', (one) => `${one.instrument.name}_${one.type.toLowerCase()}`),
  shared('template_start', 'timestamp', (one) =>
    one.startIsLogged ? micros(one.startSeconds) : null,
  ),
  shared('exposition_time', 'float64', ({ exposureSeconds }) => exposureSeconds, 's'),
  shared('filter_lambda_min', 'float64', ({ instrument }) => instrument.bandNm[0], 'nm'),
  shared('filter_lambda_max', 'float64', ({ instrument }) => instrument.bandNm[1], 'nm'),
  shared('filter', 'text', ({ instrument }) => instrument.filter),
  shared('grism', 'text', forNature('SPECTRUM', 'GRIS_300V')),
  shared('grating', 'text', forNature('ECHELLE', 'CD#3')),
  shared('slit', 'text', forNature('SPECTRUM', '1.0 arcsec')),
  perFrame('obs_mjd', 'float64', (one, _, frame) => {
    const { epoch, unitSeconds } = SCALE_CLOCKS.mjd;
    return Math.round((epoch + frameSeconds(one, frame) / unitSeconds) * 1e6) / 1e6;
  }),
  shared('airmass', 'float64', ({ pointing }) => pointing && +pointing.airmass.toFixed(3)),
  shared('seeing', 'float64', seeing, 'arcsec'),
  // The archive fills this only in the answer to a search around a position.
  shared('distance', 'float64', () => null),
  shared('position', 'text', (one) => one.pointing && `${rightAscension(one)} ${declination(one)}`),
];

function generate({ seed, rows, start, end }: Stretch, indexes: number[]): Column[] {
  if (indexes.length === 0) return [];
  const templateAt = scheduleOf(seed, Math.ceil(rows / FRAMES_A_TEMPLATE));
  const first = Math.floor(start / FRAMES_A_TEMPLATE);
  const count = Math.ceil(end / FRAMES_A_TEMPLATE) - first;
  const templates = Array.from({ length: count }, (_, i) => templateAt(first + i));
  const owners = new Uint32Array(end - start).map(
    (_, i) => (start + i) / FRAMES_A_TEMPLATE - first,
  );
  return indexes.map((index) => {
    const { field, cellOf, varies } = COLUMNS[index];
    const key = keysOf(seed, field.name)[field.name];
    const draw = (counter: number): number => uniform(key, counter);
    const cells = varies
      ? Array.from(owners, (at, i) => cellOf(templates[at], draw, (start + i) % FRAMES_A_TEMPLATE))
      : templates.map((template) => cellOf(template, draw, 0));
    return varies ? columnOf(field, cells) : take(columnOf(field, cells), owners);
  });
}

export const observations: Simulation = {
  subject: 'observation log',
  fields: COLUMNS.map(({ field }) => field),
  generate,
};
