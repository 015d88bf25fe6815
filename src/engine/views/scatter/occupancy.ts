/** Where a picture has ink, so that labels can keep off it. */
import type { Box, Mark, Size } from '../../figure/scene';
import { clamp, type ScreenPoint } from '../../sky/projection';

const MOST_SQUARES = 400;
/** Text over a faint line, such as an error bar, hides less than text over a row. */
const LINE_INK = 0.25;

/** Gives the share of a box, from 0 to 1, that these marks have drawn on. */
export function occupancyOf(
  marks: Mark[],
  { width, height }: Size,
  grain: number,
): (box: Box) => number {
  const side = Math.max(grain, width / MOST_SQUARES, height / MOST_SQUARES);
  const [columns, lines] = [Math.ceil(width / side), Math.ceil(height / side)];
  const columnOf = (x: number): number => clamp(Math.floor(x / side), 0, columns - 1);
  const lineOf = (y: number): number => clamp(Math.floor(y / side), 0, lines - 1);
  const ink = new Float32Array(columns * lines);
  function blot(x: number, y: number, reach: number, amount: number): void {
    if (!(x >= 0 && x <= width && y >= 0 && y <= height)) return;
    for (let line = lineOf(y - reach); line <= lineOf(y + reach); line++)
      for (
        let at = line * columns + columnOf(x - reach);
        at <= line * columns + columnOf(x + reach);
        at++
      )
        ink[at] = Math.max(ink[at], amount);
  }
  function trace([x, y]: ScreenPoint, [toX, toY]: ScreenPoint, amount: number): void {
    const steps = Math.min(Math.ceil(Math.hypot(toX - x, toY - y) / side) + 1, MOST_SQUARES);
    for (let step = 0; step <= steps; step++)
      blot(x + ((toX - x) * step) / steps, y + ((toY - y) * step) / steps, 0, amount);
  }
  for (const mark of marks) {
    if (mark.kind === 'dots') for (const { x, y, radius } of mark.dots) blot(x, y, radius, 1);
    else if (mark.kind === 'path' && mark.stroke) {
      const amount = LINE_INK * mark.stroke.opacity ** 2;
      for (const line of mark.lines) line.slice(1).forEach((to, at) => trace(line[at], to, amount));
    } else if (mark.kind === 'image') {
      const { columns: across, rows, rgba } = mark.raster;
      for (let at = 0; at < across * rows; at++) {
        if (rgba[4 * at + 3] === 0) continue;
        const x = mark.x + (((at % across) + 0.5) / across) * mark.width;
        blot(x, mark.y + ((Math.floor(at / across) + 0.5) / rows) * mark.height, 0, 1);
      }
    }
  }
  return ({ x, y, width: across, height: down }) => {
    let [total, squares] = [0, 0];
    for (let line = lineOf(y); line <= lineOf(y + down); line++)
      for (let column = columnOf(x); column <= columnOf(x + across); column++, squares++)
        total += ink[line * columns + column];
    return total / squares;
  };
}
