/** What is selected in a plot, as a shape in the values of its axes and as steps of the recipe. */
import type { Area } from '../../../engine/figure/scene';
import type { Step } from '../../../engine/recipe/steps';
import { AXES, type Pair, pixelOf, roundedAt, valuesAt } from './pixels';

/** What a plot has on its axes. */
export interface Plane {
  x: string;
  y: string;
  xLog?: boolean;
  yLog?: boolean;
}

/** A box that lacks one of its ranges is a band. */
export interface BoxShape {
  kind: 'box';
  ranges: [x: Pair | undefined, y: Pair | undefined];
}

/** Its edges are straight on the axes that it was drawn on. */
export interface PolygonShape extends Pick<Plane, 'xLog' | 'yLog'> {
  kind: 'polygon';
  vertices: Pair[];
}

export type Shape = BoxShape | PolygonShape;

export function shapeOf(steps: readonly Step[], { x, y }: Plane): Shape | undefined {
  for (const step of steps) {
    if (step.kind !== 'inside') continue;
    const { vertices, xLog, yLog } = step;
    if (step.x === x && step.y === y) return { kind: 'polygon', vertices, xLog, yLog };
  }
  const all = steps.filter((step) => step.kind === 'range');
  const found = [
    all.find(({ column }) => column === x),
    all.findLast(({ column }) => column === y),
  ];
  const [across, up] = found.map((step): Pair | undefined => step && [step.min, step.max]);
  return across || up ? { kind: 'box', ranges: [across, up] } : undefined;
}

export function stepsOf(shape: Shape | undefined, plane: Plane): Step[] {
  if (shape?.kind === 'polygon') {
    const logs = { ...(shape.xLog && { xLog: true }), ...(shape.yLog && { yLog: true }) };
    return [{ kind: 'inside', x: plane.x, y: plane.y, vertices: shape.vertices, ...logs }];
  }
  return (shape?.ranges ?? []).flatMap((ends, at): Step[] =>
    ends ? [{ kind: 'range', column: plane[AXES[at]], min: ends[0], max: ends[1] }] : [],
  );
}

/** The pixels that a box spans across and down, each ascending. */
export type Spans = [Pair, Pair];

const ascending = ([a, b]: Pair): Pair => (a <= b ? [a, b] : [b, a]);

export function spansOf({ ranges }: BoxShape, area: Area): Spans {
  return AXES.map((name, at) => {
    const [min, max] = ranges[at] ?? [];
    if (min === undefined || max === undefined) return [0, at === 0 ? area.width : area.height];
    return ascending([pixelOf(area[name], min), pixelOf(area[name], max)]);
  }) as Spans;
}

/**
 * It rounds outwards, so a box drawn to the edge has the last row. A side that is where it was in
 * `before` keeps its value.
 */
export function boxOf(spans: Spans, area: Area, before?: BoxShape): BoxShape {
  const [across, up] = AXES.map((name, at): Pair => {
    const scale = area[name];
    const [low, high] = spans[at].toSorted((a, b) => scale.invert(a) - scale.invert(b));
    const kept = (pixel: number): number | undefined =>
      before?.ranges[at]?.find((value) => pixelOf(scale, value) === pixel);
    return [
      kept(low) ?? roundedAt(scale, low, Math.floor),
      kept(high) ?? roundedAt(scale, high, Math.ceil),
    ];
  });
  return { kind: 'box', ranges: [across, up] };
}

/** Undefined for fewer than three corners. */
export function polygonOf(vertices: Pair[], { xLog, yLog }: Plane): PolygonShape | undefined {
  return vertices.length < 3 ? undefined : { kind: 'polygon', vertices, xLog, yLog };
}

const MAX_FREEHAND_CORNERS = 40;
/** In square pixels: a corner that cuts off less than this is a tremor of the hand. */
const LEAST_CORNER = 12;

/** The corners of a freehand line, as values. Visvalingam's method drops the least telling one by one. */
export function freehandCorners(line: Pair[], area: Area): Pair[] {
  const kept = [...line];
  const cutAt = (at: number): number => {
    const [a, b, c] = [-1, 0, 1].map((by) => kept.at((at + by) % kept.length) as Pair);
    return Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1])) / 2;
  };
  const cuts = kept.map((_, at) => cutAt(at));
  while (kept.length >= 3) {
    const least = cuts.reduce((best, cut, at) => (cut < cuts[best] ? at : best), 0);
    if (kept.length <= MAX_FREEHAND_CORNERS && cuts[least] >= LEAST_CORNER) break;
    kept.splice(least, 1);
    cuts.splice(least, 1);
    for (const at of [least + kept.length - 1, least])
      cuts[at % kept.length] = cutAt(at % kept.length);
  }
  return kept.map((pixel) => valuesAt(area, pixel));
}
