import { viewOf } from '../../bytes';
import { pixelCount } from '../../sky/healpix';
import { type HealpixMap, inOrdering } from '../../sky/healpix-map';
import { BLANK } from './pixels';
import { type HeaderColumn, tableEnvelope } from './write-header';

type Ordering = 'ring' | 'nested';

/** Pixel numbers in the file's ordering, ascending. */
type Pixels = Pick<HealpixMap, 'pixels' | 'values'>;

/** Every tool reads a whole sky, and up to this order one takes at most 25 MB. */
const ALWAYS_WHOLE_ORDER = 9;
const BLOCK_ROWS = 1 << 16;
const COORDSYS = { icrs: 'C', galactic: 'G', ecliptic: 'E' };

function orBlank(value: number): number {
  return Number.isNaN(value) ? BLANK : value;
}

function* wholeSkyRows({ pixels, values }: Pixels, count: number): Generator<Uint8Array> {
  let next = 0;
  for (let first = 0; first < count; first += BLOCK_ROWS) {
    const block = new Uint8Array(8 * Math.min(BLOCK_ROWS, count - first));
    const view = viewOf(block);
    for (let row = 0; row < block.length / 8; row++) {
      view.setFloat64(8 * row, pixels[next] === first + row ? orBlank(values[next++]) : BLANK);
    }
    yield block;
  }
}

function* explicitRows({ pixels, values }: Pixels): Generator<Uint8Array> {
  for (let first = 0; first < pixels.length; first += BLOCK_ROWS) {
    const block = new Uint8Array(16 * Math.min(BLOCK_ROWS, pixels.length - first));
    const view = viewOf(block);
    for (let row = 0; row < block.length / 16; row++) {
      view.setBigInt64(16 * row, BigInt(pixels[first + row]));
      view.setFloat64(16 * row + 8, orBlank(values[first + row]));
    }
    yield block;
  }
}

/** A whole sky with blanks, unless the map is fine and a list of its pixels is shorter. */
export function* healpixFits(
  map: HealpixMap,
  ordering: Ordering,
  description = map.label,
): Iterable<Uint8Array> {
  const count = pixelCount(map.order);
  const whole = map.order <= ALWAYS_WHOLE_ORDER || 2 * map.pixels.length >= count;
  const value: HeaderColumn = {
    name: map.label.replace(/\W+/g, '_').replace(/^_|_$/g, '') || 'value',
    form: 'D',
    bytes: 8,
    cards: Object.entries({ TUNIT: map.unit, TCOMM: description }),
  };
  const columns = whole ? [value] : [{ name: 'PIXEL', form: 'K', bytes: 8 }, value];
  const cards = Object.entries({
    PIXTYPE: 'HEALPIX',
    ORDERING: ordering.toUpperCase(),
    COORDSYS: COORDSYS[map.frame],
    NSIDE: 2 ** map.order,
    FIRSTPIX: 0,
    LASTPIX: count - 1,
    INDXSCHM: whole ? 'IMPLICIT' : 'EXPLICIT',
    OBJECT: whole ? 'FULLSKY' : 'PARTIAL',
  });
  const { headers, padding } = tableEnvelope(columns, whole ? count : map.pixels.length, cards);
  const pixels = inOrdering(map, ordering);
  yield* headers;
  yield* whole ? wholeSkyRows(pixels, count) : explicitRows(pixels);
  yield padding;
}
