import { nameOfCustom } from '../../sky/custom-frame';
import type { DisplayFrame, Frame } from '../../sky/frame-names';
import type { SkyLook } from './look';

/** The frame that a sky is drawn in: its custom one, or else the one that its `frame` chose. */
export function displayFrame(
  { customFrame, hideCustomFrame }: Pick<SkyLook, 'customFrame' | 'hideCustomFrame'>,
  chosen: Frame,
): DisplayFrame {
  return customFrame && !hideCustomFrame ? nameOfCustom(customFrame) : chosen;
}
