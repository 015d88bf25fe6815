import { InputError } from '../../../errors';
import type { Head, SampleRow } from '../detect/head';
import { parseSchema } from '../sql-schema';
import type { DeclaredColumn } from './layout';

/** Columns for a file whose first row does not name them. */
export type KnownColumns = Omit<DeclaredColumn, 'cell'>[];

const ESO_LOG = `object right_ascension declination obs_timestamp program_id investigators obs_mode
  title program_type instrument category obs_type obs_nature dataset_id obs_file release_date
  obs_name obs_id template_id template_start exposition_time filter_lambda_min filter_lambda_max
  filter grism grating slit obs_mjd airmass seeing distance position`.split(/\s+/);
const ESO_CATEGORY = /^(SCIENCE|CALIB|ACQUISITION|TECHNICAL|TEST|SIMULATION|OTHER)$/;
const ESO_NUMBERS = /^(exposition_time|filter_lambda_m..|obs_mjd|airmass)$/;

/** The teaching copies of the ESO observation log, known by their width and their categories. */
export function esoLogColumns(rows: readonly SampleRow[]): KnownColumns | undefined {
  const category = ESO_LOG.indexOf('category');
  const fits = ({ count, cells }: SampleRow): boolean =>
    count === ESO_LOG.length && ESO_CATEGORY.test(cells[category]);
  if (2 * rows.filter(fits).length <= rows.length) return undefined;
  if (/^(obs_)?category$/i.test(rows[0].cells[category] ?? '')) return undefined;
  return ESO_LOG.map((name) => {
    if (name === 'exposition_time') return { name, type: 'float64', unit: 's' };
    return ESO_NUMBERS.test(name) ? { name, type: 'float64' } : { name };
  });
}

/** Of the tables in a schema, the one as wide as the rows; of several, the one named like the file. */
export function schemaColumns(
  schema: string,
  { file }: Head,
  rows: readonly SampleRow[],
): KnownColumns {
  const tables = parseSchema(schema);
  const fitting = tables.filter(({ columns: { length } }) => {
    const fits = rows.filter(
      (row) => row.count >= length && !row.cells.slice(length).some(Boolean),
    );
    return 2 * fits.length >= rows.length;
  });
  const fileName = file.name.toLowerCase();
  const named = fitting.filter(({ name }) => fileName.includes(name.toLowerCase()));
  const [table] = [...named.sort((a, b) => b.name.length - a.name.length), ...fitting];
  if (table) return table.columns;
  const widths = tables.map(({ name, columns }) => `${columns.length} columns for ${name}`);
  throw new InputError({
    file: file.name,
    cause: `The rows have ${rows[rows.length >> 1].count} values, but the schema has ${widths.slice(0, 5).join(' and ')}.`,
    remedy: 'Give the schema of this table, or check the separator.',
  });
}

/** SExtractor's catalogs list their columns as `#   2 MAG_AUTO  Kron magnitude  [mag]`. */
export function numberedColumns(
  comments: readonly string[],
  count: number,
): KnownColumns | undefined {
  const listed = comments.map((text) => /^#\s+(\d+) ([A-Za-z]\S*)(.*)$/.exec(text));
  if (listed[0]?.[1] !== '1' || listed.includes(null)) return undefined;
  const byNumber = new Map(listed.map((match) => [Number(match?.[1]), match as string[]]));
  let first = 1;
  return Array.from({ length: count }, (_, i) => {
    // The items of a vector have no line of their own.
    if (byNumber.has(i + 1)) first = i + 1;
    const [, , name, rest] = byNumber.get(first) as string[];
    return { name: first > i ? name : `${name}_${i + 1 - first}`, ...describedAs(rest) };
  });
}

/** Splits "Orbital Period [days]". */
function describedAs(text: string): Pick<DeclaredColumn, 'description' | 'unit'> {
  const open = text.trimEnd().endsWith(']') ? text.lastIndexOf('[') : -1;
  if (open < 0) return { description: text.trim() };
  return { description: text.slice(0, open).trim(), unit: text.trimEnd().slice(open + 1, -1) };
}

/** The NASA Exoplanet Archive's `# COLUMN name: description [unit]` lines, by name. */
export function nasaDescriptions(
  comments: readonly string[],
): Map<string, Partial<DeclaredColumn>> {
  const matches = comments.map((text) => /^# COLUMN (\S+?):(.*)$/.exec(text));
  return new Map(matches.flatMap((match) => (match ? [[match[1], describedAs(match[2])]] : [])));
}
