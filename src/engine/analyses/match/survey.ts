/** A first look at a table: what cannot match, how large the radii are, and a sample of positions. */
import type { Job } from '../../job/job';
import { defineFold, type Reads, type Rows } from '../../job/pass';
import { randomKey, uniform } from '../../random';
import { RAD_PER_DEG, type SkyPositions } from '../../sky/vector';
import type { Points } from './points';
import { readRadii, type RowRadius } from './radii';

export interface Survey {
  /** The rows that can match, and those that lack a position or a radius. */
  usable: number;
  offSky: number;
  withoutRadius: number;
  maxRadiusArcsec: number;
  sumRadiusArcsec: number;
  /** One row in `stride`, by chunk. */
  samples: Points[];
  /** The sums of the rows' latitudes and squared latitudes. */
  sumLatDeg: number;
  sumSquaredLat: number;
}

interface Asked {
  radius: RowRadius | null;
  stride: number;
}

export const readsOf = ({ radius }: { radius: RowRadius | null }): Reads => ({
  sky: true,
  values: radius ? [radius.value] : [],
  streams: true,
});

interface Usable extends SkyPositions {
  /** The rows that can match, by their place in the chunk after its filters. */
  places: Uint32Array;
  radiiArcsec: Float64Array | null;
  /** How many rows lack a position, and how many a radius. */
  offSky: number;
  missing: number;
}

export function usableRows(rows: Rows, radius: RowRadius | null): Usable {
  const { lonDeg, latDeg } = rows.sky('icrs');
  const { radiiArcsec = null, missing = 0 } = radius ? readRadii(rows, radius) : {};
  const places = new Uint32Array(rows.count);
  let count = 0;
  let offSky = 0;
  for (let i = 0; i < places.length; i++) {
    if (Number.isNaN(latDeg[i])) offSky++;
    else if (!radiiArcsec || radiiArcsec[i] >= 0) places[count++] = i;
  }
  return { places: places.subarray(0, count), lonDeg, latDeg, radiiArcsec, offSky, missing };
}

/** The points at these places, moved north along their meridians and so on over the pole. */
export function pointsAt(
  { lonDeg, latDeg, radiiArcsec }: Usable,
  places: Uint32Array,
  shiftArcsec = 0,
): Points {
  const xyz = new Float64Array(3 * places.length);
  const radii = radiiArcsec && new Float64Array(places.length);
  for (let i = 0; i < places.length; i++) {
    const lon = lonDeg[places[i]] * RAD_PER_DEG;
    const lat = (latDeg[places[i]] + shiftArcsec / 3600) * RAD_PER_DEG;
    const cosLat = Math.cos(lat);
    xyz[3 * i] = cosLat * Math.cos(lon);
    xyz[3 * i + 1] = cosLat * Math.sin(lon);
    xyz[3 * i + 2] = Math.sin(lat);
    if (radii) radii[i] = radiiArcsec[places[i]];
  }
  return { xyz, rows: places.slice(), radiiArcsec: radii };
}

/** One from each run of `stride`, at random, so that data which repeats does not fool it. */
function sampled(places: Uint32Array, stride: number, chunk: number): Uint32Array {
  const key = randomKey(chunk, 'survey');
  const picked: number[] = [];
  for (let start = 0; start < places.length; start += stride) {
    const at = start + Math.floor(uniform(key, start) * stride);
    if (at < places.length) picked.push(places[at]);
  }
  return Uint32Array.from(picked);
}

const surveyPass = defineFold<Asked, Survey>({
  id: 'survey the positions',
  reads: readsOf,
  partial(rows, { radius, stride }) {
    const usable = usableRows(rows, radius);
    const { places, radiiArcsec, offSky, missing } = usable;
    let [maxRadiusArcsec, sumRadiusArcsec] = [0, 0];
    for (let i = 0; radiiArcsec && i < places.length; i++) {
      maxRadiusArcsec = Math.max(maxRadiusArcsec, radiiArcsec[places[i]]);
      sumRadiusArcsec += radiiArcsec[places[i]];
    }
    let [sumLatDeg, sumSquaredLat] = [0, 0];
    for (let i = 0; i < places.length; i++) {
      sumLatDeg += usable.latDeg[places[i]];
      sumSquaredLat += usable.latDeg[places[i]] ** 2;
    }
    const samples = [pointsAt(usable, sampled(places, stride, rows.chunk))];
    return {
      usable: places.length,
      offSky,
      withoutRadius: missing,
      maxRadiusArcsec,
      sumRadiusArcsec,
      samples,
      sumLatDeg,
      sumSquaredLat,
    };
  },
  merge: (a, b) => ({
    usable: a.usable + b.usable,
    offSky: a.offSky + b.offSky,
    withoutRadius: a.withoutRadius + b.withoutRadius,
    maxRadiusArcsec: Math.max(a.maxRadiusArcsec, b.maxRadiusArcsec),
    sumRadiusArcsec: a.sumRadiusArcsec + b.sumRadiusArcsec,
    samples: (a.samples.push(...b.samples), a.samples),
    sumLatDeg: a.sumLatDeg + b.sumLatDeg,
    sumSquaredLat: a.sumSquaredLat + b.sumSquaredLat,
  }),
});

export function surveyOf(job: Job, asked: Asked): Promise<Survey> {
  return job.memo(JSON.stringify(['survey', asked]), () => job.fold(surveyPass, asked));
}
