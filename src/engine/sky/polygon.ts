import { cross, DEG_PER_RAD, directionOf, dot, type LonLat, lonLatOf, type Vector } from './vector';

/** A polygon made ready for testing many points. */
export interface Polygon {
  /** A cone that holds all of it. */
  bounds: { lonDeg: number; latDeg: number; radiusDeg: number };
  contains(point: Vector): boolean;
}

/** Seen from the anchor, an edge covers the bearings from `from` up to but not including `to`. */
interface Edge {
  from: number;
  to: number;
  /** The pole of the edge's great circle that is on the anchor's side. */
  pole: Vector;
}

const SECTORS = 256;
/** A direction with nothing special about it, so that no edge runs exactly through the anchor. */
const ASKEW = directionOf(41.37281, 23.91647);

function unit(v: Vector): Vector {
  const length = Math.hypot(...v);
  return [v[0] / length, v[1] / length, v[2] / length];
}

function plus(a: Vector, b: Vector, times = 1): Vector {
  return [a[0] + times * b[0], a[1] + times * b[1], a[2] + times * b[2]];
}

function longestChord(from: Vector, corners: Vector[]): number {
  return corners.reduce((most, to) => Math.max(most, Math.hypot(...plus(to, from, -1))), 0);
}

/** A point near the middle of the corners. */
function anchorOf(corners: Vector[]): Vector {
  const sum = corners.reduce((total, corner) => plus(total, corner));
  return unit(plus(sum, ASKEW, 0.01 * corners.length * longestChord(corners[0], corners)));
}

function sectorOf(bearing: number): number {
  return Math.min(SECTORS - 1, Math.floor((bearing / (2 * Math.PI) + 0.5) * SECTORS));
}

function addEdge(sectors: Edge[][], edge: Edge): void {
  if (edge.from > edge.to) {
    addEdge(sectors, { ...edge, to: 4 });
    addEdge(sectors, { ...edge, from: -Math.PI });
    return;
  }
  for (let at = sectorOf(edge.from); at <= sectorOf(edge.to); at++) sectors[at].push(edge);
}

/**
 * The smaller side of three or more corners joined by great circles. A point is tested by counting
 * the edges on its way straight away from an anchor, so the poles and longitude 0 are not special.
 */
export function polygonOf(vertices: readonly LonLat[]): Polygon {
  const corners = vertices.map((vertex) => directionOf(...vertex));
  const anchor = anchorOf(corners);
  const east = unit(cross(Math.abs(anchor[2]) < 0.9 ? [0, 0, 1] : [1, 0, 0], anchor));
  const north = cross(anchor, east);
  const bearingOf = (v: Vector): number => Math.atan2(dot(v, north), dot(v, east));

  const sectors = Array.from({ length: SECTORS }, (): Edge[] => []);
  // Of the side that lacks the anchor's antipode, where every way from the anchor ends.
  let area = 0;
  corners.forEach((a, index) => {
    const b = corners[(index + 1) % corners.length];
    // The same as a x b, but it keeps its digits when the two are close.
    const pole = cross(a, plus(b, a, -1));
    const turn = dot(anchor, pole);
    area += 2 * Math.atan2(turn, 1 + dot(anchor, a) + dot(anchor, b) + dot(a, b));
    const [first, last] = [bearingOf(a), bearingOf(b)];
    const [from, to] = [Math.min(first, last), Math.max(first, last)];
    const ends = to - from > Math.PI ? { from: to, to: from } : { from, to };
    addEdge(sectors, { ...ends, pole: plus([0, 0, 0], pole, Math.sign(turn)) });
  });

  const chord = longestChord(anchor, corners);
  const [lonDeg, latDeg] = lonLatOf(anchor);
  // Only a cone under a hemisphere is sure to hold the edges between its points.
  const radiusDeg = chord < 1.4 ? 2.001 * Math.asin(chord / 2) * DEG_PER_RAD : 180;
  return {
    bounds: { lonDeg, latDeg, radiusDeg },
    contains(point) {
      const bearing = bearingOf(point);
      let inside = Math.abs(area) > 2 * Math.PI;
      for (const { from, to, pole } of sectors[sectorOf(bearing)]) {
        if (bearing >= from && bearing < to && dot(point, pole) > 0) inside = !inside;
      }
      return inside;
    },
  };
}
