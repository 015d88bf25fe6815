import { expect, test } from 'vitest';
import { batchOf } from '../table/batch';
import { cellsOf } from '../table/values';
import { casesOf } from './cases';
import { compile } from './compile';
import { evaluate } from './evaluate';
import { scopeOf } from './testing/scope';

const TABLE = batchOf([
  [{ name: 's', type: 'text' }, ['é', 'ab', 'bb', '', null]],
  [{ name: 'n', type: 'float64' }, [1, 2.5, 3, null, 1]],
]);

test.each([
  "if(s = 'ab', 1, if(s = 'é', 2, if(s = '', 3, if(s = 'ab', 4, 5))))",
  "if(n = 1, 'one', if(n = 2.5, null, if(s = 'bb', 'other', s)))",
  "if(upper(s) = 'AB', 0.5, if(upper(s) = 'BB', 2, n))",
  'if(2 = 1, 7, if(2 = 3, 8, n))',
])('%s gives in one step what each "if" in turn would', (text) => {
  const [quick, plain] = [text, text.replaceAll('if(', 'if(true and ')].map((one) =>
    compile(one, TABLE.fields),
  );
  expect([casesOf(quick) !== undefined, casesOf(plain)]).toEqual([true, undefined]);
  expect(cellsOf(evaluate(quick, scopeOf(TABLE)))).toEqual(
    cellsOf(evaluate(plain, scopeOf(TABLE))),
  );
});
