import { BASELINE, HALO, type PathMark, type TextMark } from '../../../../engine/figure/marks';
import type { Overlay } from '../../../../engine/figure/sky-content';
import type { Projection, ScreenPoint } from '../../../../engine/sky/projection';
import { pixelRatio, resizeCanvas } from './canvas-painter';

function trace(context: CanvasRenderingContext2D, line: ScreenPoint[], closed?: boolean): void {
  for (const [x, y] of line) context.lineTo(x, y);
  if (closed) context.closePath();
}

function drawPath(context: CanvasRenderingContext2D, mark: PathMark): void {
  const { lines, closed, fill, stroke } = mark;
  if (fill) {
    context.globalAlpha = fill.opacity;
    context.fillStyle = fill.colour;
    context.beginPath();
    for (const line of lines) {
      context.moveTo(...line[0]);
      trace(context, line);
    }
    context.fill();
  }
  if (!stroke) return;
  context.globalAlpha = stroke.opacity;
  context.strokeStyle = stroke.colour;
  context.lineWidth = stroke.width;
  context.setLineDash(stroke.dash ?? []);
  // Line by line: a software canvas is far slower at one path of thousands of pieces.
  for (const line of lines) {
    context.beginPath();
    trace(context, line, closed);
    context.stroke();
  }
}

function drawText(context: CanvasRenderingContext2D, mark: TextMark, family: string): void {
  const { text, x, size, halo } = mark;
  const y = mark.y + BASELINE * size;
  context.font = `${size}px ${family}`;
  context.textAlign = mark.anchor === 'middle' ? 'center' : mark.anchor;
  if (halo) {
    context.globalAlpha = HALO.opacity;
    context.strokeStyle = halo;
    context.lineWidth = HALO.width;
    context.strokeText(text, x, y);
  }
  context.globalAlpha = 1;
  context.fillStyle = mark.colour;
  context.fillText(text, x, y);
}

/** Draws lines and labels over the data, and covers whatever of it is outside the sky. */
export function drawOverlay(
  canvas: HTMLCanvasElement,
  { width, height }: Projection,
  overlay: Overlay,
  style: { surround: string; fontFamily: string },
): void {
  resizeCanvas(canvas, Math.round(width * pixelRatio()), Math.round(height * pixelRatio()));
  const context = canvas.getContext('2d');
  if (!context) return;
  context.setTransform(canvas.width / width, 0, 0, canvas.height / height, 0, 0);
  context.clearRect(0, 0, width, height);
  context.lineJoin = 'round';
  context.globalAlpha = 1;
  context.fillStyle = style.surround;
  context.beginPath();
  context.rect(-10, -10, width + 20, height + 20);
  for (const ring of overlay.outline) {
    context.moveTo(...ring[0]);
    trace(context, ring, true);
  }
  context.fill('evenodd');
  for (const path of overlay.paths) drawPath(context, path);
  context.setLineDash([]);
  for (const label of overlay.labels) drawText(context, label, style.fontFamily);
}
