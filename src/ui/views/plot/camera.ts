/** Pan and zoom. They are worked out in pixels, so they suit linear, logarithmic and flipped axes alike. */
import type { Area } from '../../../engine/figure/scene';
import type { AxisName } from '../../../engine/views/scatter/axes';
import { AXES, lengthOf, type Pair, roundedAt } from './pixels';

/** The picture grows by `factor` about the pixel `at`, and then moves `by`. */
export interface Move {
  factor?: number;
  at?: Pair;
  by?: Pair;
  /** The one axis that it is for. */
  only?: AxisName;
}

export type Limits = Partial<Record<`${AxisName}${'Min' | 'Max'}`, number>>;

/** What was at a pixel when the gesture began is now at `pixel * factor + shift`. */
interface Stretch {
  factor: number;
  shift: number;
}

/** A gesture so far: the area in which it began, and the limits of the axes that it has moved. */
export interface Camera extends Partial<Record<AxisName, Stretch>> {
  area: Area;
  limits: Limits;
}

/** An axis spans at least this share of its values, so that doubles still tell its pixels apart. */
const FINEST = 1e-12;
const LARGEST = 1e300;

function endsOf(area: Area, name: AxisName, { factor, shift }: Stretch): Pair | undefined {
  const scale = { invert: (pixel: number) => area[name].invert((pixel - shift) / factor) };
  const ends = [0, lengthOf(area, name)].map((pixel) => roundedAt(scale, pixel));
  const [min, max] = [Math.min(...ends), Math.max(...ends)];
  const size = Math.max(-min, max, 1 / LARGEST);
  const isDrawable = ends.every((end) => Number.isFinite(area[name](end)));
  return isDrawable && size < LARGEST && max - min > FINEST * size ? [min, max] : undefined;
}

/** An axis that cannot go so far stays as it is. */
export function movedCamera(camera: Camera, move: Move): Camera {
  const { area } = camera;
  const { factor = 1, at = [area.width / 2, area.height / 2], by = [0, 0], only } = move;
  const next = { ...camera, limits: { ...camera.limits } };
  for (const [index, name] of AXES.entries()) {
    if ((only && only !== name) || (factor === 1 && by[index] === 0)) continue;
    const before = camera[name] ?? { factor: 1, shift: 0 };
    const stretch = {
      factor: before.factor * factor,
      shift: (before.shift - at[index]) * factor + at[index] + by[index],
    };
    const ends = endsOf(area, name, stretch);
    if (!ends) continue;
    next[name] = stretch;
    [next.limits[`${name}Min`], next.limits[`${name}Max`]] = ends;
  }
  return next;
}
