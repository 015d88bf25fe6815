import { createCanvasPainter } from './canvas-painter';
import type { GpuPainterLoader, Painter } from './painter';

/** Long enough for the rest of the page to settle, or for a graphics driver to restart. */
const GPU_DELAY_MS = 700;
const MAX_GPU_ATTEMPTS = 4;

/** The canvas paints until the GPU is ready, and again whenever the GPU is lost. */
export class Painters {
  private readonly canvas: Painter;
  private gpu: Painter | null = null;
  private attempts = 0;
  private timer = 0;
  private destroyed = false;

  constructor(
    private readonly host: HTMLElement,
    private readonly onChange: () => void,
    private readonly load?: GpuPainterLoader,
  ) {
    this.canvas = createCanvasPainter(host);
  }

  get current(): Painter {
    return this.gpu ?? this.canvas;
  }

  /** Starting WebGL is costly, so this waits to be called until a whole map is on screen. */
  upgrade(): void {
    if (this.attempts === 0) this.attempt();
  }

  destroy(): void {
    this.destroyed = true;
    clearTimeout(this.timer);
    this.gpu?.destroy();
    this.canvas.destroy();
  }

  private attempt(): void {
    const { load } = this;
    if (!load || this.attempts++ >= MAX_GPU_ATTEMPTS) return;
    this.timer = window.setTimeout(async () => {
      // Whatever keeps deck.gl from starting, the canvas shows the same map.
      const gpu = await load(this.host, () => this.lose()).catch(() => null);
      if (this.destroyed) return gpu?.destroy();
      this.gpu = gpu;
      if (gpu) this.onChange();
    }, GPU_DELAY_MS);
  }

  private lose(): void {
    const { gpu } = this;
    if (!gpu || this.destroyed) return;
    this.gpu = null;
    gpu.destroy();
    this.onChange();
    this.attempt();
  }
}
