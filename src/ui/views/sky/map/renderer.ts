import type { Lookup } from '../../../../engine/figure/lookup';
import { THEME_COLOURS } from '../../../../engine/figure/palette';
import { paintRaster, type Raster } from '../../../../engine/figure/raster';
import { memoize } from '../../../../engine/figure/memoize';
import {
  cameraOf,
  rasterLayersOf,
  overlayOf,
  type Overlay,
  type SkyContent,
} from '../../../../engine/figure/sky-content';
import type { Camera } from '../../../../engine/figure/sky-view';
import { isCustom } from '../../../../engine/sky/custom-frame';
import type { DisplayFrame, Frame } from '../../../../engine/sky/frame-names';
import { createProjection, type Projection } from '../../../../engine/sky/projection';
import { fillInSlices, fineLookup, isFilled, roughLookup, viewKey } from './lookups';
import { drawOverlay } from './overlay-canvas';
import type { GpuPainterLoader, Painter } from './painter';
import { Painters } from './painters';

/** While a file loads, the workers need the processor more than the eye needs frames. */
const PARTIAL_INTERVAL_MS = 150;

export interface RendererContent extends SkyContent {
  rows: number;
  complete: boolean;
}

/** What is on the screen. */
export interface Shown {
  content: RendererContent;
  view: Projection;
  overlay: Overlay;
  /** At full resolution, and with no gesture under way. */
  finished: boolean;
  renderer: Painter['name'];
}

const isSame = (a: unknown[], b: unknown[]): boolean =>
  a.length === b.length && a.every((one, i) => one === b[i]);

const roughLookups = memoize((_view: Projection, _frame: DisplayFrame) => new Map<Frame, Lookup>());

function roughFor(view: Projection, frame: DisplayFrame, mapFrame: Frame): Lookup {
  const known = roughLookups(view, frame);
  const lookup = known.get(mapFrame) ?? roughLookup(view, frame, mapFrame);
  known.set(mapFrame, lookup);
  return lookup;
}

/** Draws a sky map in an element, doing again only what a change calls for. */
export class SkyRenderer {
  shown?: Shown;
  private content?: RendererContent;
  private readonly painters: Painters;
  private readonly overlayCanvas = document.createElement('canvas');
  private readonly resizes = new ResizeObserver(() => {
    this.size = { width: this.host.clientWidth, height: this.host.clientHeight };
    this.invalidate();
  });
  /** Only asked for just after a layout. At any other time, asking would force one of the whole page. */
  private size = { width: 0, height: 0 };
  /** Where a gesture has taken the camera, until the owner's view catches up. */
  private moved: Camera | null = null;
  private moving = false;
  private lastView?: Projection;
  private overlay?: { inputs: unknown[]; marks: Overlay };
  private painted?: { inputs: unknown[]; raster: Raster };
  private frameRequest = 0;
  private pause = 0;
  private drawnAtMs = -Infinity;
  private stopRefining?: () => void;

  constructor(
    private readonly host: HTMLElement,
    private readonly onShown: (shown: Shown) => void,
    loadGpu?: GpuPainterLoader,
  ) {
    const dataHost = host.appendChild(document.createElement('div'));
    host.append(this.overlayCanvas);
    this.painters = new Painters(dataHost, () => this.invalidate(), loadGpu);
    this.resizes.observe(host);
  }

  /** The view as it will next be drawn. Null while there is no room to draw in. */
  get view(): Projection | null {
    const { width, height } = this.size;
    if (!this.content || width === 0 || height === 0) return null;
    const camera = this.moved ?? cameraOf(this.content);
    const next = createProjection({ ...camera, name: this.content.view.projection, width, height });
    if (!this.lastView || viewKey(this.lastView) !== viewKey(next)) this.lastView = next;
    return this.lastView;
  }

  show(content: RendererContent): void {
    const before = this.content;
    this.content = content;
    const placeOf = (of?: RendererContent): string => JSON.stringify([of?.view.camera, of?.frame]);
    if (!this.moving && placeOf(before) !== placeOf(content)) this.moved = null;
    const waitMs = this.drawnAtMs + PARTIAL_INTERVAL_MS - performance.now();
    if (content.complete || !this.shown?.content.extent || waitMs <= 0) this.invalidate();
    else this.pause ||= window.setTimeout(() => this.invalidate(), waitMs);
  }

  move(camera: Camera): void {
    this.moved = camera;
    this.moving = true;
    this.stopRefining?.();
    this.invalidate();
  }

  /** Ends a gesture. Gives the camera if the gesture moved it. */
  settle(): Camera | null {
    if (!this.moving) return null;
    this.moving = false;
    this.invalidate();
    return this.moved;
  }

  /** Goes back to the owner's camera. */
  release(): void {
    this.moved = null;
    this.moving = false;
    this.invalidate();
  }

  destroy(): void {
    cancelAnimationFrame(this.frameRequest);
    clearTimeout(this.pause);
    this.stopRefining?.();
    this.resizes.disconnect();
    this.painters.destroy();
    this.host.replaceChildren();
  }

  private invalidate(): void {
    clearTimeout(this.pause);
    this.pause = 0;
    this.frameRequest ||= requestAnimationFrame(() => {
      this.frameRequest = 0;
      this.draw();
    });
  }

  private draw(): void {
    const { content, view, moving } = this;
    if (!content || !view) return;
    this.drawnAtMs = performance.now();
    const rasterLayers = rasterLayersOf(content);
    const frames = [...new Set(rasterLayers.map(({ map }) => map.frame))];
    const fine = moving ? null : this.refine(content, view, frames);
    const lookupFor = ({ frame }: { frame: Frame }): Lookup =>
      fine ? fine[frames.indexOf(frame)] : roughFor(view, content.frame, frame);
    // Most first maps are of the whole sky, so the wait for one is used to prepare for it.
    const { frame } = content;
    if (!content.map && !content.complete && !isCustom(frame))
      setTimeout(() => roughFor(view, frame, frame));
    const inputs = [
      view,
      content.theme,
      ...rasterLayers.flatMap((layer) => [...Object.values(layer), lookupFor(layer.map)]),
    ];
    // A map that merely waits for its successor is not painted again.
    if (!this.painted || !isSame(this.painted.inputs, inputs)) {
      this.painted = {
        inputs,
        raster: paintRaster(view, lookupFor, rasterLayers, THEME_COLOURS[content.theme]),
      };
    }
    const { raster } = this.painted;
    const overlay = this.drawOverlay(content, view);
    const painter = this.painters.current;
    const { width, height } = view;
    painter.paint({ width, height, raster, dots: overlay.dots, rough: moving }, () => {
      this.shown = { content, view, overlay, finished: fine !== null, renderer: painter.name };
      this.onShown(this.shown);
      if (fine && content.complete) this.painters.upgrade();
    });
  }

  /** The full-resolution lookups if they are ready. If not, it draws again once they are. */
  private refine(content: RendererContent, view: Projection, frames: Frame[]): Lookup[] | null {
    this.stopRefining?.();
    const lookups = frames.map((frame) => fineLookup(view, content.frame, frame));
    if (lookups.every(isFilled)) return lookups;
    // The framing of a partial map may still change, so it has to hold still first.
    const steady = content.complete || view === this.shown?.view;
    const delayMs = steady ? 0 : 2 * PARTIAL_INTERVAL_MS;
    this.stopRefining = fillInSlices(lookups, delayMs, () => this.invalidate());
    return null;
  }

  private drawOverlay(content: RendererContent, view: Projection): Overlay {
    const { fontSize, fontFamily } = getComputedStyle(this.host);
    const { frame, theme, limits, points = [], shapes = [], shapeLegend, constellations } = content;
    const options = JSON.stringify([content.view, shapeLegend, limits, frame, theme, fontSize]);
    const layers = [constellations, content.borders, content.pairs, ...points, ...shapes];
    const inputs = [view, options, devicePixelRatio, ...layers];
    if (this.overlay && isSame(this.overlay.inputs, inputs)) return this.overlay.marks;
    const marks = overlayOf(content, view, parseFloat(fontSize));
    drawOverlay(this.overlayCanvas, view, marks, {
      surround: THEME_COLOURS[theme].stage,
      fontFamily,
    });
    this.overlay = { inputs, marks };
    return marks;
  }
}
