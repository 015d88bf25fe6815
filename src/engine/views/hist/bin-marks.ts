import type { Area, Mark } from '../../figure/scene';
import type { ScreenPoint } from '../../sky/projection';

export interface BinStyle {
  colour: string;
  /** Of the fill; 1 when left out. */
  opacity?: number;
  /** The width of a line along the tops of the bins. Without it there is none. */
  outline?: number;
}

/** Narrower bins than this have no gap between them. */
const MIN_PARTED_WIDTH = 5;
const GAP = 1;

/** Bins as bars from 0, or from the foot of a logarithmic axis. There is one more edge than values. */
export function binMarks(
  edges: ArrayLike<number>,
  values: ArrayLike<number>,
  { x, y, width, height }: Area,
  { colour, opacity = 1, outline }: BinStyle,
): Mark[] {
  if (values.length === 0) return [];
  const within = (at: number): number => Math.max(-height, Math.min(height, at));
  const base = Number.isFinite(y(0)) ? within(y(0)) : height;
  const tops = Array.from(values, (value) => {
    if (value === 0 || !Number.isFinite(y(value))) return base;
    // A bin that holds anything can be seen.
    return value > 0 ? Math.min(within(y(value)), base - 1) : within(y(value));
  });
  const across = Array.from(edges, x);
  const steps = tops.flatMap((top, bin): ScreenPoint[] => [
    ...(top === tops[bin - 1] ? [] : [[across[bin], top] as ScreenPoint]),
    ...(top === tops[bin + 1] ? [] : [[across[bin + 1], top] as ScreenPoint]),
  ]);
  const skyline: ScreenPoint[] = [[across[0], base], ...steps, [across[values.length], base]];
  const bar = (top: number, bin: number): ScreenPoint[][] => {
    const left = Math.min(across[bin], across[bin + 1]) + GAP / 2;
    const right = Math.max(across[bin], across[bin + 1]) - GAP / 2;
    return top === base
      ? []
      : [
          [
            [left, base],
            [left, top],
            [right, top],
            [right, base],
          ],
        ];
  };
  const areParted = !outline && width / values.length >= MIN_PARTED_WIDTH;
  const marks: Mark[] = [];
  if (opacity > 0) {
    const lines = areParted ? tops.flatMap(bar) : [skyline];
    marks.push({ kind: 'path', lines, closed: true, fill: { colour, opacity } });
  }
  if (outline) {
    const lines = withoutFloor(skyline, base);
    marks.push({ kind: 'path', lines, stroke: { colour, opacity: 1, width: outline } });
  }
  return marks;
}

/** The parts of a line that do not run along the axis. */
function withoutFloor(line: ScreenPoint[], base: number): ScreenPoint[][] {
  const parts: ScreenPoint[][] = [[]];
  for (const [at, point] of line.entries()) {
    if (point[1] === base && line[at - 1]?.[1] === base) parts.push([]);
    parts[parts.length - 1].push(point);
  }
  return parts.filter(({ length }) => length > 1);
}
