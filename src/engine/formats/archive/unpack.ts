import { blocksOf, type Host, type InputFile } from '../../bytes';
import { InputError } from '../../errors';
import { hasMagic } from '../binary';
import { gunzip } from './gzip';
import { checkInflation, metered } from './inflation';
import { isTar, listTar, TAR_BLOCK_BYTES } from './tar';
import { isZip, listZip, unzip, type ZipMember } from './zip-reader';

/** Enough for a gzip in a tar in a gzip in a zip; an archive can contain itself. */
const DEEPEST = 4;

const OTHER_PACKERS = [
  ...[...'123456789'].map((level) => ({
    magic: `BZh${level}1AY&SY`,
    name: 'bzip2',
    tool: 'bunzip2',
  })),
  { magic: '\xfd7zXZ\0', name: 'xz', tool: 'unxz' },
  { magic: '7z\xbc\xaf\x27\x1c', name: '7z', tool: '7-Zip' },
  { magic: 'Rar!\x1a\x07', name: 'RAR', tool: 'unrar' },
  { magic: '\x28\xb5\x2f\xfd', name: 'Zstandard', tool: 'unzstd' },
  { magic: '\x04\x22\x4d\x18', name: 'LZ4', tool: 'unlz4' },
  { magic: '\x1f\x9d', name: 'Unix compress (.Z)', tool: 'gunzip' },
];

/** Documents that are zip files inside, each known by a member. */
const OTHER_DOCUMENTS = [
  { path: 'META-INF/manifest.xml', name: 'an OpenDocument file' },
  { path: 'xl/workbook.bin', name: 'a binary Excel workbook (.xlsb)' },
  { path: 'word/document.xml', name: 'a Word document' },
  { path: 'ppt/presentation.xml', name: 'a PowerPoint presentation' },
  { path: 'Index/Document.iwa', name: 'an Apple Numbers or Pages document' },
];

const has = (members: ZipMember[], path: string): boolean =>
  members.some((one) => one.path === path);
const isWorkbook = (members: ZipMember[]): boolean => has(members, 'xl/workbook.xml');

export async function isXlsx(file: InputFile): Promise<boolean> {
  return isZip(await file.read(0, 4)) && isWorkbook(await listZip(file));
}

/** What macOS adds to an archive beside each file. */
function isMacExtra(path: string): boolean {
  return /(^|\/)(__MACOSX\/|\._[^/]*$|\.DS_Store$)/.test(path);
}

/** A member's name never climbs out of its archive's. */
function memberName(archive: InputFile, path: string): string {
  return [archive.name, ...path.split('/').filter((step) => !/^\.{0,2}$/.test(step))].join('/');
}

async function* zipFiles(
  file: InputFile,
  members: ZipMember[],
  host: Host,
): AsyncGenerator<InputFile> {
  const document = OTHER_DOCUMENTS.find(({ path }) => has(members, path));
  if (document) {
    const cause = `This is ${document.name}, which Skysift does not read.`;
    throw new InputError({ file: file.name, cause, remedy: 'Save the table as xlsx or CSV.' });
  }
  checkInflation(
    file.name,
    file.size,
    members.reduce((sum, { size }) => sum + size, 0),
  );
  for (const member of members) {
    if (!isMacExtra(member.path)) yield unzip(file, member, memberName(file, member.path), host);
  }
}

async function* tarFiles(file: InputFile, host: Host): AsyncGenerator<InputFile> {
  for await (const { path, start, end } of listTar(file)) {
    if (!isMacExtra(path)) yield host.spool(memberName(file, path), blocksOf(file, start, end));
  }
}

async function* gzipFiles(file: InputFile, host: Host): AsyncGenerator<InputFile> {
  yield gunzip(file, file.name.replace(/\.tgz$/i, '.tar').replace(/(.)\.gz(ip)?$/i, '$1'), host);
}

/** What a file holds, one level down, or null when it is no archive. */
async function contentsOf(file: InputFile, host: Host): Promise<AsyncIterable<InputFile> | null> {
  const head = await file.read(0, TAR_BLOCK_BYTES);
  if (hasMagic(head, '\x1f\x8b')) return gzipFiles(file, host);
  if (isTar(head)) return tarFiles(file, host);
  if (isZip(head)) {
    const members = await listZip(file);
    return isWorkbook(members) ? null : zipFiles(file, members, host);
  }
  const packer = OTHER_PACKERS.find(({ magic }) => hasMagic(head, magic));
  if (!packer) return null;
  throw new InputError({
    file: file.name,
    cause: `It is compressed with ${packer.name}; Skysift unpacks only gzip, zip and tar.`,
    remedy: `Unpack it with ${packer.tool} and open the result.`,
  });
}

async function* filesWithin(
  contents: AsyncIterable<InputFile>,
  host: Host,
  depth: number,
): AsyncGenerator<InputFile> {
  for await (const file of contents) {
    const inner = await contentsOf(file, host);
    if (!inner) yield file;
    else if (depth < DEEPEST) yield* filesWithin(inner, host, depth + 1);
    else {
      const cause = `Archives are nested more than ${DEEPEST} deep here.`;
      throw new InputError({ file: file.name, cause, remedy: 'Unpack the outer ones yourself.' });
    }
  }
}

/** The files inside a gzip, zip or tar file, known by its content. Any other file is itself. */
export async function unpack(file: InputFile, host: Host): Promise<InputFile[]> {
  const meter = metered(file, host);
  const contents = await contentsOf(meter.file, meter.host);
  if (!contents) return [file];
  const files: InputFile[] = [];
  for await (const one of filesWithin(contents, meter.host, 1)) files.push(one);
  if (files.length > 0) return files;
  const remedy = 'Choose an archive with a table in it.';
  throw new InputError({ file: file.name, cause: 'The archive is empty.', remedy });
}
