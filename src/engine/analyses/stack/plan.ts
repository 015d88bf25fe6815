/** The columns of a stack, where each comes from, and the notices of all that changes on the way. */
import { group } from 'd3-array';
import { commonTimeField } from '../../intake/common-time';
import type { Job } from '../../job/job';
import { countText, type Notice } from '../../notice';
import { withoutMain } from '../../position/declare';
import { inEffect } from '../../sky/system-names';
import type { Field } from '../../table/field';
import { uniqueNames } from '../../table/names';
import { groupColumns, leadOf, type Member } from './columns';
import { type Shape, shapesOf } from './types';

export interface StackedColumn {
  field: Field;
  members: Member[];
}

const LISTED = 6;

function listing(lead: string, items: string[]): Notice[] {
  const more = items.length > LISTED ? `; and ${countText(items.length - LISTED)} more` : '';
  return items.length > 0
    ? [{ message: `${lead}: ${items.slice(0, LISTED).join('; ')}${more}.` }]
    : [];
}

/** The different epochs that the members' coordinates are declared to be at. */
function epochsOf(members: Member[]): string[] {
  const epochs = members.map(({ field: { sky } }) =>
    sky?.system && 'frame' in sky.system ? sky.system.epoch : undefined,
  );
  return [...new Set(epochs.map((epoch) => epoch ?? 'not stated'))];
}

function withoutEpoch(sky: Field['sky']): Field['sky'] {
  return sky?.system && 'frame' in sky.system ? { ...sky, system: inEffect(sky.system) } : sky;
}

/** Labels come from the first member that has them. A declaration must hold for all. */
function mergedField(members: Member[], { type, item }: Shape): Field {
  const fields = members.map(({ field }) => field);
  const [{ name, sky, healpix, shape }] = fields;
  const isShared = (key: 'healpix' | 'shape'): boolean =>
    fields.every((field) => JSON.stringify(field[key]) === JSON.stringify(fields[0][key]));
  const isSky = members.every(({ field, factor }) => field.sky && factor === 1);
  const held = epochsOf(members).length > 1 ? withoutEpoch(sky) : sky;
  const merged = {
    ...{ name, type, item, unit: leadOf(members).field.unit },
    ucd: fields.find(({ ucd }) => ucd)?.ucd,
    description: fields.find(({ description }) => description)?.description,
    sky: isSky ? held : undefined,
    healpix: isShared('healpix') ? healpix : undefined,
    shape: type === 'list' && isShared('shape') ? shape : undefined,
  };
  const stated = Object.entries(merged).filter(([, value]) => value !== undefined);
  return Object.fromEntries(stated) as unknown as Field;
}

function noticesOf(jobs: readonly Job[], columns: StackedColumn[]): Notice[] {
  const each = (say: (member: Member, field: Field, table: string) => string | false): string[] =>
    columns.flatMap(({ field, members }) =>
      members.flatMap((member) => say(member, field, jobs[member.table].name) || []),
    );
  const asText = columns
    .filter(({ field, members }) => field.type === 'text' && members.length > 1)
    .map(({ field, members }) => ({ field, types: new Set(members.map((one) => one.field.type)) }))
    .filter(({ types }) => types.size > 1 || !types.has('text'));
  const spellings = group(
    columns.filter(({ members }) => members.length < jobs.length),
    ({ field }) => field.name.toLowerCase(),
  );
  return [
    ...listing(
      'Converted to one unit',
      each(
        ({ field: own, factor }, { name, unit }, table) =>
          factor !== 1 && `${name} of ${table}, from ${own.unit} to ${unit}`,
      ),
    ),
    ...listing(
      'Columns that state no unit are taken to be in that of the other tables',
      each(
        ({ field: own }, { name, unit, sky }, table) =>
          !own.unit && !!unit && !sky?.main && `${name} of ${table}, in ${unit}`,
      ),
    ),
    ...listing(
      'Columns became text, since no other type holds all their values',
      asText.map(({ field, types }) => `${field.name} (${[...types].join(', ')})`),
    ),
    ...listing(
      'Columns of one name but another unit or frame are kept apart',
      each(
        ({ field: own }, { name }, table) =>
          own.name !== name && `${own.name} of ${table} is ${name}`,
      ),
    ),
    ...listing(
      'Coordinates are at different epochs, and were not moved',
      columns
        .filter(({ members }) => epochsOf(members).length > 1)
        .map(({ field, members }) => `${field.name} (${epochsOf(members).join(', ')})`),
    ),
    ...listing(
      'Names that differ only in case are different columns',
      [...spellings.values()]
        .filter((alike) => alike.length > 1)
        .map((alike) => alike.map(({ field }) => field.name).join(' and ')),
    ),
  ];
}

/** The tables must have their position in the same columns, if they have one. */
export async function planColumns(
  jobs: readonly Job[],
  keepApart: boolean,
): Promise<StackedColumn[]> {
  const hasPosition = jobs.some(({ position }) => position);
  const groups = groupColumns(
    // A position that a file declares and the user has turned off must not rival the others'.
    jobs.map((job) =>
      job.position || !hasPosition ? job : { ...job, fields: job.fields.map(withoutMain) },
    ),
    keepApart,
  );
  const shapes = await shapesOf(jobs, groups);
  const { names } = uniqueNames(groups.map(([{ field }]) => field.name));
  const ofTimes: Notice[] = [];
  const columns = groups.map((members, at) => {
    const merged = { ...mergedField(members, shapes[at]), name: names[at] };
    const files = members.map(({ table, field }) => ({ file: jobs[table].name, field }));
    return { field: commonTimeField(merged, files, ofTimes), members };
  });
  for (const notice of [...noticesOf(jobs, columns), ...ofTimes]) jobs[0].notice(notice);
  return columns;
}
