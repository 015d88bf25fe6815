import type { ReactElement } from 'react';
import { CanvasSkyMap } from './CanvasSkyMap';
import { loadGpuPainter } from './gpu';
import type { SkyMapProps } from './props';

/** The sky map, filling its parent. It moves on to deck.gl, loaded on demand, where there is a GPU. */
export function SkyMap(props: SkyMapProps): ReactElement {
  return <CanvasSkyMap {...props} loadGpu={loadGpuPainter} />;
}
