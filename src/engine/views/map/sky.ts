import type { SkyMapResult } from '../../analyses/map';
import type { Frame } from '../../sky/frame-names';
import type { Areas } from '../../table/areas';
import type { Source } from '../shared/source';
import type { MapParams, SkySpec } from './look';
import type { Viewport } from './viewport';

/** A sky whose map is made, as the gathering of the rest sees it. */
export interface Sky {
  view: SkySpec;
  source: Source;
  areas?: Areas;
  /** The frame that the rows are asked for in. A custom frame is on display without changing it. */
  frame: Frame;
  viewport?: Viewport;
  /** Those of the map, with the resolution that was chosen filled in. */
  params: MapParams & { nside: number };
  /** The rows before any selection. */
  whole: SkyMapResult;
  /** The same object as `whole`, unless another view has a selection. */
  shown: SkyMapResult;
}
