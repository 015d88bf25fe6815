import { createReadStream } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import type { Source, Store } from '../engine/bytes';
import { InputError } from '../engine/errors';
import type { ReadOptions } from '../engine/formats/read-options';
import type { Engine } from '../workers/engine';
import { fileError, sourceOfPath } from '../workers/node/store';
import type { Table } from '../workers/table';
import { sourceOfUrl } from '../workers/url-file';
import type { Reporter } from './reporter';

function isUrl(argument: string): boolean {
  return /^https?:\/\//i.test(argument);
}

/** `above` holds the real paths of the folders around this one, which a link may lead back to. */
async function sourcesUnder(name: string, path: string, above: string[]): Promise<Source[]> {
  const real = await realpath(path);
  if (above.includes(real)) return [];
  const sources: Source[] = [];
  for (const entry of await readdir(path)) {
    const [inner, innerPath] = [`${name}/${entry}`, join(path, entry)];
    const found = await stat(innerPath);
    if (found.isDirectory())
      sources.push(...(await sourcesUnder(inner, innerPath, [...above, real])));
    else if (found.isFile()) sources.push(await sourceOfPath(inner, innerPath));
  }
  return sources;
}

async function sourcesOf(argument: string, store: Store): Promise<Source[]> {
  if (isUrl(argument)) return [await sourceOfUrl(argument, store)];
  if (argument === '-') return [await store.save('standard input', process.stdin)];
  const path = resolve(argument);
  try {
    const found = await stat(path);
    if (found.isFile()) return [await sourceOfPath(basename(path), path)];
    // A pipe can be read only once, and only in order.
    if (!found.isDirectory()) return [await store.save(basename(path), createReadStream(path))];
    const sources = await sourcesUnder(basename(path), path, []);
    if (sources.length > 0) return sources;
    throw new InputError({
      file: argument,
      cause: 'The folder is empty.',
      remedy: 'Check the path.',
    });
  } catch (error) {
    throw fileError(
      (error as NodeJS.ErrnoException).path?.replace(path, argument) ?? argument,
      error,
    );
  }
}

/** Opens files, folders and URLs as one table. */
export async function openInputs(
  engine: Engine,
  inputs: readonly string[],
  read: ReadOptions,
  reporter: Reporter,
): Promise<Table> {
  const sources: Source[][] = [];
  for (const input of inputs) sources.push(await sourcesOf(input, engine.store));
  const tables = await engine.open(sources.flat(), read, { onProgress: reporter.progress });
  if (tables.length === 1) return tables[0];
  const [a, b] = tables.map(({ layout }) => layout);
  const lacks = (one: typeof a, other: typeof a): string | undefined => {
    const field = other.fields.find(({ name }) => !one.fields.some((own) => own.name === name));
    return (
      field &&
      `${one.files[0].name} has no column "${field.name}", which ${other.files[0].name} has`
    );
  };
  const difference =
    lacks(b, a) ??
    lacks(a, b) ??
    `${a.files[0].name} and ${b.files[0].name} are each a whole result`;
  throw new InputError({
    cause: `These files are ${tables.length} different tables: ${difference}.`,
    remedy:
      'Give only files with the same columns, or make one table of unlike files with "skysift stack FILE FILE...".',
  });
}
