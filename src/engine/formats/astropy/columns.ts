/** Puts a file's stored columns together as astropy would. The YAML parser is not needed for this. */
import type { DeclaredSystem } from '../../table/declared';
import { type Field, isFloat } from '../../table/field';
import { mjdName } from '../../table/find-time';
import type { Notice } from '../../notice';
import { compose, type ComposedField } from '../composed';
import type { ColumnMetadata } from '../fields';
import { DAY_SECONDS, type DeclaredTime, JD_ORIGIN_MJD } from '../named-system';
import { describeFields } from '../private-metadata';
import type { OpenedFile } from '../reader';

/** Everything goes by the names of the stored columns. */
export interface AstropyTable {
  columns: Map<string, ColumnMetadata>;
  /** What the table's own keywords declare. */
  system?: DeclaredSystem;
  /** For a column of values, the column of its mask. */
  masks: Map<string, string>;
  /** Times that are stored as the two parts of a Julian Date. */
  splitTimes: { name: string; jd1: string; jd2: string; system: DeclaredTime['system'] }[];
  /** Times in calendar years, which differ in length and so have no one unit, with their scales. */
  decimalYears: Map<string, DeclaredTime['system']>;
}

export const UNREAD_NOTICE: Notice = {
  message:
    "astropy's description of the columns cannot be read, so any units, frames and masks in it are not applied.",
};

/** Loads the YAML parser. Undefined when the text is not YAML. */
export async function readAstropyTable(yaml: string): Promise<AstropyTable | undefined> {
  const { describeTable, parseYaml } = await import('./header');
  try {
    return describeTable(parseYaml(yaml));
  } catch {
    return undefined;
  }
}

/** A column of Modified Julian Dates. */
export function mjdField(name: string, system: DeclaredTime['system']): Field {
  const time = { originMjd: 0, unitSeconds: DAY_SECONDS, ...(system && { system }) };
  return { name, type: 'float64', unit: 'd', description: 'Modified Julian Date', time };
}

/**
 * The columns to show: masks go, and a time in two parts gets a column of its own ahead of them.
 * One in calendar years gets one after it. `names` are those of the fields in the file.
 */
export function composeColumns(
  fields: readonly Field[],
  table: AstropyTable | undefined,
  names = fields.map(({ name }) => name),
): ComposedField[] {
  const indexes = new Map<string | undefined, number>(names.map((name, index) => [name, index]));
  const masks = fields.map(({ type }, stored) => {
    const mask = indexes.get(table?.masks.get(names[stored]));
    if (mask === undefined || mask === stored) return undefined;
    const flags = fields[mask];
    return flags.type === 'bool' || (type === 'list' && flags.item === 'bool') ? mask : undefined;
  });
  const hidden = new Set(masks);
  return fields.flatMap((field, stored): ComposedField[] => {
    if (hidden.has(stored)) return [];
    const column = { field, stored, mask: masks[stored] };
    const dated = mjdName(field.name);
    if (table?.decimalYears.has(names[stored]) && isFloat(field.type) && !indexes.has(dated)) {
      const system = table.decimalYears.get(names[stored]);
      return [column, { ...column, field: mjdField(dated, system), isDecimalYear: true }];
    }
    const time = table?.splitTimes.find(({ jd1 }) => jd1 === names[stored]);
    const second = indexes.get(time?.jd2);
    if (!time || second === undefined || fields.some(({ name }) => name === time.name))
      return [column];
    if (!isFloat(field.type) || !isFloat(fields[second].type)) return [column];
    const sum = { second, originMjd: JD_ORIGIN_MJD, unitDays: 1 };
    return [{ ...column, field: mjdField(time.name, time.system), sum }, column];
  });
}

/** For a format that has no other metadata: the file with all that astropy says of its columns. */
export function withAstropyTable<
  Opened extends Pick<OpenedFile<object>, 'fields' | 'plan' | 'notices'>,
>(opened: Opened, table: AstropyTable | undefined, names: string[]): Opened {
  if (!table) return opened;
  const own = describeFields(
    opened.fields,
    names.map((name) => table.columns.get(name)),
  );
  const notices = [...opened.notices, ...own.notices];
  return compose({ ...opened, notices }, composeColumns(own.fields, table, names));
}
