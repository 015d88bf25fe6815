import { RAD_PER_DEG } from '../../../sky/vector';

/** How far the kernel reaches, in FWHM. It has fallen to 0.0002 of its peak there. */
export const REACH = 1.75;

export interface Gaussian {
  sigmaRad: number;
  reachRad: number;
}

export function gaussianOf(fwhmDeg: number): Gaussian {
  const fwhmRad = fwhmDeg * RAD_PER_DEG;
  return {
    sigmaRad: fwhmRad / Math.sqrt(8 * Math.LN2),
    reachRad: Math.min(Math.PI, REACH * fwhmRad),
  };
}

/** A part of a map with all the pixels that reach into it. */
export interface Patch extends Gaussian {
  order: number;
  /** NESTED, ascending. */
  pixels: Float64Array;
  values: Float64Array;
  /** The entries to smooth: from `start`, up to but not including `end`. */
  start: number;
  end: number;
}
