import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { Command, Option } from 'commander';
import { InputError } from '../engine/errors';
import { EXTENSIONS, type TableFormat } from '../engine/formats/writers';
import { ANALYSIS_KINDS, loadAnalysis } from '../engine/job/analyses';
import { type Analysis, takesSecondTable } from '../engine/job/job';
import { isSameOrigin } from '../engine/recipe/origins';
import type { View } from '../engine/recipe/recipe';
import { newSheet, type Sheet, tableIn } from '../engine/recipe/sheet';
import { VIEW_KINDS, viewsInFigure } from '../engine/views/shared/kinds';
import { fileError } from '../workers/node/store';
import { execute } from './execute';
import type { Order, Run } from './order';
import { type FigureFlags, figureFlagsOf, figureOptions } from './figure-options';
import { checkFlags, optionsOf } from './flags';
import { givenTable, withOtherTables } from './other-tables';
import { otherOptions, tablesOfCommand } from './second-table';
import { isMadeHere } from './recipe-tables';
import { formatOfPath, isFigurePath } from './output';
import { type EngineFlags, engineOptions, sparkOptionsOf } from './spark/options';
import { readTextFile, type TableFlags, tableOptions, withFlags } from './table-options';
import { UsageError } from './usage';

interface Flags extends TableFlags, EngineFlags, FigureFlags, Pick<Run, 'verbatim' | 'overwrite'> {
  output?: string;
}

const verbatim = (): Option =>
  new Option('--verbatim', 'in a CSV file, leave text that a spreadsheet would run as a formula');
const overwrite = (): Option => new Option('--overwrite', 'replace a folder that is not empty');

function withOptions(command: Command, options: Option[]): Command {
  for (const option of [...options, ...tableOptions(), ...engineOptions()])
    command.addOption(option);
  return command;
}

function runOf(
  flags: Flags,
): Pick<Run, 'workers' | 'verbatim' | 'overwrite' | 'figure' | 'alsoRead' | 'spark'> {
  const { workers, verbatim, overwrite, schema } = flags;
  return {
    workers,
    verbatim,
    overwrite,
    figure: figureFlagsOf(flags),
    alsoRead: [schema, ...Object.values(flags.like ?? {})].filter((path) => path !== undefined),
    spark: sparkOptionsOf(flags),
  };
}

function outputOptions({ kind, writesFolder }: Analysis): Option[] {
  const figure = VIEW_KINDS.includes(kind) ? figureOptions() : [];
  if (writesFolder) {
    const text = `the folder or .zip to write${figure.length > 0 ? ', or a figure' : ''} (only count)`;
    return [new Option('-o, --output <folder>', text), overwrite(), ...figure];
  }
  const text = 'save it, in the format of the extension (print it)';
  return [new Option('-o, --output <file>', text), verbatim(), ...figure];
}

/** The command of one analysis: its flags become a recipe, and the recipe is run. */
export function analysisCommand(analysis: Analysis): Command {
  const { kind, needsOther, writesFolder } = analysis;
  const command = new Command(kind).description(analysis.summary ?? '');
  if (!needsOther) {
    const text = 'files, folders or URLs that make one table; - is standard input';
    command.argument('<inputs...>', text);
  } else if (needsOther === 'many') command.argument('<tables...>', 'files, folders or URLs');
  else {
    command.argument('<a>', 'a file, folder or URL');
    command.argument(analysis.isAlone ? '[b]' : '<b>', 'another');
  }
  withOptions(command, [...optionsOf(analysis.params), ...outputOptions(analysis)]);
  for (const option of needsOther === true ? otherOptions() : []) command.addOption(option);
  return command.action(async () => {
    const flags = command.opts<Flags>();
    const spec = { id: kind, kind, params: checkFlags(analysis.params, { ...flags }) };
    const own = await withFlags(newSheet({ views: [spec] }), flags);
    const tables = needsOther
      ? await tablesOfCommand(own, analysis, command.args, flags)
      : { sheet: own, inputs: command.args };
    const place = writesFolder && !isFigurePath(flags.output) ? 'folder' : 'file';
    const further = tables.sheet.others.slice(1).map(({ id }) => id);
    await execute({
      ...runOf(flags),
      ...tables,
      orders: [{ spec: tables.sheet.views[0], further, [place]: flags.output }],
    });
  });
}

interface RunFlags extends Flags {
  only?: string;
  with?: string[];
  allViews?: boolean;
  saveAs: TableFormat;
}

function isFileName(path: string): boolean {
  try {
    return Boolean(formatOfPath(path));
  } catch {
    return false;
  }
}

/** The views that `run` is asked for. Some only show rows on a screen, and have no result to save. */
async function viewsToRun(sheet: Sheet, file: string, flags: RunFlags): Promise<View[]> {
  const { only, output, allViews } = flags;
  const named = sheet.views.filter(({ id }) => only === undefined || id === only);
  if (isFigurePath(output)) return only === undefined ? viewsInFigure(sheet, allViews) : named;
  const analyses = await Promise.all(named.map(({ kind }) => loadAnalysis(kind)));
  const specs = named.filter(
    ({ kind }, at) => kind === 'info' || (analyses[at].save ?? analyses[at].tabulate),
  );
  if (specs.length > 0 || named.length === 0) return specs;
  throw new InputError({
    file,
    cause: `"${named[0].id}" is only a picture.`,
    remedy: 'Give -o a .png, .svg or .pdf file. For the rows themselves, use "skysift table".',
  });
}

async function ordersOf(
  { sheet, others }: Pick<Run, 'sheet' | 'others'>,
  file: string,
  flags: RunFlags,
): Promise<Order[]> {
  const { only, output } = flags;
  const { views } = sheet;
  const specs = await viewsToRun(sheet, file, flags);
  if (specs.length === 0) {
    const ids = views.map(({ id }) => id).join(', ');
    throw new InputError({
      file,
      cause: only ? `The recipe has no analysis "${only}".` : 'The recipe has no analysis.',
      remedy: ids ? `Use one of: ${ids}.` : 'Open a table in the page, and save the recipe again.',
    });
  }
  const oneFile = output !== undefined && isFileName(output);
  if (oneFile && specs.length > 1 && !isFigurePath(output)) {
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
    const analysis = await loadAnalysis(spec.kind);
    const { writesFolder } = analysis;
    const second = tableIn(sheet, spec.with);
    // Another table of the first one's file comes with that.
    const isInOwnFile = second?.origin && isSameOrigin(second.origin, sheet.origin);
    const isGiven = second === sheet || isInOwnFile || others?.has(spec.with as string);
    if (takesSecondTable(analysis, spec.params) && !isGiven && !isMadeHere(second?.origin))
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

export function runCommand(): Command {
  const command = new Command('run')
    .description('repeat a recipe saved from the page')
    .argument('<recipe>', 'the recipe file')
    .argument('[inputs...]', 'files, folders or URLs: its table, or those that it is made from');
  withOptions(command, [
    new Option(
      '-o, --output <path>',
      'a folder for the results, a file for a single one, or a figure of the layout (print them)',
    ),
    new Option('--save-as <format>', 'the format of results in a folder')
      .choices(Object.keys(EXTENSIONS))
      .default('csv'),
    new Option('--only <id>', 'run just this analysis of the recipe'),
    new Option(
      '--with <[id=]input>',
      "the second table of a join or a crossmatch, or the recipe's table of that id; repeatable",
    ).argParser((text, before: string[] | undefined) => [...(before ?? []), text]),
    verbatim(),
    overwrite(),
    ...figureOptions(),
    new Option('--all-views', 'add the views of the side panel to the figure of a layout'),
  ]);
  return command.action(async (file: string, inputs: string[], flags: RunFlags) => {
    await (await import('./workspace')).refuseWorkspace(file);
    const { parseRecipe } = await import('../engine/share/recipe-file');
    const recipe = await withFlags(await parseRecipe(await readTextFile(file), file), flags);
    const run = runOf(flags);
    const analyses = await Promise.all(
      recipe.views.map(({ kind }) =>
        ANALYSIS_KINDS.includes(kind) ? loadAnalysis(kind) : undefined,
      ),
    );
    const tables = withOtherTables(
      { sheet: recipe, inputs },
      recipe.views
        .filter((view, at) => analyses[at] && takesSecondTable(analyses[at], view.params))
        .map(({ id }) => id),
      (flags.with ?? []).map((text) => givenTable(text, recipe)),
    );
    await execute({
      ...run,
      ...tables,
      orders: await ordersOf(tables, file, flags),
      alsoRead: [...run.alsoRead, file],
    });
  });
}
