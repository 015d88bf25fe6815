import { isRegion, type Step } from '../../recipe/steps';
import { nameOfCustom } from '../../sky/custom-frame';
import type { SkyData } from './data';

/** The outlines of the filters that select a part of the sky. */
export function regionsIn(steps: readonly Step[]): SkyData['regions'] {
  return steps
    .filter(isRegion)
    .map(({ from: _, label: _label, ...region }) =>
      region.kind === 'box' && region.customFrame
        ? { ...region, frame: nameOfCustom(region.customFrame) }
        : region,
    );
}
