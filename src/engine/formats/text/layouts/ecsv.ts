import { z } from 'zod';
import { InputError, messageOf } from '../../../errors';
import { LIMITS } from '../../../limits';
import type { ScalarType } from '../../../table/field';
import { UNREAD_NOTICE } from '../../astropy/columns';
import { describeTable, parseYaml, shapeOfSubtype } from '../../astropy/header';
import { type Head, sampleRows } from '../detect/head';
import type { Syntax } from '../dialect';
import { tooManyColumns } from '../scan/faults';
import { bareSyntax, type DeclaredColumn, type Layout } from './layout';

const optionalText = z.string().optional().catch(undefined);

const columnSchema = z.object({
  name: z.string(),
  datatype: optionalText,
  subtype: optionalText,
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

function columnOf(
  { name, datatype, subtype }: z.infer<typeof columnSchema>,
  cell: number,
): DeclaredColumn {
  if (subtype?.endsWith(']')) return { name, cell, type: 'list', item: typeNamed(subtype) };
  return { name, cell, type: typeNamed(datatype) };
}

function brokenHeader({ file }: Head, fault: string): InputError {
  return new InputError({
    file: file.name,
    cause: `The ECSV header ${fault}.`,
    remedy: 'Write the file again, or remove its first line to read it as plain text.',
  });
}

/** What a table is misread without. */
const VITAL_META = /__serialized_columns__|^[ {-]{0,3}(radec?sys|equinox):/i;

/** The Gaia archive writes invalid YAML in the table's own `meta`. */
function withoutMeta(lines: string[]): string[] {
  let section = '';
  return lines.filter((line) => {
    section = /^(\w+):/.exec(line)?.[1] ?? section;
    return section !== 'meta';
  });
}

/**
 * Takes each description for the text that it is. The Gaia archive starts a long one with a `|`
 * that is not indented, and leaves colons unquoted.
 */
function withQuotedDescriptions(lines: string[]): string[] {
  const mended: string[] = [];
  for (let at = 0; at < lines.length;) {
    const line = lines[at++];
    const [, indent, first] = /^([ -]+)description:(.*)/.exec(line) ?? [];
    if (!indent || /^ *["']/.test(first)) {
      mended.push(line);
      continue;
    }
    const parts = [first];
    const goesOn = (next: string): boolean =>
      next.search(/\S|$/) > indent.length || /^\s*([|>][+-]?\s*)?$/.test(next);
    while (at < lines.length && goesOn(lines[at])) parts.push(lines[at++]);
    const text = parts
      .join(' ')
      .replace(/\s+/g, ' ')
      .replace(/^ ?[|>][+-]? /, '');
    mended.push(`${indent}description: ${JSON.stringify(text)}`);
  }
  return mended;
}

/** The header as it stands or, failing that, with as little mended or left out as will do. */
function parseHeader(head: Head, lines: string[]): { document: unknown; lostMeta: boolean } {
  let fault: unknown;
  for (const part of [lines, withoutMeta(lines)]) {
    fault = undefined;
    for (const form of [part, withQuotedDescriptions(part)]) {
      try {
        const lostMeta = part !== lines && lines.some((line) => VITAL_META.test(line));
        return { document: parseYaml(form.join('\n')), lostMeta };
      } catch (error) {
        fault ??= error;
      }
    }
  }
  throw brokenHeader(head, `is not valid YAML: ${messageOf(fault).split(/:?\n/)[0]}`);
}

/** Astropy's enhanced CSV: a YAML header in comments, then the names and the rows. */
export function ecsvLayout(head: Head): Layout {
  const first = head.lines.findIndex(({ text }) => /^\s*[^\s#]/.test(text));
  const comments = head.lines.slice(0, first < 0 ? undefined : first).map(({ text }) => text);
  const yaml = comments
    .filter((text) => !/^(##|# ?%ECSV)/.test(text))
    .map((text) => text.replace(/^# ?/, ''));
  const { document, lostMeta } = parseHeader(head, yaml);
  const header = headerSchema.safeParse(document).data;
  if (!header)
    throw brokenHeader(head, 'does not list its columns and their delimiter as it should');
  const { delimiter, datatype } = header;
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
    .filter(({ subtype }) => subtype?.includes(',') && !shapeOfSubtype(subtype))
    .map(({ name }) => ({
      message: `The arrays in column "${name}" have several dimensions and no fixed shape, and were read as flat lists.`,
    }));
  const astropy = describeTable(document);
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
    notices: [...flattened, ...(lostMeta ? [UNREAD_NOTICE] : [])],
    system: astropy.system,
    astropy,
  };
}
