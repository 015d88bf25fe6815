import { expect, test } from 'vitest';
import { drawView } from './testing/draw';

const STARS = `name,mag\n${Array.from({ length: 30 }, (_, i) => `star ${i},${i / 4}`).join('\n')}\n`;

test('the first rows are drawn in their order, with a dot for each subset that they are in', async () => {
  const { texts, marks, svg } = await drawView(
    STARS,
    {
      subsets: [{ name: 'Faint', expression: 'mag > 6.9', colour: '#e8702a' }],
      views: [{ id: 'rows', kind: 'rows', look: { sort: [{ column: 'mag', descending: true }] } }],
    },
    { canvas: { height: 100 } },
  );
  expect(texts).toEqual([
    ...['name', 'star 29', 'star 28', 'star 27', 'mag', '7.25', '7', '6.75'],
    '3 of 30 rows, 2 of 2 columns',
  ]);
  expect(marks.flatMap((mark) => (mark.kind === 'dots' ? mark.dots : []))).toHaveLength(2);
  await expect(svg).toMatchFileSnapshot('__snapshots__/rows.svg');
});
