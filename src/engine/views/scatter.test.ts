import { expect, test } from 'vitest';
import { drawView } from './testing/draw';

test('a few rows are points in the colours of their categories', async () => {
  const { texts, data } = await drawView('a,b,kind\n1,2,x\n2,3,x\n3,5,y\n4,,y\n5,1,\n', {
    views: [
      {
        id: 'plot',
        kind: 'scatter',
        params: { x: 'a', y: 'b' },
        look: { colour: 'kind', size: 'a' },
      },
    ],
  });
  expect([...data.shown.points.colour]).toEqual([0, 0, 1, 2]);
  expect(data.leftOut).toEqual({ missing: 1, notPositive: 0, outside: 0 });
  expect(texts.slice(0, 3)).toEqual(['x', 'y', 'No value']);
});
