import { formatDegrees, formatHours } from '../../../engine/sky/angles';
import { isCustom, kindOfFrame, signedLongitude } from '../../../engine/sky/custom-frame';
import type { DisplayFrame } from '../../../engine/sky/frame-names';
import { convertPoint } from '../../../engine/sky/frames';
import type { TypedPosition } from '../../../engine/sky/typed-position';
import type { LonLat } from '../../../engine/sky/vector';
import { useText } from '../../kit/text';
import { common } from '../../kit/messages';
import { skyMessages } from './messages';

const AXES = { galactic: ['l', 'b'], ecliptic: ['λ', 'β'] };

/** Says how a typed position was understood, and where that is in the frame on display. */
export function useReading(
  typed: TypedPosition<DisplayFrame> | null | undefined,
  shown: DisplayFrame,
): string {
  const [words, frames] = [useText(skyMessages), useText(common)];
  if (!typed) return '';
  function textOf(frame: DisplayFrame, [lonDeg, latDeg]: LonLat, decimals: number): string {
    if (frame === 'icrs') return words.raDec(formatHours(lonDeg), formatDegrees(latDeg));
    const rounded = (deg: number): number => Number(deg.toFixed(decimals));
    const [lon, lat] = [lonDeg, latDeg].map(rounded);
    if (isCustom(frame)) return `φ1 ${rounded(signedLongitude(lonDeg))}°, φ2 ${lat}°`;
    return `${AXES[frame][0]} ${lon % 360}°, ${AXES[frame][1]} ${lat}°`;
  }
  const { lonDeg, latDeg, frame } = typed;
  const read = words.readAs(
    frames[kindOfFrame(frame)].toLowerCase(),
    textOf(frame, [lonDeg, latDeg], 6),
  );
  if (frame === shown) return read;
  const converted = textOf(shown, convertPoint(lonDeg, latDeg, frame, shown), 1);
  return `${read} ${words.thatIs(frames[kindOfFrame(shown)].toLowerCase(), converted)}`;
}
