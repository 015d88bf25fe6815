import { parse } from 'yaml';
import { z } from 'zod';
import { InputError, messageOf } from '../../../errors';
import { LIMITS } from '../../../limits';
import type { ScalarType } from '../../../table/field';
import { type Head, sampleRows } from '../detect/head';
import type { Syntax } from '../dialect';
import { tooManyColumns } from '../scan/faults';
import { bareSyntax, type DeclaredColumn, type Layout } from './layout';

const optionalText = z.string().optional().catch(undefined);

const columnSchema = z.object({
  name: z.string(),
  datatype: optionalText,
  subtype: optionalText,
  unit: optionalText,
  description: optionalText,
  meta: z.unknown().optional(),
});

const headerSchema = z.object({
  delimiter: z.string().length(1).default(' '),
  datatype: z.array(columnSchema).min(1),
});

const TYPES: [RegExp, ScalarType][] = [
  [/^bool/, 'bool'],
  [/^(u?int(8|16)|int32)\b/, 'int32'],
  [/^uint64/, 'uint64'],
  [/^u?int/, 'int64'],
  [/^float(16|32)/, 'float32'],
  [/^float/, 'float64'],
  [/^datetime/, 'timestamp'],
];

function typeNamed(name = ''): ScalarType {
  return TYPES.find(([pattern]) => pattern.test(name))?.[1] ?? 'text';
}

/** `meta` is a mapping, or an ordered one: a list of mappings with one key each. */
function ucdOf(meta: unknown): string | undefined {
  const entries = [meta].flat().map((one) => z.object({ ucd: z.string() }).safeParse(one).data);
  return entries.find(Boolean)?.ucd;
}

function columnOf(column: z.infer<typeof columnSchema>, cell: number): DeclaredColumn {
  const { name, datatype, subtype, unit, description, meta } = column;
  const shape = subtype?.endsWith(']')
    ? { type: 'list' as const, item: typeNamed(subtype) }
    : { type: typeNamed(datatype) };
  return { name, cell, unit, description: description?.trim(), ucd: ucdOf(meta), ...shape };
}

function brokenHeader({ file }: Head, fault: string): InputError {
  return new InputError({
    file: file.name,
    cause: `The ECSV header ${fault}.`,
    remedy: 'Write the file again, or remove its first line to read it as plain text.',
  });
}

/** The table's own `meta` is not needed, and the Gaia archive writes it as invalid YAML. */
function neededSections(lines: string[]): string {
  let section = '';
  const needed = lines.filter((line) => {
    section = /^(\w+):/.exec(line)?.[1] ?? section;
    return section !== 'meta';
  });
  return needed.join('\n');
}

function parseHeader(head: Head, yaml: string): z.infer<typeof headerSchema> {
  let document: unknown;
  try {
    // In the failsafe schema every scalar is text, so that a column may be called 1e3 or null.
    document = parse(yaml, {
      schema: 'failsafe',
      resolveKnownTags: false,
      uniqueKeys: false,
      logLevel: 'error',
    });
  } catch (error) {
    throw brokenHeader(head, `is not valid YAML: ${messageOf(error).split(/:?\n/)[0]}`);
  }
  const header = headerSchema.safeParse(document).data;
  if (!header)
    throw brokenHeader(head, 'does not list its columns and their delimiter as it should');
  return header;
}

/** Astropy's enhanced CSV: a YAML header in comments, then the names and the rows. */
export function ecsvLayout(head: Head): Layout {
  const first = head.lines.findIndex(({ text }) => /^\s*[^\s#]/.test(text));
  const comments = head.lines.slice(0, first < 0 ? undefined : first).map(({ text }) => text);
  const yaml = comments
    .filter((text) => !/^(##|# ?%ECSV)/.test(text))
    .map((text) => text.replace(/^# ?/, ''));
  const { delimiter, datatype } = parseHeader(head, neededSections(yaml));
  if (datatype.length > LIMITS.columns) throw tooManyColumns(head.file.name, datatype.length);
  const separator = delimiter === ' ' ? 'whitespace' : delimiter;
  const syntax: Syntax = { ...bareSyntax(head, separator), quote: '"', comment: '#' };
  const [names] = first < 0 ? [] : sampleRows(head, syntax, head.lines[first], 1).rows;
  if (names?.count !== datatype.length) {
    throw brokenHeader(
      head,
      `lists ${datatype.length} columns, but ${names?.count ?? 'no'} names follow it`,
    );
  }
  const flattened = datatype
    .filter(({ subtype }) => subtype?.includes(','))
    .map(({ name }) => name);
  return {
    format: 'ECSV',
    head,
    syntax,
    dataStart: names.after,
    cells: datatype.length,
    columns: datatype.map(columnOf),
    decimal: '.',
    // ECSV writes a missing value of any type as "".
    quotesAll: true,
    nulls: delimiter === ',' ? ['null'] : [],
    detected: { separator, header: true },
    notices: flattened.map((name) => ({
      message: `The arrays in column "${name}" have several dimensions, and were read as flat lists.`,
    })),
  };
}
