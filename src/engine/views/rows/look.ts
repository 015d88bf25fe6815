import { z } from 'zod';
import { quoteName } from '../../expression/quote';
import { labelsSchema } from '../../figure/labels';
import { FRAMES } from '../../sky/frame-names';
import type { Field } from '../../table/field';

export const rowsLook = labelsSchema.extend({
  sort: z.array(z.object({ column: z.string(), descending: z.boolean() })).default([]),
  /** Saved rows get their position in this frame. */
  frame: z.enum(FRAMES).optional(),
});

type Sorting = Pick<z.output<typeof rowsLook>, 'sort'>;

/** The part of the order that is by columns which the table still has. */
export function sortIn({ sort }: Sorting, fields: readonly Field[]): Sorting['sort'] {
  return sort.filter(({ column }) => fields.some(({ name }) => name === column));
}

/** The order as the analyses take it. */
export function sortKeys(look: Sorting, fields: readonly Field[]): string[] {
  return sortIn(look, fields).map(
    ({ column, descending }) => `${quoteName(column)} ${descending ? 'desc' : 'asc'}`,
  );
}
