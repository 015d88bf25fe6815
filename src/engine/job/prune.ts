import type { Expression } from '../expression/tree';
import type { Region, TableChunk, TableLayout } from '../intake/layout';
import type { Frame } from '../sky/frame-names';
import { convertPoint } from '../sky/frames';
import { MAX_MAP_ORDER } from '../sky/healpix-map';
import { type Cone, coneTouchesBox, coneTouchesPixel } from '../sky/regions';
import { isPlainDegrees, type Position } from '../table/position';
import { nativeFrame } from '../sky/system-names';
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

function coneTouches(cone: Cone, region: Region): boolean {
  if (region.kind === 'box') return coneTouchesBox(cone, region);
  // A pixel too fine for its number to be exact is not judged.
  return region.order > MAX_MAP_ORDER || coneTouchesPixel(cone, region.order, region.pixel);
}

/** Whether a chunk can hold a row that passes the filters, judged without reading it. */
export function mayMatch(layout: TableLayout, chunk: TableChunk, query: Query): boolean {
  const file = layout.files[chunk.file];

  function rangeOf(name: string): { min: number; max: number } | undefined {
    const stored = query.stored.find(({ field }) => field.name === name);
    const place = stored && file.columns[stored.index];
    return typeof place === 'number' ? chunk.ranges?.[place] : undefined;
  }

  /** What the chunk's partition covers, in ICRS, unless the position is now another. */
  function partitionRegion(position: Position): Region | undefined {
    const parts = ['lon', 'lat', 'frame', 'equinox', 'unit', 'latUnit'] as const;
    const same = parts.every((part) => layout.position?.[part] === position[part]);
    return same && !position.byFile && !position.motion ? file.region : undefined;
  }

  /** What the file's own statistics say that the chunk covers, in the frame of the position. */
  function recordedRegion(position: Position): Region | undefined {
    const [lons, lats] = [rangeOf(position.lon), rangeOf(position.lat)];
    if (!lons || !lats || !isPlainDegrees(position)) return undefined;
    return {
      kind: 'box',
      lonMinDeg: lons.min,
      lonMaxDeg: lons.max,
      latMinDeg: Math.max(-90, lats.min),
      latMaxDeg: Math.min(90, lats.max),
    };
  }

  function coneMayMatch(args: Expression[]): boolean {
    const { position } = query;
    const [lon, lat, radiusDeg] = args.map(constant);
    if (lon === undefined || lat === undefined || radiusDeg === undefined) return true;
    if (!position || args[3]?.kind !== 'literal' || Math.abs(lat) > 90) return true;
    const from = args[3].value as Frame;
    const touches = (region: Region | undefined, frame: Frame): boolean => {
      if (!region) return true;
      const [lonDeg, latDeg] = convertPoint(lon, lat, from, frame);
      return coneTouches({ lonDeg, latDeg, radiusDeg }, region);
    };
    return (
      touches(partitionRegion(position), 'icrs') &&
      touches(recordedRegion(position), nativeFrame(position))
    );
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
