import { BASELINE, type TextMark } from '../../../../engine/figure/marks';
import { corners } from '../../../../engine/figure/scene';
import type { Overlay } from '../../../../engine/figure/sky-content';
import type { Projection } from '../../../../engine/sky/projection';
import { paintPath, trace } from '../../frame/paint-scene';
import { pixelRatio, resizeCanvas } from './canvas-painter';

/** Wider than a figure's, and opaque: here the coordinates lie on the map, whatever its colours. */
const HALO_PX = 4.5;

function drawText(context: CanvasRenderingContext2D, mark: TextMark, family: string): void {
  const { text, x, size, halo } = mark;
  const y = mark.y + BASELINE * size;
  context.font = `${size}px ${family}`;
  context.textAlign = mark.anchor === 'middle' ? 'center' : mark.anchor;
  context.globalAlpha = 1;
  if (halo) {
    context.strokeStyle = halo;
    context.lineWidth = HALO_PX;
    context.strokeText(text, x, y);
  }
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
  const around = corners({ x: -10, y: -10, width: width + 20, height: height + 20 });
  trace(context, [around, ...overlay.outline], true);
  context.fill('evenodd');
  for (const path of overlay.paths) paintPath(context, path);
  context.setLineDash([]);
  for (const label of overlay.labels) drawText(context, label, style.fontFamily);
}
