import { beltCell, capCell, type FaceCell, faceColumn, faceDepth } from './healpix-cells';

/** A pixel by its ring, from 1 at the north pole, and its place there, from 0 going east. */
export interface RingPlace {
  ring: number;
  index: number;
}

function quarterLength(nside: number, ring: number): number {
  return Math.min(ring, nside, 4 * nside - ring);
}

/** 1 where the first pixel starts at longitude 0, and 0 where it is centred there. */
function ringShift(nside: number, ring: number): number {
  return ring < nside || ring > 3 * nside ? 1 : 1 - ((ring - nside) % 2);
}

export function placeOfCell(order: number, { face, x, y }: FaceCell): RingPlace {
  const nside = 2 ** order;
  const ring = faceDepth(face) * nside - x - y - 1;
  const length = quarterLength(nside, ring);
  const index = (faceColumn(face) * length + x - y - ringShift(nside, ring)) / 2;
  return { ring, index: index < 0 ? index + 4 * length : index };
}

export function cellOfPlace(order: number, { ring, index }: RingPlace): FaceCell {
  const nside = 2 ** order;
  const length = quarterLength(nside, ring);
  if (length < nside) {
    const fromWest = index % length;
    const quarter = Math.floor(index / length);
    return capCell(order, ring < nside, quarter, fromWest, length - 1 - fromWest);
  }
  const along = index + (nside + ringShift(nside, ring)) / 2;
  const up = nside - ring / 2;
  return beltCell(order, Math.floor(along - up), Math.floor(along + up));
}

/**
 * The RING number of a ring's first pixel is `whole * nside^2 + a * b`.
 * Each factor is exact as a double at every order, even where the product is not.
 */
export function ringStartTerms(order: number, ring: number): [whole: number, a: number, b: number] {
  const nside = 2 ** order;
  if (ring <= nside) return [0, 2 * ring, ring - 1];
  if (ring <= 3 * nside) return [0, 2 * nside, 2 * ring - nside - 1];
  const fromSouth = 4 * nside - ring;
  return [12, -2 * fromSouth, fromSouth + 1];
}

/**
 * The ring of a pixel with `before` pixels before it and `after` after it in RING order.
 * Past order 24, rounding can make it one too high or too low.
 */
export function ringOf(order: number, before: number, after: number): number {
  const nside = 2 ** order;
  const capPixels = 2 * nside * (nside - 1);
  const capRing = (pixels: number): number => Math.floor((1 + Math.sqrt(1 + 2 * pixels)) / 2);
  if (before < capPixels) return capRing(before);
  if (after < capPixels) return 4 * nside - capRing(after);
  return nside + Math.floor((before - capPixels) / (4 * nside));
}
