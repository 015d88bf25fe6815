import { join } from 'node:path';
import { csvParse } from 'd3';
import { expect, test } from 'vitest';
import { runPython } from './python.ts';
import { scratchFolder, skysift } from './skysift.ts';

const input = join(scratchFolder(), 'table.fits');

test('a weighted histogram is numpy’s, with any number of workers', async () => {
  const numpy = JSON.parse((await runPython('interop/numpy_histogram.py', input)).stdout);
  const flags = ['--column', 'x', '--weight', 'w', '--bins', '25', '--min=-2', '--max', '3'];
  const { stdout, stderr } = await skysift('hist', input, ...flags, '--workers', '2');
  const rows = csvParse(stdout);
  expect(rows.map(({ low }) => +low)).toEqual(numpy.low);
  expect(rows.map(({ count }) => +count)).toEqual(numpy.count);
  rows.forEach(({ weight }, bin) => expect(+weight / numpy.weight[bin]).toBeCloseTo(1, 10));
  expect(stderr).toContain('their weight "w" is missing or infinite');
  expect((await skysift('hist', input, ...flags, '--workers', '1')).stdout).toBe(stdout);
});
