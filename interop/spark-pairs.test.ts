import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { runPython } from './python';
import { scratchFolder, skysift } from './skysift';
import { type Both, expectSameTable, PATIENCE_MS, runRecipe } from './spark/both';

const folder = scratchFolder();
const at = (name: string) => join(folder, name);
const slow = { timeout: PATIENCE_MS };

/** Spark logs the plan of every query, and splits even these small files into several blocks. */
beforeAll(async () => {
  await runPython('interop/spark/make_pairs.py', folder);
  const settings = {
    'eventLog.enabled': true,
    'eventLog.dir': at('events'),
    'eventLog.compress': false,
    'eventLog.rolling.enabled': false,
    'sql.files.maxPartitionBytes': 200_000,
  };
  const lines = Object.entries(settings).map(([key, value]) => `spark.${key} ${value}\n`);
  for (const name of ['settings', 'events']) mkdirSync(at(name));
  writeFileSync(at('settings/spark-defaults.conf'), lines.join(''));
  vi.stubEnv('SPARK_CONF_DIR', at('settings'));
});

type Views = Record<string, [kind: string, params: object, second?: string]>;

function agree(name: string, tables: object, views: Views, ...inputs: string[]) {
  const run = {} as Both;
  const specs = Object.entries(views).map(([id, [kind, params, second]]) => ({
    ...{ id, kind, params },
    with: second,
  }));
  beforeAll(async () => {
    const recipe = { skysift: 2, tables, views: specs };
    Object.assign(run, await runRecipe(at(name), recipe, inputs, ['--workers', '2']));
  }, PATIENCE_MS);
  test.each(Object.keys(views))('%s has the same rows in the same order', (id) =>
    run.expectSame(id),
  );
  return run;
}

describe('Parquet with CSV', () => {
  // So few rows are searched at their full radius at once, and one to one then takes rounds.
  const few = { steps: [{ kind: 'range', column: 'y', min: 0, max: 100 }] };
  const run = agree(
    'both',
    { stars: {}, sources: {}, few },
    {
      nearest: ['match', { radius: 2, keep: 'all' }, 'sources'],
      every: ['match', { radius: 1500, all: true }, 'sources'],
      'one-to-one': ['match', { radius: 100, oneToOne: true }, 'sources'],
      'own-radii': ['match', { radius: 'error', otherRadius: 'error * 9', all: true }, 'sources'],
      lonely: ['match', { radius: 'error', keep: 'unmatched' }, 'sources'],
      wide: ['match', { radius: 19 * 3600, oneToOne: true }, 'few'],
      anywhere: ['match', { radius: 180 * 3600 }, 'few'],
      twins: ['match', { self: true, once: true }],
      ids: ['join', { on: ['id', 'band'], keep: 'all' }, 'sources'],
      spelled: ['join', { on: ['n=label'] }, 'sources'],
      unsigned: ['join', { on: ['huge=label'] }, 'sources'],
      whole: ['join', { on: ['huge=y'], keep: 'unmatched' }, 'sources'],
      floats: ['join', { on: ['x=y'] }, 'sources'],
    },
    ...[
      at('stars'),
      '--with',
      `sources=${at('sources.csv')}`,
      '--with',
      `few=${at('sources.csv')}`,
    ],
  );

  test('the notices are those of the local engine', () => {
    expect(run.notices.spark).toEqual(run.notices.local);
  });

  test('no plan runs Python, pairs every row with every other, or broadcasts a table', () => {
    const plans = readdirSync(at('events'))
      .filter((name) => !name.startsWith('.'))
      .flatMap((name) => readFileSync(at(`events/${name}`), 'utf8').split('\n'))
      .filter((line) => line.includes('SparkListenerSQLExecutionStart'))
      .map((line) => JSON.parse(line).physicalPlanDescription as string);
    const keysOf = (join: string) =>
      plans
        .flatMap((plan) => [...plan.matchAll(RegExp(`${join}.*\\nLeft keys \\S+ \\[(.*)\\]`, 'g'))])
        .map(([, keys]) => keys.replace(/#\d+L?/g, ''));
    expect(keysOf('SortMergeJoin')).toContain('meeting, cell');
    // Only the list of the files and that of the classes of radius come from the driver.
    expect(keysOf('BroadcastHashJoin').filter((keys) => !/^~~file$|size$/.test(keys))).toEqual([]);
    const unwanted = /Python|InArrow|InPandas|ExistingRDD|Cartesian|NestedLoop/;
    expect(plans.flatMap((plan) => unwanted.exec(plan) ?? [])).toEqual([]);
  });
});

describe('a table that is a join of a crossmatch at another epoch', () => {
  const result = (analysis: string, params: object, ...of: string[]) => ({
    origin: { kind: 'result', analysis, params, of },
  });
  const tables = {
    joined: {
      ...result('join', { on: ['n'], keep: 'all' }, 'matched', 'regions'),
      position: { lon: 'ra_2', lat: 'dec_2' },
      steps: [{ kind: 'derive', name: 'gap', expression: 'hypot(separation, error_2)' }],
    },
    matched: {
      ...result('match', { radius: 3 }, 'stars', 'sources'),
      steps: [{ kind: 'where', expression: 'separation > 0.5' }],
    },
    stars: {
      position: { toEpoch: 2000 },
      steps: [{ kind: 'cone', lonDeg: 0, latDeg: 0, radiusDeg: 90 }],
    },
    sources: { position: { epoch: 'J1991.25' } },
    regions: {},
    old: { position: { lon: 'ra', lat: 'dec', frame: 'fk4', epoch: 'B1950', toEpoch: 3000 } },
  };
  agree(
    'result',
    tables,
    {
      map: ['map', { nside: 4, frame: 'galactic', value: 'mean(gap)' }],
      inside: ['match', { otherRadius: 'size', all: true, keep: 'all' }, 'regions'],
      precessed: ['match', { radius: 4000 }, 'old'],
    },
    ...['stars', 'sources.csv', 'regions.fits'].map(at),
    ...['--with', `old=${at('sources.csv')}`],
  );
});

test('a saved crossmatch keeps its types, units and position', slow, async () => {
  const match = ['match', at('stars'), at('regions.fits'), '--radius', '9000', '--epoch', '2100'];
  // The motions are then in another frame than the positions.
  match.push('--lon', 'ra', '--lat', 'dec', '--input-frame', 'galactic');
  const [here, there] = [at('here.parquet'), at('there.parquet')];
  await skysift(...match, '-o', here);
  await skysift(...match, '-o', there, '--engine', 'spark', '--workers', '2');
  const [found, wanted] = await Promise.all([there, here].map((one) => skysift('info', one)));
  const described = ({ stdout }: { stdout: string }) => {
    const { rows, columns, position } = JSON.parse(stdout);
    return { rows, columns, position };
  };
  expect(described(found)).toEqual(described(wanted));
  expect(described(found).position.lon).toBe('ra_ep2100');
  expectSameTable((await skysift('table', there)).stdout, (await skysift('table', here)).stdout);
});
