import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { withMemory } from '../memory.ts';
import { medianOf, printTable, repeat } from '../report.ts';
import { catalog, FOLDER, type Settings, skysift } from '../setup.ts';

const OUT = join(FOLDER, 'out');
const TARGET_ROWS = ['--target', '100000'];

const JOBS: [name: string, args: (file: string, counterparts: string) => string[]][] = [
  [
    'group, 100 keys',
    (file) => ['group', file, '--by', 'id % 100', '--agg', 'mean(z)', '-o', `${OUT}.csv`],
  ],
  [
    'group, a million keys',
    (file) => ['group', file, '--by', 'id % 1000000', '--agg', 'mean(z)', '-o', `${OUT}.parquet`],
  ],
  [
    'partition by sky',
    (file) => [
      'partition',
      file,
      '--by',
      'sky',
      '--bands',
      '10',
      ...TARGET_ROWS,
      '--format',
      'parquet',
      '-o',
      OUT,
    ],
  ],
  [
    'partition as HATS',
    (file) => ['partition', file, '--by', 'healpix', ...TARGET_ROWS, '-o', OUT],
  ],
  [
    'crossmatch, nearest',
    (file, other) => ['match', file, other, '--radius', '1', '-o', `${OUT}.parquet`],
  ],
  [
    'crossmatch, one to one',
    (file, other) => ['match', file, other, '--one-to-one', '-o', `${OUT}.parquet`],
  ],
  ...['csv', 'parquet', 'fits'].map((ending): (typeof JOBS)[number] => [
    `export as ${ending}`,
    (file) => ['table', file, '-o', `${OUT}.${ending}`],
  ]),
];

/** Median seconds and peak memory of a command. */
async function measure(args: string[], runs: number): Promise<string[]> {
  const all = await repeat(runs, async () => {
    rmSync(OUT, { recursive: true, force: true });
    return withMemory(() => skysift(...args));
  });
  const peakMb = Math.max(...all.flatMap(({ samplesMb }) => samplesMb));
  return [medianOf(all.map(({ result }) => result.seconds)).toFixed(1), peakMb.toFixed(0)];
}

export async function analyses({ rows, runs }: Settings): Promise<void> {
  const sizes = [rows / 10, rows];
  const table: string[][] = [];
  for (const [name, args] of JOBS) {
    const cells = [name];
    for (const size of sizes) {
      const file = `${await catalog('narrow', size)}.fits`;
      const counterparts = `${await catalog('counterparts', size)}.fits`;
      cells.push(...(await measure(args(file, counterparts), Math.ceil(runs / 5))));
    }
    table.push(cells);
  }
  printTable(
    'Other jobs, as commands',
    ['Job', ...sizes.flatMap((size) => [`${size / 1e6} million rows, s`, 'MB'])],
    table,
  );
}
