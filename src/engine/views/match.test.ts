import { expect, test } from 'vitest';
import { drawView } from './testing/draw';

const OWN = 'name,ra,dec\na,10.5,0\nb,50.5,0\n';
const OTHER = 'label,ra,dec\nnear,10.5001,0\nfar,50.5004,0\n';
const sheet = (steps: { kind: 'where'; expression: string }[] = []) => ({
  views: [{ id: 'match', kind: 'match', params: { radius: 2 }, with: 'second' }],
  others: [{ id: 'second', name: 'Survey', steps }],
});
const filled = (counts: number[]) => counts.flatMap((count, bin) => (count > 0 ? [bin] : []));

test('separations are those from the second table, after its own filters', async () => {
  const others = { second: OTHER };
  const { kind, view, data, svg } = await drawView(OWN, sheet(), { others });
  // 0.36″ and 1.44″, in bins of 0.05″.
  expect(filled(data.counts)).toEqual([7, 28]);
  expect(kind.remarks!(data, view, 'en')).toEqual(['Pairs with Survey: 2.']);
  const filtered = await drawView(OWN, sheet([{ kind: 'where', expression: 'ra > 20' }]), {
    others,
  });
  expect(filled(filtered.data.counts)).toEqual([28]);
  await expect(svg).toMatchFileSnapshot('__snapshots__/match.svg');
});

test('a second table that is not open is named', async () => {
  await expect(drawView(OWN, sheet())).rejects.toThrow('"Survey", which is not open');
});
