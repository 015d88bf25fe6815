import type { DrawnRegion } from '../../../../engine/figure/layers';
import type { SkyContent } from '../../../../engine/figure/sky-content';
import type { SkyView } from '../../../../engine/figure/sky-view';
import type { Tool } from './selection';
import type { SkyMapText } from './text';

/** A cone, in the frame on display, that holds all that is in view. */
export interface Viewport {
  lonDeg: number;
  latDeg: number;
  radiusDeg: number;
  degPerPixel: number;
}

/** Maps, layers and shapes are known by identity: pass the same object until it changes. */
export interface SkyMapProps extends SkyContent {
  /** How many rows are in `map`. */
  rows: number;
  /** False while `map` is partial or about to be replaced. */
  complete: boolean;
  /** Called at the end of a gesture. */
  onViewChange?(view: SkyView): void;
  /** Called once the view has settled somewhere new. */
  onViewport?(viewport: Viewport): void;
  tool?: Tool;
  /** The region is in the frame on display. */
  onSelect?(region: DrawnRegion): void;
  onPick?(layerId: string, index: number): void;
  /** A small multiple: static, with no labels, colour bar, controls or WebGL context. */
  compact?: boolean;
  testId?: string;
  text?: Partial<SkyMapText>;
}
