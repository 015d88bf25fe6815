import { InputError } from '../../errors';
import type { Notice } from '../../notice';
import { CUT_RESULT_NOTICE } from '../cut-result';
import { describeFields } from '../private-metadata';
import type { OpenContext, OpenedFile, Reader, TableChoice } from '../reader';
import { describeChoice } from '../table-choice';
import { convertTable } from './convert';
import { type Declarations, noDeclarations, type Piece, type TableElement } from './declarations';
import { scanVotable } from './scan';
import { fieldDeclarations, tableSystem } from './systems';
import { type XmlSource, xmlSource } from './xml-source';

function isWanted({ number, attributes }: TableElement, wanted: string): boolean {
  return [String(number), attributes.name, attributes.id].some(
    (name) => name?.toLowerCase() === wanted.trim().toLowerCase(),
  );
}

function choiceOf({ number, attributes }: TableElement): TableChoice {
  const name = attributes.name ?? attributes.id;
  return { id: String(number), label: name ? `table ${number}, ${name}` : `table ${number}` };
}

function serviceError({ statuses }: Declarations): string | undefined {
  const error = statuses.find(({ value }) => value === 'ERROR');
  const text = error?.text.replace(/\s+/g, ' ').slice(0, 500) || 'no reason given';
  return error && `The service that wrote this file reported an error: "${text}".`;
}

function statusNotices(declared: Declarations): Notice[] {
  const overflow = declared.statuses.some(({ value }) => value === 'OVERFLOW');
  const message = serviceError(declared);
  return [...(message ? [{ message }] : []), ...(overflow ? [CUT_RESULT_NOTICE] : [])];
}

/** The table to show when the whole document has gone by without a row of it. */
function tableWithoutRows(file: string, declared: Declarations, wanted?: string): TableElement {
  const { tables } = declared;
  const refuse = (cause: string, remedy: string): Error => new InputError({ file, cause, remedy });
  const error = wanted === undefined || tables.length === 0 ? serviceError(declared) : undefined;
  if (error) throw refuse(error, 'Correct the query and run it again.');
  if (tables.length === 0)
    throw refuse('This VOTable holds no table.', 'Check the query behind it.');
  const table =
    wanted === undefined
      ? (tables.find(({ stream }) => stream?.href) ?? tables[0])
      : tables.find((one) => isWanted(one, wanted));
  if (!table) {
    throw refuse(
      `There is no table "${wanted}".`,
      `Give a name, or a number up to ${tables.length}.`,
    );
  }
  const href = table.stream?.href;
  if (href === undefined) return table;
  throw refuse(
    `The rows of table ${table.number} are not in this file but at "${href.slice(0, 200)}", and Skysift follows no links.`,
    'Save the table with its rows inside.',
  );
}

/** One pass over the document. It is made again if some columns turn out to need reading as text. */
async function readDocument(
  source: XmlSource,
  context: OpenContext,
  asText: ReadonlySet<number>,
): Promise<OpenedFile> {
  const { name } = source;
  const wanted = context.options.table;
  const declared = noDeclarations();
  const scan = scanVotable(source, declared);
  let first = await scan.next();
  while (!first.done && wanted !== undefined && !isWanted(first.value.table, wanted)) {
    first = await scan.next();
  }
  const table = first.done ? tableWithoutRows(name, declared, wanted) : first.value.table;

  async function* pieces(): AsyncGenerator<Piece> {
    if (!first.done) yield first.value;
    for await (const piece of scan) if (piece.table === table) yield piece;
  }

  const misfits = new Set<number>();
  const { byAstropy } = declared;
  const conversion = { name, table, pieces: pieces(), byAstropy, asText, misfits };
  const opened = await convertTable(conversion, context);
  if (misfits.size > 0 && asText.size === 0) return readDocument(source, context, misfits);
  if (misfits.size > 0) {
    const cause = `Column "${opened.fields[[...misfits][0]].name}" has a cell that is not valid base64.`;
    throw new InputError({ file: name, cause, remedy: 'Download or write the file again.' });
  }
  const choice = describeChoice(
    declared.tables.map(choiceOf),
    String(table.number),
    context.options,
  );
  // An inline FITS table may have other columns than the XML lists.
  const listed = opened.fields.length === table.fields.length ? table.fields : [];
  const metadata = listed.map((field) => fieldDeclarations(declared, field));
  const { fields, notices } = describeFields(opened.fields, metadata);
  return {
    ...opened,
    format: table.serialization ? `VOTable (${table.serialization})` : 'VOTable',
    detected: choice.detected,
    tables: choice.tables,
    fields,
    system: tableSystem(declared, table) ?? opened.system,
    notices: [source, choice, opened, { notices }]
      .flatMap((part) => part.notices)
      .concat(statusNotices(declared)),
  };
}

/** XML cannot be split, so `open` converts the table and another reader decodes the result. */
export const reader: Pick<Reader, 'open'> = {
  async open(file, context) {
    return readDocument(await xmlSource(file, context), context, new Set());
  },
};
