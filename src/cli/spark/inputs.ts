import { stat } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import type { InputError } from '../../engine/errors';
import type { TextPlan } from '../../engine/formats/text/dialect';
import { TypeMismatch } from '../../engine/formats/reader';
import { narrowestType, widerTypes } from '../../engine/formats/text/cells/values';
import { refusal } from '../../engine/spark/refusal';
import type { Table } from '../../workers/table';
import { UsageError } from '../usage';

const isUri = (input: string): boolean => /^[a-z][a-z\d+.-]*:\/\//i.test(input);

/** A local path must say so, or a cluster would look for it on its own file system. */
export const uriOf = (input: string): string => (isUri(input) ? input : `file://${resolve(input)}`);

/** Refuses inputs that Spark cannot split, and those that only it can see when there is no sample. */
export async function checkInputs(
  inputs: readonly string[],
  like?: string,
  id = '',
): Promise<void> {
  for (const input of inputs) {
    const found = isUri(input) ? undefined : await stat(input).catch(() => undefined);
    if (input === '-' || found?.isFIFO()) throw refusal('read a pipe', 'Save it as a file first.');
    if (/^https?:/i.test(input)) throw refusal('read a web address', 'Download it first.', input);
    if (/\.(zip|tar|tgz|tar\.gz)$/i.test(input)) throw packed(input);
    if (isUri(input) && !like) {
      throw new UsageError(
        `Skysift cannot look into ${input} for its columns. Add --like ${id && `${id}=`}FILE, with a small local file of the same kind.`,
      );
    }
  }
}

function packed(file: string): InputError {
  return refusal(
    'read an archive, or a compressed file other than gzipped text',
    'Unpack it first.',
    file,
  );
}

/** Spark reads the files themselves, not what Skysift has unpacked from them. */
export async function checkUnpacked({ layout }: Table, inputs: readonly string[]): Promise<void> {
  const roots = new Map(inputs.map((input) => [basename(resolve(input)), resolve(input)]));
  for (const { name, file, decoder } of layout.files) {
    const [top, ...inner] = name.split('/');
    if (file.kind === 'path' && basename(file.path) === basename(name)) continue;
    const gzipped = [name, `${name}.gz`].some((path) => path.endsWith('.gz') && roots.has(path));
    const inFolder = resolve(roots.get(top) ?? '/', inner.join('/').replace(/(\.gz)?$/, '.gz'));
    const isGzip = gzipped || (await stat(inFolder).then(Boolean, () => false));
    if (decoder !== 'text' || !isGzip) throw packed(name);
  }
}

/**
 * Widens the column in which the job met a value that the sample's type does not hold, as the
 * local engine would. False when that is not why the job stopped.
 */
export function widenAfter(reason: string, table: Table): boolean {
  const [{ name: place, plan, columns, guessedTypes, decoder }] = table.layout.files;
  const before = table.fields;
  const index = before.findIndex(({ name }) => reason.startsWith(`Column "${name}" holds "`));
  const at = columns[index];
  if (!guessedTypes || typeof at !== 'number') return false;
  const { name, type } = before[index];
  const value = reason.slice(
    `Column "${name}" holds "`.length,
    reason.lastIndexOf('", which is not'),
  );
  const style = decoder === 'text' ? (plan as TextPlan).columns[at] : undefined;
  const wider = style ? narrowestType([value], [type, ...widerTypes(type, style)], style) : 'text';
  table.widen(new TypeMismatch([{ index, type: wider, place, value }]));
  return table.fields !== before;
}
