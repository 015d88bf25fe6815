/** What a sky draws from. Saved pages and links store it. */
import { z } from 'zod';
import { PALETTES, SCALES } from '../../figure/sky-view';
import { customFrameNameSchema } from '../../sky/custom-frame-schema';
import { FRAMES } from '../../sky/frame-names';
import { pixelCount } from '../../sky/healpix';
import { type HealpixMap, MAX_MAP_ORDER } from '../../sky/healpix-map';
import { colourBySchema, numberColourSchema } from '../shared/colour-by';
import { anyNumber, colourSchema, float64s, uint32s } from '../shared/data-schemas';
import { outlineLayerSchema } from './outline-data';

const MAX_DOTS = 50_000;
const MAX_SHAPES = 100_000;

const frame = z.enum(FRAMES);
const count = z.number().min(0);
const order = z.int().min(0).max(MAX_MAP_ORDER);
const lonDeg = z.number().min(-720).max(720);
const latDeg = z.number().min(-90).max(90);
const lonLat = z.tuple([lonDeg, latDeg]);
const quantity = z.object({ label: z.string(), unit: z.string().optional() });

function isWellFormed({ order, pixels, values }: HealpixMap): boolean {
  const end = pixelCount(order);
  const isInOrder = (pixel: number, at: number): boolean =>
    Number.isInteger(pixel) && pixel > (at === 0 ? -1 : pixels[at - 1]) && pixel < end;
  return values.length === pixels.length && pixels.every(isInOrder);
}

export const healpixMapSchema = quantity
  .extend({
    order,
    frame,
    pixels: float64s,
    values: float64s,
    title: z.string().optional(),
    isCoverage: z.literal(true).optional(),
    fwhmDeg: z.number().positive().optional(),
  })
  .refine(isWellFormed, 'The pixels of a map must be those of its nside, in order');

const numbers = z
  .union([float64s, z.instanceof(Float32Array), uint32s, z.array(anyNumber)])
  .refine(({ length }) => length <= MAX_DOTS, 'There are too many objects');
const positions = { frame, lonDeg: numbers, latDeg: numbers };
const labels = z.array(z.string()).max(MAX_DOTS).optional();

const subsetSchema = z.object({
  label: z.string(),
  colour: colourSchema,
  /** Its place among the table's subsets. */
  place: count,
  /** It is too large for dots, and the pixels show something else. */
  isUndrawn: z.boolean().optional(),
});

const objectsSchema = z.object({
  ...positions,
  /** All the rows, all those in view, or only some that are drawn over the map. */
  are: z.enum(['all', 'inView', 'members', 'largest']),
  /** Where each is in the table. */
  chunk: uint32s,
  row: uint32s,
  labels,
  /** What the expression of the sky's `colour` gave. */
  colour: numbers.optional(),
  size: z
    .object({
      values: numbers,
      isMagnitude: z.boolean(),
      /** For a size that was chosen and not guessed, which gets a legend. */
      by: numberColourSchema.optional(),
    })
    .optional(),
  /** A place in the sky's `subsets`, or one past the end for none. */
  subset: uint32s.optional(),
});

const shapeParts = {
  frame: frame.or(customFrameNameSchema),
  value: anyNumber.optional(),
  label: z.string().optional(),
};
const shapeSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('cone'),
    lonDeg: z.number(),
    latDeg,
    radiusDeg: count,
    ...shapeParts,
  }),
  z.object({
    kind: z.literal('box'),
    ...{
      lonMinDeg: z.number(),
      lonMaxDeg: z.number(),
      latMinDeg: z.number(),
      latMaxDeg: z.number(),
    },
    ...shapeParts,
  }),
  z.object({
    kind: z.literal('polygon'),
    vertices: z.array(z.tuple([z.number(), latDeg])).max(5000),
    ...shapeParts,
  }),
  z.object({ kind: z.literal('cell'), order: z.int().min(0).max(29), pixel: count, ...shapeParts }),
]);

const rewording = z.array(z.tuple([z.string(), z.string()]));

const panelSchema = z.object({
  id: z.string(),
  /** In English and for the light theme. */
  layers: z.object({
    points: z
      .array(
        z.object({
          id: z.string(),
          ...positions,
          colour: z.union([z.string().max(40), quantity.extend({ values: numbers })]).optional(),
          size: numbers.optional(),
          labels,
          name: z.string().optional(),
        }),
      )
      .max(20)
      .optional(),
    shapes: z.array(shapeSchema).max(MAX_SHAPES).optional(),
    shapeLegend: quantity
      .extend({
        palette: z.enum(PALETTES).optional(),
        scale: z.enum(SCALES).optional(),
        domain: z.tuple([z.number(), z.number()]).readonly().optional(),
      })
      .optional(),
    dimMap: z.boolean().optional(),
  }),
  /** The words and colours that differ in another language or theme. */
  variants: z.object({ es: rewording, fr: rewording, dark: rewording }),
});

export const skyData = z.object({
  /** The rows that pass every filter but the sky's own selection. */
  map: healpixMapSchema,
  rows: count,
  /** Rows with no position, before any selection. */
  offSky: count,
  /** The rows before any selection, when another view has one. */
  backdrop: healpixMapSchema.optional(),
  /** The outlines of the filters that select a part of the sky. */
  regions: z.array(shapeSchema).max(1000).optional(),
  /** What is still to come: more rows of the map, or all that follows here. */
  pending: z.enum(['map', 'extras']).optional(),

  /** Drawn in place of `map`: the mean of the number that colours the rows. */
  means: healpixMapSchema.optional(),
  /** A finer map of what is in view. */
  detail: healpixMapSchema.optional(),
  objects: objectsSchema.optional(),
  /** What `backdrop` is to the map, for a table that is shown as objects. */
  backdropObjects: z.object(positions).optional(),
  /** The visible subsets, the largest first. */
  subsets: z.array(subsetSchema).max(100).optional(),
  colour: colourBySchema.optional(),
  /** The subset or the category that leads in each pixel, and its rows there. */
  tints: z
    .object({ by: z.enum(['subsets', 'categories']), map: healpixMapSchema, of: uint32s })
    .optional(),
  /** Other tables. One with too many objects in view has only their count. */
  tables: z
    .array(
      z.object({
        name: z.string(),
        colour: colourSchema,
        count: count.optional(),
        objects: z.object({ ...positions, labels }).optional(),
      }),
    )
    .max(20)
    .optional(),
  /** Its own credible contours, and the other tables that are maps. */
  outlines: z.array(outlineLayerSchema).max(22).optional(),
  /** The two ends of a crossmatch's pairs: of all `count` of them, or of a sample. */
  pairs: z
    .object({
      ...{ ...positions, otherLonDeg: numbers, otherLatDeg: numbers, count },
      /** The name of the second table, if that is known. */
      other: z.string().optional(),
      /** Pairs whose second end is not known. */
      unplaced: count.optional(),
    })
    .optional(),
  /** What the open analysis panel draws. */
  panel: panelSchema.optional(),
  constellations: z
    .array(
      z.object({
        name: z.string(),
        lines: z.array(z.array(lonLat).max(100)).max(100),
        label: lonLat,
      }),
    )
    .max(100)
    .optional(),
  /** Why a part of the above is missing. */
  problems: z.array(z.string()).max(100).optional(),
});

export type SkyData = z.output<typeof skyData>;
export type SkyObjects = z.output<typeof objectsSchema>;
export type PanelLayers = z.output<typeof panelSchema>;

/** The members of the data that come after the map. */
export type Extras = Omit<SkyData, 'map' | 'rows' | 'offSky' | 'backdrop' | 'regions' | 'pending'>;
