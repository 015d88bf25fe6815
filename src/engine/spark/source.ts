import type { Store } from '../bytes';
import type { ComposedPlan, Composition } from '../formats/composed';
import type { FitsPlan } from '../formats/fits/reader';
import type { ParquetLeaf } from '../formats/parquet/layout';
import type { Dialect, TextPlan } from '../formats/text/dialect';
import { ENCODING_NAMES } from '../formats/read-options';
import { decodePiece, isConverted } from '../formats/text/encoding';
import { timeConversion } from '../intake/common-time';
import type { TableFile, TableLayout } from '../intake/layout';
import { type Field, isTime } from '../table/field';
import { call, type Code, constant, list, literal, unless } from './code';
import { refusal } from './refusal';

/** How the job reads its input. */
export interface Reading {
  definitions: Code[];
  /** Gives the DataFrame. */
  code: Code;
}

/** What to read, and under which names. */
export interface Request {
  /** The stored columns, with any types that have been widened. */
  fields: readonly Field[];
  names: ReadonlySet<string>;
  /** The `Job` that has this table's input. */
  job: Code;
  /** Ends the names of the definitions. */
  suffix: string;
}

/** A column to read: its field as it now is, and the stored columns of the first file that make it. */
type Wanted = Composition & { field: Field };

const AS_PARQUET = 'Convert the table to Parquet, with: skysift table FILE -o FILE.parquet';
const READ_FORMATS = /^(Parquet|FITS binary table)$/;

function textFault({ plan, file }: TableFile): string | false {
  const { separator, groups, rewritten, parentheses, encoding, dataEnd } = (plan as TextPlan)
    .dialect;
  if (separator === 'line') return 'plain lines of text';
  if (separator === 'fixed' || separator === 'aligned') return 'columns of fixed width';
  if (parentheses) return 'rows in round brackets';
  if (groups) return 'cells with spaces and no quotes';
  if (rewritten) return 'a JPL Horizons table';
  if (isConverted(encoding)) return `${ENCODING_NAMES[encoding]} text`;
  return dataEnd < file.size && 'a text file with several tables';
}

/** What must be alike in all files, since the job reads them by one rule. */
function ruleOf({ decoder, plan, columns }: TableFile): string {
  if (decoder !== 'text') return JSON.stringify([decoder, (plan as Partial<FitsPlan>).hdu]);
  const { separator, cells } = (plan as TextPlan).dialect;
  return JSON.stringify([separator, cells, columns.filter((at) => typeof at === 'number')]);
}

/** Refuses, by name, files that the job has no reader for. */
export function checkReadable({ files, format }: TableLayout): void {
  for (const file of files) {
    const fault = file.decoder === 'text' ? textFault(file) : !READ_FORMATS.test(format) && format;
    if (fault) throw refusal(`read this format (${fault})`, AS_PARQUET, file.name);
    if (ruleOf(file) !== ruleOf(files[0])) {
      const what = `read this together with ${files[0].name}, which has another layout`;
      throw refusal(what, AS_PARQUET, file.name);
    }
  }
}

function fieldCode(
  { name, type, item }: Field,
  stored = [name],
  more: Record<string, Code | undefined> = {},
): Code {
  return call('Field', [literal(name), literal(item ?? type)], {
    stored: stored.length === 1 && stored[0] === name ? undefined : literal(stored),
    is_list: unless(type === 'list', false),
    ...more,
  });
}

function unreadable({ name }: Field, why: string): Error {
  return refusal(`read the column "${name}", which holds ${why}`, 'Leave that column out.');
}

function compositionOf({ plan }: TableFile, index: number): Composition {
  return (plan as ComposedPlan).composed?.columns[index] ?? { stored: index };
}

/** The job applies only the masks of Parquet files, which it finds by their names. */
function checkComposed(field: Field, at: number, files: readonly TableFile[]): void {
  for (const file of files) {
    const index = file.columns[at];
    if (typeof index !== 'number') continue;
    const { stored, mask, sum, isDecimalYear } = compositionOf(file, index);
    if (isDecimalYear) throw refusal(`work out "${field.name}" from years`, AS_PARQUET, file.name);
    const names = (file.plan as ComposedPlan).composed?.stored.map(({ name }) => name) ?? [];
    const isParquet = file.decoder === 'parquet';
    if (mask !== undefined && !(isParquet && names[mask] === `${names[stored]}.mask`)) {
      const what = `apply the mask "${names[mask]}" to the column "${field.name}"`;
      throw refusal(what, AS_PARQUET, file.name);
    }
    if (sum && !isParquet) {
      throw refusal(`join the two parts of the time "${field.name}"`, AS_PARQUET, file.name);
    }
  }
}

/** The job takes NAME.mask for a mask, in whichever file has one, unless it is a column of the table. */
function maskOption(stored: string, fields: readonly Field[]): { masked?: Code } {
  return { masked: unless(!fields.some(({ name }) => name === `${stored}.mask`), true) };
}

function parquetField({ field, stored, sum }: Wanted, { plan, fields }: TableFile): Code {
  const { leaves } = plan as { leaves: ParquetLeaf[] };
  const { path, scalar, depth } = leaves[stored];
  if (depth > 1) throw unreadable(field, 'lists of lists');
  if (scalar.kind === 'time') throw unreadable(field, 'times of day');
  if (scalar.kind === 'uuid') throw unreadable(field, 'UUIDs');
  if (scalar.kind === 'float' && scalar.width === 2) throw unreadable(field, '16-bit floats');
  return fieldCode(field, path, {
    second: unless(sum?.second === undefined ? undefined : leaves[sum.second].path[0]),
    ...maskOption(path[0], fields),
  });
}

function fitsField({ field, stored }: Wanted, { plan }: TableFile): Code {
  const { columns, storedNames } = plan as FitsPlan;
  const { heap, code, itemChars, used } = columns[stored];
  if (heap) throw unreadable(field, 'arrays of varying length');
  if (used !== undefined) throw unreadable(field, 'arrays shorter than their cells');
  if (code === 'X' || itemChars) throw unreadable(field, itemChars ? 'lists of text' : 'bits');
  return fieldCode(field, [storedNames?.[stored] ?? field.name]);
}

function cellCode({ field, stored }: Wanted, { plan }: TableFile): Code {
  const { cell, origin, decimal, dateOrder, nullText, angle } = (plan as TextPlan).columns[stored];
  if (angle || field.type === 'list') throw unreadable(field, angle ? 'angles in parts' : 'lists');
  return call('Cell', [literal(field.name), literal(field.type), literal(cell)], {
    origin: origin === 'empty' ? undefined : unless(origin, 'sample'),
    decimal: unless(decimal, '.'),
    null: unless(nullText),
    parse: isTime(field.type) ? 'time_in' : undefined,
    date_order: unless(dateOrder),
  });
}

/** The lines before the first row of any file, apart from comments. */
async function headingOf(files: readonly TableFile[], store: Store): Promise<string[]> {
  const lines = new Set<string>();
  for (const { file, plan } of files) {
    const { dataStart, encoding, comment } = (plan as TextPlan).dialect;
    const text = decodePiece(await store.open(file).read(0, dataStart.byte), encoding);
    for (const line of text.replace(/^\ufeff/, '').split(/\r\n?|\n/)) {
      const isComment = comment !== '' && line.trimStart().startsWith(comment);
      if (line.trim() !== '' && !isComment) lines.add(line);
    }
  }
  return [...lines];
}

async function dialectCode(files: readonly TableFile[], store: Store): Promise<Code> {
  const dialects = files.map(({ plan }) => (plan as TextPlan).dialect);
  // A short file may show less of the dialect than the others.
  const any = <Key extends keyof Dialect>(key: Key): Dialect[Key] =>
    (dialects.find((one) => one[key]) ?? dialects[0])[key];
  return call('Dialect', [], {
    separator: literal(any('separator')),
    quote: literal(any('quote')),
    comment: literal(any('comment')),
    cells: literal(any('cells')),
    heading: literal(await headingOf(files, store)),
    nulls: literal(any('nulls')),
    value_nulls: literal(any('valueNulls')),
    encoding: unless(dialects.find(({ encoding }) => encoding !== 'utf-8')?.encoding),
    ragged: unless(any('ragged'), false),
    multiline: unless(any('multiline'), false),
    backslash: unless(
      dialects.some(({ escape }) => escape === 'backslash'),
      false,
    ),
    quotes_all: unless(any('quotesAll'), false),
  });
}

/** The job reads all files by one rule, so it cannot give each its own origin of time. */
function checkOneClock(files: readonly TableFile[], { fields, names }: Request): void {
  fields.forEach((field, index) => {
    if (!names.has(field.name)) return;
    for (const file of files) {
      const at = file.columns[index];
      if (typeof at !== 'number' || !timeConversion(file.fields[at], field)) continue;
      throw refusal(
        `read the column "${field.name}", whose files count time in different ways`,
        'Join them first, with: skysift table FILES -o FILE.parquet',
        file.name,
      );
    }
  });
}

/** Reads these columns of a Parquet copy of the table. */
export function parquetReading({ fields, names, job, suffix }: Request): Reading {
  const wanted = fields
    .filter(({ name }) => names.has(name))
    .map((field) => fieldCode(field, [field.name], maskOption(field.name, fields)));
  const name = `COLUMNS${suffix}`;
  return { definitions: [constant(name, list(wanted))], code: call('read_parquet', [job, name]) };
}

/** Reads these columns of files like the table's own. */
export async function readingOf(
  { files }: TableLayout,
  request: Request,
  store: Store,
): Promise<Reading> {
  checkOneClock(files, request);
  const { fields, names, job, suffix } = request;
  const [file] = files;
  const [name, dialect] = [`COLUMNS${suffix}`, `DIALECT${suffix}`];
  const wanted: Wanted[] = [];
  const inPath: Code[] = [];
  fields.forEach((field, at) => {
    const index = file.columns[at];
    if (!names.has(field.name)) return;
    checkComposed(field, at, files);
    if (typeof index === 'number') wanted.push({ field, ...compositionOf(file, index) });
    else if (file.decoder === 'fits') throw unreadable(field, 'the names of folders');
    else inPath.push(`from_path(${fieldCode(field)})`);
  });
  const columns = (code: typeof cellCode): Code =>
    constant(name, list(wanted.map((one) => code(one, file))));
  if (file.decoder === 'text') {
    return {
      definitions: [constant(dialect, await dialectCode(files, store)), columns(cellCode)],
      code: call('read_delimited', [job, dialect, name, ...inPath]),
    };
  }
  if (file.decoder === 'fits') {
    const code = `read_fits(${job}, ${(file.plan as FitsPlan).hdu}, ${name})`;
    return { definitions: [columns(fitsField)], code };
  }
  const code = call('read_parquet', [job, name, ...inPath]);
  return { definitions: [columns(parquetField)], code };
}
