import type { Store } from '../engine/bytes';
import { decodeChunk } from '../engine/intake/decode';
import { loadReader } from '../engine/intake/detect';
import { loadAnalysis } from '../engine/job/analyses';
import { finePixels } from '../engine/sky/pixelate';
import { numbersOf } from '../engine/table/values';
import { openSources } from './open-sources';

const ROWS = '123.45678901,-12.34567891,4000000001,"a, b"\n'.repeat(20_000);
const ROUNDS = 3;

/**
 * Maps a small made-up table, so that the code for the first real one is already loaded and
 * compiled. Cold, that code takes several times as long over its first chunk.
 */
export async function warmUp(store: Store): Promise<void> {
  await Promise.all([
    loadReader('fits'),
    loadReader('parquet'),
    loadAnalysis('map'),
    loadAnalysis('hist'),
  ]);
  const source = await store.save('warm-up.csv', [
    new TextEncoder().encode(`ra,dec,id,note\n${ROWS}`),
  ]);
  const how = { options: {}, chunkBytes: source.size };
  const [{ files, chunks, fields }] = await openSources(store, [source], how, () => undefined);
  const file = { ...files[0], file: store.open(source) };
  for (let round = 0; round < ROUNDS; round++) {
    const { columns } = await decodeChunk(
      file,
      chunks[0],
      fields.slice(0, 2).map((field, index) => ({ field, index })),
    );
    const [lonDeg, latDeg] = columns.map(numbersOf);
    finePixels({ lonDeg, latDeg }, 'icrs', 'galactic');
  }
  await store.discard(source);
}
