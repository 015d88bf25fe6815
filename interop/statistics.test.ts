import { join } from 'node:path';
import { csvParse } from 'd3';
import { beforeAll, expect, test } from 'vitest';
import { runPython } from './python.ts';
import { scratchFolder, skysift } from './skysift.ts';

type Statistics = Record<string, number>;

const input = join(scratchFolder(), 'table.fits');
let numpy: { all: Statistics } & Record<'key' | 'pixel', Record<string, Statistics>>;

beforeAll(async () => {
  numpy = JSON.parse((await runPython('interop/numpy_statistics.py', input)).stdout);
});

const printed = async (command: string, ...flags: string[]) =>
  csvParse((await skysift(command, input, ...flags)).stdout);

/** Quantiles must be the same to the bit. Sums differ by the order of adding. */
function expectSame(name: string, found: string, wanted: Statistics) {
  if (/^(median|quantile|mad)/.test(name)) expect(+found, name).toBe(wanted[name]);
  else expect(+found / wanted[name], name).toBeCloseTo(1, 10);
}

test('the statistics of groups are numpy’s, with any number of workers', async () => {
  const names = Object.keys(numpy.all);
  const flags = ['--by', 'key', '--agg', names.join()];
  const rows = await printed('group', ...flags, '--workers', '2');
  expect(rows).toHaveLength(500);
  for (const row of rows) for (const name of names) expectSame(name, row[name], numpy.key[row.key]);
  expect(await printed('group', ...flags, '--workers', '1')).toEqual(rows);
});

test.each(['mad(x)', 'sem(x)'])('a map of %s is numpy’s', async (name) => {
  const rows = await printed('map', '--nside', '2', '--value', name);
  expect(rows).toHaveLength(48);
  for (const { pixel, value } of rows) expectSame(name, value, numpy.pixel[pixel]);
});

test('the statistics of a whole column are numpy’s', async () => {
  const [row] = await printed(
    'stats',
    '--select',
    'x',
    '--extended',
    '--quantiles',
    '0.16',
    '--weight',
    'w',
  );
  for (const name of ['median', 'mad', 'sem']) expectSame(`${name}(x)`, row[name], numpy.all);
  expectSame('quantile(x,0.16)', row['quantile_0.16'], numpy.all);
  expectSame('wmean(x,w)', row.wmean, numpy.all);
});
