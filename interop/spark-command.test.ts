import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { csvParse } from 'd3';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT, run } from './process';
import { pythonBin, pythonEnv, runPython } from './python';
import { scratchFolder, skysift } from './skysift';
import { expectSameTable, PATIENCE_MS } from './spark/both';
import { heard, standaloneCluster } from './spark/cluster';

const folder = scratchFolder();
const at = (name: string) => join(folder, name);
const slow = { timeout: PATIENCE_MS };

/** Long enough that the sample sees neither the fraction nor the line break in its middle. */
const rows = Array.from({ length: 60_000 }, (_, row) => {
  const [n, note] = row === 30_000 ? [2.5, '"two\nlines"'] : [row % 7, 'nothing to say here'];
  return `${(row * 0.037) % 360},${((row * 0.011) % 180) - 90},${n},${note}\n`;
});
writeFileSync(at('late.csv'), `ra,dec,n,note\n${rows.join('')}`);
writeFileSync(at('early.csv'), `ra,dec,n,note\n${rows.slice(0, 100).join('')}`);

test('a standalone master with two workers gives the local map', slow, async () => {
  const cluster = standaloneCluster(folder);
  onTestFinished(cluster.stop);
  const { url, workers } = await cluster.start();
  const used = Promise.all(workers.map((worker) => heard(worker, /Asked to launch executor/)));
  await runPython('interop/spark/make_tables.py', folder);
  const pair = ['--lon', 'pair', '--lat', 'pair', '--unit', 'hour'];
  const map = ['map', at('parquet'), ...pair, '--nside', '1024', '--frame', 'galactic'];
  const spark = await skysift(...map, '--engine', 'spark', '--master', url);
  await used;
  expect(spark.stdout).toBe((await skysift(...map)).stdout);
});

test('a type and a line break that show late give the local answer', slow, async () => {
  const group = ['group', at('late.csv'), '--by', 'note', '--agg', 'sum(n)'];
  const spark = await skysift(...group, '--engine', 'spark');
  expect(spark.stderr).toContain(
    'Column "n" holds "2.5", which is not int64, so the job starts again',
  );
  expectSameTable(spark.stdout, (await skysift(...group)).stdout);
});

test(
  'a saved job runs by itself: draws follow their laws, and results carry the recipe',
  slow,
  async () => {
    const analyses = [
      { id: 'draws', kind: 'stats', params: { select: ['random()', 'gaussian()', 'g - g'] } },
      { id: 'map', kind: 'map', params: {} },
    ];
    const steps = [
      { kind: 'derive', name: 'g', expression: 'gaussian()' },
      { kind: 'sample', fraction: 0.5 },
    ];
    writeFileSync(at('recipe.json'), JSON.stringify({ skysift: 1, steps, analyses }));
    const options = ['--engine', 'spark', '--like', at('early.csv'), '--save-job', at('job.py')];
    const failed = await skysift('run', at('recipe.json'), at('missing'), ...options).catch(
      (error) => error,
    );
    expect(failed.code).toBe(1);
    expect(failed.stderr).toMatch(
      /^error: The Spark job failed: .*missing: There is no such file.*\n$/m,
    );
    expect(failed.stderr).not.toMatch(/Traceback|\tat /);

    await run(join(pythonBin, 'ruff'), [
      'check',
      '--isolated',
      '--no-cache',
      '--select',
      'F',
      at('job.py'),
    ]);
    const settings = [
      'ui.enabled=false',
      'sql.shuffle.partitions=2',
      'driver.extraJavaOptions=-XX:TieredStopAtLevel=1',
    ];
    await run(
      join(pythonBin, 'spark-submit'),
      [
        ...settings.flatMap((one) => ['--conf', `spark.${one}`]),
        at('job.py'),
        '--output',
        at('results'),
        at('la*.csv'),
      ],
      { ...pythonEnv, SPARK_LOCAL_IP: '127.0.0.1' },
    );
    expect(readdirSync(at('results')).sort()).toEqual(['draws.parquet', 'map.parquet']);
    const read = `import sys, pyarrow.parquet as q; print(q.read_metadata(sys.argv[1]).metadata[b'skysift.result'].decode())`;
    const about = JSON.parse((await runPython('-c', read, at('results/map.parquet'))).stdout);
    expect(about).toMatchObject({ version: 2, analysis: 'map', recipe: { skysift: 2 } });
    expect(about.recipe.views[1].params).toEqual({
      nside: expect.any(Number),
      frame: 'icrs',
      order: 'ring',
    });
    const [uniform, normal, same] = csvParse(
      (await skysift('table', at('results/draws.parquet'))).stdout,
    );
    expect(+uniform.count).toBe(about.rows);
    expect(about.rows / rows.length).toBeCloseTo(0.5, 1);
    expect(+uniform.mean).toBeCloseTo(0.5, 1);
    expect(+normal.stddev).toBeCloseTo(1, 1);
    expect([same.min, same.max]).toEqual(['0', '0']);
  },
);

test('Ctrl-C stops the JVM and leaves no file', slow, async () => {
  const temporary = at('temporary');
  mkdirSync(temporary);
  const args = [join(ROOT, 'dist-cli/skysift.js'), 'stats', at('early.csv'), '--engine', 'spark'];
  const child = spawn(process.execPath, args, {
    env: { ...process.env, ...pythonEnv, TMPDIR: temporary },
  });
  onTestFinished(() => void child.kill());
  await heard(child, /spark: started/);
  const ours = async () => (await run('ps', ['-eww', '-o', 'args'])).stdout.includes(temporary);
  expect(await ours()).toBe(true);
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([130, null]);
  await expect.poll(ours, { timeout: 30_000 }).toBe(false);
  expect(readdirSync(temporary)).toEqual([]);
});
