/**
 * Skysift's own record of a column, as JSON: all that the column declares, since no format has a
 * standard place for all of it. Each format keeps it with the column, or under the column's name.
 */
import { z } from 'zod';
import type { Notice } from '../notice';
import { type DeclaredSystem, declaredSchema, declaredSystemSchema } from '../table/declared';
import type { Field } from '../table/field';
import { type ColumnMetadata, someNames } from './fields';
import { standardUnit } from './standard-labels';

export const PRIVATE_KEY = 'skysift.declared';

const recordSchema = declaredSchema.extend({
  /** The system as the format's standard keywords gave it when the file was written. */
  stated: declaredSystemSchema.optional(),
  /** The column's name, where the format cannot hold it. */
  name: z.string().min(1).optional(),
});

type PrivateRecord = z.infer<typeof recordSchema>;

/** Undefined when there is nothing to record. */
export function privateText(
  { sky, time, healpix, shape }: Field,
  more: Pick<PrivateRecord, 'stated' | 'name'> = {},
): string | undefined {
  const text = JSON.stringify({ sky, time, healpix, shape, ...more });
  return text === '{}' ? undefined : text;
}

function parseRecord(text: string): PrivateRecord | undefined {
  try {
    return recordSchema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** Another program may have converted the column and kept the record, so its changes win. */
function restored(field: Field, record: PrivateRecord, fileSystem?: DeclaredSystem): Field {
  const { sky: standard, time: _time, shape: standardShape, ...plain } = field;
  const { stated, shape: recordedShape, ...declared } = record;
  const shape = field.type === 'list' && (standardShape ?? recordedShape);
  const result: Field = { ...plain, ...declared, ...(shape && { shape }) };
  const system = fileSystem ?? standard?.system;
  if (result.sky && stated && system && JSON.stringify(system) !== JSON.stringify(stated)) {
    result.sky.system = system;
  }
  if (field.unit && field.unit !== standardUnit(result)) delete result.sky?.unit;
  return result;
}

/**
 * Fields with what a file's metadata say of each, and then its record. `fileSystem` is given by a
 * format that states the system for the whole table, and not column by column.
 */
export function describeFields(
  fields: readonly Field[],
  metadata: readonly (ColumnMetadata | undefined)[],
  fileSystem?: DeclaredSystem,
): { fields: Field[]; notices: Notice[] } {
  const unread: string[] = [];
  const all = fields.map((bare, index) => {
    const { record: text, shape, ...more } = metadata[index] ?? {};
    const field = { ...bare, ...more, ...(bare.type === 'list' && shape && { shape }) };
    if (text === undefined) return field;
    const record = parseRecord(text);
    if (!record) unread.push(field.name);
    else if (fields.some(({ name }) => name === record.name)) delete record.name;
    return record ? restored(field, record, fileSystem) : field;
  });
  const message = `What Skysift recorded of ${someNames(unread)} is damaged or from a later version, and is passed over. Check the position and its frame.`;
  return { fields: all, notices: unread.length > 0 ? [{ message }] : [] };
}
