import type { Dot } from '../../../../engine/figure/dots';
import type { Raster } from '../../../../engine/figure/raster';
import { paintDots } from './dot-raster';
import type { Painter } from './painter';

export function pixelRatio(): number {
  return Math.min(2, window.devicePixelRatio || 1);
}

export function resizeCanvas(canvas: HTMLCanvasElement, width: number, height: number): void {
  // Setting even the same size would throw the canvas's memory away.
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
}

function show(canvas: HTMLCanvasElement, { columns, rows, rgba }: Raster): void {
  resizeCanvas(canvas, columns, rows);
  canvas.getContext('2d')?.putImageData(new ImageData(rgba, columns, rows), 0, 0);
}

/** Each raster keeps its own size and the browser stretches it, which costs no drawing. */
export function createCanvasPainter(host: HTMLElement): Painter {
  const mapCanvas = host.appendChild(document.createElement('canvas'));
  const dotCanvas = host.appendChild(document.createElement('canvas'));
  let shown: Raster | undefined;
  let painted: { dots: Dot[]; density: number } | undefined;
  return {
    name: 'canvas',
    paint({ width, height, raster, dots, rough }, done) {
      if (raster !== shown) show(mapCanvas, (shown = raster));
      const density = rough ? 1 : pixelRatio();
      dotCanvas.hidden = dots.length === 0;
      if (dots.length > 0 && (painted?.dots !== dots || painted.density !== density)) {
        show(dotCanvas, paintDots(dots, width, height, density));
        painted = { dots, density };
      }
      done();
    },
    destroy() {
      mapCanvas.remove();
      dotCanvas.remove();
    },
  };
}
