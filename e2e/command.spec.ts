import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdir, readFile, symlink } from 'node:fs/promises';
import { dirname } from 'node:path';
import { expect, skysift, test } from './support/test';

const STARS = 'name,ra,dec,mag\n=1+1,266.41683,-29.00781,5\nM31,10.68471,41.26875,-3.5\n';

test('alone, it serves the page and prints its address', async ({ request }) => {
  const server = spawn(process.execPath, ['dist-cli/skysift.js', '--port', '0']);
  try {
    const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(
      String(await once(server.stdout, 'data')),
    )!;
    expect(await (await request.get(address)).text()).toContain('<title>Skysift</title>');
    expect((await request.get(`${address}package.json`)).status()).toBe(404);
  } finally {
    server.kill();
  }
});

test('flags become a recipe, and a saved recipe gives the same output', async ({ file }) => {
  const stars = await file('stars.csv', STARS);
  const steps = [
    { kind: 'derive', name: 'flux', expression: '10 ^ (-mag)' },
    { kind: 'where', expression: 'mag > 0' },
  ];
  const analyses = [
    { id: 'rows', kind: 'table', params: { select: ['name', 'flux'], frame: 'galactic' } },
  ];
  const flags = [
    '--add',
    'flux=10 ^ (-mag)',
    '--where',
    'mag > 0',
    '--select',
    'name,flux',
    '--frame',
    'galactic',
  ];
  const { stdout } = await skysift('table', stars, ...flags);
  expect(stdout).toMatch(
    /^name,flux,sky_lon,sky_lat\n=1\+1,0.0000\d+,359.94425455\d+,-0.04616220\d+\n$/,
  );
  const recipe = await file('recipe.json', JSON.stringify({ skysift: 1, steps, analyses }));
  expect((await skysift('run', recipe, stars)).stdout).toBe(stdout);
});

test('a recipe with several analyses writes a file for each', async ({ file }) => {
  const analyses = ['map', 'stats', 'info'].map((kind) => ({ id: kind, kind }));
  const [recipe, out] = [
    await file('recipe.json', JSON.stringify({ skysift: 1, analyses })),
    await file('out'),
  ];
  expect((await skysift('run', recipe, await file('stars.csv', STARS), '-o', out)).status).toBe(0);
  expect(await readdir(out)).toEqual(['info.json', 'map.csv', 'stats.csv']);
  expect(JSON.parse(await readFile(`${out}/info.json`, 'utf8'))).toMatchObject({
    rows: 2,
    position: { lon: 'ra', rows: 2 },
  });
});

test('a saved CSV defuses formulas unless told not to', async ({ file }) => {
  const [stars, out] = [await file('stars.csv', STARS), await file('out.csv')];
  await skysift('table', stars, '--select', 'name,mag', '-o', out);
  expect(await readFile(out, 'utf8')).toBe(`name,mag\n"'=1+1",5\nM31,-3.5\n`);
  await skysift('table', stars, '-o', out, '--verbatim');
  expect(await readFile(out, 'utf8')).toBe(STARS);
});

test('it overwrites no input, even through a link, and leaves nothing behind on failure', async ({
  file,
}) => {
  const [stars, link] = [await file('stars.csv', STARS), await file('link.csv')];
  await symlink(stars, link);
  expect(await skysift('table', stars, '-o', link)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('overwrite'),
  });
  expect(await readFile(stars, 'utf8')).toBe(STARS);
  const broken = await file('broken.csv', `${STARS}"never closed,1,2,3\n`);
  expect((await skysift('table', broken, '-o', await file('out.parquet'))).status).toBe(1);
  expect(await readdir(dirname(stars))).toEqual(['broken.csv', 'link.csv', 'stars.csv']);
});

test('an interrupted export leaves no file', async ({ file }) => {
  const endless = await file(
    'big.json',
    '{"skysiftSimulation":1,"kind":"galaxies","rows":100000000,"seed":1}',
  );
  const command = spawn(process.execPath, [
    'dist-cli/skysift.js',
    'table',
    endless,
    '--workers',
    '1',
    '-o',
    await file('out.csv'),
  ]);
  await expect.poll(() => readdir(dirname(endless))).toHaveLength(2);
  command.kill('SIGINT');
  expect(await once(command, 'exit')).toEqual([130, null]);
  expect(await readdir(dirname(endless))).toEqual(['big.json']);
});

test('bad usage exits with 2 and bad input with 1, without a stack trace', async ({ file }) => {
  const stars = await file('stars.csv', STARS);
  const cases: [string[], number, RegExp][] = [
    [['mapp', stars], 2, /Did you mean "map"/],
    [['map', stars, '--nside', '5'], 2, /--nside.*power of two/],
    [['map', stars, '--cone', '1,2'], 2, /RA,DEC,RADIUS/],
    [['table', stars, '-o', await file('out.doc')], 2, /\.parquet/],
    [['hist', stars], 2, /--column/],
    [['hist', stars, '--column', 'mgg'], 1, /"mgg".*Did you mean "mag"/],
    [['table', stars, '--where', 'mag >'], 1, /character/],
    [['info', await file('absent.csv')], 1, /absent.csv: There is no such file/],
    [['run', stars, stars], 1, /not valid JSON/],
  ];
  for (const [args, status, message] of cases) {
    const done = await skysift(...args);
    expect(done, args.join(' ')).toMatchObject({
      status,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
    expect(done.stderr).not.toMatch(/^\s+at /m);
  }
});
