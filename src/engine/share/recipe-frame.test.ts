import { expect, test } from 'vitest';
import { parseRecipe } from './recipe-file';

test('a recipe whose custom frame has its origin on the pole is refused, not drawn in ICRS', async () => {
  const look = { customFrame: { pole: [10, 20], origin: [10, 20] } };
  const recipe = { skysift: 2, tables: { main: {} }, views: [{ id: 'map', kind: 'map', look }] };
  await expect(parseRecipe(JSON.stringify(recipe), 'a.json')).rejects.toThrow('on its pole');
});
