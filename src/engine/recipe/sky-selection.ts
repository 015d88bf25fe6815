/** What is selected on a sky that is shown in a custom frame. */
import type { DrawnRegion } from '../figure/layers';
import {
  type CustomFrame,
  customOfName,
  isCustom,
  phiExpressions,
  signedLongitude,
} from '../sky/custom-frame';
import type { DisplayFrame } from '../sky/frame-names';
import { convertPoint } from '../sky/frames';
import type { Box } from '../sky/regions';
import { type LonLat, wrapLongitude } from '../sky/vector';
import type { Step } from './steps';

/** A circle or a polygon is the same in any frame, so it is kept in ICRS. A box keeps its frame. */
export function selectionOf(region: DrawnRegion, frame: DisplayFrame): Step {
  if (!isCustom(frame)) return { ...region, frame };
  const inIcrs = (at: LonLat): LonLat => convertPoint(...at, frame, 'icrs');
  if (region.kind === 'box') return { ...region, frame: 'icrs', customFrame: customOfName(frame) };
  if (region.kind === 'polygon')
    return { ...region, vertices: region.vertices.map(inIcrs), frame: 'icrs' };
  const [lonDeg, latDeg] = inIcrs([region.lonDeg, region.latDeg]);
  return { ...region, lonDeg, latDeg, frame: 'icrs' };
}

/** The ends of a box in phi1, from -180 to 180. The first is the greater if it crosses 180. */
export function phi1Ends({ lonMinDeg, lonMaxDeg }: Box): number[] {
  if (lonMaxDeg - lonMinDeg >= 360) return [-180, 180];
  return [lonMinDeg, lonMaxDeg].map((lon) =>
    lon >= -180 && lon < 180 ? lon : signedLongitude(wrapLongitude(lon)),
  );
}

export function customBoxText(box: Box, frame: CustomFrame): string {
  const [phi1, phi2] = phiExpressions(frame);
  const [west, east] = phi1Ends(box);
  const along =
    west <= east
      ? `${phi1} between ${west} and ${east}`
      : `(${phi1} >= ${west} or ${phi1} <= ${east})`;
  return `${along} and ${phi2} between ${box.latMinDeg} and ${box.latMaxDeg}`;
}
