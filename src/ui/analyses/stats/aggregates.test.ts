import { expect, test } from 'vitest';
import type { Field } from '../../../engine/table/field';
import { changedAggregate, partsOf } from './aggregates';

const fields = ['plx', 'plx_error', 'V', 'e_V', 'a,b'].map((name): Field => ({
  name,
  type: 'float64',
}));
const changed = (text: string, change: object) =>
  changedAggregate(partsOf(text, ['mean', 'wmean'])!, change, fields);

test('the weight follows the column’s own error, unless another was chosen', () => {
  expect(changed('mean(plx)', { name: 'wmean' })).toBe('wmean(plx,1/plx_error^2)');
  expect(changed('wmean(plx,1/plx_error^2)', { value: 'V' })).toBe('wmean(V,1/e_V^2)');
  expect(changed('wmean(plx,V)', { value: 'e_V' })).toBe('wmean(e_V,V)');
  expect(changed('wmean(plx,V)', { name: 'median' })).toBe('median(plx)');
});

test('a name with a comma stays one argument', () => {
  expect(changed('mean(a,b)', { name: 'quantile' })).toBe('quantile(`a,b`,0.9)');
});
