/**
 * Counter-based random numbers: each is a hash of a key and a counter, such as a row's number. No
 * state passes from one draw to the next, so chunks can be drawn in any order and on any worker.
 */

/** The finaliser of MurmurHash3: every bit in changes half of the bits out. */
function mix(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

/** The key of one sequence of draws. Another seed or another name gives an unrelated sequence. */
export function randomKey(seed: number, stream: string): number {
  const text = `${seed} ${stream}`;
  let key = 0;
  for (let i = 0; i < text.length; i++) key = mix(key + text.charCodeAt(i));
  return key;
}

const GOLDEN_RATIO_BITS = 0x9e3779b1;

function hash(key: number, counter: number): number {
  // The key goes in twice, or else two sequences would be the same one, reordered.
  const high = Math.imul(key + ((counter / 2 ** 32) | 0), GOLDEN_RATIO_BITS);
  return mix((mix(counter ^ key) + high) | 0);
}

function toFraction(bits: number): number {
  return 0.5 + (bits + 0.5) / 2 ** 32;
}

/** Uniform between 0 and 1, never either, in steps of 2^-32. `counter` is an integer below 2^53. */
export function uniform(key: number, counter: number): number {
  return toFraction(hash(key, counter));
}

/** Fills `draws` with uniform numbers for one counter, faster than a call for each. */
export function fillUniform(draws: Float64Array, key: number, counter: number): void {
  let bits = hash(key, counter);
  for (let i = 0; i < draws.length; i++) {
    bits = (bits + GOLDEN_RATIO_BITS) | 0;
    draws[i] = toFraction(mix(bits));
  }
}

/** Normal with mean 0 and standard deviation 1, by the Box-Muller transform. */
export function gaussian(key: number, counter: number): number {
  const radius = Math.sqrt(-2 * Math.log(uniform(key, counter)));
  return radius * Math.cos(2 * Math.PI * uniform(mix(~key), counter));
}
