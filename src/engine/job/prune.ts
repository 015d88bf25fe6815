import type { Expression } from '../expression/tree';
import type { Region, TableChunk, TableLayout } from '../intake/layout';
import type { Frame } from '../sky/frame-names';
import { convertPoint } from '../sky/frames';
import { coneTouchesBox, coneTouchesPixel } from '../sky/regions';
import { nativeFrame } from '../table/read-positions';
import type { Query } from './query';

function constant(expression: Expression | undefined): number | undefined {
  if (expression?.kind === 'unary' && expression.operator === '-') {
    const value = constant(expression.operand);
    return value === undefined ? undefined : -value;
  }
  if (expression?.kind !== 'literal') return undefined;
  const numeric = typeof expression.value === 'number' || typeof expression.value === 'bigint';
  return numeric && expression.type !== 'date' && expression.type !== 'timestamp'
    ? Number(expression.value)
    : undefined;
}

/** Whether a chunk can hold a row that passes the filters, judged without reading it. */
export function mayMatch(layout: TableLayout, chunk: TableChunk, query: Query): boolean {
  const file = layout.files[chunk.file];

  function rangeOf(name: string): { min: number; max: number } | undefined {
    const stored = query.stored.find(({ field }) => field.name === name);
    const place = stored && file.columns[stored.index];
    return typeof place === 'number' ? chunk.ranges?.[place] : undefined;
  }

  /** The part of the sky that the chunk covers, in the frame of the position. */
  function region(): Region | undefined {
    const { position } = query;
    if (!position || position.frame === 'fk4') return undefined;
    const { lon, lat, frame, unit } = { ...position, ...layout.position };
    const asPartitioned =
      lon === position.lon && lat === position.lat && frame === position.frame && unit === position.unit;
    if (file.region && asPartitioned) return file.region;
    const [lons, lats] = [rangeOf(position.lon), rangeOf(position.lat)];
    if (!lons || !lats || position.unit !== 'deg' || lons.min < 0 || lons.max >= 360) return undefined;
    return {
      kind: 'box',
      lonMinDeg: lons.min,
      lonMaxDeg: lons.max,
      latMinDeg: Math.max(-90, lats.min),
      latMaxDeg: Math.min(90, lats.max),
    };
  }

  function coneMayMatch(args: Expression[]): boolean {
    const [lon, lat, radiusDeg] = args.map(constant);
    const covered = region();
    const frame = args[3] ?? { kind: 'literal', value: 'icrs' };
    if (lon === undefined || lat === undefined || radiusDeg === undefined) return true;
    if (!covered || !query.position || frame.kind !== 'literal') return true;
    const to = nativeFrame(query.position);
    const [lonDeg, latDeg] = convertPoint(lon, lat, frame.value as Frame, to);
    const cone = { lonDeg, latDeg, radiusDeg };
    return covered.kind === 'pixel'
      ? coneTouchesPixel(cone, covered.order, covered.pixel)
      : coneTouchesBox(cone, covered);
  }

  function may(expression: Expression): boolean {
    if (expression.kind === 'call') {
      return expression.name !== 'in_cone' || coneMayMatch(expression.args);
    }
    if (expression.kind !== 'binary') return true;
    const { operator, left, right } = expression;
    if (operator === 'and') return may(left) && may(right);
    if (operator === 'or') return may(left) || may(right);
    const range = left.kind === 'column' ? rangeOf(left.name) : undefined;
    const value = constant(right);
    if (!range || value === undefined) return true;
    // Strict comparisons are judged as loose ones, which is safe where a double rounds an int64.
    const reachesUp = range.max >= value || !['>', '>=', '='].includes(operator);
    const reachesDown = range.min <= value || !['<', '<=', '='].includes(operator);
    return reachesUp && reachesDown;
  }

  return query.filters.every((filter) => !filter || may(filter.expression));
}
