import type { ScalarType } from '../table/field';

export interface FunctionInfo {
  name: string;
  /** Brackets mark an optional argument, and "..." any number more. */
  signature: string;
  summary: string;
  /** `same` is the type of what it is given. */
  gives: ScalarType | 'same';
}

/** The checker reads the signatures: a parameter's name says what it takes (see check-call.ts). */
const TABLE: [signature: string, gives: FunctionInfo['gives'], summary: string][] = [
  ['abs(x)', 'same', 'The value without its sign.'],
  ['sign(x)', 'float64', '-1, 0 or 1.'],
  ['floor(x)', 'same', 'Rounded down.'],
  ['ceil(x)', 'same', 'Rounded up.'],
  ['round(x[, digits])', 'same', 'Rounded, with halves away from zero.'],
  ['div(integer, divisor)', 'same', 'Exact division of integers, without the remainder.'],
  ['sqrt(x)', 'float64', 'Square root.'],
  ['hypot(x, y, ...)', 'float64', 'The square root of the sum of the squares.'],
  ['pow(x, y)', 'float64', 'x to the power y.'],
  ['exp(x)', 'float64', 'e to the power x.'],
  ['ln(x)', 'float64', 'Natural logarithm.'],
  ['log(x)', 'float64', 'Natural logarithm, the same as ln.'],
  ['log10(x)', 'float64', 'Logarithm to base 10.'],
  ['log2(x)', 'float64', 'Logarithm to base 2.'],
  ['sin(x)', 'float64', 'Sine of an angle in radians.'],
  ['cos(x)', 'float64', 'Cosine of an angle in radians.'],
  ['tan(x)', 'float64', 'Tangent of an angle in radians.'],
  ['asin(x)', 'float64', 'Inverse sine, in radians.'],
  ['acos(x)', 'float64', 'Inverse cosine, in radians.'],
  ['atan(x)', 'float64', 'Inverse tangent, in radians.'],
  ['atan2(y, x)', 'float64', 'The angle of the point (x, y), in radians.'],
  ['degrees(x)', 'float64', 'Radians to degrees.'],
  ['radians(x)', 'float64', 'Degrees to radians.'],
  ['pi()', 'float64', '3.14159…'],
  ['random()', 'float64', 'A seeded draw for each row, uniform between 0 and 1.'],
  ['gaussian()', 'float64', 'A seeded draw for each row, normal with mean 0 and deviation 1.'],
  [
    'inside(x, y, x1, y1, x2, y2, x3, y3, ...)',
    'bool',
    'Whether the point (x, y) is in a polygon in the plane.',
  ],

  ['if(condition, a, b)', 'same', 'a where the condition is true, otherwise b.'],
  ['coalesce(a, b, ...)', 'same', 'The first value that is not null.'],
  ['nullif(a, b)', 'same', 'Null where a equals b, otherwise a.'],
  ['least(a, b, ...)', 'same', 'The smallest value that is not null.'],
  ['greatest(a, b, ...)', 'same', 'The largest value that is not null.'],
  ['min(a, b, ...)', 'same', 'The same as least.'],
  ['max(a, b, ...)', 'same', 'The same as greatest.'],

  ['number(value)', 'float64', 'Text, a condition or an integer as a floating-point number.'],
  ['integer(value)', 'int64', 'Text, a condition or a number as an integer, cut towards zero.'],
  ['text(anything)', 'text', 'Any value as text.'],

  ['lower(text)', 'text', 'In lower case.'],
  ['upper(text)', 'text', 'In upper case.'],
  ['trim(text)', 'text', 'Without the spaces at either end.'],
  ['length(text_or_list)', 'int32', 'The number of characters or items.'],
  ['substr(text, start[, length])', 'text', 'A piece of text; the first character is 1.'],
  ['concat(anything, ...)', 'text', 'The values as text, end to end.'],
  ['contains(text, part)', 'bool', 'Whether the part is in the text.'],
  ['starts_with(text, part)', 'bool', 'Whether the text starts with the part.'],
  ['ends_with(text, part)', 'bool', 'Whether the text ends with the part.'],
  ['replace(text, part, replacement)', 'text', 'With every occurrence of the part replaced.'],
  ['split_part(text, separator, n)', 'text', 'The nth piece between separators, from 1.'],
  ['item(list, n)', 'same', 'The nth item of a list, from 1.'],

  ['year(time)', 'int32', 'The year, in UTC.'],
  ['month(time)', 'int32', 'The month, 1 to 12.'],
  ['day(time)', 'int32', 'The day of the month, 1 to 31.'],
  ['hour(time)', 'int32', 'The hour, 0 to 23.'],
  ['minute(time)', 'int32', 'The minute, 0 to 59.'],
  ['weekday(time)', 'int32', '1 for Monday to 7 for Sunday.'],
  ['week(time)', 'int32', "The week, where week 0 starts on the year's first Monday."],
  ['week_year(time)', 'int32', 'The year that the week belongs to.'],
  ['year_month(time)', 'text', "The month as text, such as '2024-01'."],
  ['date(time)', 'date', 'The day without the time of day.'],
  ['timestamp(text)', 'timestamp', 'Text, or a column with a declared time, as a time in UTC.'],
  ['unix(time)', 'float64', 'Seconds since 1970.'],
  ['mjd(time)', 'float64', 'Modified Julian date.'],
  ['jd(time)', 'float64', 'Julian date.'],
  ['from_unix(x)', 'timestamp', 'The time of these seconds since 1970.'],
  ['from_mjd(x)', 'timestamp', 'The time of a modified Julian date.'],
  ['from_jd(x)', 'timestamp', 'The time of a Julian date.'],

  ['sky_lon([frame])', 'float64', "The row's longitude in degrees."],
  ['sky_lat([frame])', 'float64', "The row's latitude in degrees."],
  ['healpix(order[, frame])', 'int64', "The row's NESTED HEALPix pixel."],
  ['in_cone(lon, lat, radius_deg[, frame])', 'bool', 'Whether the row is in a circle on the sky.'],
  [
    'in_box(lon_min, lon_max, lat_min, lat_max[, frame])',
    'bool',
    'Whether the row is in a range of longitude and latitude.',
  ],
  [
    'in_polygon(frame, lon1, lat1, lon2, lat2, lon3, lat3, ...)',
    'bool',
    'Whether the row is in a polygon on the sky.',
  ],
  ['separation(lon1, lat1, lon2, lat2)', 'float64', 'The angle between two positions, in degrees.'],
  [
    'position_angle(lon1, lat1, lon2, lat2)',
    'float64',
    'The direction from the first position to the second, in degrees east of north.',
  ],
  [
    'phi1(pole_lon, pole_lat, origin_lon, origin_lat[, frame])',
    'float64',
    "The row's longitude in a custom frame, from -180 to 180 degrees.",
  ],
  [
    'phi2(pole_lon, pole_lat, origin_lon, origin_lat[, frame])',
    'float64',
    "The row's latitude in a custom frame, in degrees.",
  ],
  ['hms(text)', 'float64', 'Hours, minutes and seconds to degrees.'],
  ['dms(text)', 'float64', 'Degrees, minutes and seconds to degrees.'],
  ['esi(flux, radius)', 'float64', 'Earth Similarity Index, from values in Earth units.'],

  ['abs_mag(mag, parallax_mas)', 'float64', 'Absolute magnitude, from a parallax in mas.'],
  [
    'abs_mag_distance(mag, distance_pc)',
    'float64',
    'Absolute magnitude, from a distance in parsecs.',
  ],
  [
    'distmod(distance_pc)',
    'float64',
    'Distance modulus in magnitudes, from a distance in parsecs.',
  ],
  [
    'mag_to_flux(mag[, zero_point])',
    'float64',
    'Flux in Jy from an AB magnitude, or in the unit whose magnitude is zero_point.',
  ],
  [
    'flux_to_mag(flux[, zero_point])',
    'float64',
    'AB magnitude from a flux in Jy, or zero_point - 2.5 log10(flux).',
  ],

  [
    'pm_l(ra, dec, pmra, pmdec)',
    'float64',
    'Proper motion in galactic longitude, with cos(b), in the unit of pmra.',
  ],
  [
    'pm_b(ra, dec, pmra, pmdec)',
    'float64',
    'Proper motion in galactic latitude, in the unit of pmra.',
  ],
  [
    'cartesian_x(lon, lat[, distance])',
    'float64',
    'Position towards longitude 0, in the unit of distance. Angles are in degrees.',
  ],
  [
    'cartesian_y(lon, lat[, distance])',
    'float64',
    'Position towards longitude 90, in the unit of distance. Angles are in degrees.',
  ],
  [
    'cartesian_z(lon, lat[, distance])',
    'float64',
    'Position towards the north pole, in the unit of distance. Angles are in degrees.',
  ],
  [
    'comoving_distance(z[, H0, Om[, Ol]])',
    'float64',
    'Comoving distance in Mpc, in Planck18 or in Lambda-CDM with H0 in km/s/Mpc.',
  ],
  [
    'luminosity_distance(z[, H0, Om[, Ol]])',
    'float64',
    'Luminosity distance in Mpc, in Planck18 or in Lambda-CDM with H0 in km/s/Mpc.',
  ],
];

export const FUNCTIONS: readonly FunctionInfo[] = TABLE.map(([signature, gives, summary]) => ({
  name: signature.slice(0, signature.indexOf('(')),
  signature,
  summary,
  gives,
}));

/** The functions that work on the table's position: they are those that take a frame. */
export const POSITION_FUNCTIONS: ReadonlySet<string> = new Set(
  FUNCTIONS.filter(({ signature }) => signature.includes('frame')).map(({ name }) => name),
);

export const RANDOM_FUNCTIONS: ReadonlySet<string> = new Set(['random', 'gaussian']);
