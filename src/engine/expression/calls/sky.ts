import { parseAngle } from '../../sky/angles';
import { customRotation, signedLongitude } from '../../sky/custom-frame';
import { esi } from '../../sky/esi';
import type { Frame } from '../../sky/frame-names';
import type { Matrix } from '../../sky/matrix';
import { healpix29 } from '../../sky/pixelate';
import { inBox, inCone, inPolygon, separationDeg } from '../../sky/regions';
import { directionOf, type LonLat, lonLatOf, type SkyPositions, transform } from '../../sky/vector';
import { boolColumn, type Column, floatColumn, intColumn } from '../../table/column';
import { cellsOf } from '../../table/values';
import { floatFunction, floatFunctionOfFour, mapCells, presenceOfNumbers } from '../vectors';
import type { Implementation } from './implementation';

/** A function of the table's position. Its arguments are constants: a frame, and numbers. */
function onSky(compute: (sky: SkyPositions, numbers: number[]) => Column): Implementation {
  return (args, _type, scope) => {
    const constants = args.map((arg) => cellsOf(arg)[0]);
    const frame = constants.find((constant) => typeof constant === 'string') as Frame;
    const numbers = constants.filter((constant) => typeof constant === 'number');
    return compute(scope.sky(frame), numbers);
  };
}

function region(holds: (sky: SkyPositions, numbers: number[]) => Uint8Array): Implementation {
  return onSky((sky, numbers) => boolColumn(holds(sky, numbers), presenceOfNumbers(sky.lonDeg)));
}

function cornersOf(angles: number[]): LonLat[] {
  return Array.from({ length: angles.length / 2 }, (_, i) => [angles[2 * i], angles[2 * i + 1]]);
}

function healpix(sky: SkyPositions, [order]: number[]): Column {
  const shift = BigInt(2 * (29 - order));
  const pixels = healpix29(sky).map((pixel) => pixel >> shift);
  return intColumn(pixels, presenceOfNumbers(sky.lonDeg));
}

/** The checker has made sure that the pole and the origin make a frame. */
function inCustomFrame(angleOf: (place: LonLat) => number): Implementation {
  return onSky(({ lonDeg, latDeg }, angles) => {
    const [pole, origin] = cornersOf(angles);
    const rotation = customRotation({ pole, origin }) as Matrix;
    return floatColumn(
      lonDeg.map((lon, row) =>
        angleOf(lonLatOf(transform(rotation, directionOf(lon, latDeg[row])))),
      ),
    );
  });
}

function angleIn(unit: 'hour' | 'deg'): Implementation {
  return (args, type) => mapCells(args, type, ([text]: [string]) => parseAngle(text, unit));
}

export const SKY: Record<string, Implementation> = {
  sky_lon: onSky(({ lonDeg }) => floatColumn(lonDeg)),
  sky_lat: onSky(({ latDeg }) => floatColumn(latDeg)),
  healpix: onSky(healpix),
  in_cone: region((sky, [lonDeg, latDeg, radiusDeg]) => inCone(sky, { lonDeg, latDeg, radiusDeg })),
  in_box: region((sky, [lonMinDeg, lonMaxDeg, latMinDeg, latMaxDeg]) =>
    inBox(sky, { lonMinDeg, lonMaxDeg, latMinDeg, latMaxDeg }),
  ),
  in_polygon: region((sky, angles) => inPolygon(sky, cornersOf(angles))),
  separation: floatFunctionOfFour(separationDeg),
  phi1: inCustomFrame((place) => signedLongitude(place[0])),
  phi2: inCustomFrame((place) => place[1]),
  hms: angleIn('hour'),
  dms: angleIn('deg'),
  esi: floatFunction(esi),
};
