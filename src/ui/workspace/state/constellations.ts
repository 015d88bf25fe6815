import type { Constellation } from '../../../engine/figure/layers';

let constellations: Promise<Constellation[]> | undefined;

/** The stick figures, fetched when they are first wanted. */
export function loadConstellations(): Promise<Constellation[]> {
  return (constellations ??= fetch(new URL('samples/constellations.json', document.baseURI))
    .then((response) => response.json() as Promise<Constellation[]>)
    .catch((error: unknown) => {
      constellations = undefined;
      throw error;
    }));
}
