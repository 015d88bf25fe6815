/** The index of a partitioned folder: a stored format, so any change but an optional key needs a new version. */
import { z } from 'zod';
import { InputError } from '../errors';
import { declaredSchema } from '../table/declared';
import { type Field, SCALAR_TYPES } from '../table/field';
import { type PositionChoice, positionSchema } from '../table/position';
import { type Partitions, pixelSchema, rectangleSchema, weekSchema } from './partitions';
import {
  PARTITION_FORMATS,
  type PartitionFormat,
  pixelPath,
  rectanglePath,
  unplacedPath,
  weekPath,
} from './paths';

const INDEX_VERSION = 1;

const stored = {
  /** A file, or a folder of files. */
  path: z.string().min(1),
  /** Its size, where the writer knew it. */
  bytes: z.int().min(0).optional(),
};

const common = {
  skysiftPartitions: z.literal(INDEX_VERSION),
  name: z.string(),
  format: z.enum(PARTITION_FORMATS),
  /** Whether CSV files start with the names of the columns. */
  header: z.boolean(),
  columns: z.array(
    z.object({
      name: z.string(),
      type: z.enum([...SCALAR_TYPES, 'list']),
      item: z.enum(SCALAR_TYPES).optional(),
      unit: z.string().optional(),
      ucd: z.string().optional(),
      description: z.string().optional(),
      ...declaredSchema.shape,
    }),
  ),
  /** The columns from which bounds and pixels were computed. Those are always in ICRS. */
  position: positionSchema.nullable(),
  unplaced: z.object({ count: z.int().min(0), ...stored }).nullable(),
};

const rectangle = rectangleSchema
  .extend(stored)
  .refine((one) => one.ra_min <= one.ra_max && one.decl_min <= one.decl_max, 'Bounds are reversed');
const pixel = pixelSchema
  .extend(stored)
  .refine((one) => one.pixel < 12 * 4 ** one.order, 'No such pixel');

const indexSchema = z.discriminatedUnion('by', [
  z.object({ ...common, by: z.literal('sky'), partitions: z.array(rectangle) }),
  z.object({ ...common, by: z.literal('healpix'), partitions: z.array(pixel) }),
  z.object({ ...common, by: z.literal('week'), partitions: z.array(weekSchema.extend(stored)) }),
]);

export type PartitionIndex = z.infer<typeof indexSchema>;

/** What the files of a folder have in common. */
export interface Contents {
  name: string;
  format: PartitionFormat;
  header: boolean;
  columns: Field[];
  position: PositionChoice | null;
}

function pathsOf(cut: Partitions, { name, format }: Contents): string[] {
  if (cut.by === 'sky') return cut.partitions.map((one) => rectanglePath(one, format));
  if (cut.by === 'week') return cut.partitions.map((one) => weekPath(name, one));
  return cut.partitions.map(pixelPath);
}

export function indexOf(cut: Partitions, contents: Contents): PartitionIndex {
  const { by, partitions, unplaced } = cut;
  const paths = pathsOf(cut, contents);
  return indexSchema.parse({
    skysiftPartitions: INDEX_VERSION,
    by,
    ...contents,
    unplaced: unplaced > 0 ? { count: unplaced, path: unplacedPath(by, contents.format) } : null,
    partitions: partitions.map((one, index) => ({ ...one, path: paths[index] })),
  });
}

/** Every partition, and last that of the rows with no position or time. */
export function entriesOf({
  partitions,
  unplaced,
}: PartitionIndex): NonNullable<PartitionIndex['unplaced']>[] {
  return [...partitions, ...(unplaced ? [unplaced] : [])];
}

export function indexText(index: PartitionIndex): string {
  return `${JSON.stringify(index, null, 2)}\n`;
}

export function parseIndex(text: string, file: string): PartitionIndex {
  const remedy = 'Write the partitions again, or remove this file to read them as plain files.';
  let json: { skysiftPartitions?: unknown } | null;
  try {
    json = JSON.parse(text);
  } catch {
    throw new InputError({ file, cause: 'The index is cut short, or is not JSON.', remedy });
  }
  const version = json?.skysiftPartitions;
  if (typeof version === 'number' && version > INDEX_VERSION) {
    const cause = `The index has version ${version}, and this Skysift reads up to ${INDEX_VERSION}.`;
    throw new InputError({ file, cause, remedy: 'Open it with a newer Skysift.' });
  }
  const parsed = indexSchema.safeParse(json);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  const cause = `The index is not valid: ${message}.`;
  throw new InputError({ file, place: path.join('.'), cause, remedy });
}
