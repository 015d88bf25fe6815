/** From any system that a table may be in to the frames that maps are made in. */
import type { Frame } from './frame-names';
import { mapPositions, rotate, rotationMatrix } from './frames';
import { type Matrix, product, transposed, turn } from './matrix';
import {
  b1950ToJ2000,
  eTermsAt,
  fk4ToB1950,
  fk5ToJ2000,
  icrsToEcliptic,
  julianDayOf,
} from './precession';
import { equinoxOf, nativeFrame, type SkySystem } from './system-names';
import { directionOf, dot, lonLatOf, type SkyPositions, transform, type Vector } from './vector';

/** The E-terms, if there are any, are taken out before the matrix is applied. */
export interface Conversion {
  eTerms?: Vector;
  matrix: Matrix;
}

const MAS_DEG = 1 / 3_600_000;

/** The frame bias of USNO Circular 179. */
const fk5ToIcrs = (): Matrix =>
  transposed(
    product(turn('x', 19.9 * MAS_DEG), turn('y', 9.1 * MAS_DEG), turn('z', -22.9 * MAS_DEG)),
  );

/** Undefined for a system that is `nativeFrame(system)` as it stands. */
export function conversionToIcrs(system: SkySystem): Conversion | undefined {
  const { frame, epoch } = system;
  if (frame === 'supergalactic') {
    // Its pole is at l = 47.37, b = 6.32.
    const fromGalactic = product(turn('z', 90), turn('y', 90 - 6.32), turn('z', 47.37));
    return { matrix: product(rotationMatrix('galactic', 'icrs'), transposed(fromGalactic)) };
  }
  const equinox = equinoxOf(system);
  if (equinox === undefined) return undefined;
  const jd = julianDayOf(equinox);
  if (frame === 'fk5' || frame === 'ecliptic') {
    if (equinox === 'J2000') return undefined;
    return {
      matrix:
        frame === 'fk5' ? product(fk5ToIcrs(), fk5ToJ2000(jd)) : transposed(icrsToEcliptic(jd)),
    };
  }
  const matrix = product(fk5ToIcrs(), b1950ToJ2000(julianDayOf(epoch ?? equinox)), fk4ToB1950(jd));
  return frame === 'fk4' ? { eTerms: eTermsAt(jd), matrix } : { matrix };
}

/** As astropy converts positions with no proper motion. Gives `sky` itself if nothing changes. */
export function convertSystem(sky: SkyPositions, from: SkySystem, to: Frame): SkyPositions {
  const conversion = conversionToIcrs(from);
  if (!conversion) return rotate(sky, nativeFrame(from), to);
  const { eTerms: e = [0, 0, 0] } = conversion;
  const matrix = product(rotationMatrix('icrs', to), conversion.matrix);
  return mapPositions(sky, (lonDeg, latDeg) => {
    const v = directionOf(lonDeg, latDeg);
    const scale = 1 + dot(v, e);
    return lonLatOf(
      transform(matrix, [v[0] * scale - e[0], v[1] * scale - e[1], v[2] * scale - e[2]]),
    );
  });
}
