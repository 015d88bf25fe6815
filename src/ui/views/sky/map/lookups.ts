import { createLookup, type Lookup } from '../../../../engine/figure/lookup';
import type { DisplayFrame, Frame } from '../../../../engine/sky/frame-names';
import type { Projection } from '../../../../engine/sky/projection';
import { pixelRatio } from './canvas-painter';

/** Few enough to work out within one frame of a gesture. */
const ROUGH_SAMPLES = 90_000;
const FINE_SAMPLES = 1_300_000;
/** 32 MB of lookups are kept: small multiples share one, and going back to a view is instant. */
const KEPT_SAMPLES = 4_000_000;
const SLICE_MS = 14;

const kept = new Map<string, Lookup>();

export function viewKey({ name, lonDeg, latDeg, zoom, width, height }: Projection): string {
  return [name, lonDeg, latDeg, zoom, width, height].join();
}

function densityFor({ width, height }: Projection, samples: number): number {
  return Math.min(pixelRatio(), Math.sqrt(samples / (width * height)));
}

/** The full-resolution lookup, which may not be filled in yet. */
export function fineLookup(view: Projection, frame: DisplayFrame, mapFrame: Frame): Lookup {
  const density = densityFor(view, FINE_SAMPLES);
  const key = [viewKey(view), density, frame === mapFrame ? '' : [frame, mapFrame]].join();
  const lookup = kept.get(key) ?? createLookup(view, frame, mapFrame, density);
  kept.delete(key);
  kept.set(key, lookup);
  let samples = 0;
  for (const [other, { finePixels }] of [...kept].reverse()) {
    samples += finePixels.length;
    if (samples > KEPT_SAMPLES) kept.delete(other);
  }
  return lookup;
}

export function roughLookup(view: Projection, frame: DisplayFrame, mapFrame: Frame): Lookup {
  const lookup = createLookup(view, frame, mapFrame, densityFor(view, ROUGH_SAMPLES));
  lookup.fill(lookup.rows);
  return lookup;
}

export const isFilled = (lookup: Lookup): boolean => lookup.filled === lookup.rows;

/** Fills lookups in short slices that leave the page responsive. Returns a way to stop. */
export function fillInSlices(lookups: Lookup[], delayMs: number, done: () => void): () => void {
  // A message comes back at once, where a nested timer would wait 4 ms.
  const { port1, port2 } = new MessageChannel();
  const slice = (): void => {
    const end = performance.now() + SLICE_MS;
    for (const lookup of lookups) {
      while (!isFilled(lookup) && performance.now() < end) lookup.fill(4);
    }
    if (lookups.every(isFilled)) done();
    else port2.postMessage(null);
  };
  port1.onmessage = slice;
  const timer = setTimeout(slice, delayMs);
  return () => {
    clearTimeout(timer);
    port1.onmessage = null;
    port1.close();
  };
}
