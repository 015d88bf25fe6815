import { positionAngleDeg, towardsGalacticNorth } from '../../sky/bearings';
import { type Distances, distancesIn, lambdaCdm, PLANCK18 } from '../../sky/cosmology';
import { directionOf } from '../../sky/vector';
import { numbersOf } from '../../table/values';
import { floatFunction, floatFunctionOfFour } from '../vectors';
import type { Implementation } from './implementation';

/** The AB magnitude of 1 Jy. */
const AB_ZERO_POINT = 8.9;

const log10 = (x: number): number => (x > 0 ? Math.log10(x) : NaN);
const distanceModulus = (distancePc: number): number => 5 * log10(distancePc) - 5;

function withZeroPoint(convert: (x: number, zeroPoint: number) => number): Implementation {
  return (args) =>
    floatFunction(args.length > 1 ? convert : (x) => convert(x, AB_ZERO_POINT))(args);
}

function cartesian(axis: number): Implementation {
  const along = (lon: number, lat: number, distance: number): number =>
    distance >= 0 && Math.abs(lat) <= 90 && Number.isFinite(lon)
      ? distance * directionOf(lon, lat)[axis]
      : NaN;
  return (args) =>
    floatFunctionOfFour(args.length > 2 ? along : (lon, lat) => along(lon, lat, 1))(args);
}

/** The arguments after the redshift are constants. */
function distance(kind: keyof Distances): Implementation {
  return ([z, ...constants]) => {
    const [hubble, matter, lambda] = constants.map((constant) => numbersOf(constant)[0]);
    const cosmology = constants.length > 0 ? lambdaCdm(hubble, matter, lambda) : PLANCK18;
    return floatFunction(distancesIn(cosmology)[kind])([z]);
  };
}

export const ASTRONOMY: Record<string, Implementation> = {
  abs_mag: floatFunction((mag, parallaxMas) => mag + 5 * log10(parallaxMas) - 10),
  abs_mag_distance: floatFunction((mag, distancePc) => mag - distanceModulus(distancePc)),
  distmod: floatFunction(distanceModulus),
  mag_to_flux: withZeroPoint((mag, zeroPoint) => 10 ** ((zeroPoint - mag) / 2.5)),
  flux_to_mag: withZeroPoint((flux, zeroPoint) => zeroPoint - 2.5 * log10(flux)),
  position_angle: floatFunctionOfFour(positionAngleDeg),
  // A motion's eastward part is the northward part of the same motion turned by a right angle.
  pm_l: floatFunctionOfFour((ra, dec, east, north) => towardsGalacticNorth(ra, dec, -north, east)),
  pm_b: floatFunctionOfFour(towardsGalacticNorth),
  cartesian_x: cartesian(0),
  cartesian_y: cartesian(1),
  cartesian_z: cartesian(2),
  comoving_distance: distance('comoving'),
  luminosity_distance: distance('luminosity'),
};
