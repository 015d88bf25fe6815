import { SaxesParser } from 'saxes';
import type { InputFile } from '../../bytes';
import { InputError } from '../../errors';
import { LIMITS } from '../../limits';
import type { OpenContext } from '../reader';
import { xmlSource } from '../votable/xml-source';

export type Attributes = Record<string, string | undefined>;

/** Names come without their namespace prefix. `text` is what lies directly before the end tag. */
export interface XmlVisitor {
  open?(name: string, attributes: Attributes, parent?: string): void;
  close?(name: string, text: string, parent?: string): void;
}

export function damagedWorkbook(file: string, fault: string): InputError {
  const remedy = 'Open it in a spreadsheet program and save it again.';
  return new InputError({ file, cause: `The workbook is damaged: ${fault}.`, remedy });
}

/** Visits the elements of one part of a workbook, pausing after each block of it. */
export async function* visitXml(
  part: InputFile,
  context: OpenContext,
  visitor: XmlVisitor,
): AsyncGenerator<void> {
  const parser = new SaxesParser();
  const path: string[] = [];
  let [text, heldChars] = ['', 0];
  parser.on('opentag', ({ name, attributes }) => {
    const local = name.slice(name.indexOf(':') + 1);
    visitor.open?.(local, attributes, path.at(-1));
    if (path.push(local) > LIMITS.documentDepth) {
      throw damagedWorkbook(
        part.name,
        `elements are nested deeper than the limit of ${LIMITS.documentDepth}`,
      );
    }
    text = '';
  });
  parser.on('closetag', () => {
    const name = path.pop() ?? '';
    visitor.close?.(name, text, path.at(-1));
    heldChars = 0;
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('error', ({ message }) => {
    throw damagedWorkbook(
      part.name,
      `its XML is not well formed (${message.slice(0, 200).replace(/\.$/, '')})`,
    );
  });
  for await (const block of (await xmlSource(part, { ...context, options: {} })).texts()) {
    heldChars += block.length;
    parser.write(block);
    if (heldChars > LIMITS.lineBytes) {
      throw damagedWorkbook(
        part.name,
        `a cell is longer than the limit of ${LIMITS.lineBytes / 2 ** 20} MiB`,
      );
    }
    yield;
  }
  parser.close();
}

/** Visits a whole part. A part that the workbook does not have counts as empty. */
export async function readXml(
  part: InputFile | undefined,
  context: OpenContext,
  visitor: XmlVisitor,
): Promise<void> {
  const blocks = part && visitXml(part, context, visitor);
  while (blocks && !(await blocks.next()).done);
}

/** Whether an element holds part of a string, and not the pronunciation that Japanese workbooks add. */
export function isTextRun(name: string, parent?: string): boolean {
  return name === 't' && parent !== 'rPh';
}

/** Excel writes a character that XML cannot hold as `_x000D_`. */
export function unescapeText(text: string): string {
  return text.replace(/_x([0-9A-F]{4})_/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}
