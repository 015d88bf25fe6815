import type { InputFile } from '../../bytes';
import { checkInflation } from '../archive/inflation';
import { listZip, unzip } from '../archive/zip-reader';
import type { OpenContext } from '../reader';
import { type TimeKind, timeKindOf } from './dates';
import { damagedWorkbook, isTextRun, readXml, unescapeText } from './xml';

export interface Sheet {
  name: string;
  hidden: boolean;
  open(): Promise<InputFile>;
}

/** The sheets of a workbook, and what their cells refer to. */
export interface Workbook {
  sheets: Sheet[];
  strings: string[];
  /** For each cell style, whether it shows numbers as times. */
  timeKinds: (TimeKind | undefined)[];
  dateSystem: 1900 | 1904;
}

type OpenPart = (path?: string) => Promise<InputFile | undefined>;

async function partsOf(file: InputFile, { host }: OpenContext): Promise<OpenPart> {
  const members = await listZip(file);
  checkInflation(
    file.name,
    file.size,
    members.reduce((sum, { size }) => sum + size, 0),
  );
  return async (path) => {
    const member = members.find((one) => one.path.toLowerCase() === path?.toLowerCase());
    return member && unzip(file, member, `${file.name}/${member.path}`, host);
  };
}

/** The parts that the workbook refers to. A kind is the last word of its type, such as `styles`. */
async function readLinks(
  openPart: OpenPart,
  context: OpenContext,
): Promise<{ id?: string; kind?: string; path: string }[]> {
  const links: Awaited<ReturnType<typeof readLinks>> = [];
  await readXml(await openPart('xl/_rels/workbook.xml.rels'), context, {
    open(_, { Id: id, Type: type, Target: target }) {
      if (!target) return;
      const path = target.startsWith('/') ? target.slice(1) : `xl/${target}`.replace('xl/../', '');
      links.push({ id, kind: type?.split('/').pop(), path });
    },
  });
  return links;
}

async function readStrings(part: InputFile | undefined, context: OpenContext): Promise<string[]> {
  const strings: string[] = [];
  let runs = '';
  await readXml(part, context, {
    close(name, text, parent) {
      if (isTextRun(name, parent)) runs += text;
      if (name !== 'si') return;
      strings.push(unescapeText(runs));
      runs = '';
    },
  });
  return strings;
}

async function readTimeKinds(
  part: InputFile | undefined,
  context: OpenContext,
): Promise<Workbook['timeKinds']> {
  const codes = new Map<number, string | undefined>();
  const formats: number[] = [];
  await readXml(part, context, {
    open(name, { numFmtId, formatCode }, parent) {
      if (name === 'numFmt' && parent === 'numFmts') codes.set(Number(numFmtId), formatCode);
      if (name === 'xf' && parent === 'cellXfs') formats.push(Number(numFmtId));
    },
  });
  return formats.map((id) => timeKindOf(id, codes.get(id)));
}

export async function readWorkbook(file: InputFile, context: OpenContext): Promise<Workbook> {
  const openPart = await partsOf(file, context);
  const links = await readLinks(openPart, context);
  const linked = (kind: string): ReturnType<OpenPart> =>
    openPart(links.find((link) => link.kind === kind)?.path);
  const sheets: Sheet[] = [];
  let dateSystem: Workbook['dateSystem'] = 1900;
  await readXml(await openPart('xl/workbook.xml'), context, {
    open(element, attributes) {
      const { name = '', state = 'visible', date1904 } = attributes;
      if (element === 'workbookPr' && (date1904 === '1' || date1904 === 'true')) dateSystem = 1904;
      if (element !== 'sheet') return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const link = links.find((one) => one.id === id);
      if (link?.kind === 'chartsheet') return;
      const open = async (): Promise<InputFile> => {
        const part = await openPart(link?.path);
        if (!part) throw damagedWorkbook(file.name, `the sheet "${name}" is missing`);
        return part;
      };
      sheets.push({ name, hidden: state !== 'visible', open });
    },
  });
  if (sheets.length === 0) throw damagedWorkbook(file.name, 'it has no sheet of cells');
  const strings = await readStrings(await linked('sharedStrings'), context);
  return {
    sheets,
    strings,
    dateSystem,
    timeKinds: await readTimeKinds(await linked('styles'), context),
  };
}
