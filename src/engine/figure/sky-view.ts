import { z } from 'zod';

export const PROJECTIONS = ['mollweide', 'hammer', 'plate-carree', 'globe'] as const;
export const SCALES = ['linear', 'log', 'equalised'] as const;
/** All are colour-blind safe. `blue-red` is the diverging one. */
export const PALETTES = ['viridis', 'magma', 'inferno', 'cividis', 'blue-red'] as const;
export const OVERLAYS = ['graticule', 'constellations', 'galacticPlane', 'ecliptic'] as const;

/** At this zoom a few arcseconds fill the screen. */
export const MAX_ZOOM = 2 ** 17;

const cameraSchema = z.object({
  /** The centre of the view, in the frame on display. */
  lonDeg: z.number().min(-360).max(360).default(0),
  latDeg: z.number().min(-90).max(90).default(0),
  /** 1 fits the whole sky. */
  zoom: z.number().min(1).max(MAX_ZOOM).default(1),
});

/** How a sky map is looked at. It is stored in recipes and links. */
export const skyViewSchema = z.object({
  projection: z.enum(PROJECTIONS).default('mollweide'),
  /** Absent: frame the data. */
  camera: cameraSchema.optional(),
  /** Absent: chosen to suit the values. */
  scale: z.enum(SCALES).optional(),
  palette: z.enum(PALETTES).default('viridis'),
  overlays: z
    .object({
      graticule: z.boolean().default(true),
      constellations: z.boolean().default(false),
      galacticPlane: z.boolean().default(false),
      ecliptic: z.boolean().default(false),
    })
    .prefault({}),
});

export type SkyView = z.infer<typeof skyViewSchema>;
export type Camera = z.infer<typeof cameraSchema>;
export type ProjectionName = SkyView['projection'];
export type ScaleName = (typeof SCALES)[number];
export type PaletteName = SkyView['palette'];
