import type { Shape } from '../figure/layers';
import { type SkyView, skyViewSchema } from '../figure/sky-view';
import { MAP_ID } from './layout';
import { lookOf, type Sheet } from './sheet';
import { isRegion, type Step } from './steps';

/** The outlines of the steps that select a part of the sky. */
export function selectionShapes(steps: readonly Step[]): Shape[] {
  return steps.filter(isRegion);
}

/** How the main sky is looked at. */
export function skyViewOf(sheet: Sheet): SkyView {
  return skyViewSchema.safeParse(lookOf(sheet, MAP_ID) ?? {}).data ?? skyViewSchema.parse({});
}
