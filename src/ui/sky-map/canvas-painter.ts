import type { Dot } from '../../engine/figure/dots';
import type { Painter, Picture } from './painter';

/** With more dots than this, a gesture draws squares, which are several times faster. */
const MAX_ROUND_DOTS = 4000;

export function pixelRatio(): number {
  return Math.min(2, window.devicePixelRatio || 1);
}

/** Sizes and clears a canvas, for drawing in CSS pixels. */
export function freshContext(
  canvas: HTMLCanvasElement,
  width: number,
  height: number,
): CanvasRenderingContext2D | null {
  const ratio = pixelRatio();
  const [columns, rows] = [Math.round(width * ratio), Math.round(height * ratio)];
  if (canvas.width !== columns || canvas.height !== rows) {
    Object.assign(canvas, { width: columns, height: rows });
  }
  const context = canvas.getContext('2d');
  context?.setTransform(columns / width, 0, 0, rows / height, 0, 0);
  context?.clearRect(0, 0, width, height);
  return context;
}

function paintRaster(canvas: HTMLCanvasElement, { columns, rows, rgba }: Picture['raster']): void {
  if (canvas.width !== columns || canvas.height !== rows) {
    Object.assign(canvas, { width: columns, height: rows });
  }
  canvas.getContext('2d')?.putImageData(new ImageData(rgba, columns, rows), 0, 0);
}

function paintDots(canvas: HTMLCanvasElement, { width, height, dots, rough }: Picture): void {
  canvas.hidden = dots.length === 0;
  const context = canvas.hidden ? null : freshContext(canvas, width, height);
  if (!context) return;
  const square = rough && dots.length > MAX_ROUND_DOTS;
  let inUse = '';
  for (const { x, y, radius, colour } of dots) {
    if (colour !== inUse) context.fillStyle = inUse = colour;
    if (square) {
      context.fillRect(x - 0.9 * radius, y - 0.9 * radius, 1.8 * radius, 1.8 * radius);
    } else {
      context.beginPath();
      context.arc(x, y, radius, 0, 2 * Math.PI);
      context.fill();
    }
  }
}

/** The raster keeps its own size and the browser stretches it, which costs no drawing. */
export function createCanvasPainter(host: HTMLElement): Painter {
  const rasterCanvas = host.appendChild(document.createElement('canvas'));
  const dotCanvas = host.appendChild(document.createElement('canvas'));
  let painted: { dots: Dot[]; rough: boolean } | undefined;
  return {
    name: 'canvas',
    paint(picture, done) {
      paintRaster(rasterCanvas, picture.raster);
      if (painted?.dots !== picture.dots || painted.rough !== picture.rough) {
        paintDots(dotCanvas, picture);
      }
      painted = picture;
      done();
    },
    destroy() {
      rasterCanvas.remove();
      dotCanvas.remove();
    },
  };
}
