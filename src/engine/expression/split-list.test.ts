import { expect, test } from 'vitest';
import { splitList } from './split-list';

test.each([
  [['a', 'max(b, c)']],
  [["g'", "r'", "mean(i')", "min(z')"]],
  [['[Fe/H]', 'flux[0,1]', 'mass (kg)']],
  [['`a,b`', "name = 'Barnard''s, (b'", 'name = "x,y"', 'c']],
  [['a)', 'least(b, c)']],
])('a list is split only between its items: %j', (items) => {
  expect(splitList(items.join(','))).toEqual(items);
});
