import type { PathMark } from '../../../engine/figure/marks';
import type { Circle, Mark } from '../../../engine/figure/scene';
import type { ScreenPoint } from '../../../engine/sky/projection';

type Context = CanvasRenderingContext2D;

/** Makes these lines the context's path. */
export function trace(context: Context, lines: ScreenPoint[][], closed = false): void {
  context.beginPath();
  for (const line of lines.filter((points) => points.length > 0)) {
    context.moveTo(...line[0]);
    for (const [x, y] of line) context.lineTo(x, y);
    if (closed) context.closePath();
  }
}

export function paintPath(context: Context, { lines, closed, fill, stroke }: PathMark): void {
  if (fill) {
    context.globalAlpha = fill.opacity;
    context.fillStyle = fill.colour;
    trace(context, lines);
    context.fill();
  }
  if (!stroke) return;
  context.globalAlpha = stroke.opacity;
  context.strokeStyle = stroke.colour;
  context.lineWidth = stroke.width;
  context.setLineDash(stroke.dash ?? []);
  // Line by line: a software canvas is far slower at one path of thousands of pieces.
  for (const line of lines) {
    trace(context, [line], closed);
    context.stroke();
  }
}

function paintDots(context: Context, dots: Circle[]): void {
  let current = '';
  for (const { x, y, radius, colour } of dots) {
    if (colour !== current) context.fillStyle = current = colour;
    context.beginPath();
    context.arc(x, y, radius, 0, 2 * Math.PI);
    context.fill();
  }
}

/** Paints all but the text, which stays text in an SVG on top. */
export function paintMarks(context: Context, marks: Mark[]): void {
  for (const mark of marks) {
    context.globalAlpha = 1;
    if (mark.kind === 'path') paintPath(context, mark);
    else if (mark.kind === 'dots') {
      context.globalAlpha = mark.opacity ?? 1;
      paintDots(context, mark.dots);
    } else if (mark.kind === 'image') {
      const { columns, rows, rgba } = mark.raster;
      const image = new OffscreenCanvas(columns, rows);
      image.getContext('2d')?.putImageData(new ImageData(rgba, columns, rows), 0, 0);
      context.imageSmoothingEnabled = false;
      context.drawImage(image, mark.x, mark.y, mark.width, mark.height);
    } else if (mark.kind === 'group') {
      context.save();
      context.translate(mark.x ?? 0, mark.y ?? 0);
      if (mark.clip) {
        trace(context, mark.clip, true);
        context.clip();
      }
      paintMarks(context, mark.marks);
      context.restore();
    }
  }
}
