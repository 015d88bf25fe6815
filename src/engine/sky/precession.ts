/** Precession and the E-terms of aberration, by the models that astropy uses. Dates are Julian days in TT. */
import { type Matrix, product, transposed, turn } from './matrix';
import { RAD_PER_DEG, type Vector } from './vector';

const J2000_JD = 2_451_545;
const B1900_JD = 2_415_020.31352;
const TROPICAL_YEAR_DAYS = 365.242198781;
const B1950_JD = B1900_JD + 50 * TROPICAL_YEAR_DAYS;
const CENTURY_DAYS = 36_525;

/** Of a year such as B1950 or J2015.5. */
export function julianDayOf(year: string): number {
  const value = Number(year.slice(1));
  return year.startsWith('B')
    ? B1900_JD + (value - 1900) * TROPICAL_YEAR_DAYS
    : J2000_JD + (value - 2000) * 365.25;
}

/** The coefficients start with the constant. */
function series(x: number, ...coefficients: number[]): number {
  return coefficients.reduceRight((sum, coefficient) => sum * x + coefficient, 0);
}

/** From ICRS to the mean ecliptic and equinox of a date: IAU 2006, in Fukushima-Williams angles. */
export function icrsToEcliptic(jd: number): Matrix {
  const t = (jd - J2000_JD) / CENTURY_DAYS;
  const gamma = series(t, -0.052928, 10.556378, 0.4932044, -3.1238e-4, -2.788e-6, 2.6e-8);
  const phi = series(t, 84_381.412819, -46.811016, 0.0511268, 5.3289e-4, -4.4e-7, -1.76e-8);
  const psi = series(t, -0.041775, 5038.481484, 1.5584175, -1.8522e-4, -2.6452e-5, -1.48e-8);
  return product(turn('z', -psi / 3600), turn('x', phi / 3600), turn('z', gamma / 3600));
}

function icrsToEquator(jd: number): Matrix {
  const t = (jd - J2000_JD) / CENTURY_DAYS;
  const obliquity = series(t, 84_381.406, -46.836769, -1.831e-4, 0.0020034, -5.76e-7, -4.34e-8);
  return product(turn('x', -obliquity / 3600), icrsToEcliptic(jd));
}

/** From FK5 at an equinox to FK5 at J2000. */
export function fk5ToJ2000(jd: number): Matrix {
  return product(icrsToEquator(J2000_JD), transposed(icrsToEquator(jd)));
}

/** From FK4 at an equinox to FK4 at B1950, both without E-terms: Newcomb's precession. */
export function fk4ToB1950(jd: number): Matrix {
  const millenniumDays = 1000 * TROPICAL_YEAR_DAYS;
  const since1850 = 0.05 + (jd - B1900_JD) / millenniumDays;
  const span = (B1950_JD - jd) / millenniumDays;
  const rate = series(since1850, 23_035.545, 139.72, 0.06);
  const zeta = series(span, 0, rate, 30.24 - 0.27 * since1850, 17.995);
  const z = series(span, 0, rate, 109.48 + 0.39 * since1850, 18.325);
  const tilt = series(since1850, 20_051.12, -85.29, -0.37);
  const theta = series(span, 0, tilt, -42.65 - 0.37 * since1850, -41.8);
  return product(turn('z', -z / 3600), turn('y', theta / 3600), turn('z', -zeta / 3600));
}

// Murray (1989), equations 28 and 29.
// prettier-ignore
const B1950_TO_J2000 = [
  0.9999256794956877, -0.0111814832204662, -0.0048590038153592,
  0.0111814832391717, 0.9999374848933135, -0.0000271625947142,
  0.0048590037723143, -0.000027170293744, 0.9999881946023742,
];
// prettier-ignore
const DRIFT_PER_CENTURY = [
  -0.0026455262e-6, -1.1539918689e-6, 2.111134619e-6,
  1.1540628161e-6, -0.0129042997e-6, 0.0236021478e-6,
  -2.1112979048e-6, -0.0056024448e-6, 0.0102587734e-6,
];

/** From FK4 at B1950 to FK5 at J2000. FK4 turns slowly, so the date of observation matters. */
export function b1950ToJ2000(observedJd: number): Matrix {
  const centuries = (observedJd - julianDayOf('J1950')) / CENTURY_DAYS;
  return B1950_TO_J2000.map((entry, at) => entry + DRIFT_PER_CENTURY[at] * centuries);
}

/** The part of aberration due to the ellipse of Earth's orbit, which FK4 positions include. */
export function eTermsAt(jd: number): Vector {
  const t = (jd - B1950_JD) / CENTURY_DAYS;
  const size = 0.0056932 * RAD_PER_DEG * series(t, 0.01673011, -4.193e-5, -1.26e-7);
  const [perigee, obliquity] = [
    series(t, 1_015_489.951, 6190.67, 1.65, 0.012),
    series((jd - J2000_JD) / CENTURY_DAYS, 84_381.448, -46.815, -5.9e-4, 0.001813),
  ].map((arcsec) => (arcsec / 3600) * RAD_PER_DEG);
  const across = -size * Math.cos(perigee);
  return [size * Math.sin(perigee), across * Math.cos(obliquity), across * Math.sin(obliquity)];
}
