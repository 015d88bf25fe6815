import { existsSync, linkSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { checkMap, type Counts, MAP_FLAGS, parseCounts } from '../job.ts';
import { skysiftCommand } from '../peers/native.ts';
import { medianOf, printTable, repeat } from '../report.ts';
import { catalog, type Settings, skysift } from '../setup.ts';

const ESTIMATED_ROWS = 6e9;
/** Several copies of the file, so that the time to warm up can be told from the time per row. */
const COPIES = 3;

function copiesOf(file: string, count: number): string[] {
  const copies = Array.from({ length: count }, (_, copy) =>
    file.replace(/\.\w+$/, `.copy-${copy}$&`),
  );
  for (const copy of copies) if (!existsSync(copy)) linkSync(file, copy);
  return copies;
}

async function onSpark(
  files: string[],
  reference: Counts,
): Promise<{ startSeconds: number; mapSeconds: number }> {
  const { stdout, stderr } = await skysift('map', ...files, ...MAP_FLAGS, '--engine', 'spark');
  checkMap('Spark', parseCounts(stdout), reference, files.length);
  const [startSeconds, mapSeconds] = [/started in ([\d.]+) s/, /map took ([\d.]+) s/].map((said) =>
    Number(said.exec(stderr)?.[1]),
  );
  return { startSeconds, mapSeconds };
}

export async function spark({ rows, runs }: Settings): Promise<void> {
  const narrow = await catalog('narrow', rows);
  const table: string[][] = [];
  for (const ending of ['snappy.parquet', 'fits', 'csv']) {
    const file = `${narrow}.${ending}`;
    const local = await skysiftCommand(file);
    const copies = copiesOf(file, COPIES);
    const pairs = await repeat(Math.ceil(runs / 5), async () => [
      await onSpark([file], local.counts as Counts),
      await onSpark(copies, local.counts as Counts),
    ]);
    const [one, several] = [0, 1].map((index) =>
      medianOf(pairs.map((pair) => pair[index].mapSeconds)),
    );
    const perCore = ((COPIES - 1) * rows) / (several - one) / availableParallelism();
    table.push([
      ending,
      local.seconds.toFixed(1),
      medianOf(pairs.flat().map(({ startSeconds }) => startSeconds)).toFixed(1),
      one.toFixed(1),
      several.toFixed(1),
      (perCore / 1e6).toFixed(2),
      (ESTIMATED_ROWS / perCore / 3600).toFixed(1),
    ]);
  }
  const header = [
    'File',
    'Skysift, s',
    'Spark start, s',
    'Spark map, s',
    `${COPIES} times the rows, s`,
    'Million rows a second per core',
    'Core-hours for 6 billion rows (estimate)',
  ];
  printTable('Local Spark', header, table);
}
