import { readFile } from 'node:fs/promises';
import { InvalidArgumentError, Option } from 'commander';
import { z } from 'zod';
import { splitList } from '../engine/expression/split-list';
import { ENCODINGS, type ReadOptions, readOptionsSchema } from '../engine/formats/read-options';
import { decodeText } from '../engine/formats/text/encoding';
import { planeMask } from '../engine/recipe/plane-mask';
import { julianYearOf } from '../engine/position/find-motion';
import { nextColour } from '../engine/recipe/subsets';
import type { Sheet } from '../engine/recipe/sheet';
import { coneSchema, type Step } from '../engine/recipe/steps';
import { parsePosition } from '../engine/sky/angles';
import { INPUT_FRAMES, yearText } from '../engine/sky/system-names';
import { ANGLE_UNITS } from '../engine/sky/angle-text';
import { SCALAR_TYPES } from '../engine/table/field';
import { FIRST_EPOCH, LAST_EPOCH, MOTION_UNITS, type MotionChoice } from '../engine/table/motion';
import { chosenPositionSchema, type Position } from '../engine/table/position';
import { fileError } from '../workers/node/store';
import { checkFlags, parseNumber } from './flags';
import { type FrameFlags, frameOptions, withFrameFlags } from './frame-options';

export interface TableFlags
  extends FrameFlags, Omit<ReadOptions, 'nulls' | 'types'>, Partial<Omit<MotionChoice, 'toEpoch'>> {
  null?: string[];
  type?: ReadOptions['types'];
  lon?: string;
  lat?: string;
  unit?: Position['unit'];
  latUnit?: Position['unit'];
  inputFrame?: Position['frame'];
  inputEquinox?: string;
  inputEpoch?: string;
  epoch?: number;
  /** Of `--add` and `--subset` together, in the order typed. */
  newColumns?: NewColumn[];
  where?: string[];
  cone?: Step;
  maskPlane?: number;
  sample?: number;
  seed?: number;
  workers?: number;
}

/** What `--add` or `--subset` says. */
interface NewColumn {
  name: string;
  expression: string;
  isSubset?: boolean;
}

function repeated<T>(parse: (text: string) => T): (text: string, before?: T[]) => T[] {
  return (text, before = []) => [...before, parse(text)];
}

function parseNewColumn(text: string): NewColumn {
  const [, quoted, bare, expression] =
    /^\s*(?:`([^`]+)`|([^=`]*[^=`\s]))\s*=(?!=)(.+)$/s.exec(text) ?? [];
  if (!expression) throw new InvalidArgumentError("Write it as 'name=EXPRESSION'.");
  return { name: quoted ?? bare, expression: expression.trim() };
}

/** Both kinds add to one list, so that each column can use all those typed before it. */
function newColumnOption(flags: string, description: string, isSubset: boolean): Option {
  const option = new Option(flags, description);
  option.attributeName = () => 'newColumns';
  return option.argParser(repeated((text) => ({ ...parseNewColumn(text), isSubset })));
}

function parseCone(text: string): Step {
  const comma = text.lastIndexOf(',');
  const radius = text.slice(comma + 1).trim();
  const cone = coneSchema.safeParse({
    ...parsePosition(text.slice(0, Math.max(comma, 0))),
    radiusDeg: radius === '' ? NaN : Number(radius),
  });
  if (cone.success) return { kind: 'cone', ...cone.data, frame: 'icrs' };
  throw new InvalidArgumentError(
    'Write it as RA,DEC,RADIUS in degrees, with DEC within ±90 and RADIUS from 0 to 180.',
  );
}

function parseTypes(text: string, before: ReadOptions['types']): ReadOptions['types'] {
  const at = text.lastIndexOf('=');
  const type = SCALAR_TYPES.find((known) => known === text.slice(at + 1));
  if (at > 0 && type) return { ...before, [text.slice(0, at)]: type };
  throw new InvalidArgumentError(
    `Write it as COLUMN=TYPE, with one of: ${SCALAR_TYPES.join(', ')}.`,
  );
}

function parseYear(text: string): string {
  const year = yearText(text);
  if (year) return year;
  throw new InvalidArgumentError('Write it as B1950 or J1975.');
}

function parseInputEpoch(text: string): string {
  const year = yearText(text, 'J');
  if (year) return year;
  throw new InvalidArgumentError('Write it as a year, such as 2016 or B1950.');
}

function parseEpoch(text: string): number {
  const year = /^[BJ]/i.test(text) ? julianYearOf(parseYear(text)) : Number(text.trim() || NaN);
  if (year >= FIRST_EPOCH && year <= LAST_EPOCH) return year;
  throw new InvalidArgumentError('Write it as a year, such as 2000 or J2015.5.');
}

const parseSeparator = (text: string): string => (text === 'tab' || text === '\\t' ? '\t' : text);

/** The options of every command on tables. */
export function tableOptions(): Option[] {
  const reading = [
    new Option('--table <n|name>', 'the HDU, table or sheet to read'),
    new Option(
      '--schema <file>',
      'a CREATE TABLE statement or CDS ReadMe that names and types the columns',
    ),
    new Option('--separator <char>', 'one character, tab or whitespace').argParser(parseSeparator),
    new Option('--header', 'the first row names the columns'),
    new Option('--no-header', 'the first row is data'),
    new Option('--skip-lines <n>', 'lines to pass over first').argParser(parseNumber),
    new Option('--encoding <name>', 'the encoding of text').choices(ENCODINGS),
    new Option('--decimal <mark>', 'the decimal mark').choices(['.', ',']),
    new Option('--date-order <order>', 'day or month first').choices(['dmy', 'mdy']),
    new Option('--null <text>', 'what marks a missing value (repeatable)').argParser(
      repeated(String),
    ),
    new Option('--names <a,b>', 'names for the columns').argParser(splitList),
    new Option('--type <column=type>', "a column's type (repeatable)").argParser(parseTypes),
  ];
  const position = [
    new Option('--lon <column>', 'the longitude or right ascension'),
    new Option('--lat <column>', 'the latitude or declination'),
    new Option('--unit <unit>', 'the unit of the longitude').choices(ANGLE_UNITS),
    new Option('--lat-unit <unit>', 'that of the latitude, if it differs').choices(ANGLE_UNITS),
    new Option('--input-frame <frame>', 'their frame').choices(INPUT_FRAMES),
    new Option('--input-equinox <year>', 'their equinox (B1950 for fk4, else J2000)').argParser(
      parseYear,
    ),
  ];
  const motion = [
    new Option('--epoch <year>', 'move positions to this year by their proper motions').argParser(
      parseEpoch,
    ),
    new Option(
      '--input-epoch <year>',
      'the year of the positions, where the file states none',
    ).argParser(parseInputEpoch),
    new Option('--pm-lon <column>', 'the proper motion to the east, with cos(dec)'),
    new Option('--pm-lat <column>', 'that to the north'),
    new Option('--pm-unit <unit>', 'their unit').choices(MOTION_UNITS),
  ];
  const rows = [
    newColumnOption('--add <name=expr>', 'a new column (repeatable)', false),
    newColumnOption(
      '--subset <name=expr>',
      'a new column: true where this holds, else false (repeatable)',
      true,
    ),
    new Option('--where <expr>', 'keep the rows where this holds (repeatable)').argParser(
      repeated(String),
    ),
    new Option('--cone <ra,dec,radius>', 'keep the rows in this cone, in ICRS degrees').argParser(
      parseCone,
    ),
    new Option('--mask-plane <deg>', 'leave out the rows within this galactic latitude').argParser(
      parseNumber,
    ),
    new Option('--sample <fraction>', 'keep this share of the rows, at random').argParser(
      parseNumber,
    ),
    new Option('--seed <n>', 'for --sample, random() and gaussian() (0)').argParser(parseNumber),
  ];
  const workers = new Option('--workers <n>', 'worker threads (one for each core)').argParser(
    parseNumber,
  );
  return [
    ...rows.map((option) => option.helpGroup('Rows:')),
    ...position.map((option) => option.helpGroup('Position (detected unless given):')),
    ...frameOptions(),
    ...motion.map((option) => option.helpGroup('Proper motion (detected unless given):')),
    ...reading.map((option) => option.helpGroup('Reading (detected unless given):')),
    workers,
  ];
}

export async function readTextFile(path: string): Promise<string> {
  try {
    return decodeText(await readFile(path));
  } catch (error) {
    throw fileError(path, error);
  }
}

const numbersSchema = z.object({
  sample: z.number().min(0).max(1).optional(),
  maskPlane: z.number().min(0).max(90).optional(),
  seed: z.int().optional(),
  workers: z.int().min(1).max(256).optional(),
});

/** The recipe with what the flags say laid over it. Their steps follow its own. */
export async function withFlags(given: Sheet, flags: TableFlags): Promise<Sheet> {
  const sheet = withFrameFlags(given, flags);
  const { sample, maskPlane, seed = sheet.seed } = checkFlags(numbersSchema, { ...flags });
  const schema = flags.schema && (await readTextFile(flags.schema));
  const read = checkFlags(readOptionsSchema, {
    ...flags,
    // --format is that of a command's output.
    format: undefined,
    schema,
    nulls: flags.null,
    types: flags.type,
  });
  const position = checkFlags(chosenPositionSchema, {
    ...flags,
    frame: flags.inputFrame,
    equinox: flags.inputEquinox,
    epoch: flags.inputEpoch,
    toEpoch: flags.epoch,
  });
  const columns = flags.newColumns ?? [];
  const subsets = [...sheet.subsets];
  for (const { isSubset, ...subset } of columns)
    if (isSubset) subsets.push({ ...subset, colour: nextColour(subsets) });
  const steps: Step[] = [
    ...columns.flatMap(({ isSubset, ...column }): Step[] =>
      isSubset ? [] : [{ kind: 'derive', ...column }],
    ),
    ...(flags.where ?? []).map((expression): Step => ({ kind: 'where', expression })),
    ...(flags.cone ? [flags.cone] : []),
    ...(maskPlane ? [planeMask(maskPlane)] : []),
    ...(sample === undefined ? [] : [{ kind: 'sample', fraction: sample } as const]),
  ];
  return {
    ...sheet,
    read: { ...sheet.read, ...read },
    position:
      Object.keys(position).length > 0 ? { ...sheet.position, ...position } : sheet.position,
    steps: [...sheet.steps, ...steps],
    subsets,
    seed,
  };
}
