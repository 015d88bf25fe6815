/** Opens the tables of a run: from the inputs given, from the samples, or by making results. */
import { join } from 'node:path';
import type { Source } from '../engine/bytes';
import type { ReadOptions } from '../engine/formats/read-options';
import {
  fetchOrigin,
  identityOf,
  isSameOrigin,
  type Origin,
  originName,
  originsBehind,
} from '../engine/recipe/origins';
import type { Fetcher } from '../engine/recipe/origins/kind';
import { type TableSpec, tablesUsedBy } from '../engine/recipe/recipe';
import { preparationOf, sheetAt } from '../engine/recipe/sheet';
import { checkSubsets } from '../engine/recipe/subsets';
import type { Engine } from '../workers/engine';
import { sourceOfPath } from '../workers/node/store';
import type { Subject } from '../workers/prepare';
import type { Table } from '../workers/table';
import { openInputs } from './inputs';
import type { Run } from './order';
import { PAGE_FOLDER } from './page-folder';
import type { Reporter } from './reporter';
import { openFor, openOther } from './tables';
import { UsageError } from './usage';

type Given = Pick<Run, 'sheet' | 'inputs' | 'others'>;

/** Whether the command can come by a table with no input of its own. An address is fetched only when given. */
export function isMadeHere(origin: Origin | undefined): boolean {
  return origin?.kind === 'sample' || origin?.kind === 'result';
}

/** The files or addresses that were given for the table with this origin. */
export function inputsOf({ sheet, inputs, others }: Given, origin: Origin): string[] | undefined {
  if (inputs.length > 0 && isSameOrigin(sheet.origin, origin)) return inputs;
  const table = sheet.others.find((one) => others?.has(one.id) && isSameOrigin(one.origin, origin));
  return table && others?.get(table.id);
}

export function notGiven({ sheet }: Given, origin: Origin | undefined): UsageError {
  const id = sheet.others.find((one) => isSameOrigin(one.origin, origin))?.id;
  if (!origin || !id || isSameOrigin(sheet.origin, origin))
    return new UsageError('Give the files to run the recipe on, after the recipe.');
  const input = origin.kind === 'url' ? origin.url : 'FILE';
  return new UsageError(
    `The recipe also needs the table "${originName(origin)}". Give it with: --with ${id}=${input}`,
  );
}

/** The first table, and each other that was given or that an ordered view needs, by id. */
export async function openTables(
  run: Run,
  engine: Engine,
  reporter: Reporter,
): Promise<Map<string, Subject>> {
  const { sheet, orders } = run;
  const opened = new Map<string, Promise<Table>>();
  const samples: Fetcher<Source> = {
    download: (path) => sourceOfPath(path.replace(/.*\//, ''), join(PAGE_FOLDER, path)),
    fromText: (name, text) => engine.store.save(name, [Buffer.from(text)]),
  };

  async function open(origin: Origin | undefined, read: ReadOptions): Promise<Table> {
    const paths = origin && inputsOf(run, origin);
    if (paths) return openInputs(engine, paths, read, reporter);
    if (origin?.kind === 'sample')
      return (await engine.open([(await fetchOrigin(origin, samples)) as Source], read))[0];
    if (origin?.kind !== 'result') throw notGiven(run, origin);
    const { makeResult } = await import('../workers/make-result');
    const onRefusal = reporter.notices.bind(reporter);
    const options = { tableOf, onProgress: reporter.progress, onRefusal };
    return (await makeResult(engine, origin, options)).table;
  }

  function tableOf({ origin, read }: Pick<TableSpec, 'origin' | 'read'>): Promise<Table> {
    const key = identityOf(origin) + JSON.stringify(read);
    if (!opened.has(key)) opened.set(key, open(origin, read));
    return opened.get(key) as Promise<Table>;
  }

  const opener =
    (origin: Origin | undefined, paths: string[] = []) =>
    (read: ReadOptions) =>
      paths.length > 0 ? openInputs(engine, paths, read, reporter) : tableOf({ origin, read });
  const specs = orders.map(({ spec }) => spec);
  const table = await openFor(specs, sheet.read, opener(sheet.origin, run.inputs));
  checkSubsets(table.fields, sheet);
  const subjects = new Map([[sheet.id, { table, preparation: preparationOf(sheet) }]]);
  const used = specs.flatMap(tablesUsedBy);
  const behind = originsBehind(sheet.origin?.kind === 'result' ? sheet.origin : undefined);
  for (const { id, origin } of sheet.others) {
    const paths = run.others?.get(id) ?? (origin && inputsOf(run, origin));
    const isInput = behind.some((one) => isSameOrigin(one, origin));
    if (used.includes(id) ? !paths && !isMadeHere(origin) : !paths || isInput) continue;
    const tables = { first: sheet, other: sheetAt(sheet, id) };
    const { subject, notices } = await openOther(engine, tables, opener(origin, paths));
    reporter.notices(notices);
    subjects.set(id, subject);
  }
  return subjects;
}
