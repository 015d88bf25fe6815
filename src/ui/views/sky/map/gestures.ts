import { panBy, zoomAbout } from '../../../../engine/figure/camera';
import type { DrawnRegion } from '../../../../engine/figure/layers';
import type { Camera } from '../../../../engine/figure/sky-view';
import type { Projection, ScreenPoint } from '../../../../engine/sky/projection';
import { middlePath, regionAlong, type Tool } from './selection';
import type { SkyRenderer } from './renderer';

/** A press that moves less than this is a click. */
const CLICK_PX = 5;
/** Wheels and keys do not say when they are done; a pause this long ends the gesture. */
const QUIET_MS = 180;
const KEY_STEP_PX = 60;
const KEY_PANS = new Map<string, ScreenPoint>([
  ['ArrowLeft', [1, 0]],
  ['ArrowRight', [-1, 0]],
  ['ArrowUp', [0, 1]],
  ['ArrowDown', [0, -1]],
]);
const KEY_ZOOMS = new Map([
  ['+', 2],
  ['=', 2],
  ['-', 0.5],
]);

export interface GestureHandlers {
  tool: Tool;
  onCamera(camera: Camera | undefined): void;
  /** The region being drawn, or null when the drag is over. */
  onDraft(region: DrawnRegion | null): void;
  onSelect(region: DrawnRegion): void;
  onHover(at: ScreenPoint | null): void;
  onClick(at: ScreenPoint): void;
}

const middleOf = (view: Projection): ScreenPoint => [view.width / 2, view.height / 2];
const distance = (a: ScreenPoint, b: ScreenPoint): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** Turns mouse, touch and keyboard input on an element into camera moves and selections. */
export class Gestures {
  private readonly listening = new AbortController();
  private readonly pointers = new Map<number, ScreenPoint>();
  /** A one-pointer press. A second finger or Escape ends it. */
  private press: { path: ScreenPoint[]; dragged: boolean } | null = null;
  private quiet = 0;

  constructor(
    private readonly element: HTMLElement,
    private readonly renderer: SkyRenderer,
    private readonly handlers: () => GestureHandlers,
  ) {
    const options = { signal: this.listening.signal, passive: false };
    element.addEventListener('pointerdown', (event) => this.down(event), options);
    element.addEventListener('pointermove', (event) => this.drag(event), options);
    element.addEventListener('pointerup', (event) => this.up(event), options);
    element.addEventListener('pointercancel', (event) => this.up(event), options);
    element.addEventListener('pointerleave', (event) => this.leave(event), options);
    element.addEventListener('wheel', (event) => this.wheel(event), options);
    element.addEventListener('keydown', (event) => this.key(event), options);
    element.addEventListener('dblclick', (event) => this.zoom(2, this.pointOf(event)), options);
    element.addEventListener('blur', () => handlers().onHover(null), options);
  }

  zoom(factor: number, at?: ScreenPoint): void {
    this.nudge((view) => zoomAbout(view, factor, at ?? middleOf(view)));
  }

  /** Goes to a camera at once; with none, back to framing the data. */
  jump(camera?: Camera): void {
    clearTimeout(this.quiet);
    this.renderer.release();
    this.handlers().onCamera(camera);
  }

  destroy(): void {
    this.listening.abort();
    clearTimeout(this.quiet);
  }

  private pointOf({ clientX, clientY }: MouseEvent): ScreenPoint {
    const { left, top } = this.element.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  private move(change: (view: Projection) => Camera): void {
    const { view } = this.renderer;
    if (view) this.renderer.move(change(view));
  }

  private nudge(change: (view: Projection) => Camera): void {
    this.move(change);
    clearTimeout(this.quiet);
    this.quiet = window.setTimeout(() => this.settle(), QUIET_MS);
  }

  private settle(): void {
    const camera = this.renderer.settle();
    if (camera) this.handlers().onCamera(camera);
  }

  private endPress(): void {
    this.press = null;
    this.handlers().onDraft(null);
  }

  private regionOf(path: ScreenPoint[]): DrawnRegion | null {
    const { view } = this.renderer;
    return view && regionAlong(view, this.handlers().tool, path);
  }

  private down(event: PointerEvent): void {
    if (event.button !== 0) return;
    this.element.setPointerCapture(event.pointerId);
    this.pointers.set(event.pointerId, this.pointOf(event));
    if (this.pointers.size > 1) this.endPress();
    else this.press = { path: [this.pointOf(event)], dragged: false };
  }

  private drag(event: PointerEvent): void {
    const { press, pointers } = this;
    const at = this.pointOf(event);
    const from = pointers.get(event.pointerId);
    if (!from) return this.handlers().onHover(at);
    if (press && !press.dragged && distance(at, press.path[0]) < CLICK_PX) return;
    pointers.set(event.pointerId, at);
    this.handlers().onHover(null);
    const other = [...pointers.values()].find((point) => point !== at);
    if (other) return this.pinch(from, at, other);
    if (!press) return;
    press.dragged = true;
    if (this.handlers().tool === 'pan') {
      return this.move((view) => panBy(view, at[0] - from[0], at[1] - from[1]));
    }
    press.path.push(at);
    this.handlers().onDraft(this.regionOf(press.path));
  }

  private pinch(from: ScreenPoint, to: ScreenPoint, other: ScreenPoint): void {
    const factor = Math.max(1, distance(to, other)) / Math.max(1, distance(from, other));
    this.move((view) => panBy(view, (to[0] - from[0]) / 2, (to[1] - from[1]) / 2));
    this.move((view) => zoomAbout(view, factor, [(to[0] + other[0]) / 2, (to[1] + other[1]) / 2]));
  }

  private up(event: PointerEvent): void {
    if (!this.pointers.delete(event.pointerId) || this.pointers.size > 0) return;
    const { press } = this;
    this.endPress();
    this.settle();
    if (!press || event.type === 'pointercancel') return;
    if (!press.dragged) return this.handlers().onClick(press.path[0]);
    const region = this.regionOf(press.path);
    if (region) this.handlers().onSelect(region);
  }

  /** A lifted finger leaves too, but its read-out should stay. */
  private leave(event: PointerEvent): void {
    if (event.pointerType !== 'touch') this.handlers().onHover(null);
  }

  private wheel(event: WheelEvent): void {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 33);
    // A pinch on a touchpad arrives as small wheel steps with the control key.
    const doublings = -pixels / (event.ctrlKey ? 80 : 250);
    this.zoom(2 ** Math.max(-1, Math.min(1, doublings)), this.pointOf(event));
  }

  private key(event: KeyboardEvent): void {
    const { view } = this.renderer;
    if (!view || event.ctrlKey || event.metaKey || event.altKey) return;
    const [pan, factor] = [KEY_PANS.get(event.key), KEY_ZOOMS.get(event.key)];
    if (pan) this.nudge(() => panBy(view, pan[0] * KEY_STEP_PX, pan[1] * KEY_STEP_PX));
    else if (factor) this.zoom(factor);
    else if (event.key === '0' || event.key === 'Home') this.jump();
    else if (event.key === 'Escape' && this.press) this.endPress();
    else if (event.key === 'Enter') this.actOnMiddle(view);
    else return;
    event.preventDefault();
    this.handlers().onHover(middleOf(view));
  }

  private actOnMiddle(view: Projection): void {
    const region = this.regionOf(middlePath(view, this.handlers().tool));
    if (region) this.handlers().onSelect(region);
    else this.handlers().onClick(middleOf(view));
  }
}
