import type { Partitioning } from '../../../engine/analyses/partition/slot-plan';
import type { Shape, ShapeLegend } from '../../../engine/figure/layers';
import type { Theme } from '../../../engine/figure/palette';
import { edgeOf } from '../../../engine/partitioned/bands';
import { formatCount } from '../../kit/text';

export type SkyCut = Exclude<Partitioning, { by: 'week' }>;

/** From no rows to twice the target. The pale middle of blue-red is lost on a light sky. */
export function loadLegend(theme: Theme, label: string): ShapeLegend {
  const palette = theme === 'dark' ? 'blue-red' : 'viridis';
  return { label, palette, scale: 'linear', domain: [0, 2] };
}

/** Each partition, with its rows over the target as its value. */
export function shapesOf(cut: SkyCut): Shape[] {
  const filled = (name: string, count: number): Pick<Shape, 'frame' | 'value' | 'label'> => ({
    frame: 'icrs',
    value: count / cut.target,
    label: `${name}: ${formatCount(count)}`,
  });
  if (cut.by === 'healpix') {
    return cut.partitions.map(({ order, pixel, count }) => ({
      kind: 'cell',
      order,
      pixel,
      ...filled(`${order}/${pixel}`, count),
    }));
  }
  const { bands, rectangles } = cut.rule;
  return cut.partitions.map(({ part_decl: band, part_ra: place, count }) => ({
    kind: 'box',
    lonMinDeg: edgeOf(rectangles[band], place),
    lonMaxDeg: edgeOf(rectangles[band], place + 1),
    latMinDeg: edgeOf(bands, band),
    latMaxDeg: edgeOf(bands, band + 1),
    ...filled(`${band}-${place}`, count),
  }));
}
