/** Writes names on a plot, each where it covers neither a dot nor an earlier name. */
import { fitText, textWidth } from '../../figure/marks';
import { THEME_COLOURS } from '../../figure/palette';
import type { Box, Canvas, Circle, Mark, Size } from '../../figure/scene';
import { clamp, type ScreenPoint } from '../../sky/projection';
import { bestPlace, isFree, type Leader, type Place } from '../scatter/label-places';

/** In font sizes. */
const LONGEST_NAME = 14;
/** In radii of a dot. */
const CLEARANCE = 2.4;

interface Namer {
  /** Near a dot. A name that finds no clear place is left out, unless it must be shown. */
  beside(name: string, dot: Circle, colour: string, mustShow?: boolean): Mark[];
  /** On the first clear point of a line. */
  along(text: string, line: ScreenPoint[], colour: string): Mark[];
}

function runsOver([[x0, y0], [x1, y1]]: Leader, { x, y, radius }: Circle): boolean {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const along = clamp(((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy), 0, 1);
  return Math.hypot(x0 + along * dx - x, y0 + along * dy - y) < radius;
}

export function namerOf(dots: Circle[], room: Size, { fontPx, theme }: Canvas): Namer {
  const isNear = (dot: Circle, { x, y, width, height }: Box, radii: number): boolean =>
    Math.abs(dot.x - x - width / 2) < width / 2 + radii * dot.radius &&
    Math.abs(dot.y - y - height / 2) < height / 2 + radii * dot.radius;
  const inkIn = (box: Box): number => Number(dots.some((dot) => isNear(dot, box, 0.9)));
  const around = { ...room, fontPx, radius: 0, taken: [] as Place[], inkIn };
  const sizeOf = (text: string): Size => ({
    width: textWidth(text, fontPx) + fontPx / 3,
    height: 1.15 * fontPx,
  });
  function written(text: string, colour: string, place?: Place): Mark[] {
    if (!place) return [];
    around.taken.push(place);
    const { box, leader } = place;
    const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
    const [halo, stroke] = [THEME_COLOURS[theme].empty, { colour, opacity: 1, width: fontPx / 18 }];
    const label: Mark = { kind: 'text', text, x, y, anchor: 'middle', size: fontPx, colour, halo };
    return leader ? [{ kind: 'path', lines: [leader], stroke }, label] : [label];
  }
  return {
    beside(name, { x, y, radius }, colour, mustShow) {
      const text = fitText(name, fontPx, LONGEST_NAME * fontPx);
      const others = dots.filter((dot) => dot.x !== x || dot.y !== y);
      // A name right beside another dot would be read as that dot's.
      const cost = (box: Box): number =>
        inkIn(box) || Number(others.some((dot) => isNear(dot, box, CLEARANCE))) / 10;
      const misleads = (leader: Leader): boolean => others.some((dot) => runsOver(leader, dot));
      const place = bestPlace([x, y], sizeOf(text), true, {
        ...around,
        radius,
        inkIn: cost,
        misleads,
      });
      return place && (mustShow || !inkIn(place.box)) ? written(text, colour, place) : [];
    },
    along(text, line, colour) {
      const size = sizeOf(text);
      const box = line
        .map(([x, y]) => ({ ...size, x: x - size.width / 2, y: y - size.height / 2 }))
        .find((one) => isFree(one, around) && !inkIn(one));
      return written(text, colour, box && { box });
    },
  };
}
