import { expect, test } from 'vitest';
import { openTable } from '../../workers/testing/engine';
import { analysis } from './funnel';

test('the funnel has a line for each step of the recipe, and none for a subset', async () => {
  const { csv } = await openTable('id,x\n1,1\n2,5\n3,\n4,9\n', {
    steps: [
      { kind: 'where', expression: 'x > 0' },
      { kind: 'where', expression: 'high' },
      { kind: 'derive', name: 'twice', expression: '2 * x' },
    ],
    subsets: [
      { name: 'high', expression: 'twice > 4', colour: '#123456' },
      { name: 'low', expression: 'x < 2', colour: '#654321' },
    ],
  });
  expect(await csv(analysis)).toBe('step,rows\n0,4\n1,3\n2,2\n3,2\n');
});
