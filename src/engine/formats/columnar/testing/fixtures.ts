import { readFileSync } from 'node:fs';

/** A file that `fixtures/make.py` wrote. */
export function fixture(name: string) {
  return new Uint8Array(readFileSync(new URL(`../fixtures/${name}`, import.meta.url)));
}

const DAY = 86_400_000_000n;

/** The table of every type. */
export const EVERY_TYPE = {
  flag: [true, null, false],
  int8: [-128, null, 127],
  uint16: [0, null, 65_535],
  uint32: [1n, null, 2n ** 32n - 1n],
  uint64: [1n, null, 2n ** 64n - 1n],
  half: [-1.5, null, 2 ** -24],
  text: ['é', null, ''],
  view: ['short', null, 'longer than twelve bytes'],
  kind: ['star', null, 'galaxy'],
  bytes: ['M31', null, '0xff00'],
  decimal: [-0.3, null, Number('12345678901234567890.12')],
  id: [-1n, null, 2n ** 62n + 1n],
  day: [-DAY, null, DAY],
  nanos: [-1n, null, 1n],
  clock: ['00:00:00', null, '12:30:15.250'],
  nothing: [null, null, null],
  list: [[1.5, null], null, []],
  grid: ['[[1],null,[]]', null, '[[2,null]]'],
  'pos.ra': [1.5, null, null],
  'tags.key': [['a'], null, []],
  'tags.value': [[1], null, []],
};

/** What reading that table changes, each of which needs a notice. */
export const CHANGES = ['dotted names', 'JSON text', 'hexadecimal', 'rounded', 'microseconds'];
