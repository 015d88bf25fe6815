import type { InputFile } from '../../../bytes';
import type { ReadOptions } from '../../read-options';
import type { Border, OpenedFile } from '../../reader';
import { readHead } from '../detect/head';
import type { TextPlan } from '../dialect';
import { type Encoding, utf8MarkBytes } from '../encoding';
import { bareSyntax } from '../layouts/layout';

export type OpenedText = Omit<OpenedFile<TextPlan>, 'chunks'>;

const PROSE_NOTICE =
  'This is not a table: it is plain text, and was read as one column of lines whose words can be counted. If it is a table, choose its separator.';

async function startOf(file: InputFile, encoding: Encoding, skipLines = 0): Promise<Border> {
  if (skipLines === 0) return { byte: utf8MarkBytes(await file.read(0, 3)), line: 1 };
  const { lines } = await readHead(file, encoding, { skipLines });
  return lines[Math.min(skipLines, lines.length) - 1].after;
}

/** Any text as one column called `line`. */
export async function openLines(
  file: InputFile,
  encoding: Encoding,
  options: ReadOptions,
): Promise<OpenedText> {
  return {
    file,
    format: 'Lines of text',
    fields: [{ name: 'line', type: 'text' }],
    plan: {
      dialect: {
        ...bareSyntax({ encoding }, 'line'),
        dataStart: await startOf(file, encoding, options.skipLines),
        dataEnd: file.size,
        cells: 1,
        ragged: false,
        multiline: false,
        quotesAll: false,
        nulls: [],
        valueNulls: [],
        decimal: '.',
      },
      columns: [{ cell: 0, firstType: 'text', origin: 'declared', decimal: '.' }],
    },
    detected: { ...options, format: 'lines' },
    notices: options.format ? [] : [{ message: PROSE_NOTICE }],
  };
}
