import type { Partitioning } from '../../engine/analyses/partition/slot-plan';
import type { Shape, ShapeLegend } from '../../engine/figure/layers';
import { edgeOf } from '../../engine/partitioned/bands';
import { formatCount } from '../kit/text';

export type SkyCut = Exclude<Partitioning, { by: 'week' }>;

/** Blue under the target, pale on it, and red from there to twice as much. */
export const LOAD_SCALE: Omit<ShapeLegend, 'label'> = {
  palette: 'blue-red',
  scale: 'linear',
  domain: [0, 2],
};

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
