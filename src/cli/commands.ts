import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { Command, Option } from 'commander';
import { z } from 'zod';
import { InputError } from '../engine/errors';
import { EXTENSIONS, type TableFormat } from '../engine/formats/writers';
import { loadAnalysis } from '../engine/job/analyses';
import type { Analysis } from '../engine/job/job';
import { parseRecipe } from '../engine/share/recipe-file';
import { newSheet, type Sheet, sheetAt } from '../engine/recipe/sheet';
import { fileError } from '../workers/node/store';
import { execute } from './execute';
import type { Order, Run } from './order';
import { checkFlags, optionsOf, parseNumber } from './flags';
import { formatOfPath } from './output';
import { type EngineFlags, engineOptions, sparkOptionsOf } from './spark/options';
import { readTextFile, type TableFlags, tableOptions, withFlags } from './table-options';
import { UsageError } from './usage';

interface Flags extends TableFlags, EngineFlags, Pick<Run, 'verbatim' | 'overwrite' | 'width'> {
  output?: string;
  title?: string;
}

const verbatim = (): Option =>
  new Option('--verbatim', 'in a CSV file, leave text that a spreadsheet would run as a formula');
const overwrite = (): Option => new Option('--overwrite', 'replace a folder that is not empty');
const width = (): Option =>
  new Option('--width <pixels>', 'the width of a .png or .svg figure (1600)').argParser(
    parseNumber,
  );
const figureFlags = z.object({ width: z.int().min(320).max(8192).optional() });

function withOptions(command: Command, options: Option[]): Command {
  for (const option of [...options, ...tableOptions(), ...engineOptions()])
    command.addOption(option);
  return command;
}

function runOf(
  flags: Flags,
): Pick<Run, 'workers' | 'verbatim' | 'overwrite' | 'width' | 'alsoRead' | 'spark'> {
  const { workers, verbatim, overwrite, schema } = flags;
  return {
    workers,
    verbatim,
    overwrite,
    ...checkFlags(figureFlags, { ...flags }),
    alsoRead: [schema, flags.like].filter((path) => path !== undefined),
    spark: sparkOptionsOf(flags),
  };
}

function outputOptions({ kind, writesFolder }: Analysis): Option[] {
  if (writesFolder) {
    return [
      new Option('-o, --output <folder>', 'the folder or .zip to write (only count)'),
      overwrite(),
    ];
  }
  const output = new Option(
    '-o, --output <file>',
    'save it, in the format of the extension (print it)',
  );
  const figure = [width(), new Option('--title <text>', 'the title of a figure')];
  return [output, verbatim(), ...(kind === 'map' ? figure : [])];
}

/** The command of one analysis: its flags become a recipe, and the recipe is run. */
export function analysisCommand(analysis: Analysis): Command {
  const { kind, needsOther, writesFolder } = analysis;
  const command = new Command(kind).description(analysis.summary ?? '');
  if (needsOther) command.argument('<a>', 'a file, folder or URL').argument('<b>', 'another');
  else
    command.argument(
      '<inputs...>',
      'files, folders or URLs that make one table; - is standard input',
    );
  withOptions(command, [...optionsOf(analysis.params), ...outputOptions(analysis)]);
  return command.action(async () => {
    const flags = command.opts<Flags>();
    const spec = { id: kind, kind, params: checkFlags(analysis.params, { ...flags }) };
    const sheet = await withFlags(newSheet({ title: flags.title, views: [spec] }), flags);
    await execute({
      ...runOf(flags),
      sheet,
      orders: [{ spec, [writesFolder ? 'folder' : 'file']: flags.output }],
      inputs: needsOther ? command.args.slice(0, 1) : command.args,
      other: needsOther ? { inputs: command.args.slice(1), sheet: newSheet() } : undefined,
    });
  });
}

interface RunFlags extends Flags {
  only?: string;
  with?: string;
  saveAs: TableFormat;
}

function isFileName(path: string): boolean {
  try {
    return Boolean(formatOfPath(path));
  } catch {
    return false;
  }
}

async function ordersOf({ views }: Run['sheet'], file: string, flags: RunFlags): Promise<Order[]> {
  const { only, output } = flags;
  const specs = views.filter(({ id }) => only === undefined || id === only);
  if (specs.length === 0) {
    const ids = views.map(({ id }) => id).join(', ');
    throw new InputError({
      file,
      cause: only ? `The recipe has no analysis "${only}".` : 'The recipe has no analysis.',
      remedy: ids ? `Use one of: ${ids}.` : 'Open a table in the page, and save the recipe again.',
    });
  }
  const oneFile = output !== undefined && isFileName(output);
  if (oneFile && specs.length > 1) {
    throw new UsageError(
      `The recipe has ${specs.length} results. Give -o a folder, or pick one with --only ${specs[0].id}.`,
    );
  }
  if (output && !oneFile) {
    await mkdir(output, { recursive: true }).catch((error: unknown) =>
      Promise.reject(fileError(output, error)),
    );
  }
  const orders = specs.map(async (spec, index): Promise<Order> => {
    const { writesFolder, needsOther } = await loadAnalysis(spec.kind);
    if (needsOther && !flags.with)
      throw new UsageError(`"${spec.id}" needs a second table. Name it with --with.`);
    if (!output)
      return {
        spec,
        heading: specs.length > 1 ? `${index > 0 ? '\n' : ''}# ${spec.id}\n` : undefined,
      };
    if (oneFile) return { spec, file: output };
    const ending = spec.kind === 'info' ? '.json' : EXTENSIONS[flags.saveAs][0];
    return {
      spec,
      file: join(output, spec.id + ending),
      folder: writesFolder ? join(output, spec.id) : undefined,
    };
  });
  return Promise.all(orders);
}

/** How the recipe prepares the second table of its crossmatch. */
function secondOf(sheet: Sheet): Sheet {
  const id = sheet.views.find((view) => view.with !== undefined)?.with;
  return id === undefined ? newSheet() : sheetAt(sheet, id);
}

export function runCommand(): Command {
  const command = new Command('run')
    .description('repeat a recipe saved from the page')
    .argument('<recipe>', 'the recipe file')
    .argument('<inputs...>', 'files, folders or URLs that make one table');
  withOptions(command, [
    new Option(
      '-o, --output <path>',
      'a folder for the results, or a file for a single one (print them)',
    ),
    new Option('--save-as <format>', 'the format of results in a folder')
      .choices(Object.keys(EXTENSIONS))
      .default('csv'),
    new Option('--only <id>', 'run just this analysis of the recipe'),
    new Option('--with <input>', 'the second table of a crossmatch'),
    verbatim(),
    overwrite(),
    width(),
  ]);
  return command.action(async (file: string, inputs: string[], flags: RunFlags) => {
    const sheet = await withFlags(await parseRecipe(await readTextFile(file), file), flags);
    const run = runOf(flags);
    await execute({
      ...run,
      sheet,
      orders: await ordersOf(sheet, file, flags),
      inputs,
      other: flags.with ? { inputs: [flags.with], sheet: secondOf(sheet) } : undefined,
      alsoRead: [...run.alsoRead, file],
    });
  });
}
