/** The dots of a sky's own rows, and the keys that explain their sizes. */
import { colourScale } from '../../figure/colour-scale';
import type { Classes, PointLayer, RowClass } from '../../figure/layers';
import type { Key } from '../../figure/legend';
import { memoize } from '../../figure/memoize';
import { LEVELS, type Theme, THEME_COLOURS } from '../../figure/palette';
import type { Language } from '../../figure/scene';
import { withRaisedPowers } from '../../figure/unit-text';
import { clamp } from '../../sky/projection';
import { categoryKeys, type ColourBy } from '../shared/colour-by';
import type { SkyObjects } from './data';

export const OBJECTS_LAYER = 'objects';
/** For the rows that are in no subset. */
export const NEUTRAL: Record<Theme, string> = { light: '#a3acbf', dark: '#66728d' };
const LEAST_RADIUS_PX = 1.3;

/** The radii for a size that was chosen, and three that stand for it in a legend. */
const sizingOf = memoize(({ size, lonDeg, are }: SkyObjects) => {
  if (!size?.by) return undefined;
  const { by, values, isMagnitude } = size;
  const scale = isMagnitude ? 'linear' : undefined;
  // On the scale of all rows, the largest would all be of one size, and hide the map.
  const sample = are === 'largest' ? values : by.sample;
  const { level, ticks } = colourScale(sample, { palette: 'viridis', scale });
  const greatest = are === 'largest' ? 6 : clamp(400 / Math.sqrt(lonDeg.length), 5, 9);
  const radiusAt = (share: number): number =>
    LEAST_RADIUS_PX + (greatest - LEAST_RADIUS_PX) * (isMagnitude ? 1 - share : share) ** 1.5;
  const radiiPx = Float32Array.from(values, (value) => radiusAt(level(value) / (LEVELS - 1)) || 1);
  const name = withRaisedPowers(by.unit ? `${by.label} (${by.unit})` : by.label);
  const examples = Array.from(new Set([0, ticks.length >> 1, ticks.length - 1]), (at, place) => ({
    label: place === 0 ? `${name} ${ticks[at].text}` : ticks[at].text,
    radius: radiusAt(ticks[at].at),
  }));
  return { radiiPx, examples };
});

/** Their radii are in the pixels of a screen. */
export function sizeKeys(objects: SkyObjects, theme: Theme): Key[] {
  const colour = THEME_COLOURS[theme].muted;
  return sizingOf(objects)?.examples.map((key) => ({ ...key, colour, mark: 'dot' })) ?? [];
}

/** Categories as classes, with "other" and "no value" under the named ones. */
function categoryClasses(
  values: ArrayLike<number>,
  by: ColourBy & { kind: 'category' },
  language: Language,
): Classes {
  const keys = categoryKeys(by, language);
  const order = [...keys.keys()].sort((a, b) => +!by.categories[a].role - +!by.categories[b].role);
  return { list: order.map((at) => keys[at]), of: Array.from(values, (at) => order.indexOf(at)) };
}

export const objectLayer = memoize(
  (
    objects: SkyObjects,
    by: ColourBy | undefined,
    list: RowClass[] | undefined,
    theme: Theme,
    language: Language,
  ): PointLayer => {
    const { frame, lonDeg, latDeg, labels, colour: values, size, subset, are } = objects;
    const plain = {
      ...{ id: OBJECTS_LAYER, frame, lonDeg, latDeg, labels },
      radiiPx: sizingOf(objects)?.radiiPx,
      // A smaller magnitude is a brighter object, and so a larger dot.
      size: size && Array.from(size.values, (value) => (size.isMagnitude ? -value : value)),
    };
    const subsets = subset && list && { of: subset, list };
    if (!by || !values || are === 'members')
      return { ...plain, classes: subsets, colour: subsets && NEUTRAL[theme] };
    if (by.kind === 'category')
      return { ...plain, rings: subsets, classes: categoryClasses(values, by, language) };
    const { label, unit, sample } = by;
    return { ...plain, rings: subsets, colour: { values, label, unit, sample } };
  },
);
