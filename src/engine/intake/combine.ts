import { group } from 'd3-array';
import type { InputFile } from '../bytes';
import type { OpenedFile } from '../formats/reader';
import type { Notice } from '../notice';
import { hasOrigin } from '../table/clock';
import { commonType, type Field, type ScalarType } from '../table/field';
import { uniqueNames } from '../table/names';
import { commonTimeField, withoutConvertedRanges } from './common-time';
import { baseName, type DataFile, type TableLayout } from './layout';

export interface OpenedData extends DataFile {
  opened: OpenedFile;
  decoder: string;
}

const SUFFIXES =
  /(\.(csv|tsv|txt|tbl|dat|fits?|parquet|vot|xml|ecsv|jsonl?|xlsx|arrow|snappy|gz|zip))+$/i;

/** The name of a single file, else of the innermost folder that holds all, else their common start. */
function tableName(paths: readonly string[]): string {
  let shared = paths[0];
  for (const path of paths) while (!path.startsWith(shared)) shared = shared.slice(0, -1);
  const parts = shared
    .split('/')
    .filter((part) => part === shared || !/=|^dataset$|^part-/.test(part));
  if (paths.length > 1 && parts.length > 1 && shared.endsWith(parts.at(-1) as string)) parts.pop();
  const name = (parts.at(-1) ?? '').replace(SUFFIXES, '');
  return (paths.length > 1 ? name.replace(/[-_. ]+\d*$/, '') : name) || baseName(paths[0]);
}

/** One field that holds the values of a column in all files, and a notice where they disagree. */
function commonField(files: readonly OpenedData[], name: string, notices: Notice[]): Field {
  const all = files.map(({ file, opened }) => {
    const index = opened.fields.findIndex((field) => field.name === name);
    return {
      file: file.name,
      field: opened.fields[index],
      empty: opened.emptyFields?.includes(index),
    };
  });
  const typed = all.filter(({ empty }) => !empty);
  const fields = (typed.length > 0 ? typed : all).map(({ field }) => field);
  const types = new Set(fields.map((field) => field.type));
  const type = [...types].reduce(commonType);
  if (type === 'text' && types.size > 1) {
    const message = `Column "${name}" has different types in different files (${[...types].join(', ')}), so it is read as text.`;
    notices.push({ message });
  }
  const units = new Set(fields.flatMap((field) => field.unit ?? []));
  if (units.size > 1 && !fields.some(hasOrigin)) {
    const message = `Column "${name}" has different units in different files (${[...units].join(', ')}). Nothing was converted.`;
    notices.push({ message });
  }
  const { item: _, ...first } = fields[0];
  if (type !== 'list') return commonTimeField({ ...first, type }, all, notices);
  const item = fields
    .map((field) => field.item as ScalarType)
    .reduce((a, b) => commonType(a, b) as ScalarType);
  return { ...first, type, item };
}

function keyField(files: readonly OpenedData[], name: string): Field {
  const values = files.map(({ keys }) => new Map(keys).get(name) ?? '0');
  return {
    name,
    type: values.every((text) => /^(0|-?[1-9]\d{0,17})$/.test(text)) ? 'int64' : 'text',
  };
}

function oneTable(files: readonly OpenedData[], names: readonly string[]): TableLayout<InputFile> {
  const [{ opened: first, position }] = files;
  const notices = files.flatMap(({ opened }) => opened.notices);
  const own =
    files.length > 1
      ? first.fields.map(({ name }) => commonField(files, name, notices))
      : first.fields;
  const keyNames = new Set(files.flatMap(({ keys = [] }) => keys.map(([name]) => name)));
  for (const { name } of own) keyNames.delete(name);
  const fields = [...own, ...[...keyNames].map((name) => keyField(files, name))];
  const renamed = uniqueNames(fields.map((field, index) => names[index] || field.name));
  const newName = (name: string): string =>
    renamed.names[fields.findIndex((field) => field.name === name)];
  return {
    name: tableName(files.map(({ file }) => file.name)),
    format: [...new Set(files.map(({ opened }) => opened.format))].join(' and '),
    fields: fields.map((field, index) => ({ ...field, name: renamed.names[index] })),
    files: files.map(({ file, opened, decoder, keys, region }) => {
      const indexes = new Map(opened.fields.map((field, index) => [field.name, index]));
      return {
        name: file.name,
        decoder,
        file: opened.file,
        plan: opened.plan,
        fields: opened.fields,
        guessedTypes: opened.guessedTypes ?? false,
        emptyFields: opened.emptyFields,
        columns: fields.map(
          ({ name }) => indexes.get(name) ?? { value: new Map(keys).get(name) ?? null },
        ),
        region,
      };
    }),
    chunks: files.flatMap(({ opened }, file) =>
      withoutConvertedRanges(opened, fields).map((chunk) => ({ ...chunk, file })),
    ),
    detected: first.detected,
    tables: first.tables,
    system: first.system,
    position: position && { ...position, lon: newName(position.lon), lat: newName(position.lat) },
    metadata: first.metadata,
    notices: [...notices, ...renamed.notices],
  };
}

/** Files with the same column names, in any order, are one table. A map file or a MOC stays apart. */
export function combineFiles(
  files: readonly OpenedData[],
  names: readonly string[] = [],
): TableLayout<InputFile>[] {
  const alike = group(files, ({ file, opened }) =>
    JSON.stringify([
      opened.fields.map((field) => field.name).sort(),
      opened.fields.flatMap((field) => field.healpix ?? []),
      opened.standsAlone ? file.name : null,
      opened.metadata,
    ]),
  );
  return Array.from(alike.values(), (some) => oneTable(some, names));
}
