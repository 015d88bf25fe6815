import { type RefCallback, useMemo } from 'react';
import type { Canvas } from '../../../engine/figure/scene';
import { useSize } from '../../kit/use-size';
import { useSettings } from '../../workspace/state/settings';

/** The element that is given the ref, as a canvas for scenes. It is 0 by 0 until measured. */
export function useCanvas(): [RefCallback<HTMLElement>, Canvas] {
  const [ref, size] = useSize();
  const [width, height] = [Math.floor(size.width), Math.floor(size.height)];
  const [theme, language] = [useSettings((all) => all.theme), useSettings((all) => all.language)];
  const fontPx = 0.75 * size.remPx;
  const canvas = useMemo(
    () => ({ width, height, fontPx, theme, language, density: devicePixelRatio }),
    [width, height, fontPx, theme, language],
  );
  return [ref, canvas];
}
