import type { Call, Expression, Literal } from '../expression/tree';
import { lambdaCdm, PLANCK18 } from '../sky/cosmology';
import { customRotation } from '../sky/custom-frame';
import type { Frame } from '../sky/frame-names';
import { rotationMatrix } from '../sky/frames';
import type { Matrix } from '../sky/matrix';
import { type Clock, SCALE_CLOCKS, type TimeScale } from '../table/clock';
import { isFloat } from '../table/field';
import type { TimeSystem } from '../table/time-systems';
import { call, type Code, float, list, literal, matrixCode } from './code';
import { type Functions, method, type Writer } from './expression';

type Translation = Functions[string];

/** A function of columns as they are. */
function direct(name: string, ...first: Code[]): Translation {
  return ({ args }, write) => call(name, [...first, ...args.map((arg) => write.value(arg))]);
}

function ofNumbers(name: string, ...first: Code[]): Translation {
  return ({ args }, write) => call(name, [...first, ...args.map((arg) => write.number(arg))]);
}

/** Puts what `inner` gives into more code. */
function within(inner: Translation, around: (code: Code) => Code): Translation {
  return (node, write) => around(inner(node, write));
}

const mayBeNan = (name: string): Translation =>
  within(ofNumbers(name), (code) => `no_nan(${code})`);
const scaled = (factor: Code): Translation => within(ofNumbers(''), (x) => `${x} * ${factor}`);

/** Integers are whole already. */
function rounding(ofFloats: Translation): Translation {
  return (node, write) => (isFloat(node.type) ? ofFloats(node, write) : write.wide(node.args[0]));
}

function draw(name: string): Translation {
  return ({ args }, { names }) => `rows.let(${name}(${names.seed(constantsOf(args)[0])}))`;
}

function constantsOf(args: Expression[]): number[] {
  return (args as Literal[]).flatMap(({ value }) => (typeof value === 'number' ? [value] : []));
}

const MATHS: Functions = {
  abs({ type, args: [x] }, write) {
    if (type === 'int64') return `magnitude(rows, ${write.wide(x)})`;
    return `F.abs(${write.as(type, x)})`;
  },
  sign: ofNumbers('F.signum'),
  hypot: ofNumbers('hypot'),
  floor: rounding(ofNumbers('round_down', 'rows')),
  ceil: rounding(ofNumbers('round_up', 'rows')),
  round: rounding(({ args: [x, digits] }, write) =>
    call('rounded', ['rows', write.number(x), digits ? write.number(digits) : 'F.lit(0.0)']),
  ),
  div: (node, write) => write.fitted(node, direct('quotient', 'rows')(node, write)),
  ...Object.fromEntries(
    ['sqrt', 'pow', 'sin', 'cos', 'tan', 'asin', 'acos'].map((name) => [
      name,
      mayBeNan(`F.${name}`),
    ]),
  ),
  ...Object.fromEntries(
    ['exp', 'ln', 'log10', 'log2', 'atan', 'atan2'].map((name) => [name, ofNumbers(`F.${name}`)]),
  ),
  degrees: scaled('DEG_PER_RAD'),
  radians: scaled('RAD_PER_DEG'),
  pi: direct('F.pi'),
  random: draw('F.rand'),
  gaussian: draw('F.randn'),
  inside({ args }, write) {
    const [x, y, ...corners] = args.map((arg) => write.number(arg));
    return call('inside', ['rows', x, y, list(corners)]);
  },
};

function choice(name: string): Translation {
  return ({ type, args }, write) =>
    call(
      name,
      args.map((arg) => write.as(type, arg)),
    );
}

const CHOICES: Functions = {
  if: ({ type, args: [condition, a, b] }, write) =>
    `F.when(${write.value(condition)}, ${write.as(type, a)}).otherwise(${write.as(type, b)})`,
  coalesce: choice('F.coalesce'),
  nullif: ({ args: [a, b] }, write) =>
    `F.nullif(rows.let(${write.value(a)}), ${write.as(a.type === 'float32' ? 'float64' : b.type, b)})`,
  least: choice('F.least'),
  greatest: choice('F.greatest'),
  in: ({ args: [value, ...items] }, write) =>
    method(write.compared(value), 'isin', ...items.map((item) => write.compared(item))),
  between({ args: [value, ...ends] }, write) {
    const code = write.compared(value);
    const once = value.kind === 'column' ? code : `rows.let(${code})`;
    return method(once, 'between', ...ends.map((end) => write.compared(end)));
  },
};

const CONVERSIONS: Functions = {
  number: ({ args: [value] }, write) =>
    value.type === 'text' ? `number_in(rows, ${write.value(value)})` : write.number(value),
  integer({ args: [value] }, write) {
    if (value.type === 'text') return `integer_in(rows, ${write.value(value)})`;
    if (isFloat(value.type)) return `truncated(rows, ${write.number(value)})`;
    return method(write.value(value), 'try_cast', '"long"');
  },
  text: ({ args: [value] }, write) => write.text(value),
};

const TEXT: Functions = {
  lower: direct('F.lower'),
  upper: direct('F.upper'),
  trim: direct('F.trim'),
  length: (node, write) =>
    direct(node.args[0].type === 'list' ? 'F.array_size' : 'F.length')(node, write),
  substr: ({ args }, write) =>
    call('substring', [
      'rows',
      ...[...args.map((arg) => write.value(arg)), 'F.lit(1e9)'].slice(0, 3),
    ]),
  concat: ({ args }, write) =>
    call(
      'F.concat',
      args.map((arg) => write.text(arg)),
    ),
  contains: direct('F.contains'),
  starts_with: direct('F.startswith'),
  ends_with: direct('F.endswith'),
  replace: direct('F.replace'),
  split_part: direct('split_part', 'rows'),
  item: direct('item_of', 'rows'),
};

function toScale(scale: TimeScale): Translation {
  const { epoch, unitSeconds } = SCALE_CLOCKS[scale];
  return within(direct('unix_seconds'), (code) => `${code} / ${unitSeconds} + ${epoch}`);
}

/** The time that a column of doubles stands for. */
export function timeOnClock(number: Code, { epoch, unitSeconds, system }: Clock): Code {
  const isSeconds = epoch === 0 && unitSeconds === 1;
  const seconds = isSeconds ? number : `(${number} - ${float(epoch)}) * ${float(unitSeconds)}`;
  const inUtc = system === 'UTC' ? seconds : call('to_utc', ['rows', seconds, literal(system)]);
  return `from_seconds(rows, ${inUtc})`;
}

function fromScale(scale: TimeScale): Translation {
  return ({ args: [x] }, write) => timeOnClock(write.number(x), SCALE_CLOCKS[scale]);
}

const TIMES: Functions = {
  ...Object.fromEntries(
    ['year', 'month', 'day', 'hour', 'minute'].map((name) => [name, direct(`F.${name}`)]),
  ),
  weekday: within(direct('F.weekday'), (code) => `${code} + 1`),
  week: direct('week_of'),
  week_year: direct('week_year'),
  year_month: ({ args: [time] }, write) => `F.date_format(${write.value(time)}, "yyyy-MM")`,
  date: direct('F.to_date'),
  timestamp: direct('time_in', 'rows'),
  unix: direct('unix_seconds'),
  mjd: toScale('mjd'),
  jd: toScale('jd'),
  from_unix: fromScale('unix'),
  from_mjd: fromScale('mjd'),
  from_jd: fromScale('jd'),
  on_clock({ args: [value, ...constants] }, write) {
    const [epoch, unitSeconds] = constantsOf(constants);
    const system = (constants[2] as Literal).value as TimeSystem;
    return timeOnClock(write.number(value), { epoch, unitSeconds, system });
  },
};

/** A function of the table's position. Its arguments are constants: a frame, and numbers. */
function onSky(code: (sky: Code, numbers: number[]) => Code): Translation {
  return ({ args }: Call, { names }: Writer) => {
    const frame = args.find(({ type }) => type === 'text') as Literal;
    return code(names.sky(frame.value as Frame), constantsOf(args));
  };
}

function angleIn(unit: 'hour' | 'deg'): Translation {
  return ({ args: [text] }, write) => call('angle_in', ['rows', write.value(text), literal(unit)]);
}

function inCustomFrame(axis: number): Translation {
  return onSky((sky, [a, b, c, d]) => {
    const rotation = customRotation({ pole: [a, b], origin: [c, d] }) as Matrix;
    return `custom_angles(rows, ${sky}, ${matrixCode(rotation)})[${axis}]`;
  });
}

const SKY: Functions = {
  sky_lon: onSky((sky) => `${sky}.lon`),
  sky_lat: onSky((sky) => `${sky}.lat`),
  healpix: onSky((sky, [order]) => `healpix(rows, ${sky}, ${order})`),
  in_cone: onSky((sky, angles) => call('in_cone', ['rows', sky, ...angles.map(float)])),
  in_box: onSky((sky, angles) => call('in_box', [sky, ...angles.map(float)])),
  in_polygon: onSky((sky, angles) => {
    const corners = angles.flatMap((lon, i) => (i % 2 ? [] : [literal([lon, angles[i + 1]])]));
    return call('in_polygon', ['rows', sky, list(corners)]);
  }),
  separation: ofNumbers('separation', 'rows'),
  position_angle: ofNumbers('position_angle', 'rows'),
  phi1: inCustomFrame(0),
  phi2: inCustomFrame(1),
  hms: angleIn('hour'),
  dms: angleIn('deg'),
  esi: ofNumbers('similarity', 'rows'),
};

function distance(name: string): Translation {
  return ({ args: [z, ...constants] }, write) => {
    const [h0, om, ol] = constantsOf(constants);
    const cosmology = constants.length > 0 ? lambdaCdm(h0, om, ol) : PLANCK18;
    const { hubbleKmPerSPerMpc, matter, lambda, curvature } = cosmology;
    const code = call('Cosmology', [hubbleKmPerSPerMpc, matter, lambda, curvature].map(float), {
      radiation: cosmology === PLANCK18 ? 'planck_radiation' : undefined,
    });
    return call(name, ['rows', write.number(z), code]);
  };
}

const GALACTIC_POLE = literal(rotationMatrix('icrs', 'galactic').slice(6));

/** One of the columns that a helper gives. */
const part = (index: number, name: string, ...first: Code[]): Translation =>
  within(ofNumbers(name, 'rows', ...first), (code) => `${code}[${index}]`);

const ASTRONOMY: Functions = {
  abs_mag: ofNumbers('absolute_by_parallax'),
  abs_mag_distance: ofNumbers('absolute_by_distance'),
  distmod: ofNumbers('distance_modulus'),
  mag_to_flux: ofNumbers('flux_of'),
  flux_to_mag: ofNumbers('magnitude_of'),
  pm_l: part(0, 'galactic_motion', GALACTIC_POLE),
  pm_b: part(1, 'galactic_motion', GALACTIC_POLE),
  cartesian_x: part(0, 'cartesian'),
  cartesian_y: part(1, 'cartesian'),
  cartesian_z: part(2, 'cartesian'),
  comoving_distance: distance('comoving_distance'),
  luminosity_distance: distance('luminosity_distance'),
};

export const SPARK_FUNCTIONS: Functions = {
  ...MATHS,
  ...CHOICES,
  ...CONVERSIONS,
  ...TEXT,
  ...TIMES,
  ...SKY,
  ...ASTRONOMY,
};
