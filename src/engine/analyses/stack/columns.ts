/** Which columns of the tables become one column of their stack. */
import { InputError } from '../../errors';
import type { Job } from '../../job/job';
import { inEffect } from '../../sky/system-names';
import { hasOrigin } from '../../table/clock';
import { type Field, isNumeric } from '../../table/field';
import { unitFactor } from './units';

/** One table's part of a column. */
export interface Member {
  table: number;
  field: Field;
  /** What its values are multiplied by to be in the column's unit. */
  factor: number;
}

/** The member whose unit the column takes. */
export function leadOf(members: readonly Member[]): Member {
  return members.find(({ field }) => field.unit) ?? members[0];
}

/** Whether coordinates are in other systems, or written in other ways, such as hours and degrees. */
function areReadApart({ sky: a }: Field, { sky: b }: Field): boolean {
  const systemOf = ({ system }: NonNullable<Field['sky']>): unknown =>
    system && ('frame' in system ? inEffect(system) : system);
  if (!a || !b) return false;
  return [
    [systemOf(a), systemOf(b)],
    [a.unit, b.unit],
    [a.projection, b.projection],
  ].some(([x, y]) => x && y && JSON.stringify(x) !== JSON.stringify(y));
}

/** Undefined when the field's values cannot be given in the unit of `lead`. */
function factorOf(field: Field, lead: Field): number | undefined {
  // The declarations of coordinates and times say how they are read, whatever their labels do.
  const isDeclared =
    [field, lead].every(({ sky }) => sky?.main ?? sky?.unit) || [field, lead].every(hasOrigin);
  if (!field.unit || !lead.unit || isDeclared) return 1;
  const factor = unitFactor(field.unit, lead.unit);
  const isPlain = isNumeric(field.item ?? field.type) && !hasOrigin(field) && !hasOrigin(lead);
  return factor === 1 || isPlain ? factor : undefined;
}

/** Columns go together by name, in the order in which they are first met. */
export function groupColumns(jobs: readonly Job[], keepApart: boolean): Member[][] {
  const groups: Member[][] = [];
  const byName = new Map<string, Member[][]>();
  function add(table: number, field: Field): void {
    const namesakes = byName.get(field.name) ?? [];
    const readAlike = namesakes.filter((members) =>
      members.every((member) => !areReadApart(member.field, field)),
    );
    for (const members of readAlike) {
      const factor = factorOf(field, leadOf(members).field);
      if (factor !== undefined) return void members.push({ table, field, factor });
    }
    if (readAlike.length > 0 && !keepApart && !field.sky) {
      const lead = leadOf(readAlike[0]);
      throw new InputError({
        cause: `Column "${field.name}" is in ${lead.field.unit} in ${jobs[lead.table].name} and in ${field.unit} in ${jobs[table].name}, and the one cannot be converted to the other.`,
        remedy: 'Keep such columns apart (--keep-apart), or correct the unit in the file.',
      });
    }
    const members = [{ table, field, factor: 1 }];
    groups.push(members);
    byName.set(field.name, [...namesakes, members]);
  }
  for (const [table, { fields }] of jobs.entries()) for (const field of fields) add(table, field);
  return groups;
}
