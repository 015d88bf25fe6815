/** The first `count` bits, the lowest of each byte first, as one byte each. */
export function fromBits(bits: Uint8Array, count: number): Uint8Array {
  return new Uint8Array(count).map((_, i) => (bits[i >> 3] >> (i & 7)) & 1);
}
