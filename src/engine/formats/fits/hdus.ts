import type { InputFile } from '../../bytes';
import { InputError } from '../../errors';
import { countText } from '../../notice';
import type { TableChoice } from '../reader';
import {
  countOf,
  type Header,
  hduError,
  numberOf,
  paddedBytes,
  readHeader,
  textOf,
  truncatedError,
} from './header';

export interface Hdu {
  header: Header;
  dataOffset: number;
  kind:
    | 'table'
    | 'image'
    | 'tile-compressed image'
    | 'set of random groups'
    | 'empty header'
    | 'non-table extension';
}

/** The HDUs that are whole and, if the file then goes wrong, how. */
export interface HduList {
  hdus: Hdu[];
  fault?: InputError;
}

const MOST_AXES = 999;

function axesOf(header: Header, stem = 'NAXIS'): number[] {
  const count = countOf(header, stem);
  if (count > MOST_AXES) throw hduError(header, `${stem} is ${count}; FITS allows ${MOST_AXES}.`);
  return Array.from({ length: count }, (_, axis) => countOf(header, `${stem}${axis + 1}`));
}

function dataBytesOf(header: Header): number {
  const axes = axesOf(header).slice(textOf(header, 'GROUPS') === 'T' ? 1 : 0);
  if (axes.length === 0) return 0;
  const values = axes.reduce((product, length) => product * length) + countOf(header, 'PCOUNT', 0);
  const valueBytes = Math.ceil(Math.abs(numberOf(header, 'BITPIX')) / 8);
  return Math.max(1, valueBytes) * Math.max(1, countOf(header, 'GCOUNT', 1)) * values;
}

function kindOf(header: Header, dataBytes: number): Hdu['kind'] {
  const extension = textOf(header, 'XTENSION') ?? 'IMAGE';
  if (textOf(header, 'ZIMAGE') === 'T') return 'tile-compressed image';
  if (['BINTABLE', 'A3DTABLE', 'TABLE'].includes(extension)) return 'table';
  if (textOf(header, 'GROUPS') === 'T') return 'set of random groups';
  if (dataBytes === 0) return 'empty header';
  return extension === 'IMAGE' ? 'image' : 'non-table extension';
}

function cutShort({ header, dataOffset, kind }: Hdu, dataBytes: number, size: number): InputError {
  const held = Math.max(0, size - dataOffset);
  const rowBytes = kind === 'table' ? countOf(header, 'NAXIS1') : 0;
  const rows = kind === 'table' ? countOf(header, 'NAXIS2') : 0;
  const where =
    held < rows * rowBytes
      ? `, in row ${countText(Math.floor(held / rowBytes) + 1)} of ${countText(rows)}`
      : '';
  return truncatedError(
    header,
    `it ends at byte ${countText(size)}${where}, but the header describes ${countText(dataOffset + dataBytes)} bytes`,
  );
}

/** Whatever else follows the last HDU is padding or a "special record", which means nothing. */
async function startsExtension(file: InputFile, at: number): Promise<boolean> {
  if (at >= file.size) return false;
  return 'XTENSION'.startsWith(String.fromCharCode(...(await file.read(at, at + 8))));
}

export async function listHdus(file: InputFile): Promise<HduList> {
  const hdus: Hdu[] = [];
  try {
    let at = 0;
    do {
      const { header, dataOffset } = await readHeader(file, hdus.length, at);
      const dataBytes = dataBytesOf(header);
      const hdu = { header, dataOffset, kind: kindOf(header, dataBytes) };
      const whole = dataOffset + dataBytes <= file.size;
      if (!whole) throw cutShort(hdu, dataBytes, file.size);
      hdus.push(hdu);
      at = dataOffset + paddedBytes(dataBytes);
    } while (await startsExtension(file, at));
    return { hdus };
  } catch (fault) {
    if (fault instanceof InputError) return { hdus, fault };
    throw fault;
  }
}

export function tableChoices(hdus: readonly Hdu[]): TableChoice[] {
  return hdus
    .filter(({ kind }) => kind === 'table')
    .map(({ header }) => {
      const name = [`HDU ${header.hdu}`, textOf(header, 'EXTNAME')].filter(Boolean).join(' ');
      const rows = textOf(header, 'NAXIS2');
      return { id: String(header.hdu), label: `${name} (${rows} row${rows === '1' ? '' : 's'})` };
    });
}

function describe({ header, kind }: Hdu): string {
  const article = /^[aeiou]/.test(kind) ? 'an' : 'a';
  if (!kind.endsWith('image')) return `${article} ${kind}`;
  const axes = axesOf(header, kind === 'image' ? 'NAXIS' : 'ZNAXIS');
  return `${article} ${kind} of ${axes.join(' × ')} pixels`;
}

function noTableError(file: string, hdus: readonly Hdu[]): InputError {
  const content = hdus.find(({ kind }) => kind !== 'empty header');
  return new InputError({
    file,
    cause: content
      ? `This FITS file holds ${describe(content)} and no table.`
      : 'This FITS file holds a header and no table; it may be truncated.',
    remedy: content
      ? 'Skysift reads catalogs and HEALPix maps: open images in a viewer such as DS9 or Aladin.'
      : 'Download or write it again.',
  });
}

/** SExtractor's LDAC files store the image's header as a table ahead of the catalog. */
function holdsData({ header }: Hdu): boolean {
  return countOf(header, 'NAXIS2') > 0 && textOf(header, 'EXTNAME') !== 'LDAC_IMHEAD';
}

/** The HDU with that number or name; by default the first table that has rows. */
export function chooseHdu(file: string, { hdus, fault }: HduList, wanted?: string): Hdu {
  const tables = hdus.filter(({ kind }) => kind === 'table');
  const name = wanted?.trim().toUpperCase();
  const chosen =
    name === undefined
      ? tables.find(holdsData)
      : hdus.find(({ header }) =>
          [String(header.hdu), textOf(header, 'EXTNAME')?.toUpperCase()].includes(name),
        );
  if (chosen?.kind === 'table') return chosen;
  if (fault && !chosen) throw fault;
  if (tables.length === 0) throw fault ?? noTableError(file, hdus);
  if (name === undefined) return tables[0];
  const labels = tableChoices(hdus).map(({ label }) => label);
  throw new InputError({
    file,
    cause: chosen
      ? `HDU ${chosen.header.hdu} is ${describe(chosen)}, not a table.`
      : `There is no HDU "${wanted}".`,
    remedy: `Choose a table by its number or name: ${labels.slice(0, 12).join(', ')}.`,
  });
}
