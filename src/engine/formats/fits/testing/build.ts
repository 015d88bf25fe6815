import { concatBytes } from '../../../bytes';
import { paddedBytes } from '../header';
import { type Card, headerBytes } from '../write-header';

type Cards = Record<string, Card[1]>;

export function hex(digits: string): Uint8Array {
  return Uint8Array.from(digits.match(/\w\w/g) ?? [], (pair) => parseInt(pair, 16));
}

export function hdu(cards: Cards, data: Uint8Array = new Uint8Array()): Uint8Array {
  const padding = new Uint8Array(paddedBytes(data.length) - data.length);
  return concatBytes([headerBytes(Object.entries(cards)), data, padding]);
}

/** A table whose columns are called c1, c2... unless `cards` says otherwise. */
export function table(forms: string[], rows: Uint8Array[], cards: Cards = {}, heap = hex('')) {
  const columns = forms.flatMap((form, i) => [
    [`TTYPE${i + 1}`, `c${i + 1}`],
    [`TFORM${i + 1}`, form],
  ]);
  const shape = { NAXIS: 2, NAXIS1: rows[0]?.length ?? 8, NAXIS2: rows.length };
  const start = { XTENSION: 'BINTABLE', BITPIX: 8, ...shape, PCOUNT: heap.length, GCOUNT: 1 };
  return hdu(
    { ...start, TFIELDS: forms.length, ...Object.fromEntries(columns), ...cards },
    concatBytes([...rows, heap]),
  );
}

export function fitsFile(...extensions: Uint8Array[]): Uint8Array {
  return concatBytes([hdu({ SIMPLE: true, BITPIX: 8, NAXIS: 0 }), ...extensions]);
}
