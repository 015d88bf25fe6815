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

/** Uniform between 0 and 1, never either, in steps of 2^-32. `counter` is an integer below 2^53. */
export function uniform(key: number, counter: number): number {
  // The key goes in twice, or else two sequences would be the same one, shifted.
  const high = Math.imul(key + ((counter / 2 ** 32) | 0), 0x9e3779b1);
  return ((mix(mix(counter ^ key) + high) >>> 0) + 0.5) / 2 ** 32;
}

/** Normal with mean 0 and standard deviation 1, by the Box-Muller transform. */
export function gaussian(key: number, counter: number): number {
  const radius = Math.sqrt(-2 * Math.log(uniform(key, counter)));
  return radius * Math.cos(2 * Math.PI * uniform(mix(~key), counter));
}
