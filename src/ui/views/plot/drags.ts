/** What dragging does to a selection. */
import type { Area } from '../../../engine/figure/scene';
import { clampedTo, distance, type Pair, pixelsAt, valuesAt } from './pixels';
import { type BoxShape, boxOf, type PolygonShape, type Spans, spansOf } from './shapes';

/** The index of the nearest of these values that is drawn within reach of a pixel, or -1. */
export function cornerAt(vertices: Pair[], area: Area, at: Pair, reachPx: number): number {
  const distances = vertices.map((vertex) => distance(pixelsAt(area, vertex), at));
  const least = Math.min(...distances);
  return least <= reachPx ? distances.indexOf(least) : -1;
}

export function withCornerAt(
  shape: PolygonShape,
  corner: number,
  area: Area,
  to: Pair,
): PolygonShape {
  return { ...shape, vertices: shape.vertices.with(corner, valuesAt(area, clampedTo(area, to))) };
}

/** For each axis, the side that is held: 0 is left or top, 1 right or bottom, -1 neither. */
type Grip = [number, number];

/** Undefined outside the box. Inside it, away from its sides, the whole box is held. */
export function gripAt(box: BoxShape, area: Area, at: Pair, reachPx: number): Grip | undefined {
  const spans = spansOf(box, area);
  if (spans.some(([low, high], axis) => at[axis] < low - reachPx || at[axis] > high + reachPx))
    return undefined;
  return spans.map(([low, high], axis) => {
    const inwards = Math.min(reachPx, (high - low) / 4);
    return at[axis] <= low + inwards ? 0 : at[axis] >= high - inwards ? 1 : -1;
  }) as Grip;
}

export function cursorOf([x, y]: Grip): string {
  if (x < 0) return y < 0 ? 'move' : 'ns-resize';
  return y < 0 ? 'ew-resize' : x === y ? 'nwse-resize' : 'nesw-resize';
}

export function draggedBox(box: BoxShape, grip: Grip, area: Area, from: Pair, to: Pair): BoxShape {
  const end = clampedTo(area, to);
  const isWhole = grip.every((side) => side < 0);
  const spans = spansOf(box, area).map((span, axis) => {
    if (isWhole) return span.map((pixel) => pixel + end[axis] - from[axis]);
    return grip[axis] < 0 ? span : span.with(grip[axis], end[axis]);
  });
  return boxOf(spans as Spans, area, box);
}

export function boxBetween(area: Area, from: Pair, to: Pair): BoxShape {
  const [start, end] = [clampedTo(area, from), clampedTo(area, to)];
  return boxOf([0, 1].map((axis) => [start[axis], end[axis]]) as Spans, area);
}
