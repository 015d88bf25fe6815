/** Finds a table's proper motions, and the epoch of its positions. */
import { InputError } from '../errors';
import type { Frame } from '../sky/frame-names';
import { julianDayOf } from '../sky/precession';
import { isEquatorial, yearText } from '../sky/system-names';
import { type Field, isNumeric } from '../table/field';
import type { Motion, MotionChoice, Rate } from '../table/motion';
import { requireField } from '../table/names';
import type { Position } from '../table/position';

/** How the two rates are named in each frame, with all but letters and digits taken out. */
const NAMES: Record<Frame, { ucd: RegExp[]; name: RegExp[] }> = {
  icrs: {
    ucd: [/pos\.eq\.ra/, /pos\.eq\.dec/],
    name: [/^(sy|st)?(pm|mu)(ra|alpha)(cosd\w*|star)?/, /^(sy|st)?(pm|mu)(decl?|delta|de)/],
  },
  galactic: {
    ucd: [/pos\.galactic\.lon/, /pos\.galactic\.lat/],
    name: [/^(pm|mu)(glon|l)(cosb)?/, /^(pm|mu)(glat|b)/],
  },
  ecliptic: {
    ucd: [/pos\.ecliptic\.lon/, /pos\.ecliptic\.lat/],
    name: [/^pm(elon|lambda)(cos\w*)?/, /^pm(elat|beta)/],
  },
};

const UNIT_IN_NAME = /^(mas|arcsec)(per)?(yr|year|y)?$/;
const DEG_PER_ANGLE: Record<string, number> = {
  ...{ uas: 1 / 3.6e9, µas: 1 / 3.6e9, mas: 1 / 3.6e6, marcsec: 1 / 3.6e6, milliarcsec: 1 / 3.6e6 },
  ...{ arcsec: 1 / 3600, as: 1 / 3600, '"': 1 / 3600, arcmin: 1 / 60, deg: 1, rad: 180 / Math.PI },
  // Seconds of time, as in older catalogs of right ascension.
  ...{ s: 1 / 240, ms: 1 / 240_000 },
};
const RATE =
  /^(\d*\.?\d+(?:e[+-]?\d+)?|10[+-]\d+)? ?([a-zµ"]+) ?(?:\/ ?([a-z]+)|[ .*]([a-z]+)(?:\*\*|\^)?\(?-1\)?)$/;

const bare = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, '');

/** After a crossmatch, the second table's `ra_2` goes with `pmra_2`. */
const numberOf = (name: string): string => /_(\d)$/.exec(name)?.[1] ?? '';

function bestOf(fields: Field[], { lon }: Position): Field | undefined {
  const own = fields.find(({ name }) => numberOf(name) === numberOf(lon));
  return own ?? fields.find(({ name }) => numberOf(name) === '');
}

function rateField(
  fields: readonly Field[],
  position: Position,
  [frame, axis]: [Frame, number],
): Field | undefined {
  const { ucd: ucds, name: names } = NAMES[frame];
  const numbers = fields.filter(({ type }) => isNumeric(type));
  const declared = numbers.filter(({ ucd = '' }) => /^pos\.pm\b/.test(ucd) && ucds[axis].test(ucd));
  const named = numbers.filter(({ name }) => {
    const plain = bare(name.replace(/_\d$/, ''));
    const rest = plain.replace(names[axis], '');
    return rest !== plain && (rest === '' || UNIT_IN_NAME.test(rest));
  });
  return bestOf([...declared, ...named], position);
}

export interface MotionFields {
  east: Field;
  north: Field;
  frame?: Frame;
}

/** The columns of proper motion: those chosen, else those in the position's frame, else any. */
export function motionFields(
  fields: readonly Field[],
  position: Position,
  { pmLon, pmLat }: Partial<MotionChoice> = {},
): MotionFields | undefined {
  const own = isEquatorial(position.frame) ? 'icrs' : position.frame;
  const frames = (Object.keys(NAMES) as Frame[]).sort((a, b) => +(b === own) - +(a === own));
  const chosen = [pmLon, pmLat].map((name) => (name ? requireField(fields, name) : undefined));
  const found = frames.map((frame) => {
    const [east, north] = chosen.map((field, axis) =>
      rateField(field ? [field] : fields, position, [frame, axis]),
    );
    return east && north && { east, north, ...(frame !== own && { frame }) };
  });
  // Chosen columns whose names tell nothing are in the position's own frame.
  const [east, north] = chosen.map(
    (field, axis) => field ?? rateField(fields, position, [frames[0], axis]),
  );
  return found.find(Boolean) ?? (east && north && { east, north });
}

/** The unit that a column of proper motion states, in itself or in its name. */
export function statedUnit({ name, unit }: Field): string | undefined {
  const named = /(mas|arcsec)(per)?(yr|year|y)?$/.exec(bare(name))?.[1];
  return unit ?? (named && `${named}/yr`);
}

function rateOf(field: Field, chosenUnit?: string): Rate {
  const unit = chosenUnit ?? statedUnit(field) ?? 'mas/yr';
  const [, factor = '1', angle = '', ...times] = RATE.exec(unit.trim().toLowerCase()) ?? [];
  const time = times.find(Boolean) ?? '';
  const years = /^(a|y|yr|year)s?$/.test(time) ? 1 : /^(cy|ha|hyr|century)$/.test(time) ? 100 : 0;
  if (isNumeric(field.type) && years > 0 && Object.hasOwn(DEG_PER_ANGLE, angle)) {
    const scale = Number(factor.replace(/^10(?=[+-])/, '1e'));
    const degPerYear = (scale * DEG_PER_ANGLE[angle]) / years;
    return { column: field.name, degPerYear, ...(/^m?s$/.test(angle) && { isBare: true }) };
  }
  throw new InputError({
    place: `column ${field.name}`,
    cause: isNumeric(field.type)
      ? `"${unit}" is not a unit of proper motion that Skysift knows.`
      : 'A proper motion must be a number.',
    remedy:
      'Choose its column or unit: under Data in the page, or with --pm-lon, --pm-lat and --pm-unit.',
  });
}

export function julianYearOf(year: string): number {
  return year.startsWith('J')
    ? Number(year.slice(1))
    : 2000 + (julianDayOf(year) - julianDayOf('J2000')) / 365.25;
}

const WORDED_EPOCH = /(?:\b|_)ep(?:och)?[\W_]{0,3}(?:of )?([BJ]?\d{4}(?:\.\d+)?)(?!\d)/i;
/** How a moved position is named when it is saved. The year may be any number. */
const MOVED_NAME = /^ra_ep(-?\d+(?:\.\d+)?)(_\d+)?$/;

function isEpochColumn({ name, type, unit = '', ucd = '' }: Field): boolean {
  const plain = bare(name.replace(/_\d$/, ''));
  const isOfYears = /^(a|y|yr|year)$/.test(unit);
  const isDeclared = /meta\.ref/.test(ucd) && /time\.epoch/.test(ucd);
  const isNamed = /^(ref|pos)epoch$/.test(plain) || (plain === 'epoch' && isOfYears);
  return isNumeric(type) && (isDeclared || isNamed);
}

/**
 * When the file says that its positions were measured: a Julian year, or the column that has it.
 * What is said of the position's own column comes first, since a table may have several positions.
 */
export function statedEpoch(
  fields: readonly Field[],
  position: Position,
): Motion['from'] | undefined {
  const {
    name = '',
    description = '',
    sky,
  } = fields.find((one) => one.name === position.lon) ?? {};
  const moved = MOVED_NAME.exec(name)?.[1];
  if (moved) return Number(moved);
  const worded = WORDED_EPOCH.exec(`${name} ${description.slice(0, 400)}`)?.[1];
  const declared = sky?.system && 'frame' in sky.system ? sky.system.epoch : undefined;
  const year = yearText(worded, 'J') ?? declared;
  return year ? julianYearOf(year) : bestOf(fields.filter(isEpochColumn), position)?.name;
}

export function motionOf(
  { east, north, frame }: MotionFields,
  from: Motion['from'],
  { toEpoch, pmUnit }: Pick<MotionChoice, 'toEpoch'> & Partial<MotionChoice>,
): Motion {
  return { east: rateOf(east, pmUnit), north: rateOf(north, pmUnit), frame, from, to: toEpoch };
}
