import type { Vector } from './vector';

const { PI, SQRT2, abs, asin, atan2, cos, sin, sqrt, max, min } = Math;

/** A map of the unit sphere on a plane whose x grows to the east and y to the north. */
export interface Formula {
  halfWidth: number;
  halfHeight: number;
  /** Plane units per radian at the centre, along x and y. */
  stretch: [number, number];
  forward(lonRad: number, latRad: number): [number, number];
  /**
   * Sets `out` along the axes centre, east and north. It is defined a little beyond the outline
   * too, so that a raster can be cut off cleanly there.
   */
  inverse(x: number, y: number, out: Vector): void;
  /** 1 on the outline, less inside it. */
  reach(x: number, y: number): number;
}

const ellipseReach = (x: number, y: number): number => sqrt((x * x) / 8 + (y * y) / 2);

function setDirection(lonRad: number, sinLat: number, out: Vector): void {
  const cosLat = sqrt(max(0, 1 - sinLat * sinLat));
  out[0] = cosLat * cos(lonRad);
  out[1] = cosLat * sin(lonRad);
  out[2] = sinLat;
}

/** Solves t + sin t = pi sin(lat) and gives t / 2. */
function mollweideAngle(latRad: number): number {
  const target = PI * sin(abs(latRad));
  // Newton's method crawls near the pole unless it starts from the cubic expansion there.
  let t = target > 2.5 ? PI - Math.cbrt(6 * (PI - target)) : target / 2;
  for (let i = 0; i < 8 && PI - t > 1e-3; i++) {
    const change = (t + sin(t) - target) / (1 + cos(t));
    t -= change;
    if (abs(change) < 1e-7) break;
  }
  return (Math.sign(latRad) * t) / 2;
}

/** A raster asks for a whole row in turn, and these depend only on the row. */
const row = { y: NaN, sinLat: 0, lonPerX: 0 };

const mollweide: Formula = {
  halfWidth: 2 * SQRT2,
  halfHeight: SQRT2,
  stretch: [(2 * SQRT2) / PI, (PI * SQRT2) / 4],
  reach: ellipseReach,
  forward(lonRad, latRad) {
    const angle = mollweideAngle(latRad);
    return [((2 * SQRT2) / PI) * lonRad * cos(angle), SQRT2 * sin(angle)];
  },
  inverse(x, y, out) {
    if (y !== row.y) {
      const angle = asin(max(-1, min(1, y / SQRT2)));
      row.y = y;
      row.sinLat = (2 * angle + sin(2 * angle)) / PI;
      row.lonPerX = PI / (2 * SQRT2 * cos(angle));
    }
    setDirection(max(-PI, min(PI, x * row.lonPerX)), row.sinLat, out);
  },
};

const hammer: Formula = {
  halfWidth: 2 * SQRT2,
  halfHeight: SQRT2,
  stretch: [1, 1],
  reach: ellipseReach,
  forward(lonRad, latRad) {
    const k = SQRT2 / sqrt(1 + cos(latRad) * cos(lonRad / 2));
    return [2 * k * cos(latRad) * sin(lonRad / 2), k * sin(latRad)];
  },
  inverse(x, y, out) {
    const z = sqrt(max(0.5, 1 - (x * x) / 16 - (y * y) / 4));
    setDirection(2 * atan2(z * x, 2 * (2 * z * z - 1)), max(-1, min(1, z * y)), out);
  },
};

const plateCarree: Formula = {
  halfWidth: PI,
  halfHeight: PI / 2,
  stretch: [1, 1],
  reach: (x, y) => max(abs(x) / PI, (2 * abs(y)) / PI),
  forward: (lonRad, latRad) => [lonRad, latRad],
  inverse: (x, y, out) => setDirection(x, sin(y), out),
};

const globe: Formula = {
  halfWidth: 1,
  halfHeight: 1,
  stretch: [1, 1],
  reach: (x, y) => sqrt(x * x + y * y),
  forward: (lonRad, latRad) => [cos(latRad) * sin(lonRad), sin(latRad)],
  inverse(x, y, out) {
    out[0] = sqrt(max(0, 1 - x * x - y * y));
    out[1] = x;
    out[2] = y;
  },
};

export const FORMULAS = { mollweide, hammer, 'plate-carree': plateCarree, globe };
