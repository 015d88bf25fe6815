/** The rule of HATS: a pixel splits in four while it has more rows than the target. */
import type { Pixel } from './partitions';

/**
 * Splitting stops here, at 0.4 arcseconds, so that many rows on one spot stay together. LSDB traces
 * a cone at a catalog's deepest order, which takes minutes for one much deeper.
 */
export const DEEPEST_ORDER = 19;

/** The first NESTED pixel of `DEEPEST_ORDER` inside a pixel. It puts pixels of any order in line. */
export function startOf({ order, pixel }: Pick<Pixel, 'order' | 'pixel'>): number {
  return pixel * 4 ** (DEEPEST_ORDER - order);
}

/**
 * Splits the `parents`, pixels of `order`, by up to `depth` levels. `counts` holds the rows in the
 * `4 ** depth` descendants of each parent in turn. The `crowded` pixels, of `order + depth`, are
 * those that must be split further.
 */
export function splitPixels(
  { parents, order, depth }: { parents: readonly number[]; order: number; depth: number },
  counts: Float64Array,
  target: number,
): { leaves: Pixel[]; crowded: number[] } {
  const leaves: Pixel[] = [];
  const crowded: number[] = [];
  function visit(pixel: number, level: number, start: number): void {
    const width = 4 ** (order + depth - level);
    let count = 0;
    for (let i = start; i < start + width; i++) count += counts[i];
    if (count === 0) return;
    if (count <= target || level === DEEPEST_ORDER) leaves.push({ order: level, pixel, count });
    else if (width === 1) crowded.push(pixel);
    else for (let i = 0; i < 4; i++) visit(4 * pixel + i, level + 1, start + (i * width) / 4);
  }
  parents.forEach((pixel, index) => visit(pixel, order, index * 4 ** depth));
  return { leaves, crowded };
}
