/** The outline of what is selected in the plot itself. */
import { valueAlong } from '../../analyses/scatter/plane';
import { type Area, corners } from '../../figure/scene';
import type { Step } from '../../recipe/steps';
import { clamp, type ScreenPoint } from '../../sky/projection';
import type { Axes } from './axes';
import type { PlotData } from './data';

type Outline = NonNullable<PlotData['outline']>;
type Inside = Extract<Step, { kind: 'inside' }>;

const MAX_POLYGONS = 20;
const CURVE_STEPS = 16;

/** An edge that was drawn straight on other scales is a curve on these. */
function verticesOf(
  { vertices, xLog = false, yLog = false }: Inside,
  axes: Axes,
): Outline['polygons'][0] {
  if (xLog === axes.x.log && yLog === axes.y.log) return vertices;
  return vertices.flatMap(([x, y], at) => {
    const [toX, toY] = vertices[(at + 1) % vertices.length];
    return Array.from({ length: CURVE_STEPS }, (_, step): [number, number] => [
      valueAlong({ min: x, max: toX, log: xLog }, step / CURVE_STEPS),
      valueAlong({ min: y, max: toY, log: yLog }, step / CURVE_STEPS),
    ]).filter((vertex) => vertex.every(Number.isFinite));
  });
}

export function outlineOf(steps: readonly Step[], id: string, axes: Axes): Outline | undefined {
  const outline: Outline = { polygons: [] };
  for (const step of steps) {
    if (step.kind === 'inside' && step.from === id) {
      const isHere = step.x === axes.x.value && step.y === axes.y.value;
      if (isHere && outline.polygons.length < MAX_POLYGONS)
        outline.polygons.push(verticesOf(step, axes));
    } else if (step.kind === 'range' && step.from === id) {
      const name = (['x', 'y'] as const).find(
        (one) => axes[one].value === step.column && !outline[one],
      );
      if (name) outline[name] = [step.min, step.max];
    }
  }
  return outline.x || outline.y || outline.polygons.length > 0 ? outline : undefined;
}

/** Closed rings, in the coordinates of the area. */
export function outlineRings({ x, y, polygons }: Outline, area: Area): ScreenPoint[][] {
  const rings = polygons.map((vertices) =>
    vertices
      .map(([across, up]): ScreenPoint => [area.x(across), area.y(up)])
      .filter((point) => point.every(Number.isFinite)),
  );
  if (!x && !y) return rings;
  const ends = (range: Outline['x'], scale: Area['x'], length: number): number[] =>
    // An end that has no logarithm lies beyond the low end of the axis.
    range?.map((end) => clamp(scale(end) || scale(Math.max(end, 1e-300)), -5, length + 5)) ?? [
      -5,
      length + 5,
    ];
  const [[left, right], [top, bottom]] = [
    ends(x, area.x, area.width),
    ends(y, area.y, area.height),
  ];
  return [corners({ x: left, y: top, width: right - left, height: bottom - top }), ...rings];
}
