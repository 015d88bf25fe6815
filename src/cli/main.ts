import { constants } from 'node:os';
import { Command, CommanderError } from 'commander';
import { z } from 'zod';
import { version } from '../../package.json';
import { InputError, messageOf } from '../engine/errors';
import { ANALYSIS_KINDS, loadAnalysis } from '../engine/job/analyses';
import { closestName } from '../engine/table/names';
import { analysisCommand, runCommand } from './commands';
import { checkFlags, parseNumber } from './flags';
import { printable } from './reporter';
import { UsageError } from './usage';

const BAD_INPUT = 1;
const BAD_USAGE = 2;

async function program(args: string[]): Promise<Command> {
  const root = new Command('skysift')
    .description('Map, filter and convert sky catalogs. With no command, serves the page.')
    .version(version)
    .usage('[--port N] | COMMAND FILE_OR_FOLDER... [options]')
    .option('--port <n>', 'the port for the page, on 127.0.0.1', parseNumber)
    .helpCommand(true)
    .enablePositionalOptions()
    .exitOverride();
  // Only help needs every analysis; a command starts sooner with just its own.
  const isAnalysis = ANALYSIS_KINDS.includes(args[0]);
  const kinds = isAnalysis ? [args[0]] : args[0] === 'plot' ? [] : ANALYSIS_KINDS;
  const plot = isAnalysis ? [] : [(await import('./plot')).plotCommand()];
  const analyses = (await Promise.all(kinds.map(loadAnalysis))).filter(({ summary }) => summary);
  for (const command of [...analyses.map(analysisCommand), ...plot, runCommand()]) {
    root.addCommand(
      command.exitOverride().showHelpAfterError(`See "skysift ${command.name()} --help".`),
    );
  }
  return root.allowExcessArguments().action(async (flags: Record<string, unknown>) => {
    const [unknown] = root.args;
    if (unknown !== undefined) {
      const closest = closestName(
        root.commands.map((command) => command.name()),
        unknown,
      );
      const hint = closest ? `Did you mean "${closest}"?` : 'See "skysift --help".';
      throw new UsageError(`There is no command "${unknown}". ${hint}`);
    }
    const { port } = checkFlags(z.object({ port: z.int().min(0).max(65_535).optional() }), flags);
    await (await import('./serve')).serve(port);
  });
}

function exitStatusOf(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_USAGE;
  const expected = error instanceof InputError || error instanceof UsageError;
  const fault = ' This is a fault in Skysift; set SKYSIFT_DEBUG=1 to see where.';
  process.stderr.write(`error: ${printable(messageOf(error))}${expected ? '' : fault}\n`);
  if (process.env.SKYSIFT_DEBUG) console.error(error);
  return error instanceof UsageError ? BAD_USAGE : BAD_INPUT;
}

// Ending through `exit` lets drafts and temporary files be removed.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
}
// A closed pipe means that a reader such as `head` has had enough.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? 0 : exitStatusOf(error)),
);

const args = process.argv.slice(2);
program(args)
  .then((root) => root.parseAsync(args, { from: 'user' }))
  .catch((error: unknown) => (process.exitCode = exitStatusOf(error)));
