import { describe, expect, test } from 'vitest';
import { openTable, sourcesOf } from '../../../workers/testing/engine';
import { newSheet, preparationOf } from '../../recipe/sheet';
import { analysis as combine } from '../combine';
import { catalogAt, mocFile, ringFile, uniq } from '../lookup/testing/maps';
import { analysis as map } from '../map';
import { analysis as within } from '../within';
import { quantityOf } from './description';

const EVENT = ringFile(1, (pixel) => [0.5, 0.3, 0.1, 0.1][pixel] ?? 0, { TTYPE1: 'PROB' });
const STARS = catalogAt([[45, 42]]);

async function openWith(first: Parameters<typeof openTable>[0], second: Uint8Array) {
  const opened = await openTable(first);
  const [table] = await opened.engine.open(sourcesOf({ second }), {});
  return { opened, other: { table, preparation: preparationOf(newSheet()) } };
}

async function titleOf(file: Uint8Array) {
  return (await (await openTable({ file })).run(map, {})).result.map.title;
}

describe.each(['arrow', 'fits'] as const)('a map that is saved as %s', (format) => {
  async function combined(first: Uint8Array, second: Uint8Array, params: object) {
    const { opened, other } = await openWith({ first }, second);
    return opened.bytes(combine, params, { format }, { other });
  }

  test('is named for what it was made of, step after step', async () => {
    const sum = await combined(EVENT, EVENT, { op: 'add' });
    expect(await titleOf(sum)).toBe('PROB + PROB');
    const ratio = await combined(sum, EVENT, { op: 'divide' });
    expect(await titleOf(ratio)).toBe('(PROB + PROB) / PROB');
  });

  test('is still a probability after it is smoothed and masked', async () => {
    const smooth = await (await openTable({ EVENT })).bytes(map, { smooth: 70 }, { format });
    expect(await titleOf(smooth)).toBe('PROB, smoothed to FWHM 70 deg');
    const footprint = mocFile(uniq(0, 0), uniq(0, 1));
    const masked = await combined(smooth, footprint, { op: 'mask', smooth: 60 });
    const { opened, other } = await openWith(STARS, masked);
    expect((await opened.run(within, {}, { other })).result.kind).toBe('credible');
  });

  test('is no probability after it is divided', async () => {
    const { opened, other } = await openWith(STARS, await combined(EVENT, EVENT, { op: 'divide' }));
    expect((await opened.run(within, {}, { other })).result.kind).toBe('mask');
  });
});

test('a column that others named keeps its name, whatever its description', () => {
  expect(quantityOf({ name: 'EBV', description: 'EBV from the far infrared' })).toBe('EBV');
});
