/** Finds room for the names of dots. */
import { least, range } from 'd3-array';
import { textWidth } from '../../figure/marks';
import type { Box, Circle, Size } from '../../figure/scene';
import type { ScreenPoint } from '../../sky/projection';

/** In font sizes, from the edge of a dot. Beyond the first, a line leads to the name. */
const DISTANCES = [0.25, 1.2, 2.4, 4, 6];
const DIRECTIONS = range(16).map((step) => [
  Math.cos((step * Math.PI) / 8),
  Math.sin((step * Math.PI) / 8),
]);
/** A name or a leader is as bad to cover as this many dots. */
const TEXT_COST = 1000;

export interface Place {
  box: Box;
  leader?: ScreenPoint[];
}

const overlap = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

const boxOf = ({ x, y, radius }: Omit<Circle, 'colour'>): Box => ({
  x: x - radius,
  y: y - radius,
  width: 2 * radius,
  height: 2 * radius,
});

/** A line as small boxes along it. */
function beadsOf([[x1, y1], [x2, y2]]: ScreenPoint[], step: number): Box[] {
  const count = Math.ceil(Math.hypot(x2 - x1, y2 - y1) / step);
  return range(count).map((at) =>
    boxOf({ x: x1 + ((x2 - x1) * at) / count, y: y1 + ((y2 - y1) * at) / count, radius: 0 }),
  );
}

export class NamePlacer {
  private readonly dots: Box[];
  private readonly taken: Box[] = [];

  constructor(
    dots: Circle[],
    private readonly room: Size,
    private readonly fontPx: number,
  ) {
    this.dots = dots.map(boxOf);
  }

  private centredOn(text: string, x: number, y: number): Box {
    const [width, height] = [textWidth(text, this.fontPx) + this.fontPx / 3, 1.15 * this.fontPx];
    return { x: x - width / 2, y: y - height / 2, width, height };
  }

  private beads({ leader }: Place): Box[] {
    return leader ? beadsOf(leader, this.fontPx / 2) : [];
  }

  private cost(place: Place): number {
    const { box } = place;
    const { width, height } = this.room;
    const isInside =
      box.x >= 0 && box.y >= 0 && box.x + box.width <= width && box.y + box.height <= height;
    if (!isInside) return Infinity;
    const parts = [box, ...this.beads(place)];
    if (this.taken.some((other) => parts.some((part) => overlap(part, other)))) return TEXT_COST;
    return this.dots.reduce((count, dot) => count + Number(overlap(box, dot)), 0);
  }

  /** The first place that covers nothing. A name that must be shown takes the least bad one. */
  private take(places: Place[], mustShow: boolean): Place | undefined {
    const place =
      places.find((one) => this.cost(one) === 0) ??
      (mustShow ? least(places, (one: Place) => this.cost(one)) : undefined);
    if (place) this.taken.push(place.box, ...this.beads(place));
    return place;
  }

  /** On one of the points of a line. */
  along(text: string, points: ScreenPoint[]): Place | undefined {
    return this.take(
      points.map(([x, y]) => ({ box: this.centredOn(text, x, y) })),
      false,
    );
  }

  /** As near to a dot as there is room. */
  beside(text: string, { x, y, radius }: Circle, mustShow: boolean): Place | undefined {
    const { width, height } = this.centredOn(text, 0, 0);
    const side = (part: number): number => Math.max(-1, Math.min(1, 3 * part)) / 2;
    const places = DISTANCES.flatMap((distance, ring) =>
      DIRECTIONS.map(([dx, dy]): Place => {
        const at = (reach: number): ScreenPoint => [x + reach * dx, y + reach * dy];
        const end = at(radius + distance * this.fontPx);
        return {
          box: this.centredOn(text, end[0] + side(dx) * width, end[1] + side(dy) * height),
          leader: ring > 0 ? [at(radius), end] : undefined,
        };
      }),
    );
    return this.take(places, mustShow);
  }
}
