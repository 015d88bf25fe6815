import type { DrawnRegion } from '../../../../engine/figure/layers';
import type { SkyContent } from '../../../../engine/figure/sky-content';
import type { Camera } from '../../../../engine/figure/sky-view';
import type { Tool } from './selection';
import type { SkyMapText } from './text';

export interface SkyMapProps {
  /** Its maps, layers and shapes are known by identity: pass the same objects until they change. */
  content: SkyContent;
  /** How many rows are in the map. */
  rows: number;
  /** False while the map is partial or about to be replaced. */
  isWhole: boolean;
  /** Nothing more is on its way. */
  isReady: boolean;
  /** Said under the keys. */
  notes: string[];
  /** Called at the end of a gesture. Without a camera, the view frames the data. */
  onCamera(camera: Camera | undefined): void;
  tool: Tool;
  /** The region is in the frame on display. */
  onSelect(region: DrawnRegion): void;
  onPick?(layerId: string, index: number): void;
  testId: string;
  text: SkyMapText;
}
