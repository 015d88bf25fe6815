import type { SkyData } from '../../../engine/views/map/data';

function isEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Array.isArray(a) || ArrayBuffer.isView(a)) {
    const [first, second] = [a, b] as unknown[][];
    return first.length === second.length && first.every((one, at) => isEqual(one, second[at]));
  }
  const [first, second] = [a, b] as Record<string, unknown>[];
  return Object.keys({ ...a, ...b }).every((key) => isEqual(first[key], second[key]));
}

/**
 * The data to draw after `before`. While the extras of a map are awaited the earlier ones stay, so
 * that dots do not blink at each move. What has not changed is the same object, and is not repainted.
 */
export function steadyData(before: SkyData | undefined, next: SkyData, isFinal: boolean): SkyData {
  if (!before) return next;
  const { map, rows, offSky, backdrop, regions, pending } = next;
  // Finer pixels of other rows would hide the new map.
  const detail = before.map === map ? before.detail : undefined;
  const isWaiting = pending === 'extras' && !isFinal;
  const whole = isWaiting
    ? { ...before, detail, map, rows, offSky, backdrop, regions, pending }
    : next;
  const members = Object.entries(whole).map(([key, value]) => {
    const earlier = before[key as keyof SkyData];
    return [key, isEqual(earlier, value) ? earlier : value];
  });
  return Object.fromEntries(members) as SkyData;
}
