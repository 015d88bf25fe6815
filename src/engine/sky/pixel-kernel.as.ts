/**
 * AssemblyScript: rotates positions and finds their NESTED pixels of order 14, two rows at a time.
 * It is accurate to 1e-5 of a pixel. A row within `GUARD` of a border, or off the sky, is left
 * undecided, so every pixel that it does give is the one that the plain code gives.
 */

export const BLOCK_ROWS: i32 = 512;
const BLOCK_BYTES: i32 = BLOCK_ROWS * 8;
const ORDER: i32 = 14;
const GUARD: f64 = 1e-4;

export const MATRIX: usize = memory.data(9 * 8, 16);
export const LON: usize = memory.data(BLOCK_BYTES, 16);
export const LAT: usize = memory.data(BLOCK_BYTES, 16);
/** 32 bits a row, all set when the row is undecided. */
export const PIXELS: usize = memory.data(BLOCK_BYTES / 2, 16);

// Each stage is a short loop of its own over the block, so the processor overlaps many rows.
const X = memory.data(BLOCK_BYTES, 16);
const Y = memory.data(BLOCK_BYTES, 16);
const Z = memory.data(BLOCK_BYTES, 16);
const SIN_LON = memory.data(BLOCK_BYTES, 16);
const COS_LON = memory.data(BLOCK_BYTES, 16);
const SIN_LAT = memory.data(BLOCK_BYTES, 16);
const COS_LAT = memory.data(BLOCK_BYTES, 16);
const QUARTERS = memory.data(BLOCK_BYTES, 16);
const RISING = memory.data(BLOCK_BYTES, 16);
const FALLING = memory.data(BLOCK_BYTES, 16);

// Taylor coefficients, each twice over. Loading one is quicker than building a vector constant.
const SINE = memory.data(8 * 16, 16);
const COSINE = memory.data(8 * 16, 16);
const ARCTAN = memory.data(12 * 16, 16);

let term: f64 = 1;
for (let n = 0; n < 12; n++) {
  if (n < 8) store<v128>(COSINE + 16 * n, f64x2.splat(term));
  term *= Math.PI / (2 * n + 1);
  if (n < 8) store<v128>(SINE + 16 * n, f64x2.splat(term));
  term *= -Math.PI / (2 * n + 2);
  store<v128>(ARCTAN + 16 * n, f64x2.splat((n % 2 ? -2.0 : 2.0) / Math.PI / (2 * n + 1)));
}

/** `a + b * x` */
function line(a: v128, b: v128, x: v128): v128 {
  return f64x2.add(a, f64x2.mul(b, x));
}

/** The polynomial with the four coefficients at `terms`; `xx` is the square of `x`. */
function cubic(terms: usize, x: v128, xx: v128): v128 {
  const low = line(load<v128>(terms), load<v128>(terms, 16), x);
  return line(low, line(load<v128>(terms, 32), load<v128>(terms, 48), x), xx);
}

/** Sines and cosines of degrees, to 1e-10. */
function sinCos(degrees: usize, sines: usize, cosines: usize, bytes: usize): void {
  const perDegree = f64x2.splat(1.0 / 180);
  // Adding this rounds to a whole number, whose parity lands in the lowest bit.
  const rounder = f64x2.splat(6755399441055744.0);
  for (let at: usize = 0; at < bytes; at += 16) {
    const halfTurns = f64x2.mul(load<v128>(degrees + at), perDegree);
    const rounded = f64x2.add(halfTurns, rounder);
    const sign = i64x2.shl(rounded, 63);
    const x = f64x2.sub(halfTurns, f64x2.sub(rounded, rounder));
    const x2 = f64x2.mul(x, x);
    const x4 = f64x2.mul(x2, x2);
    const x8 = f64x2.mul(x4, x4);
    const sine = line(
      inline.always(cubic(SINE, x2, x4)),
      inline.always(cubic(SINE + 64, x2, x4)),
      x8,
    );
    const cosine = line(
      inline.always(cubic(COSINE, x2, x4)),
      inline.always(cubic(COSINE + 64, x2, x4)),
      x8,
    );
    store<v128>(sines + at, v128.xor(f64x2.mul(sine, x), sign));
    store<v128>(cosines + at, v128.xor(cosine, sign));
  }
}

function rotateOnto(axis: usize, matrixRow: usize, bytes: usize): void {
  const a = v128.load64_splat(matrixRow);
  const b = v128.load64_splat(matrixRow + 8);
  const c = v128.load64_splat(matrixRow + 16);
  for (let at: usize = 0; at < bytes; at += 16) {
    const level = line(f64x2.mul(a, load<v128>(at, COS_LON)), b, load<v128>(at, SIN_LON));
    const upright = f64x2.mul(c, load<v128>(at, SIN_LAT));
    store<v128>(axis + at, line(upright, level, load<v128>(at, COS_LAT)));
  }
}

/** The longitude of X and Y in quarter turns, from 0 to 4, to 1e-11. */
function longitudes(bytes: usize): void {
  const tanEighth = f64x2.splat(Math.SQRT2 - 1);
  const half = f64x2.splat(0.5);
  const one = f64x2.splat(1);
  const two = f64x2.splat(2);
  const four = f64x2.splat(4);
  const zero = f64x2.splat(0);
  for (let at: usize = 0; at < bytes; at += 16) {
    const x = load<v128>(at, X);
    const y = load<v128>(at, Y);
    const absX = f64x2.abs(x);
    const absY = f64x2.abs(y);
    const small = f64x2.pmin(absX, absY);
    const large = f64x2.pmax(absX, absY);
    // The series is short only for a small angle, so past 22.5 degrees measure from 45.
    const past = f64x2.gt(small, f64x2.mul(large, tanEighth));
    const t = f64x2.div(
      f64x2.sub(small, v128.and(large, past)),
      f64x2.add(large, v128.and(small, past)),
    );
    const t2 = f64x2.mul(t, t);
    const t4 = f64x2.mul(t2, t2);
    const t8 = f64x2.mul(t4, t4);
    const tail = line(
      inline.always(cubic(ARCTAN + 64, t2, t4)),
      inline.always(cubic(ARCTAN + 128, t2, t4)),
      t8,
    );
    let angle = line(v128.and(half, past), line(inline.always(cubic(ARCTAN, t2, t4)), tail, t8), t);
    angle = f64x2.abs(f64x2.sub(angle, v128.and(one, f64x2.gt(absY, absX))));
    angle = f64x2.abs(f64x2.sub(angle, v128.and(two, f64x2.lt(x, zero))));
    angle = f64x2.abs(f64x2.sub(angle, v128.and(four, f64x2.lt(y, zero))));
    store<v128>(at, angle, QUARTERS);
  }
}

/**
 * How many rising and falling pixel edges lie west of each position, in face widths. The polar
 * faces are counted as the belt's lines would go on through them, so one rule numbers all cells.
 */
function edgeCounts(bytes: usize): void {
  const one = f64x2.splat(1);
  const half = f64x2.splat(0.5);
  const three = f64x2.splat(3);
  const slope = f64x2.splat(0.75);
  const beltTop = f64x2.splat(2.0 / 3);
  for (let at: usize = 0; at < bytes; at += 16) {
    const x = load<v128>(at, X);
    const y = load<v128>(at, Y);
    const z = load<v128>(at, Z);
    const quarters = load<v128>(at, QUARTERS);
    const height = f64x2.abs(z);
    const cap = f64x2.gt(height, beltTop);
    const axial = f64x2.mul(three, line(f64x2.mul(x, x), y, y));
    const width = f64x2.sqrt(f64x2.div(axial, f64x2.add(one, height)));
    const quarter = f64x2.floor(quarters);
    const capMiddle = line(
      f64x2.add(quarter, one),
      f64x2.sub(f64x2.sub(quarters, quarter), half),
      width,
    );
    const capUp = f64x2.sub(one, f64x2.mul(width, half));
    const along = v128.bitselect(capMiddle, f64x2.add(quarters, half), cap);
    const size = v128.bitselect(capUp, f64x2.mul(height, slope), cap);
    const up = v128.or(size, v128.xor(z, height));
    store<v128>(at, f64x2.sub(along, up), RISING);
    store<v128>(at, f64x2.add(along, up), FALLING);
  }
}

/** Turns two edge counts into whole pixels, in the even 32-bit lanes; -1 when it is too close. */
function wholePixels(counts: v128, nside: v128, half: v128, limit: v128, rounder: v128): v128 {
  const centred = f64x2.sub(f64x2.mul(counts, nside), half);
  const rounded = f64x2.add(centred, rounder);
  const clear = f64x2.lt(f64x2.abs(f64x2.sub(centred, f64x2.sub(rounded, rounder))), limit);
  return v128.or(rounded, v128.not(clear));
}

/** Packs each count into the first half of its array, as a 32-bit integer. */
function roundDown(counts: usize, bytes: usize): void {
  const nside = f64x2.splat(f64(1 << ORDER));
  const half = f64x2.splat(0.5);
  const limit = f64x2.splat(0.5 - GUARD);
  const rounder = f64x2.splat(6755399441055744.0);
  for (let at: usize = 0; at < bytes; at += 32) {
    const a = inline.always(wholePixels(load<v128>(counts + at), nside, half, limit, rounder));
    const b = inline.always(wholePixels(load<v128>(counts + at, 16), nside, half, limit, rounder));
    store<v128>(counts + at / 2, i32x4.shuffle(a, b, 0, 2, 4, 6));
  }
}

/** Swaps the bits under `mask` with those `distance` above them. */
function swapBits(bits: v128, distance: i32, mask: v128): v128 {
  const differ = v128.and(v128.xor(bits, i32x4.shr_u(bits, distance)), mask);
  return v128.xor(v128.xor(bits, differ), i32x4.shl(differ, distance));
}

function numberCells(bytes: usize): void {
  const last = i32x4.splat((1 << ORDER) - 1);
  const four = i32x4.splat(4);
  const eight = i32x4.splat(8);
  for (let at: usize = 0; at < bytes / 2; at += 16) {
    const rising = load<v128>(at, RISING);
    const falling = load<v128>(at, FALLING);
    const east = i32x4.shr_s(rising, ORDER);
    const west = i32x4.shr_s(falling, ORDER);
    const row = v128.or(
      v128.and(four, i32x4.eq(east, west)),
      v128.and(eight, i32x4.gt_s(east, west)),
    );
    const face = v128.or(i32x4.min_s(east, west), row);
    // With x in the low half and y in the high one, four swaps interleave their bits.
    let bits = v128.or(v128.and(falling, last), i32x4.shl(v128.andnot(last, rising), 16));
    bits = inline.always(swapBits(bits, 8, i32x4.splat(0x0000ff00)));
    bits = inline.always(swapBits(bits, 4, i32x4.splat(0x00f000f0)));
    bits = inline.always(swapBits(bits, 2, i32x4.splat(0x0c0c0c0c)));
    bits = inline.always(swapBits(bits, 1, i32x4.splat(0x22222222)));
    const undecided = i32x4.shr_s(v128.or(rising, falling), 31);
    store<v128>(at, v128.or(v128.or(bits, i32x4.shl(face, 2 * ORDER)), undecided), PIXELS);
  }
}

function rotatedDirections(bytes: usize): void {
  sinCos(LON, SIN_LON, COS_LON, bytes);
  sinCos(LAT, SIN_LAT, COS_LAT, bytes);
  rotateOnto(X, MATRIX, bytes);
  rotateOnto(Y, MATRIX + 24, bytes);
  rotateOnto(Z, MATRIX + 48, bytes);
  longitudes(bytes);
}

/** With no rotation the longitude is known, and only the distance from the axis is needed. */
function ownDirections(bytes: usize): void {
  const perDegree = f64x2.splat(1.0 / 90);
  sinCos(LAT, Z, X, bytes);
  memory.fill(Y, 0, bytes);
  for (let at: usize = 0; at < bytes; at += 16) {
    store<v128>(at, f64x2.mul(load<v128>(at, LON), perDegree), QUARTERS);
  }
}

/** From the first `rows` of LON, in [0, 360), and LAT, through MATRIX, to PIXELS. */
export function pixelate(rows: i32): void {
  const bytes = usize((rows + 3) & ~3) * 8;
  const trace = load<f64>(MATRIX) + load<f64>(MATRIX, 32) + load<f64>(MATRIX, 64);
  if (trace === 3) ownDirections(bytes);
  else rotatedDirections(bytes);
  edgeCounts(bytes);
  roundDown(RISING, bytes);
  roundDown(FALLING, bytes);
  numberCells(bytes);
}
