/** Partitions of the sky: where they are, and how their sizes are spread. */
import { max, range } from 'd3-array';
import { z } from 'zod';
import type { Partitioning } from '../../analyses/partition/slot-plan';
import type { Labels } from '../../figure/labels';
import type { Shape } from '../../figure/layers';
import { memoize } from '../../figure/memoize';
import type { Canvas, Language, Scene } from '../../figure/scene';
import { edgeOf } from '../../partitioned/bands';
import { pixelSchema, rectangleSchema } from '../../partitioned/partitions';
import { pixelCount } from '../../sky/healpix';
import { drawnIn } from '../shared/parts';
import { smallHistogram } from '../shared/small-histogram';
import { type SkyStyle, skyStyleSchema, type Tiling, tilingScene } from '../shared/small-sky';
import { cutMessages } from './messages';

export type SkyCut = Exclude<Partitioning, { by: 'week' }>;

const MAX_DRAWN = 20_000;
const BINS = 32;
/** In font sizes. A canvas lower than the first has room only for the sizes. */
const LEAST_WITH_SKY = 17;
const TALLEST_SIZES = 15;

export const areasSchema = z.object({
  target: z.int().min(1),
  unplaced: z.int().min(0),
  /** None when they are too many to draw. */
  areas: z
    .array(
      z.union([
        rectangleSchema,
        pixelSchema.refine(({ order, pixel }) => pixel < pixelCount(order)),
      ]),
    )
    .max(MAX_DRAWN),
  /** How many partitions there are in each bin of sizes, from 0. */
  sizes: z.object({
    binRows: z.number().positive(),
    counts: z
      .array(z.int())
      .min(1)
      .max(4 * BINS),
  }),
  sky: skyStyleSchema,
});

export type Areas = z.output<typeof areasSchema>;

/** Bins end on the target where they can, so that none mixes sizes from both sides of it. */
function sizesOf(partitions: { count: number }[], target: number): Areas['sizes'] {
  const top = Math.max(max(partitions, ({ count }) => count) ?? 0, 1.25 * target);
  const rough = Math.max(1, top / BINS);
  const binRows = rough < target ? target / Math.round(target / rough) : rough;
  const counts = Array<number>(Math.ceil(top / binRows)).fill(0);
  for (const { count } of partitions) counts[Math.max(0, Math.floor((count - 0.5) / binRows))]++;
  return { binRows, counts };
}

/** A rectangle reaches to the cuts where the rule is known, and else as far as its rows. */
export function areasOf(
  cut: SkyCut | { partitions: Areas['areas']; target: number; unplaced: number },
  sky: SkyStyle,
): Areas {
  const { partitions, target, unplaced } = cut;
  const areas =
    'rule' in cut
      ? cut.partitions.map((rectangle) => {
          const { part_decl: band, part_ra: place } = rectangle;
          const { bands, rectangles } = cut.rule;
          return {
            ...rectangle,
            ra_min: edgeOf(rectangles[band], place),
            ra_max: edgeOf(rectangles[band], place + 1),
            decl_min: edgeOf(bands, band),
            decl_max: edgeOf(bands, band + 1),
          };
        })
      : partitions;
  const sizes = sizesOf(partitions, target);
  return { target, unplaced, sizes, sky, areas: areas.length > MAX_DRAWN ? [] : areas };
}

const shapesOf = memoize(({ areas, target }: Areas, language: Language): Shape[] => {
  const { format } = new Intl.NumberFormat(language);
  return areas.map((area): Shape => {
    const filled = (name: string): Pick<Shape, 'frame' | 'value' | 'label'> => ({
      frame: 'icrs',
      value: area.count / target,
      label: `${name}: ${format(area.count)}`,
    });
    if ('pixel' in area) {
      const { order, pixel } = area;
      return { kind: 'cell', order, pixel, ...filled(`${order}/${pixel}`) };
    }
    return {
      kind: 'box',
      ...{ lonMinDeg: area.ra_min, lonMaxDeg: area.ra_max },
      ...{ latMinDeg: area.decl_min, latMaxDeg: area.decl_max },
      ...filled(`${area.part_decl}-${area.part_ra}`),
    };
  });
});

/** Each partition has the colour of its rows over the target, from none to twice that. */
export function tilingOf(areas: Areas, language: Language): Tiling {
  const label = cutMessages[language].load;
  return {
    frame: 'icrs',
    shapes: shapesOf(areas, language),
    shapeLegend: { label, palette: 'viridis', scale: 'linear', domain: [0, 2] },
  };
}

function sizesScene({ sizes, target }: Areas, labels: Labels, canvas: Canvas): Scene {
  const words = cutMessages[canvas.language];
  return smallHistogram(
    {
      edges: range(sizes.counts.length + 1).map((bin) => bin * sizes.binRows),
      counts: sizes.counts,
      x: { kind: 'count', label: words.size },
      yLabel: words.partitions,
      rules: { values: [target], label: words.target(target.toLocaleString(canvas.language)) },
      labels,
    },
    canvas,
  );
}

export function areasScene(areas: Areas, labels: Labels, canvas: Canvas): Scene {
  const { width, height, fontPx, language } = canvas;
  if (height < LEAST_WITH_SKY * fontPx || areas.areas.length === 0)
    return sizesScene(areas, labels, canvas);
  const y = height - Math.min(0.42 * height, TALLEST_SIZES * fontPx);
  const marks = [
    drawnIn({ x: 0, y: 0, width, height: y - fontPx / 2 }, canvas, (part) =>
      tilingScene(tilingOf(areas, language), areas.sky, labels, part),
    ),
    drawnIn({ x: 0, y, width, height: height - y }, canvas, (part) =>
      sizesScene(areas, labels, part),
    ),
  ];
  return { width, height, marks };
}
