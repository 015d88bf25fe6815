import { join } from 'node:path';
import type { Run } from '../job.ts';
import { skysiftPage } from '../page.ts';
import { skysiftCommand } from '../peers/native.ts';
import { medianOf, printTable, repeat, spread, verdict } from '../report.ts';
import { catalog, FOLDER, type Settings, skysift } from '../setup.ts';

const TARGET = 1.8;

type Job = [name: string, run: (workers: number) => Promise<Run>];

function jobsOn(narrow: string): Job[] {
  const flag = (count: number): string[] => ['--workers', String(count)];
  return [
    ...['csv', 'fits', 'zstd.parquet'].flatMap((ending): Job[] => [
      [`map of ${ending}, page`, (count) => skysiftPage(`${narrow}.${ending}`, count)],
      [
        `map of ${ending}, command`,
        (count) => skysiftCommand(`${narrow}.${ending}`, ...flag(count)),
      ],
    ]),
    // Here nearly all of the work is the workers' own, and little is reading or starting up.
    [
      'fits saved as csv, command',
      (count) => skysift('table', `${narrow}.fits`, '-o', join(FOLDER, 'out.csv'), ...flag(count)),
    ],
  ];
}

export async function workers({ rows, runs }: Settings): Promise<void> {
  const table: string[][] = [];
  for (const [name, run] of jobsOn(await catalog('narrow', rows))) {
    const pairs = await repeat(runs, async () => [await run(1), await run(2)]);
    const [one, two] = [0, 1].map((index) => pairs.map((pair) => pair[index].seconds));
    const ratio = medianOf(one) / medianOf(two);
    table.push([name, spread(one), spread(two), `${ratio.toFixed(2)}×`, verdict(ratio >= TARGET)]);
  }
  printTable('One worker and two', ['Job', 'One, s', 'Two, s', 'Speed-up', `${TARGET}×`], table);
}
