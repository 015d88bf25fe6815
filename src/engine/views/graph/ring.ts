/** A network as nodes round a circle, with arrows across it. */
import { max, range } from 'd3-array';
import { fitText, textWidth, type TextMark } from '../../figure/marks';
import { THEME_COLOURS } from '../../figure/palette';
import type { Canvas, Mark, Scene } from '../../figure/scene';
import type { ScreenPoint } from '../../sky/projection';
import type { Core, GraphLook } from './network';

const ROUTES_PER_NODE = 3;
const CURVE_STEPS = 16;

interface Disc {
  x: number;
  y: number;
  radius: number;
}

interface Arrow {
  curve: ScreenPoint[];
  head: ScreenPoint[];
}

/** Lengths count from the middle of the canvas. */
interface Ring {
  nodes: (Core['nodes'][number] & Disc & { label: Omit<TextMark, 'colour'> })[];
  /** The busiest last, on top. */
  routes: (Core['routes'][number] & Arrow & { width: number })[];
  /** The place of the node in the look, or -1. */
  picked: number;
}

/** A curve that keeps to its right, so that the way back does not hide it, and its arrowhead. */
function arrowOf(from: Disc, to: Disc, width: number, fontPx: number): Arrow {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const inward = 0.5 * Math.max(0.2, 1 - Math.hypot(dx, dy) / (1.6 * Math.hypot(to.x, to.y)));
  const sway = (0.07 * Math.hypot(dx, dy) + 2 * width) / Math.hypot(dx, dy);
  const bend = { x: inward * (from.x + to.x) - sway * dy, y: inward * (from.y + to.y) + sway * dx };
  const back = Math.atan2(bend.y - to.y, bend.x - to.x);
  const [cos, sin] = [Math.cos(back), Math.sin(back)];
  const at = (along: number, across = 0): ScreenPoint => [
    to.x + (to.radius + along) * cos - across * sin,
    to.y + (to.radius + along) * sin + across * cos,
  ];
  const [length, half] = [fontPx / 2 + 1.5 * width, fontPx / 6 + 0.7 * width];
  const end = at(length);
  const curve = range(CURVE_STEPS + 1).map((step): ScreenPoint => {
    const t = step / CURVE_STEPS;
    const [a, b, c] = [(1 - t) ** 2, 2 * t * (1 - t), t ** 2];
    return [a * from.x + b * bend.x + c * end[0], a * from.y + b * bend.y + c * end[1]];
  });
  return { curve, head: [at(fontPx / 12), at(length, half), at(length, -half)] };
}

/** Clockwise from the top. Nodes stand wider apart at the top and bottom, where level names need it. */
function angleOf(node: number, count: number): number {
  const turn = (2 * (node + 0.5)) / count;
  const atEqualHeights = turn <= 1 ? Math.acos(1 - 2 * turn) : Math.PI + Math.acos(3 - 2 * turn);
  return 0.3 * Math.PI * turn + 0.7 * atEqualHeights;
}

export function ringOf(core: Core, look: GraphLook, { width, height, fontPx }: Canvas): Ring {
  const count = core.nodes.length;
  const widest = max(core.nodes, ({ name }) => textWidth(name, fontPx)) ?? 0;
  const nameRoom = Math.min(widest, Math.max(0.17 * width, (width - height) / 2), 16 * fontPx);
  const outer = Math.min(width / 2 - nameRoom - 0.6 * fontPx, height / 2 - fontPx);
  const ringRadius = Math.max(fontPx, outer / 1.08);
  const size = Math.min(fontPx, (3 * ringRadius) / count);
  const topRank = max(core.nodes, ({ rank }) => rank) || 1;
  const nodes = core.nodes.map((node, at) => {
    const angle = angleOf(at, count);
    const [dx, dy] = [Math.sin(angle), -Math.cos(angle)];
    const radius = ringRadius * Math.max(0.012, 0.08 * Math.sqrt(node.rank / topRank));
    const reach = ringRadius + radius + 0.4 * size;
    const x = reach * dx;
    const text = fitText(node.name, size, width / 2 - Math.abs(x));
    const label = { text, x, y: reach * dy, size, anchor: dx < 0 ? 'end' : 'start' } as const;
    return { ...node, x: ringRadius * dx, y: ringRadius * dy, radius, label };
  });
  const picked = nodes.findIndex(({ name }) => name === look.node);
  const drawn =
    picked < 0
      ? core.routes.slice(0, ROUTES_PER_NODE * count)
      : core.routes.filter(({ from, to }) => from === picked || to === picked);
  const busiest = max(core.routes, (route) => route.count) ?? 1;
  const routes = drawn.toReversed().map((route) => {
    const thickness = fontPx / 40 + ((ringRadius / 45) * route.count) / busiest;
    const arrow = arrowOf(nodes[route.from], nodes[route.to], thickness, fontPx);
    return { ...route, ...arrow, width: thickness };
  });
  return { nodes, routes, picked };
}

export function ringScene(core: Core, look: GraphLook, canvas: Canvas): Scene {
  const { width, height } = canvas;
  const { accent, highlight, muted, text } = THEME_COLOURS[canvas.theme];
  const { nodes, routes, picked } = ringOf(core, look, canvas);
  const arrows = routes.flatMap(({ from, curve, head, width: thickness }): Mark[] => {
    const paint = { colour: from === picked ? highlight : accent, opacity: 0.5 };
    return [
      { kind: 'path', lines: [curve], stroke: { ...paint, width: thickness } },
      { kind: 'path', lines: [head], closed: true, fill: paint },
    ];
  });
  const dots = nodes.map(({ x, y, radius }, at) => {
    return { x, y, radius, colour: at === picked ? highlight : muted };
  });
  const names = nodes.map(({ label }, at): Mark => {
    return { kind: 'text', ...label, colour: at === picked ? highlight : text };
  });
  const marks: Mark[] = [...arrows, { kind: 'dots', dots }, ...names];
  return { width, height, marks: [{ kind: 'group', x: width / 2, y: height / 2, marks }] };
}
