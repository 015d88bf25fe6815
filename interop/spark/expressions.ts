/** Every function and operator, on the awkward columns of `make_tables.py`, in a few batches. */
export const EXPRESSIONS = {
  floats: [
    ...['x + z', 'x * 0', 'x - x', '1 / x', 'z % x', '-x', 'x ^ 2', '(x - x) ^ 0', 'small / 2'],
    ...['x > 1', 'x - x is null', 'single = 12.3', 'single + 1', 'not (x < 0 or flag) and z > 1'],
    ...['abs(x)', 'sign(x)', 'floor(x)', 'ceil(x)', 'round(x)', 'round(x, small)', 'round(Z, -2)'],
    ...['sqrt(x)', 'pow(x, 0.5)', 'exp(x)', 'ln(x)', 'log(z)', 'log10(x)', 'log2(x)', 'sin(x)'],
    ...['cos(x)', 'tan(z)', 'asin(x)', 'acos(x)', 'atan(x)', 'atan2(x, z)', 'degrees(z)'],
    ...['radians(x) + pi()', 'esi(x, pl_rade)', 'x in (0, 0.5, null)', 'x * 2 between 0 and z'],
    ...[
      'inside(z, pl_rade, 0, 0, 2, 0.5, 1, 1, 2, 3, 0.5, 1)',
      'inside(x, 1, -1, 0, z, 0, 1, small)',
    ],
  ],
  integers: [
    ...['big + 1', 'big - small', 'big * 2', 'small * small', 'big % small', 'div(big, small)'],
    ...['-big', '-huge', 'abs(big)', 'abs(small)', 'abs(huge)', 'floor(small)', 'huge + small'],
    ...['huge * huge', 'huge % 7', 'div(huge, 3)', 'huge > big', 'big = 9007199254740992'],
    ...['huge = 18446744073709551615', 'if(flag, big, small)', 'coalesce(x, small, 0)'],
    ...['nullif(small, 1)', 'nullif(single, 2.5)', 'least(x, z)', 'greatest(x, null, 1)'],
    ...['min(word, pl_name)', 'max(day, start)', 'number(word)', 'number(flag)', 'integer(word)'],
    ...['integer(x)', 'integer(huge)', 'integer(flag)', 'item(items, small)', '`nest.a`', 'half'],
  ],
  text: [
    ...["concat('#', x)", "concat('#', single, flag, huge)", 'text(start)', 'text(day)'],
    ...['lower(word)', 'upper(word)', 'trim(word)', 'length(word)', 'length(items)'],
    ...['substr(word, small)', 'substr(word, -12, 9)', 'substr(word, 2, small)', "word < 'a'"],
    ...["contains(word, '.')", "starts_with(word, '12')", "ends_with(word, '')"],
    ...["replace(word, '.', '$1\\')", "replace(word, '', 'x')", "split_part(word, ':', small)"],
    ...["split_part(word, '', 1)", 'hms(word)', 'dms(word)', "word in ('12', 'it''s \"')"],
  ],
  times: [
    ...['year(start)', 'month(day)', 'day(start)', 'hour(start)', 'minute(start)', 'hour(day)'],
    ...['weekday(day)', 'week(day)', 'week(start)', 'week_year(start)', 'year_month(day)'],
    ...['date(start)', 'timestamp(word)', 'unix(start)', 'mjd(day)', 'jd(start)', 'from_unix(x)'],
    ...['from_mjd(z)', 'from_jd(2451545 + z)', "start >= '2023-01-01'", 'day < start'],
  ],
  sky: [
    ...['sky_lon()', "sky_lat('galactic')", "sky_lon('ecliptic')", 'healpix(0)', 'healpix(29)'],
    ...["healpix(12, 'galactic')", 'in_cone(0, 90, 20)', "in_cone(359, -1, 40, 'galactic')"],
    ...['in_box(337.5, 22.5, -15, 30)', 'in_box(0, 360, 60, 90)', 'separation(ra, dec, 10, z)'],
    "in_polygon('icrs', 331, -21, 41, -26, 11, 1, 42, 33, 322, 28)",
    "in_polygon('galactic', 0, 20, 120, 20, 240, 20)",
  ],
  astronomy: [
    ...['hypot(x, z, 1)', 'position_angle(ra, dec, 10, z)', 'abs_mag(z, x)', 'distmod(x)'],
    ...['abs_mag_distance(z, x)', 'mag_to_flux(x)', 'mag_to_flux(z, 25)', 'flux_to_mag(x)'],
    ...['flux_to_mag(z, x)', 'pm_l(ra, dec, z, x)', 'pm_b(ra, dec, z, -3)', 'cartesian_x(ra, dec)'],
    ...['cartesian_y(ra, dec, z - 1)', 'cartesian_z(x, dec, z)', 'phi1(34.6, 29.7, 200, 59)'],
    ...["phi2(34.6, 29.7, 200, 59, 'galactic')", 'comoving_distance(x)', 'luminosity_distance(z)'],
    ...['comoving_distance(z, 70, 0.3)', 'luminosity_distance(z, 70, 0.3, 0)'],
    'luminosity_distance(z, 70, 0.1, 1.9)',
  ],
};
