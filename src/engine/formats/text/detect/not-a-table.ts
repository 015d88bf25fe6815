import type { InputFile } from '../../../bytes';
import { InputError } from '../../../errors';
import { decodePiece } from '../encoding';

const PROBE_BYTES = 4096;
const FORMATS = 'Open a table as CSV, FITS, Parquet, VOTable, Arrow, JSON or xlsx.';
const UNPACK = 'Unpack it first, or compress it with gzip or zip.';

/** How files begin, one character for each byte; what such a file is; what to do about it. */
const BINARY_KINDS: [start: string, kind: string, remedy?: string][] = [
  ['%PDF-', 'a PDF document'],
  ['%!PS', 'a PostScript document'],
  ['\x89PNG', 'a PNG image'],
  ['\xff\xd8\xff', 'a JPEG image'],
  ['GIF87a', 'a GIF image'],
  ['GIF89a', 'a GIF image'],
  ['II*\0', 'a TIFF image'],
  ['MM\0*', 'a TIFF image'],
  ['RIFF', 'an image, sound or video file'],
  ['\x89HDF', 'an HDF5 file', 'Save the table as FITS, Parquet or CSV.'],
  ['#ASDF', 'an ASDF file', 'Save the table as FITS, Parquet or CSV.'],
  ['\x93NUMPY', 'a NumPy array', 'Save the table as FITS, Parquet or CSV.'],
  ['SQLite format 3', 'an SQLite database', 'Export the table as CSV.'],
  ['\xd0\xcf\x11\xe0', 'an old Excel or Word file (.xls, .doc)', 'Save it as xlsx or CSV.'],
  ['{\\rtf', 'a rich text (RTF) document', 'Save it as plain text.'],
  ['BZh91AY', 'compressed with bzip2', UNPACK],
  ['\xfd7zXZ', 'compressed with xz', UNPACK],
  ['\x28\xb5\x2f\xfd', 'compressed with Zstandard', UNPACK],
  ['\x1f\x9d', 'compressed with Unix compress (.Z)', UNPACK],
  ['7z\xbc\xaf', 'a 7-Zip archive', UNPACK],
  ['Rar!\x1a', 'a RAR archive', UNPACK],
  ['\x7fELF', 'a program'],
];

const TEXT_KINDS: [start: RegExp, kind: string, remedy?: string][] = [
  [
    /^\s*(<\?xml[^>]*>\s*)?(<!--[^]*?-->\s*)?<(!doctype html|html|head|body|table|meta|div)\b/i,
    'an HTML page',
    'If it came from a download, the server may have sent an error or login page: download it again.',
  ],
  [/^\s*(<\?xml[^>]*>\s*)?(<!DOCTYPE svg|<svg)\b/, 'an SVG image'],
  [/^\s*<\?xml\b/, 'XML but not a VOTable'],
  [
    /^version https:\/\/git-lfs/,
    'a Git LFS pointer to a file stored elsewhere',
    'Fetch the file itself with `git lfs pull`.',
  ],
];

export function notATable(file: InputFile, kind: string, remedy = FORMATS): InputError {
  return new InputError({ file: file.name, cause: `This is not a table: it is ${kind}.`, remedy });
}

export function emptyFile(file: InputFile, cause = 'The file is empty.'): InputError {
  return new InputError({
    file: file.name,
    cause,
    remedy: 'Check that it was saved or downloaded in full.',
  });
}

/** A few control codes are allowed: database dumps write bit columns as such. */
function isBinary(bytes: Uint8Array): boolean {
  const controls = bytes.filter((byte) => byte < 9 || (byte > 13 && byte < 26));
  return controls.length > 0.04 * bytes.length;
}

function binaryKind(bytes: Uint8Array): (typeof BINARY_KINDS)[number] | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  return BINARY_KINDS.find(([mark]) => start.startsWith(mark));
}

export function mayBeText(head: Uint8Array): boolean {
  return !binaryKind(head) && !isBinary(head.subarray(0, PROBE_BYTES));
}

/** Refuses, by name, content that is no text; and markup too, unless any text will do. */
export async function refuseOtherContent(file: InputFile, anyText: boolean): Promise<void> {
  const bytes = await file.read(0, PROBE_BYTES);
  const binary = binaryKind(bytes);
  const text = decodePiece(bytes, 'utf-8');
  if (anyText && (binary || isBinary(bytes) || text.startsWith('SIMPLE  ='))) {
    throw new InputError({
      file: file.name,
      cause: `This is not plain text${binary ? `: it is ${binary[1]}` : ''}.`,
      remedy: 'Save it as plain text. If it is a table, name its column of text with --column.',
    });
  }
  if (binary) throw notATable(file, binary[1], binary[2]);
  if (isBinary(bytes)) throw notATable(file, 'binary data in an unknown format');
  const markup = anyText ? undefined : TEXT_KINDS.find(([pattern]) => pattern.test(text));
  if (markup) throw notATable(file, markup[1], markup[2]);
}
