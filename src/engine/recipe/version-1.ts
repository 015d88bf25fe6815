/** Version 1 of the recipe had one table, and kept the looks of its analyses apart from them. */
import { z } from 'zod';
import { type Layout, type Look, lookSchema, MAP_ID } from './layout';
import {
  type AnalysisSpec,
  analysisSpecSchema,
  hasUniqueIds,
  type LessonPage,
  type Recipe,
  UNIQUE_IDS,
  type View,
} from './recipe';
import { outsideOriginSchema } from './origins';
import { newSheet, recipeOf, type SheetInput } from './sheet';
import { storedTables } from './stored-tables';
import { tableSettingsSchema } from './table-settings';

const table = tableSettingsSchema
  .omit({ subsets: true })
  .extend({ origin: outsideOriginSchema.optional() });
const analyses = z.array(analysisSpecSchema).max(100).refine(hasUniqueIds, UNIQUE_IDS);

const screenSchema = z.strictObject({
  sky: lookSchema.default({}),
  panel: z.string().optional(),
  panels: z.record(z.string(), lookSchema).default({}),
});

const pageSchema = z.strictObject({
  title: z.string(),
  text: z.string(),
  steps: table.shape.steps.unwrap().optional(),
  analyses: analyses.optional(),
  view: screenSchema.optional(),
});

export const version1Schema = table.extend({
  skysift: z.literal(1),
  title: z.string().optional(),
  /** The second table of a crossmatch. */
  other: table.optional(),
  analyses: analyses.default([]),
  view: screenSchema.prefault({}),
  lesson: z.array(pageSchema).max(100).optional(),
});

type Version1 = z.output<typeof version1Schema>;
type Screen = z.output<typeof screenSchema>;

const OTHER_ID = 'other';

/** Turns the parts of one recipe into those of version 2, and collects the tables that they name. */
class Migration {
  readonly others: NonNullable<SheetInput['others']>;

  constructor(private readonly old: Version1) {
    this.others = old.other ? [{ ...old.other, id: OTHER_ID }] : [];
  }

  /** The sky could show another open table, which it knew by the name of its file. */
  private layersOf(screen?: Screen): View['layers'] {
    const name = screen?.panels.objects?.overlay;
    if (typeof name !== 'string') return undefined;
    const isIt = ({ origin }: (typeof this.others)[number]): boolean =>
      origin?.kind === 'files' && origin.name === name;
    if (!this.others.some(isIt))
      this.others.push({ id: `layer-${this.others.length + 1}`, origin: { kind: 'files', name } });
    return [{ table: this.others.find(isIt)?.id as string }];
  }

  private static looksOf({ sky, panels: { objects, ...panels } }: Screen): Map<string, Look> {
    const { overlay: _, when, ...encoding } = objects ?? {};
    const look = { ...sky, ...encoding, ...(when !== undefined && { objects: when }) };
    const looks = new Map(Object.entries(panels));
    return Object.keys(look).length > 0 ? looks.set(MAP_ID, look) : looks;
  }

  views(specs: AnalysisSpec[], screen?: Screen): View[] {
    const looks = screen && Migration.looksOf(screen);
    return specs.map((spec) => {
      const look = looks?.get(spec.kind === 'map' ? MAP_ID : spec.id);
      const layers = spec.id === MAP_ID ? this.layersOf(screen) : undefined;
      const isPaired = spec.kind === 'match' && this.old.other !== undefined;
      return {
        ...spec,
        ...(look && { look }),
        ...(layers && { layers }),
        ...(isPaired && { with: OTHER_ID }),
      };
    });
  }

  layout(screen: Screen, specs: AnalysisSpec[] = []): Layout {
    const looks = [...Migration.looksOf(screen)];
    const panels = looks.filter(([id]) => specs.every((spec) => spec.id !== id));
    return { ...(screen.panel && { panel: screen.panel }), panels: Object.fromEntries(panels) };
  }

  page({ analyses: specs, view: screen, ...page }: z.output<typeof pageSchema>): LessonPage {
    return {
      ...page,
      ...(specs && { views: this.views(specs, screen) }),
      ...(screen && { layout: this.layout(screen, specs) }),
    };
  }
}

export function fromVersion1(old: Version1): Recipe {
  const { skysift: _version, other: _other, analyses: specs, view: screen, lesson, ...own } = old;
  const migration = new Migration(old);
  const parts = {
    views: migration.views(specs, screen),
    layout: migration.layout(screen, specs),
    lesson: lesson?.map((page) => migration.page(page)),
  };
  const sheet = newSheet({ ...own, ...parts, others: migration.others });
  // The second table opened with the recipe even where no crossmatch used it.
  const tables = [sheet, ...sheet.others];
  return { ...recipeOf(sheet), tables: storedTables(tables, tables) };
}
