import type { Run } from '../job.ts';
import { skysiftPage } from '../page.ts';
import { skysiftCommand } from '../peers/native.ts';
import { medianOf, printTable, repeat, spread, verdict } from '../report.ts';
import { catalog, type Settings } from '../setup.ts';

const TARGET = 1.8;

export async function workers({ rows, runs }: Settings): Promise<void> {
  const narrow = await catalog('narrow', rows);
  const ways: [string, (file: string, workers: number) => Promise<Run>][] = [
    ['page', skysiftPage],
    ['command', (file, count) => skysiftCommand(file, '--workers', String(count))],
  ];
  const table: string[][] = [];
  for (const ending of ['csv', 'fits', 'zstd.parquet']) {
    for (const [way, run] of ways) {
      const pairs = await repeat(runs, async () => [
        await run(`${narrow}.${ending}`, 1),
        await run(`${narrow}.${ending}`, 2),
      ]);
      const [one, two] = [0, 1].map((index) => pairs.map((pair) => pair[index].seconds));
      const ratio = medianOf(one) / medianOf(two);
      table.push([
        `${ending}, ${way}`,
        spread(one),
        spread(two),
        `${ratio.toFixed(2)}×`,
        verdict(ratio >= TARGET),
      ]);
    }
  }
  printTable('One worker and two', ['Job', 'One, s', 'Two, s', 'Speed-up', `${TARGET}×`], table);
}
