import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { realpath, rename, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve, sep } from 'node:path';
import type { Stream } from '../engine/bytes';
import { InputError } from '../engine/errors';
import { FIGURE_FORMATS, type FigureFormat } from '../engine/figure/paper';
import { EXTENSIONS } from '../engine/formats/writers';
import type { Target } from '../engine/job/job';
import { fileError } from '../workers/node/store';
import { UsageError } from './usage';

export type OutputFormat = Target['format'] | FigureFormat;

const ENDINGS: [OutputFormat, readonly string[]][] = [
  ['moc', ['.moc.fits', '.moc']],
  ['png', ['.png']],
  ['svg', ['.svg']],
  ['pdf', ['.pdf']],
  ...(Object.entries(EXTENSIONS) as [OutputFormat, readonly string[]][]),
];

export function formatOfPath(path: string): OutputFormat {
  const name = path.toLowerCase();
  const found = ENDINGS.find(([, endings]) => endings.some((ending) => name.endsWith(ending)));
  if (found) return found[0];
  const known = ENDINGS.map(([, [usual]]) => usual).reverse();
  throw new UsageError(
    `The format of "${path}" is not known. End its name in one of: ${known.join(' ')}`,
  );
}

export function isFigurePath(path: string | undefined): boolean {
  return FIGURE_FORMATS.some((format) => path?.toLowerCase().endsWith(`.${format}`));
}

/** The format of a result that is no figure: that of its file, or CSV when it is printed. */
export function tableFormatOf(path: string | undefined): Target['format'] {
  return path ? (formatOfPath(path) as Target['format']) : 'csv';
}

/** The path with its links followed, as far as it exists. */
async function truePath(path: string): Promise<string> {
  const absolute = resolve(path);
  return realpath(absolute).catch(async () =>
    join(await truePath(dirname(absolute)), basename(absolute)),
  );
}

/** Refuses an output that is an input, holds one, or lies in an input folder. */
export async function refuseToOverwrite(output: string, inputs: readonly string[]): Promise<void> {
  const target = await truePath(output);
  const within = (inner: string, outer: string): boolean =>
    `${inner}${sep}`.startsWith(join(outer, sep));
  for (const input of inputs) {
    const source = await truePath(input);
    if (within(source, target) || within(target, source)) {
      throw new InputError({
        file: output,
        cause: `Writing here would overwrite or add to the input ${input}.`,
        remedy: 'Choose another place for the output.',
      });
    }
  }
}

/**
 * Has `write` make a draft beside `path`, and gives it that name only once it is whole. The draft
 * goes when the process ends, however it ends short of being killed.
 */
export async function viaDraft(
  path: string,
  write: (draft: string, target: string) => Promise<void>,
): Promise<void> {
  const target = await truePath(path);
  const draft = join(
    dirname(target),
    `.${basename(target).slice(0, 100)}.${randomUUID().slice(0, 8)}.partial`,
  );
  const remove = (): void => rmSync(draft, { recursive: true, force: true });
  process.once('exit', remove);
  try {
    await write(draft, target);
    await rename(draft, target);
    process.off('exit', remove);
  } catch (error) {
    throw fileError(path, error);
  }
}

export async function saveFile(path: string, bytes: Stream): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  // A pipe or a device cannot be replaced by a draft; it is written to.
  if (existing && !existing.isFile() && !existing.isDirectory()) return writeFile(path, bytes);
  return viaDraft(path, (draft) => writeFile(draft, bytes));
}

export async function print(bytes: Stream | readonly string[]): Promise<void> {
  for await (const part of bytes)
    if (!process.stdout.write(part)) await once(process.stdout, 'drain');
}
