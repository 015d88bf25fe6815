import type { Shape } from '../figure/layers';
import { type SkyView, skyViewSchema } from '../figure/sky-view';
import { MAP_ID } from './layout';
import { lookOf, type Sheet } from './sheet';
import { SAMPLES } from '../samples';
import type { Origin } from './origins';
import { isRegion, type Step } from './steps';

/** Whose data a table is, as far as its origin tells. */
export function creditOf(origin: Origin | undefined, tableName: string): string {
  if (origin?.kind === 'url') return `${tableName} (${new URL(origin.url).host})`;
  const sample = origin?.kind === 'sample' && SAMPLES.find(({ id }) => id === origin.id);
  return sample ? sample.source : tableName;
}

/** The outlines of the steps that select a part of the sky. */
export function selectionShapes(steps: readonly Step[]): Shape[] {
  return steps.filter(isRegion);
}

/** How the main sky is looked at. */
export function skyViewOf(sheet: Sheet): SkyView {
  return skyViewSchema.safeParse(lookOf(sheet, MAP_ID) ?? {}).data ?? skyViewSchema.parse({});
}
