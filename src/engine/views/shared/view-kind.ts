import type { z } from 'zod';
import type { SkyContent } from '../../figure/sky-content';
import type { Labels } from '../../figure/labels';
import type { Canvas, Language, Scene, Size } from '../../figure/scene';
import type { Analysis } from '../../job/job';
import type { View } from '../../recipe/recipe';
import { lookOf, type Sheet } from '../../recipe/sheet';
import type { Step } from '../../recipe/steps';
import type { StoredTable } from '../../table/stored';
import type { Source } from './source';

/** A view of the recipe, with its look checked and filled in. */
export interface ViewSpec<Params, Look> extends Omit<View, 'params' | 'look'> {
  /** As stored, without defaults. */
  params: Params;
  look: Look;
}

export interface Gathering<Data> {
  source: Source;
  /** The room that the picture has, for results that are binned to it. */
  size: Size;
  /** Offers something to draw before all is gathered. */
  show(data: Data): void;
}

export type SkyLayers = Pick<SkyContent, 'points' | 'shapes' | 'shapeLegend'> & {
  /** Show the map of the rows only faintly, since these have colours of their own. */
  dimMap?: boolean;
};

/** What each file in `views/` exports as `view`. The file has the name of its analysis. */
export interface ViewKind<
  Schema extends z.ZodObject = z.ZodObject,
  Look extends Labels = Labels,
  Data = unknown,
> {
  /** Gives the view its `params`, and its output as a table. */
  analysis: Pick<Analysis<Schema>, 'kind' | 'params'>;
  /** Extends `labelsSchema`. Every member has a default or is optional. */
  look: z.ZodType<Look, unknown>;
  /** Saved pages and links store the data, so this is a stored format. It also checks what they hold. */
  data: z.ZodType<Data, unknown>;
  /** Runs the analyses that the picture needs. */
  gather(view: ViewSpec<z.input<Schema>, Look>, from: Gathering<Data>): Promise<Data>;
  /** What `gather` reads of the sheet besides the view, its table and the other tables. */
  needs?(sheet: Sheet): unknown;
  /** The data from the analysis's output and what it was made from: for result files, and version 1. */
  fromTable?(
    table: StoredTable,
    view: ViewSpec<z.input<Schema>, Look>,
    made?: { rows: number; steps: readonly Step[] },
  ): Data | undefined;
  /** The picture. The data may be for an earlier state of the view. */
  scene(data: Data, view: ViewSpec<z.input<Schema>, Look>, canvas: Canvas): Scene;
  /** What it shows, in a few words. */
  title(view: ViewSpec<z.input<Schema>, Look>, language: Language, data?: Data): string;
  /** What a caption must say besides the filters and the row count, such as rows left out. */
  remarks?(data: Data, view: ViewSpec<z.input<Schema>, Look>, language: Language): string[];
  /** The width of a figure of it over its height; 4 / 3 when left out. */
  aspect?(data: Data, view: ViewSpec<z.input<Schema>, Look>): number;
  /** Whether the data hold single rows, with their values or names. Whoever shares them is told. */
  holdsRows?(data: Data): boolean;
  /** The data without those. Where this is left out, so is the picture. */
  withoutRows?(data: Data): Data;
  /** The data as a link may carry them: first in full, then ever coarser and smaller. */
  forLink?(data: Data): Iterable<Data>;
  /** What it draws on the sky while its panel is open. */
  onSky?(
    data: Data,
    view: ViewSpec<z.input<Schema>, Look>,
    canvas: Pick<Canvas, 'theme' | 'language'>,
  ): SkyLayers;
  /** The change to its look when a point of one of those layers is picked on the sky. */
  pickedOnSky?(data: Data, layerId: string, index: number): Partial<Look> | undefined;
}

export function defineView<Schema extends z.ZodObject, Look extends Labels, Data>(
  kind: ViewKind<Schema, Look, Data>,
): ViewKind<Schema, Look, Data> {
  return kind;
}

/** Recipes come from outside, so a look that does not pass gives way to the usual one. */
export function specOf<Schema extends z.ZodObject, Look extends Labels, Data>(
  kind: ViewKind<Schema, Look, Data>,
  sheet: Pick<Sheet, 'views' | 'layout'>,
  view: View,
): ViewSpec<z.input<Schema>, Look> {
  const look = kind.look.safeParse(view.look ?? lookOf(sheet, view.id) ?? {}).data;
  return { ...view, params: view.params as z.input<Schema>, look: look ?? kind.look.parse({}) };
}
