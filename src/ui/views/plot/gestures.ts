import type { Area } from '../../../engine/figure/scene';
import type { Pair } from './pixels';
import type { Plane, Shape } from './shapes';
import type { CameraControl } from './use-camera';

export const TOOLS = ['pan', 'box', 'polygon', 'lasso'] as const;
export type Tool = (typeof TOOLS)[number];

/** What the pointer and the keys act on. */
export interface Gestures {
  area: Area;
  plane: Plane;
  tool: Tool;
  shape?: Shape;
  camera: CameraControl;
  /** Calls with the same `gesture` are one step to undo. */
  select(shape: Shape | undefined, gesture?: object): void;
  reset(): void;
  /** Opens the nearest row within reach of a pixel, in place of any that is open. */
  pick(at: Pair, reachPx: number): void;
  /** Closes the row that is open, and says whether one was. */
  unpick(): boolean;
}
