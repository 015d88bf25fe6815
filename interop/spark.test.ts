import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { FUNCTIONS, RANDOM_FUNCTIONS } from '../src/engine/expression/functions';
import { runPython } from './python';
import { scratchFolder, skysift } from './skysift';
import { type Analyses, type Both, PATIENCE_MS, runBoth } from './spark/both';
import { EXPRESSIONS } from './spark/expressions';

const ODD = 'B-V.x `y`';
const QUOTED = 'it\'s "q" ${x} \\n';
const STATISTICS = [
  'median(Z)',
  'quantile(z,0.16)',
  'stddev(z)',
  'sem(Z)',
  'mad(Z)',
  'wmean(z,max(pl_rade, 1))',
];

const folder = scratchFolder();
const at = (name: string) => join(folder, name);
beforeAll(() => runPython('interop/spark/make_tables.py', folder));

/** Tests that each analysis of a recipe gives the same on both engines. */
function agree(name: string, input: string, recipe: Parameters<typeof runBoth>[2]) {
  const run = {} as Both;
  beforeAll(async () => {
    Object.assign(run, await runBoth(at(name), at(input), recipe, '--workers', '2'));
  }, PATIENCE_MS);
  test.each(Object.keys(recipe.analyses))('%s is the same on Spark', async (id) => {
    run.expectSame(id);
    if (recipe.analyses[id][0] === 'partition') await run.expectSameFolder(id);
  });
  return run;
}

describe('Parquet', () => {
  const byRow = Object.entries(EXPRESSIONS).map(([id, all]) => [
    id,
    ['group', { by: ['id', ...all] }],
  ]);
  const analyses: Analyses = {
    ...Object.fromEntries(byRow),
    stats: ['stats', {}],
    hist: ['hist', { column: 'z', bins: 40 }],
    'hist-log': ['hist', { column: ODD, bins: 7, log: true, min: 0.1 }],
    'hist-nanos': ['hist', { column: 'nanos', bins: 7 }],
    'hist-origin': ['hist', { column: 'nanos', origin: '-1700000000000000000', min: 9.5, max: 60 }],
    'hist-weighted': ['hist', { column: 'z', bins: 6, min: 0.2, weight: 'x / pl_rade' }],
    'hist-nanos-weighted': ['hist', { column: 'nanos', bins: 3, weight: 'flag' }],
    'hist-top': ['hist', { column: 'top', bins: 6 }],
    'hist-instant': ['hist', { column: 'instant', bins: 5 }],
    'hist-close': ['hist', { column: 'close', bins: 8 }],
    map: ['map', { nside: 16 }],
    'map-mean': ['map', { frame: 'galactic', order: 'nested', value: 'mean(single)' }],
    shells: ['tomography', { column: 'z', shells: 4, nside: 2, value: 'density' }],
    grid: ['grid', { size: 22.5, by: QUOTED, sum: 'big' }],
    group: ['group', { by: ['x'], agg: ['sum(small)', 'mean(start)', 'min(word)', 'distinct(z)'] }],
    top: ['group', { by: ['flag', 'day'], rankBy: 'max(Z)', perOuter: true, top: 2 }],
    'stats-extended': [
      'stats',
      { select: ['z', 'start', 'word'], extended: true, weight: '1/pl_rade^2' },
    ],
    statistics: ['group', { by: ['flag', 'single'], agg: STATISTICS, rankBy: 'median(Z)' }],
    'statistics-of-all': [
      'group',
      { agg: ['median(x)', 'quantile(x,0.97)', 'mad(x)', 'median(start)'] },
    ],
    'map-mad': ['map', { value: 'mad(z)' }],
    'map-stddev': ['map', { nside: 8, value: 'stddev(Z)' }],
    'shells-wmean': ['tomography', { column: 'z', shells: 3, nside: 2, value: 'wmean(Z,pl_rade)' }],
    esi: ['esi', {}],
    'esi-default': ['esi', { solutions: 'default', min: 0 }],
    'esi-sparse': [
      'esi',
      { name: 'div(id, 2)', radius: 'pl_rade', solutions: 'default', filterFirst: true },
    ],
    'esi-unscored': ['esi', { name: 'div(id, 2)', radius: 'pl_rade', unscored: true }],
  };
  const run = agree('parquet', 'parquet', { analyses });

  test('the notices are those of the local engine', () => {
    expect(run.notices.spark).toEqual(run.notices.local);
  });

  test('every function is among the expressions, but for the draws', () => {
    const text = ` ${Object.values(EXPRESSIONS).flat().join(' ')}`;
    const unused = FUNCTIONS.filter(({ name }) => !text.includes(` ${name}(`));
    expect(unused.map(({ name }) => name)).toEqual([...RANDOM_FUNCTIONS]);
  });
});

describe.each(['masks', 'types'])("astropy's Parquet files that differ in their %s", (name) => {
  beforeAll(() => runPython('interop/spark/make_uneven.py', folder));
  agree(name, name, {
    analyses: { cells: ['group', { by: ['t', 'n', 'flux', 'item(pair, 1)'] }] },
  });
});

describe('CSV with sexagesimal positions and every kind of step', () => {
  const run = agree('csv', "it's [a] $table.csv", {
    position: { lon: 'hours', lat: 'degrees', unit: 'hour' },
    steps: [
      { kind: 'derive', name: 'new.`one`', expression: 'z * 2' },
      { kind: 'where', expression: 'id != 5' },
      { kind: 'range', column: 'z', min: 0.1, max: 1.9, from: 'hist' },
      { kind: 'values', column: 'flag', values: ['true', null], from: 'hist' },
      { kind: 'cone', lonDeg: 10, latDeg: 10, radiusDeg: 140, from: 'bands' },
      { kind: 'box', lonMinDeg: 200, lonMaxDeg: 170, latMinDeg: -90, latMaxDeg: 90, from: 'bands' },
      { kind: 'sample', fraction: 1 },
      { kind: 'select', columns: ['id', 'z', 'Z', ODD, QUOTED, 'big', 'start', 'new.`one`'] },
    ],
    analyses: {
      hist: ['hist', { column: 'new.`one`', bins: 5 }],
      map: ['map', { nside: 64, frame: 'galactic' }],
      bands: ['partition', { bands: 3, target: 150 }],
      weeks: ['partition', { by: 'week', time: 'start' }],
    },
  });

  test('a malformed row is left out with a notice', () => {
    expect(run.notices.spark).toContain(
      'notice: Malformed or empty rows left out: 1, such as "1,2,3".',
    );
  });
});

describe('subsets and polygons in plots', () => {
  const subset = (name: string, expression: string) => ({ name, expression, colour: '#1f9bd7' });
  const inside = (x: string, y: string, ...corners: number[]) => ({
    ...{ kind: 'inside', x, y },
    vertices: corners.flatMap((one, index) => (index % 2 ? [[corners[index - 1], one]] : [])),
  });
  agree('subsets', 'parquet', {
    subsets: [
      subset('Outer rim', 'not `Near ones` and twice > 1'),
      subset('Near ones', 'inside(z, pl_rade, 0.105, 0.1, 1.505, 0.2, 0.705, 1, 1.205, 3)'),
      subset('cluster', 'in_cone(56.75, 24.1, 2)'),
      subset('nobody', 'z < 0'),
    ],
    steps: [
      { kind: 'where', expression: 'id > 20 or `Outer rim`' },
      { ...inside(ODD, 'pl_rade', 0.05, 0.2, 30, 0.1, 2, 1, 9, 8, 0.1, 5), xLog: true, yLog: true },
      { ...inside('start', 'z', 1.67e9, -1, 1.68e9, -1, 1.672e9, 3), from: 'compared' },
      { kind: 'derive', name: 'twice', expression: 'z * 2' },
      { kind: 'select', columns: ['id', 'Z', 'big', 'pl_rade', 'pl_name', 'twice'] },
    ],
    analyses: {
      compared: [
        'stats',
        {
          select: ['twice', 'pl_name'],
          extended: true,
          weight: '1/pl_rade^2',
          compare: ['Near ones', 'nobody', 'cluster and id > 1300'],
        },
      ],
      'compared-all': ['stats', { compare: ['Outer rim'] }],
      members: ['group', { by: ['Near ones', 'Outer rim', 'cluster'], agg: ['mean(twice)'] }],
      map: ['map', { nside: 4, value: 'mean(if(`Near ones`, 1, 0))' }],
    },
  });
});

describe.each(['tt', 'tcb'])('times that count from MJDREF in %s', (system) => {
  beforeAll(() => runPython('interop/spark/make_times.py', system, at(`${system}.fits`)));
  const errorMs = 'round(abs(unix(TIME) - unix(utc)) * 1000)';
  const run = agree(system, `${system}.fits`, {
    analyses: {
      dates: ['group', { by: ['utc', 'date(TIME)', 'week(TIME)'] }],
      error: ['group', { by: [errorMs] }],
      weeks: ['partition', { by: 'week' }],
    },
  });

  test('are astropy’s UTC on either side of each leap second', () => {
    expect(readFileSync(join(run.spark, 'error.csv'), 'utf8')).toMatch(/count\n0,\d+\n$/);
  });
});

describe('FITS', () => {
  const run = agree('fits', 'table.fits', {
    analyses: {
      esi: ['esi', { name: 'name', flux: 'z', radius: ODD, min: 0, solutions: 'default' }],
      cells: ['group', { by: ['id', ODD, 'single', 'huge', 'short', 'masked', 'flag', 'name'] }],
      hats: ['partition', { by: 'healpix', target: 120 }],
      even: ['partition', { bands: 4, target: 100, split: 'equal-count', format: 'parquet' }],
    },
  });

  test('the hats package accepts the catalog that Spark wrote', async () => {
    const check =
      'import sys, hats.io.validation as v; print(v.is_valid_catalog(sys.argv[1], strict=True))';
    expect((await runPython('-c', check, join(run.spark, 'hats'))).stdout).toMatch(/True\n$/);
  });
});

describe('HATS, in a small field, with B1950 positions', () => {
  beforeAll(async () => {
    await skysift(
      'partition',
      at('table.fits'),
      '--by',
      'healpix',
      '--target',
      '200',
      '-o',
      at('hats'),
    );
  });
  agree('hats', 'hats', {
    position: { frame: 'fk4' },
    steps: [
      {
        kind: 'polygon',
        vertices: [
          [56, 23],
          [59, 23.5],
          [57.5, 24.2],
          [58, 26],
        ],
      },
    ],
    analyses: {
      map: ['map', {}],
      shells: ['tomography', { column: 'z', edges: [0, 0.5, 2], value: 'max(Z)' }],
      esi: ['esi', { name: 'name', flux: 'z', radius: ODD, min: 0.5, filterFirst: true }],
    },
  });
});
