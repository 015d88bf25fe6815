/** The separations and the offsets, alone or together as the room allows. */
import type { Labels } from '../../figure/labels';
import type { Box, Canvas, Scene } from '../../figure/scene';
import { drawnIn } from '../shared/parts';
import type { MatchData, MatchLook } from './data';
import { offsetsScene } from './offsets';
import { separationsScene } from './separations';

/** In font sizes. A picture that is less wide and less high than this holds one chart only. */
const ROOM_FOR_TWO = { width: 27, height: 22 };
const GAP = 0.6;

/** Data that were stored without offsets have only the separations to show. */
export function shownOf({ offsets }: MatchData, { show }: MatchLook): MatchLook['show'] {
  return offsets ? show : 'separations';
}

function boxesOf({ width, height, fontPx }: Canvas): [separations: Box, offsets: Box] {
  const gap = GAP * fontPx;
  const isStacked = height >= ROOM_FOR_TWO.height * fontPx && width < 1.25 * height;
  if (isStacked || width < ROOM_FOR_TWO.width * fontPx) {
    const side = Math.min(width, 0.58 * height);
    return [
      { x: 0, y: 0, width, height: height - side - gap },
      { x: 0, y: height - side, width, height: side },
    ];
  }
  const side = Math.min(height, 0.5 * width);
  return [
    { x: 0, y: 0, width: width - side - gap, height },
    { x: width - side, y: 0, width: side, height },
  ];
}

export function matchScene(data: MatchData, look: MatchLook, canvas: Canvas): Scene {
  const { width, height, fontPx } = canvas;
  const { offsets } = data;
  const isSmall = width < ROOM_FOR_TWO.width * fontPx && height < ROOM_FOR_TWO.height * fontPx;
  if (!offsets || look.show === 'separations' || (look.show === 'both' && isSmall))
    return separationsScene(data, look, canvas);
  if (look.show === 'offsets') return offsetsScene(data, offsets, look, canvas);
  // The names that the user gives to axes are those of the histogram.
  const legend: Labels = { hideLegend: look.hideLegend, legendNames: look.legendNames };
  const [first, second] = boxesOf(canvas);
  const marks = [
    drawnIn(first, canvas, (part) => separationsScene(data, look, part)),
    drawnIn(second, canvas, (part) => offsetsScene(data, offsets, legend, part)),
  ];
  return { width, height, marks };
}
