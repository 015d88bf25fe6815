import { describe, expect, test } from 'vitest';
import { jobFrom, jobOf, recipePart, STARS } from '../../workers/testing/spark';
import { concatBytes } from '../bytes';
import { FUNCTIONS } from '../expression/functions';
import { healpixFits } from '../formats/fits/healpix-writer';
import { loadAnalysis } from '../job/analyses';
import { planeMask } from '../recipe/plane-mask';
import { COVERED, HONOURED, REFUSED } from './coverage';
import { SPARK_FUNCTIONS } from './functions';
import { submitLine } from './job';
import { LIBRARY } from './library';

const MAP = { id: 'map', kind: 'map', params: { nside: 64 } };
const hist = (column: string) => ({ id: 'hist', kind: 'hist', params: { column } });

describe('a job', () => {
  test('has only the helpers, imports and columns that its recipe uses', async () => {
    const python = await jobOf({ views: [hist('mag')] });
    expect(python).toContain('def histogram(');
    expect(python).toContain('COLUMNS = [Cell("mag", "float64", 2)]');
    expect(python).not.toMatch(/def (healpix_cell|read_fits|position)\(|importlib|from \./);
  });

  test('defines or imports every helper that it calls', async () => {
    const views = [MAP, { id: 'cut', kind: 'partition', params: { by: 'healpix' } }];
    const python = await jobOf({ views });
    const missing = LIBRARY.flatMap(({ definitions }) => definitions).filter(
      ({ name, code }) => new RegExp(`[^\\w.]${name}\\(`).test(python) && !python.includes(code),
    );
    expect(missing).toEqual([]);
    expect(python).not.toMatch(/udf|\.rdd\b|F\.expr|\.sql\(/i);
  });

  test('does not filter an analysis by what was selected in it', async () => {
    const steps = [{ kind: 'range' as const, column: 'mag', min: 1, max: 2, from: 'hist' }];
    expect(await jobOf({ steps, views: [MAP, hist('mag')] })).toContain(
      '    if job.analysis != "hist":\n        rows.keep((col("mag") >= 1) & (col("mag") <= 2))',
    );
    expect(recipePart(await jobOf({ steps, views: [hist('mag')] }))).not.toContain('rows.keep');
  });

  test('derives a position before the filter that needs it', async () => {
    const python = await jobOf({
      position: { lon: 'east', lat: 'dec' },
      steps: [
        { kind: 'cone', lonDeg: 1, latDeg: 2, radiusDeg: 3 },
        { kind: 'derive', name: 'east', expression: 'ra + 1' },
      ],
      views: [MAP],
    });
    expect(recipePart(python)).toMatch(/rows\.add\("east".*rows\.keep\(in_cone/s);
  });

  test('passes over the view of the rows, but keeps the search that was made in it', async () => {
    const steps = [{ kind: 'where' as const, expression: 'n > 1', from: 'rows' }];
    const python = await jobOf({ steps, views: [{ id: 'rows', kind: 'rows' }, hist('mag')] });
    expect(python).not.toContain('run_rows');
    expect(python).toContain('\n    rows.keep(col("n") > 1)');
  });

  test('computes only the subsets that it uses', async () => {
    const subsets = [
      { name: 'bright', expression: 'mag < 2', colour: '#1f9bd7' },
      { name: 'first', expression: 'n = 1', colour: '#1f9bd7' },
    ];
    const views = [{ id: 'stats', kind: 'stats', params: { select: ['ra'], compare: ['bright'] } }];
    const python = await jobOf({ subsets, views });
    expect(python.match(/rows\.add\("\w+"/g)).toEqual(['rows.add("bright"']);
  });

  test('fills in what the reader of a map needs', async () => {
    expect(await jobOf({ views: [MAP] })).toContain(
      '"nside": 64, "frame": "icrs", "order": "ring"',
    );
  });

  test('knows the plane that a map of counts has masked, for the saved map to say', async () => {
    const { results } = await jobFrom({ steps: [planeMask(10)], views: [MAP] }, () => STARS);
    expect(results.get('map')?.zeros).toEqual({ maskedPlaneDeg: 10 });
  });

  test('keeps names, texts and labels out of its code', async () => {
    const name = 'x"); import os #\n`y`';
    const python = await jobOf({
      title: '"""\nimport os',
      read: { names: ['', '', name] },
      steps: [{ kind: 'where', expression: "name != '\"\nimport os'", label: 'a\rimport os' }],
      views: [hist(name)],
    });
    expect(python).toContain(`col(${JSON.stringify(name)})`);
    expect(python.replace(/"(?:[^"\\\n]|\\.)*"|#.*/g, '')).not.toContain('import os');
  });

  test.each([
    ['n + 1', 'F.try_add(col("n"), F.lit(1).cast("long"))'],
    ['n / 2', 'no_nan(col("n").cast("double") / 2.0)'],
    ['(mag - 1) * -mag', 'no_nan((col("mag") - 1.0) * (0.0 - col("mag")))'],
    ['sqrt(mag) > 1 or not n = 2', '(no_nan(F.sqrt(col("mag"))) > 1) | (~(col("n") == 2))'],
  ])('computes %s as Skysift does', async (expression, code) => {
    const steps = [{ kind: 'derive' as const, name: 'new', expression }];
    expect(await jobOf({ steps, views: [hist('new')] })).toContain(`rows.add("new", ${code})`);
  });
});

describe('what Spark cannot do is refused by name', () => {
  const json = { 'stars.json': '[{"mag": 1.5}, {"mag": 2.5}]' };

  test('an analysis', async () => {
    const views = [MAP, { id: 'rows', kind: 'table' }];
    await expect(jobOf({ views })).rejects.toThrow('cannot run the analysis "table"');
  });

  test.each([
    ['map', { smooth: 2 }, 'cannot smooth a map ("smooth")'],
    ['match', { self: true, chance: true }, 'cannot estimate the chance matches ("chance")'],
  ])('a parameter of %s', async (kind, params, message) => {
    await expect(jobOf({ views: [{ id: kind, kind, params }] })).rejects.toThrow(message);
  });

  test('a map of rows that are areas', async () => {
    const one = Float64Array.of(1);
    const sky = healpixFits(
      { order: 0, frame: 'icrs', pixels: one, values: one, label: 'n' },
      'ring',
    );
    const job = jobOf({ views: [MAP] }, { 'sky.fits': concatBytes([...sky]) }, { isCopied: true });
    await expect(job).rejects.toThrow('cannot rebin a HEALPix map or a MOC by area');
  });

  test('a format, unless the job is for a Parquet copy', async () => {
    const sheet = { views: [hist('mag')] };
    await expect(jobOf(sheet, json)).rejects.toThrow(/^stars.json: .* this format \(JSON/);
    expect(await jobOf(sheet, json, { isCopied: true })).toContain('read_parquet(job, COLUMNS)');
  });

  test('files whose columns are in different orders', async () => {
    const files = { 'a.csv': 'x,y\n1,2\n3,4\n', 'b.csv': 'y,x\n1,2\n3,4\n' };
    await expect(jobOf({ views: [hist('x')] }, files)).rejects.toThrow(/^b.csv: .*another layout/);
  });

  test('a list as text', async () => {
    const files = { 'lists.json': '[{"a": [1, 2], "b": 1}, {"a": [3], "b": 2}]' };
    const job = jobOf({ views: [hist('length(text(a))')] }, files, { isCopied: true });
    await expect(job).rejects.toThrow('cannot write a list as text');
  });
});

test('every function has a translation', () => {
  const left = FUNCTIONS.filter(({ name }) => !Object.hasOwn(SPARK_FUNCTIONS, name));
  // The checker gives these their other names.
  expect(left.map(({ name }) => name)).toEqual(['log', 'min', 'max']);
});

test.each(COVERED)('every parameter of %s is honoured, or refused with a remedy', async (kind) => {
  const names = Object.keys((await loadAnalysis(kind)).params.shape);
  expect(names.filter((name) => !REFUSED[`${kind} ${name}`]).sort()).toEqual(
    HONOURED[kind].toSorted(),
  );
});

test('no two helpers have one name, since they share a file', () => {
  const names = LIBRARY.flatMap(({ definitions }) => definitions.map(({ name }) => name));
  expect(names).toEqual([...new Set(names)]);
});

test('paths stay data in the shell', () => {
  const inputs = Object.entries({ main: '-x', b: "it's $(x) *", c: 's3a://b/k' });
  expect(submitLine('job.py', inputs, 'local[2]')).toBe(
    "spark-submit --master 'local[2]' job.py --output results ./-x --with 'b=it'\\''s $(x) *' --with c=s3a://b/k",
  );
});

describe('a masked column of ECSV', () => {
  const ecsv = `# %ECSV 1.0
# ---
# datatype: [{name: m, datatype: int32}, {name: m.mask, datatype: bool}, {name: z, datatype: float64}]
# meta: {__serialized_columns__: {m: {__class__: a.MaskedColumn, data: {name: m}, mask: {name: m.mask}}}}
m m.mask z
1 True 0.5
`;

  test('is refused by name', async () => {
    await expect(jobOf({ views: [hist('m')] }, ecsv)).rejects.toThrow(
      /mask "m.mask" to the column "m"/,
    );
  });

  test('does not shift the column after it', async () => {
    expect(await jobOf({ views: [hist('z')] }, ecsv)).toContain('Cell("z", "float64", 2');
  });
});
