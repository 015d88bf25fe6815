import { expect, test } from 'vitest';
import { parseFractions } from './fractions';

test.each(['0.16 0.84', '0.84,0.16', '0,16; 0,84', '0,16 0,84', '16, 84', '16% .84'])(
  '"%s" is read as two quantiles',
  (text) => {
    expect(parseFractions(text)).toEqual([0.16, 0.84]);
  },
);
