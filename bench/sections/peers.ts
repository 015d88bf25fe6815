import { statSync } from 'node:fs';
import { checkMap, checkNearlySameMap, type Counts, type Run } from '../job.ts';
import { type PageRun, skysiftPage } from '../page.ts';
import { duckdbWasm, readOnly } from '../peers/in-browser.ts';
import { astropy, duckdb, skysiftCommand, stilts } from '../peers/native.ts';
import { medianOf, printTable, spread, verdict } from '../report.ts';
import { catalog, type Settings } from '../setup.ts';
import { undisturbed } from '../undisturbed.ts';

/** A peer, with how many times quicker than it Skysift's page is meant to be. */
type Peer = [name: string, run: (file: string) => Promise<Run>, target?: number];

const PAGE = 'Skysift, page';
const SKYSIFT: Peer[] = [
  [PAGE, (file) => skysiftPage(file)],
  ['Skysift, command', (file) => skysiftCommand(file)],
];

/** The tools take turns, so that a slow spell of the machine falls on all of them. */
async function race(file: string, tools: Peer[], runs: number): Promise<Run[][]> {
  const results: Run[][] = tools.map(() => []);
  // This also brings the file into the system's cache, for all alike.
  const reference = (await skysiftCommand(file)).counts as Counts;
  for (let round = 0; round < runs; round++) {
    for (const [index, [name, run]] of tools.entries()) {
      const result = await undisturbed(() => run(file));
      const { counts, movedShare } = result;
      if (counts && movedShare) checkNearlySameMap(name, counts, reference, movedShare);
      else if (counts) checkMap(name, counts, reference);
      results[index].push(result);
    }
  }
  return results;
}

export async function peers({ rows, runs, input: only }: Settings): Promise<void> {
  const [narrow, wide] = [await catalog('narrow', rows), await catalog('wide', rows / 10)];
  const races: [string, string, Peer[]][] = [
    [
      'CSV',
      `${narrow}.csv`,
      [
        ['DuckDB-Wasm', duckdbWasm, 4],
        ['DuckDB', duckdb, 1.5],
        ['only reading the bytes', (file) => readOnly(file, 'fresh'), 0.5],
        ['the same into reused memory', (file) => readOnly(file, 'reused'), 0.5],
      ],
    ],
    [
      'FITS',
      `${narrow}.fits`,
      [
        ['STILTS', stilts, 5],
        ['astropy with healpy', astropy, 4],
        ['reading into reused memory', (file) => readOnly(file, 'reused')],
      ],
    ],
    ['Parquet, snappy', `${narrow}.snappy.parquet`, [['DuckDB', duckdb, 1]]],
    ['Parquet, zstd', `${narrow}.zstd.parquet`, [['DuckDB', duckdb, 1]]],
    ['wide CSV', `${wide}.csv`, [['DuckDB-Wasm', duckdbWasm, 3]]],
  ];
  const [times, loading]: string[][][] = [[], []];
  for (const [label, file, others] of races.filter(([label]) => label.startsWith(only))) {
    console.error(`Timing ${label}…`);
    const tools = [...SKYSIFT, ...others];
    const results = await race(file, tools, runs);
    const seconds = results.map((some) => some.map((run) => run.seconds));
    const input = `${label}, ${Math.round(statSync(file).size / 1e6)} MB`;
    tools.forEach(([name, , target], index) => {
      const ratio = medianOf(seconds[index]) / medianOf(seconds[0]);
      const judged = target
        ? [`${ratio.toFixed(2)}×`, `${target}×, ${verdict(ratio >= target)}`]
        : ['', ''];
      times.push([index === 0 ? input : '', name, spread(seconds[index]), ...judged]);
    });
    const [first, task] = (['firstMapSeconds', 'longestTaskMs'] as const).map((key) =>
      (results[0] as PageRun[]).map((run) => run[key]),
    );
    const longest = Math.max(...task);
    loading.push([
      label,
      spread(first),
      verdict(medianOf(first) < 0.5),
      longest === 0 ? 'under 50' : String(longest),
      verdict(longest <= 100),
    ]);
  }
  printTable(
    'From file to map',
    ['File', 'Tool', 'Seconds', 'The page is quicker by', 'Target'],
    times,
  );
  printTable(
    'While loading',
    ['File', 'First map, s', 'Under 0.5 s', 'Longest main-thread task, ms', 'At most 100 ms'],
    loading,
  );
}
