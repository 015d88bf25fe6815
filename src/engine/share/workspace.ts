/** A workspace as it is stored: every open table with its recipe, and the facts of its files. */
import { z } from 'zod';
import { files } from '../recipe/origins/files';
import { conform, requireVersion } from './check';
import { type FileFacts, fileFactsSchema, keyOf } from './file-facts';

export const WORKSPACE_VERSION = 1;

const filesSchema = z.array(fileFactsSchema);

const savedTableSchema = z.strictObject({
  name: z.string(),
  /** It has a version of its own, and is checked when the table opens, so a fault costs one table. */
  recipe: z.looseObject({ title: z.string().optional() }),
  /** The user's files behind it. A result has those of all its inputs. */
  held: z.array(z.strictObject({ origin: files.schema, files: filesSchema.min(1) })),
  /** Which table it is, of the several that one address may give. */
  member: z.string().optional(),
  /** The hosts that opening it asks. */
  hosts: z.array(z.string()),
  /** Whether the user changed it after opening it. */
  isEdited: z.boolean(),
  /** Set for results without rows: the one file that holds them, and the names of their rows' files. */
  results: z
    .strictObject({ files: filesSchema.max(1), only: z.array(z.string()).optional() })
    .optional(),
});

const workspaceSchema = z
  .strictObject({
    skysiftWorkspace: z.literal(WORKSPACE_VERSION),
    tables: z.array(savedTableSchema).min(1),
    /** The index of the table on screen. */
    shown: z.int().min(0),
  })
  .refine(
    ({ tables, shown }) => shown < tables.length,
    'The table to show is not among the tables',
  );

export type Workspace = z.infer<typeof workspaceSchema>;
export type SavedTable = z.infer<typeof savedTableSchema>;

/** A new version adds its migration here, and a fixture, so that every released one keeps opening. */
export function validateWorkspace(value: unknown, file: string): Workspace {
  requireVersion((value as Partial<Workspace> | null)?.skysiftWorkspace, WORKSPACE_VERSION, file);
  return conform(workspaceSchema, value, file);
}

export function workspaceName({ tables, shown }: Workspace): string {
  return tables.map(({ recipe }) => recipe.title).find(Boolean) ?? tables[shown].name;
}

/** The sets of files that these tables are read from, each once, by key. */
export function fileSetsOf(tables: readonly SavedTable[]): Map<string, FileFacts[]> {
  const sets = tables.flatMap(({ held, results }) => [...held, ...(results ? [results] : [])]);
  return new Map(sets.flatMap(({ files }) => (files.length > 0 ? [[keyOf(files), files]] : [])));
}
